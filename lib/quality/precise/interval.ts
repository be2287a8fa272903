import type { Fraction } from "../../ballots/fraction.ts";

/** A real number known to lie between `low / 2^bits` and `high / 2^bits`, both included. */
export interface Interval {
  readonly low: bigint;
  readonly high: bigint;
  readonly bits: number;
}

/** The interval's ends, not reduced to lowest terms. */
export function endsOf({ low, high, bits }: Interval): [low: Fraction, high: Fraction] {
  const d = 1n << BigInt(bits);
  return [
    { n: low, d },
    { n: high, d },
  ];
}
