import { type Ballots, blankLevel } from "../../ballots/ballots.ts";

export interface ColumnSums {
  /** For each candidate, the sum of the levels given. Whole numbers below 2^53, so they are exact. */
  readonly levelSums: Float64Array;
  /** For each candidate, the voters who left them blank. */
  readonly blanks: Float64Array;
}

export function columnSums({ candidates, scale, counts, levels }: Ballots): ColumnSums {
  const width = candidates.length;
  const stride = blankLevel(scale) + 1;
  const levelSums = new Float64Array(width);
  const blanks = new Float64Array(width);
  // Counting voters by level takes one addition a cell, and no branch.
  const voters = new Uint32Array(width * stride);
  for (let pattern = 0; pattern < counts.length; pattern++) {
    countRow(levels, pattern * width, width, stride, counts[pattern], voters);
  }
  for (let candidate = 0; candidate < width; candidate++) {
    for (let level = 1; level <= scale.steps; level++)
      levelSums[candidate] += level * voters[candidate * stride + level];
    blanks[candidate] = voters[candidate * stride + blankLevel(scale)];
  }
  return { levelSums, blanks };
}

function countRow(
  levels: Ballots["levels"],
  row: number,
  width: number,
  stride: number,
  count: number,
  voters: Uint32Array,
): void {
  for (let cell = row, end = row + width, at = 0; cell < end; cell++, at = (at + stride) | 0) {
    voters[(at + levels[cell]) | 0] += count;
  }
}
