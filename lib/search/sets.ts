import type { Rules, WinnerSet } from "../quality/rules.ts";

export function ascending(candidates: Iterable<number>): WinnerSet {
  return [...candidates].sort((a, b) => a - b);
}

export function without(candidates: readonly number[], unwanted: Iterable<number>): number[] {
  const gone = new Set(unwanted);
  return candidates.filter((candidate) => !gone.has(candidate));
}

/** Those who are neither required nor excluded, earliest in the lot first. */
export function contenders({ lot, require, exclude }: Rules): number[] {
  return without(lot, [...require, ...exclude]);
}

/** Positions in `values`, highest value first. Equal values keep their order. */
export function descendingOrder(values: readonly number[]): number[] {
  return values.map((_, i) => i).sort((a, b) => values[b] - values[a]);
}

export function sumOfHighest(values: readonly number[], count: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted.subarray(sorted.length - count).reduce((sum, value) => sum + value, 0);
}

/** The natural logarithm of the number of ways to choose k of n. */
export function logChoose(n: number, k: number): number {
  if (k < 0 || k > n) return -Infinity;
  let sum = 0;
  for (let j = 0; j < Math.min(k, n - k); j++) sum += Math.log((n - j) / (j + 1));
  return sum;
}
