// A later export holds the ballots of an earlier one. Pasted into the same table, it counts them twice.
// Each check here finds what the others miss. Floats will do: they raise a question, and choose no winner.
import { ReadError } from "../read-error.ts";
import type { Fault } from "../scores/faults.ts";
import type { Row } from "./table.ts";
import { t } from "../../language/translate.ts";

export const OPENING_ROWS = 5;
/** Fewer different rows come again by chance. */
const TELLING_ROWS = 3;
const TOO_UNLIKELY = 1e-6;

const textOf = (cells: readonly string[]): string => cells.map((cell) => cell.trim()).join("\n");

function startsAgain(row: number): Fault {
  return { row, text: () => t("reader.rows.secondExport", { row }), option: "keepRows" };
}

/** Finds the opening rows again, however far down, where ids or a second header show that an export may begin. */
export class SecondExportCheck {
  private readonly opening: string[] = [];
  /** Where the opening rows began again, and how many of them have come. */
  private repeat: { readonly row: number; length: number } | null = null;

  take(cells: readonly string[], row: number, mayBeginExport: boolean): Fault | undefined {
    const isOpening = this.opening.length < OPENING_ROWS;
    if (!isOpening && !this.repeat && !mayBeginExport) return undefined;
    const text = textOf(cells);
    if (isOpening) return void this.opening.push(text);

    if (this.repeat && text === this.opening[this.repeat.length]) this.repeat.length++;
    else this.repeat = mayBeginExport && text === this.opening[0] ? { row, length: 1 } : null;
    if (this.repeat?.length !== OPENING_ROWS) return undefined;
    const first = this.repeat.row;
    this.repeat = null;
    return new Set(this.opening).size < TELLING_ROWS ? undefined : startsAgain(first);
  }
}

/** Finds the place from which all rows so far come once more, by their scores alone. */
export function findSecondRun(rows: readonly Row[]): Fault | undefined {
  const texts = rows.map(({ cells }) => textOf(cells));
  const uses = new Map<string, number>();
  for (const text of texts) uses.set(text, (uses.get(text) ?? 0) + 1);
  const firstChange = texts.findIndex((text) => text !== texts[0]);
  for (let start = firstChange + 1; firstChange > 0 && start + firstChange < texts.length; start++) {
    if (texts[start + firstChange] !== texts[firstChange]) continue;
    let [length, chance] = [0, 1];
    for (; start + length < texts.length && texts[start + length] === texts[length]; length++) {
      // Equal rows come together in a sorted table, so only a change tells anything.
      if (texts[length] !== texts[length - 1]) chance *= (uses.get(texts[length]) ?? 0) / texts.length;
    }
    if (length < start || chance > TOO_UNLIKELY) continue;
    // Rows that go round and round were made so on purpose.
    const isCycle = length > start && start + length === texts.length;
    return isCycle ? undefined : startsAgain(rows[start].number);
  }
  return undefined;
}

/**
 * In any order. Where voters choose independently, the numbers of ballots that come once, twice and three times
 * obey twice² ≤ 1.5 × once × thrice, on average. Copies of a part break that.
 */
export function refuseTooManyPairs(counts: ArrayLike<number>): void {
  const ballotsThatCome = [0, 0, 0, 0];
  for (let at = 0; at < counts.length; at++) if (counts[at] <= 3) ballotsThatCome[counts[at]]++;
  const [, once, twice, thrice] = ballotsThatCome;
  const byChance = Math.sqrt(1.5 * (once + 4) * (thrice + 2));
  if (twice <= 1.25 * byChance + 4 * Math.sqrt(byChance)) return;
  throw new ReadError(t("reader.rows.tooManyPairs", { count: twice }), [], { option: "notRepeated" });
}

/** In any order, by rows that share their ids or times. Two voters who share a time seldom share their scores too. */
export class TwinRows {
  private readonly firstWithIds = new Map<string, { readonly row: number; readonly scores: string }>();
  private readonly uses = new Map<string, number>();
  private firstTwins: readonly [earlier: number, later: number] | null = null;
  private twins = 0;
  private strangers = 0;

  take(ids: string, scores: string, row: number): void {
    const earlier = this.firstWithIds.get(ids);
    if (!earlier) {
      this.firstWithIds.set(ids, { row, scores });
      this.uses.set(scores, (this.uses.get(scores) ?? 0) + 1);
    } else if (earlier.scores === scores) {
      this.twins++;
      this.firstTwins ??= [earlier.row, row];
    } else this.strangers++;
  }

  fault(): Fault | undefined {
    const { twins, strangers, firstTwins, firstWithIds } = this;
    if (!firstTwins || twins < TELLING_ROWS) return undefined;
    const alike = [...this.uses.values()].reduce((sum, uses) => sum + (uses / firstWithIds.size) ** 2, 0);
    // Chernoff's bound on so many twins among the rows that share ids.
    const share = twins / (twins + strangers);
    const chance = Math.exp(
      twins * Math.log(alike / share) + (strangers && strangers * Math.log((1 - alike) / (1 - share))),
    );
    if (share < Math.max(0.5, alike) || chance > 0.01) return undefined;
    const [earlier, row] = firstTwins;
    return { row, text: () => t("reader.rows.copy", { row, earlier, count: twins }), option: "keepRows" };
  }
}
