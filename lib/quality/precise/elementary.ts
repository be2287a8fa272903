import { bitLength } from "../../ballots/fraction.ts";

// Fixed point: a bigint v stands for v / 2^bits, and a "unit" is 2^-bits. Errors are in units.

/**
 * ln((b + a) / (b − a)) = 2 artanh(a / b), for 0 ≤ a / b ≤ 1/3, with an error under 4 bits + 16.
 * Each power of a / b is off by under 2, so each of the at most bits / 3 + 1 terms by under 3, and so is the tail.
 */
export function twiceArtanh(a: bigint, b: bigint, bits: bigint): bigint {
  let power = (a << bits) / b;
  const square = (power * power) >> bits;
  let total = 0n;
  for (let odd = 1n; power > 0n; odd += 2n) {
    total += power / odd;
    power = (power * square) >> bits;
  }
  return 2n * total;
}

/** ln(n / d) for n, d > 0, with an error under (4 bits + 16)(|log2(n / d)| + 2). */
export function logarithm(n: bigint, d: bigint, bits: bigint): bigint {
  const halvings = BigInt(bitLength(n) - bitLength(d));
  const [top, bottom] = halvings >= 0n ? [n, d << halvings] : [n << -halvings, d];
  const rest =
    top >= bottom ? twiceArtanh(top - bottom, top + bottom, bits) : -twiceArtanh(bottom - top, top + bottom, bits);
  return halvings * twiceArtanh(1n, 3n, bits) + rest;
}

/** e^x by its Taylor series, for the modest x of the weight families. */
export function exponential(x: bigint, bits: bigint): bigint {
  if (x < 0n) return (1n << (2n * bits)) / exponential(-x, bits);
  let total = 0n;
  for (let term = 1n << bits, k = 1n; term > 0n; k++) {
    total += term;
    term = ((term * x) >> bits) / k;
  }
  return total;
}
