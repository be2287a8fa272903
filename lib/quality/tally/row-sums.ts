import type { Ballots } from "../../ballots/ballots.ts";

/** Patterns handled at a time: few enough that their rows stay in the processor's cache between passes. */
export const BLOCK = 512;

/** Fills `sums[i]` for the i-th pattern of the block that starts at `first`, and returns the block's length. */
export type RowSummer = (first: number, sums: Float64Array) => number;

/**
 * Sums, for each pattern, `valueAt(place, level)` over the given candidates. This is the hot loop of all scoring:
 * one table look-up a cell, four candidates a pass. Whole numbers stay exact while the sum is below 2^53.
 */
export function rowSummer(
  { candidates, scale, counts, levels }: Ballots,
  columns: readonly number[],
  valueAt: (place: number, level: number) => number,
): RowSummer {
  const stride = scale.steps + 2;
  const padded = new Int32Array(4 * Math.ceil(columns.length / 4));
  padded.set(columns);
  const table = new Float64Array(padded.length * stride);
  for (let place = 0; place < columns.length; place++) {
    for (let level = 0; level < stride; level++) table[place * stride + level] = valueAt(place, level);
  }
  return (first, sums) => {
    const length = Math.min(BLOCK, counts.length - first);
    const rows = levels.subarray(first * candidates.length, (first + length) * candidates.length);
    sums.fill(0);
    for (let place = 0; place < padded.length; place += 4) {
      addFourColumns(rows, candidates.length, length, padded, place, table, stride, sums);
    }
    return length;
  };
}

function addFourColumns(
  rows: Ballots["levels"],
  width: number,
  length: number,
  columns: Int32Array,
  place: number,
  table: Float64Array,
  stride: number,
  sums: Float64Array,
): void {
  const a = columns[place];
  const b = columns[place + 1];
  const c = columns[place + 2];
  const d = columns[place + 3];
  const atA = place * stride;
  const atB = atA + stride;
  const atC = atB + stride;
  const atD = atC + stride;
  // "| 0" spares the compiled loop its overflow checks.
  for (let i = 0, row = 0; i < length; i++, row = (row + width) | 0) {
    sums[i] +=
      table[(atA + rows[(row + a) | 0]) | 0] +
      table[(atB + rows[(row + b) | 0]) | 0] +
      (table[(atC + rows[(row + c) | 0]) | 0] + table[(atD + rows[(row + d) | 0]) | 0]);
  }
}
