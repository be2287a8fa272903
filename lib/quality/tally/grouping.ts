/** Splits the voters by x = Σ weights[j] × (their j-th highest score among the winners). */
export interface Grouping {
  readonly groups: number;
  readonly weights: readonly number[];
  /** The pattern's true group. `x` is a float close to its x, and serves only as a first guess. */
  readonly groupOf: (x: number, pattern: number) => number;
}

export interface RankedSums {
  readonly group: number;
  readonly voters: number;
  /** `sums[j]` adds up each voter's (j + 1)-th highest score, over the ladder's denominator. */
  readonly sums: readonly bigint[];
}
