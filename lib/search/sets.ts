import type { Rules, WinnerSet } from "../quality/rules.ts";

/** Enumeration sorts very many lists shorter than this, and insertion is several times quicker on them. */
const SHORT_LIST = 32;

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
  if (values.length > SHORT_LIST) return values.map((_, i) => i).sort((a, b) => values[b] - values[a]);
  const order: number[] = [];
  for (let i = 0; i < values.length; i++) {
    let place = i;
    for (; place > 0 && values[order[place - 1]] < values[i]; place--) order[place] = order[place - 1];
    order[place] = i;
  }
  return order;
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
