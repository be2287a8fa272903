import type { Segments } from "./segments.ts";

/** Splits the voters by the segment that holds x = Σ weights[j] × (their j-th highest score among the winners). */
export interface Grouping {
  readonly segments: Segments;
  /** A float x nearer than this to a corner says nothing, and `findExactly` decides. */
  readonly doubt: number;
  readonly findExactly: (pattern: number) => number;
}

export function groupOf({ segments, doubt, findExactly }: Grouping, x: number, pattern: number): number {
  const segment = segments.find(x);
  const isClear = x - segments.corners[segment] > doubt && segments.corners[segment + 1] - x > doubt;
  return isClear ? segment : findExactly(pattern);
}

export interface RankedSums {
  readonly group: number;
  readonly voters: number;
  /** `sums[j]` adds up each voter's (j + 1)-th highest score, over the ladder's denominator. */
  readonly sums: readonly bigint[];
}
