import { toNumber } from "../../ballots/fraction.ts";
import type { ReadOptions } from "../read-options.ts";
import { parseRange } from "../../ballots/scale.ts";
import { usedScores } from "../scores/infer-scale.ts";
import type { Tally } from "../scores/tally.ts";

const USUAL_TOPS = [1, 5, 10, 100, Infinity];

/**
 * The number of a totals row that has no label: it is the sum of all other rows, and too high to be a ballot.
 * So 5,5,5 under 5,0,0 and 0,5,0 and 0,0,5 stays a ballot.
 */
export function findUnlabelledTotals(tally: Tally, options: ReadOptions): number | undefined {
  const top = usedScores(tally).at(-1);
  const number = top?.places[0].row ?? 0;
  if (!top || top.places.some(({ row }) => row !== number) || options.keepRows?.includes(number)) return undefined;

  const { cells, counts, patterns, stride, width } = tally.table.merged();
  const values = tally.entries.map(({ cell }) =>
    cell.kind === "score" ? toNumber(cell.value) : +(cell.kind === "yes"),
  );
  const suspect = Math.floor(cells.indexOf(top.code) / stride);
  const sums = new Float64Array(width);
  let othersTop = 0;
  for (let pattern = 0; pattern < patterns; pattern++) {
    if (pattern === suspect) continue;
    for (let column = 0; column < width; column++) {
      const value = values[cells[pattern * stride + column]];
      sums[column] += counts[pattern] * value;
      if (value > othersTop) othersTop = value;
    }
  }
  const scaleTop =
    options.scale === undefined
      ? USUAL_TOPS.find((usual) => usual >= othersTop)
      : toNumber(parseRange(options.scale).max);
  const isSum = sums.every((sum, column) => Math.abs(sum - values[cells[suspect * stride + column]]) < 1e-6);
  return isSum && values[top.code] > (scaleTop ?? Infinity) ? number : undefined;
}
