import { type Ballots, blankLevel } from "./ballots.ts";

/** For each candidate, the voters at each level, and last those who left a blank. */
export function levelCounts({ candidates, scale, counts, levels }: Ballots): Uint32Array[] {
  const width = candidates.length;
  const stride = blankLevel(scale) + 1;
  // One table for all takes one addition a cell, and no branch.
  const voters = new Uint32Array(width * stride);
  for (let pattern = 0; pattern < counts.length; pattern++) {
    countRow(levels, pattern * width, width, stride, counts[pattern], voters);
  }
  return candidates.map((_, candidate) => voters.subarray(candidate * stride, (candidate + 1) * stride));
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
