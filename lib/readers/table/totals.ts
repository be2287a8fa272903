import { toNumber } from "../../ballots/fraction.ts";
import type { ReadOptions } from "../read-options.ts";
import { parseRange } from "../../ballots/scale.ts";
import { usedScores } from "../scores/infer-scale.ts";
import type { Entry, Tally } from "../scores/tally.ts";
import { t } from "../../language/translate.ts";
import { roundsTo, usualTop } from "./column-profile.ts";

/**
 * The number of a totals row that has no label: it is the sum of all other rows, and too high to be a ballot.
 * So 5,5,5 under 5,0,0 and 0,5,0 and 0,0,5 stays a ballot.
 */
export function findUnlabelledTotals(tally: Tally, options: ReadOptions): number | undefined {
  const top = usedScores(tally).at(-1);
  const number = top && onlyRowOf([top]);
  if (!top || !number || options.keepRows?.includes(number)) return undefined;
  const { own, sums, highest } = againstOthers(tally, top.code);
  const scaleTop = options.scale === undefined ? usualTop(highest) : toNumber(parseRange(options.scale).max);
  const isSum = sums.every((sum, column) => Math.abs(sum - own[column]) < 1e-6);
  return isSum && toNumber(top.cell.value) > (scaleTop ?? Infinity) ? number : undefined;
}

/** Averages, perhaps rounded to one decimal, are finer than any other row's scores. They fit the scale, so may be a ballot. */
export function askAboutAverages(tally: Tally, options: ReadOptions): void {
  const fine = usedScores(tally).filter(({ cell }) => cell.value.d > 2n);
  const number = onlyRowOf(fine);
  if (!number || options.keepRows?.includes(number)) return;
  const { own, sums, scorers } = againstOthers(tally, fine[0].code);
  const isAverage = sums.every((sum, column) => roundsTo(sum / (scorers[column] || 1), own[column]));
  if (!isAverage || Math.max(...scorers) < 3) return;
  tally.fault(number, () => t("reader.rows.averages", { row: number }), "keepRows");
}

function onlyRowOf(entries: readonly Entry[]): number | undefined {
  const rows = new Set(entries.flatMap(({ places }) => places.map(({ row }) => row)));
  return rows.size === 1 ? [...rows][0] : undefined;
}

interface Comparison {
  /** The numbers of the one row. */
  readonly own: readonly number[];
  /** Of all other rows, by column. */
  readonly sums: readonly number[];
  readonly scorers: readonly number[];
  readonly highest: number;
}

/** Sets the row that holds the value with this code beside all others. */
function againstOthers(tally: Tally, code: number): Comparison {
  const { cells, counts, patterns, stride, width } = tally.table.merged();
  const values = tally.entries.map(({ cell }) =>
    cell.kind === "score" ? toNumber(cell.value) : +(cell.kind === "yes"),
  );
  const suspect = Math.floor(cells.indexOf(code) / stride);
  const [sums, scorers] = [new Array<number>(width).fill(0), new Array<number>(width).fill(0)];
  let highest = 0;
  for (let pattern = 0; pattern < patterns; pattern++) {
    if (pattern === suspect) continue;
    for (let column = 0; column < width; column++) {
      const held = cells[pattern * stride + column];
      sums[column] += counts[pattern] * values[held];
      if (tally.entries[held].cell.kind === "score") scorers[column] += counts[pattern];
      highest = Math.max(highest, values[held]);
    }
  }
  return { own: sums.map((_, column) => values[cells[suspect * stride + column]]), sums, scorers, highest };
}
