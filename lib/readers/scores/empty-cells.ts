// In a file of ticks an empty cell is a refusal, and averaging such cells would approve everyone.
import { formatRange, type Range } from "../../ballots/scale.ts";
import { compareFractions, type Fraction } from "../../ballots/fraction.ts";
import type { Doubt } from "../doubts.ts";
import type { EmptyCellMeaning, Reading } from "../read-options.ts";
import { CODE, type Entry, type Tally } from "./tally.ts";
import { t } from "../../language/translate.ts";

interface Guess {
  readonly meaning: EmptyCellMeaning;
  readonly notices?: readonly string[];
  readonly doubts?: readonly Doubt[];
}

/** `values` has the score of each code that is no blank. */
export function guessEmptyCells(
  tally: Tally,
  empties: readonly Entry[],
  values: ReadonlyMap<number, Fraction>,
  range: Range,
  { isPart }: Reading,
): Guess {
  const isApproval = formatRange(range) === "0..1";
  // A candidate whom the file lacks has the lowest score, which is no mark of the file's.
  const made = [...values].filter(([code]) => code !== CODE.lowest);
  const refusals = made.filter(([, value]) => compareFractions(value, range.min) === 0);
  const ticks = made.filter((mark) => !refusals.includes(mark));
  const hasOneTick = ticks.every(([, value]) => compareFractions(value, ticks[0][1]) === 0);
  if (!hasOneTick || (isPart && !isApproval)) return { meaning: "blank" };

  const cells = tally.cellsHolding(empties);
  if (refusals.length === 0) {
    const notice = t("reader.notices.oneMark", { cells });
    return { meaning: "lowest", notices: [notice] };
  }
  const refused = tally.cellsHolding(refusals.map(([code]) => tally.entries[code]));
  if (!(isApproval || values.has(CODE.yes)) || refused >= cells) return { meaning: "blank" };
  const message = t("reader.scores.emptyOrNo", { cells, refused });
  return { meaning: "lowest", doubts: [{ under: ["average"], message, option: "emptyCells" }] };
}
