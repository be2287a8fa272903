// The last step of every reader: decides the scale and what each value means, or lists the bad cells.
import { fraction, type Fraction } from "../../ballots/fraction.ts";
import { blankLevel, type Ballots, type Scale } from "../../ballots/ballots.ts";
import { InputError } from "../../ballots/input-error.ts";
import { PatternTable } from "../../ballots/pattern-table.ts";
import type { EmptyCellMeaning, Reading } from "../read-options.ts";
import type { ReadReport } from "../read-report.ts";
import { fitScale, formatRange, levelOf, parseRange, type Range } from "../../ballots/scale.ts";
import { refuseBadCells } from "./bad-cells.ts";
import { guessEmptyCells } from "./empty-cells.ts";
import { bottomUnknown, hasUnsureBottom, inferRange, scaleDoubts, usedScores } from "./infer-scale.ts";
import { askAboutRanks, type RankSigns } from "./ranks.ts";
import { CODE, isUsed, type Tally } from "./tally.ts";
import { t } from "../../language/translate.ts";

export const APPROVAL: Range = { min: fraction(0), max: fraction(1) };

export interface Settling {
  readonly candidates: readonly string[];
  readonly options: Reading;
  /** The scale that the file or its format states. */
  readonly declared?: Range;
  /** What an empty cell means, where the format says. */
  readonly emptyCells?: EmptyCellMeaning;
  /** A program wrote the scores, so one far from the rest is no slip. */
  readonly acceptsAnyScore?: boolean;
  /** Where the format leaves it open whether the numbers are ranks. */
  readonly rankSigns?: RankSigns;
  /** The tally may be settled again, as when two contests draw on one race, so it must not be used up. */
  readonly keepsTally?: boolean;
  /** Such as `Row 3, column B ("Ada")`. */
  readonly placeOf: (row: number, candidate: number) => string;
}

export interface Settled extends Pick<ReadReport, "scale" | "blanks" | "emptyCells" | "notices" | "doubts"> {
  readonly ballots: Ballots;
}

export function settle(tally: Tally, settling: Settling): Settled {
  const { options, declared, rankSigns } = settling;
  const scores = usedScores(tally);
  if (rankSigns && !options.notRanks && tally.faults.length === 0) askAboutRanks(tally, scores, rankSigns);
  const stated = options.scale === undefined ? declared : parseRange(options.scale);
  const { placeOf, acceptsAnyScore = false } = settling;
  const isGiven = options.scale !== undefined && !declared;
  refuseBadCells(tally, scores, { stated, isGiven, acceptsAnyScore, placeOf });
  if (tally.table.voters === 0) throw new InputError(t("reader.file.noBallots"));
  const marks = [CODE.yes, CODE.no, CODE.lowest].filter((code) => isUsed(tally.entries[code]));
  if (scores.length + marks.length === 0 && !(options.isPart && stated))
    throw new InputError(t("reader.file.allBlank"));

  const range = stated ?? inferRange(scores, marks.includes(CODE.yes));
  const values = new Map<number, Fraction>(scores.map(({ code, cell }) => [code, cell.value]));
  for (const code of marks) values.set(code, code === CODE.yes ? range.max : range.min);
  const empties = [CODE.empty, CODE.missing, CODE["no-opinion"]].map((code) => tally.entries[code]).filter(isUsed);
  const chosen = options.emptyCells ?? settling.emptyCells;
  const guess = chosen || empties.length === 0 ? null : guessEmptyCells(tally, empties, values, range, options);
  const emptyCells = chosen ?? guess?.meaning ?? "blank";
  if (emptyCells === "lowest") for (const { code } of empties) values.set(code, range.min);

  const scale = fitScale(range, [...values.values()]);
  const levels = new Uint16Array(tally.entries.length).fill(blankLevel(scale));
  for (const [code, value] of values) levels[code] = levelOf(value, range, scale.steps);
  const source = options.scale !== undefined ? "given" : declared ? "file" : "inferred";
  const own = declared ?? (scores.length === 0 && marks.includes(CODE.yes) ? APPROVAL : range);
  // Before the ballots are made, which may use the tally up.
  const blanks = tally.cellsHolding(tally.entries.filter(({ code }) => !values.has(code)));
  const ballots = toBallots(tally, settling, scale, levels);

  // Where the format says that an empty cell is the lowest score, that score is 0.
  const hasBottom = stated || marks.includes(CODE.yes) || settling.emptyCells === "lowest";
  const isBottomUnsure = !hasBottom && hasUnsureBottom(range, scores);
  if (isBottomUnsure && values.size > scores.length && scores.length > 1) throw bottomUnknown(range);
  return {
    ballots,
    scale: {
      text: formatRange(range),
      source,
      ...(formatRange(own) !== formatRange(range) && { own: formatRange(own) }),
    },
    blanks,
    emptyCells,
    notices: guess?.notices ?? [],
    doubts: [...(guess?.doubts ?? []), ...(stated ? [] : scaleDoubts(ballots, isBottomUnsure && blanks > 0, range))],
  };
}

function toBallots(tally: Tally, { candidates, keepsTally }: Settling, scale: Scale, levels: Uint16Array): Ballots {
  const usedLevels = tally.entries.filter(isUsed).map(({ code }) => levels[code]);
  // Where two values mean the same, such as an empty cell and N/A, more patterns may merge.
  const mayMerge = new Set(usedLevels).size < usedLevels.length;
  if (!mayMerge && !keepsTally) return tally.table.toBallots(candidates, scale, levels);

  const { cells, counts, patterns, stride, width } = tally.table.merged();
  const merged = new PatternTable(width);
  merged.widen(blankLevel(scale));
  const { row } = merged;
  for (let pattern = 0; pattern < patterns; pattern++) {
    for (let column = 0, at = pattern * stride; column < width; column++) row[column] = levels[cells[at + column]];
    merged.add(counts[pattern]);
  }
  return merged.asBallots(candidates, scale);
}
