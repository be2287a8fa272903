import { bitLength, type Fraction } from "../../ballots/fraction.ts";
import { logarithm, twiceArtanh } from "./elementary.ts";
import type { Interval } from "./interval.ts";

/** Stands for Σ counts[i] × Ψ(numerators[i] / denominator). Numerators are positive; counts are whole, of any sign. */
export interface DigammaSum {
  readonly denominator: bigint;
  readonly numerators: readonly bigint[];
  readonly counts: readonly number[];
}

/** Ψ(x) for x > 0, in an interval at most 2 / 2^bits wide. */
export function digamma(x: Fraction, bits: number): Interval {
  return encloseDigammaSum({ denominator: x.d, numerators: [x.n], counts: [1] }, bits);
}

/**
 * The sum, in an interval at most 2 / 2^bits wide. Arguments that differ by whole numbers share one evaluation, by
 * Ψ(x) = Ψ(x + 1) − 1/x, and need none where their counts cancel.
 */
export function encloseDigammaSum(terms: DigammaSum, bits: number): Interval {
  const ladders = groupByFractionalPart(terms);
  const mass = terms.counts.reduce((total, count) => total + Math.abs(count), 0);
  for (let guard = 24 + bitLength(BigInt(mass)); ; guard += 32) {
    const series = seriesFor(32 * Math.ceil((bits + guard) / 32));
    let [value, error] = [0n, 0n];
    for (const [foot, rungs] of ladders) {
      const part = climb(foot % terms.denominator, terms.denominator, rungs, series);
      value += part.value;
      error += part.error;
    }
    const spare = series.bits - BigInt(bits);
    if (2n * error < 1n << spare) return { low: (value - error) >> spare, high: -(-(value + error) >> spare), bits };
  }
}

/** `count` times Ψ(whole + a fractional part that the ladder shares). */
interface Rung {
  readonly whole: bigint;
  readonly count: bigint;
}

/** Arguments further apart than this are quicker to evaluate separately. */
const TALLEST_LADDER = 1024n;

function groupByFractionalPart({ denominator, numerators, counts }: DigammaSum): Map<bigint, Rung[]> {
  const ladders = new Map<bigint, Rung[]>();
  numerators.forEach((numerator, row) => {
    if (numerator <= 0n) throw new RangeError("Digamma is only computed for positive numbers.");
    const whole = numerator / denominator;
    const foot = numerator - (whole % TALLEST_LADDER) * denominator;
    const rung = { whole, count: BigInt(counts[row]) };
    const rungs = ladders.get(foot);
    if (rungs) rungs.push(rung);
    else ladders.set(foot, [rung]);
  });
  return ladders;
}

/** A fixed-point value, and a bound on its error in units of the last place. */
interface Estimate {
  readonly value: bigint;
  readonly error: bigint;
}

/** Walks from the lowest rung up to where the series converges. Each step's division errs by under one unit. */
function climb(remainder: bigint, d: bigint, rungs: Rung[], series: Series): Estimate {
  rungs.sort((a, b) => Number(a.whole - b.whole));
  const scaledD = d << series.bits;
  let n = rungs[0].whole * d + remainder;
  let [value, carried] = [0n, 0n];
  let reached = rungs[0].whole;
  const stepTo = (whole: bigint): void => {
    const dividend = carried * scaledD;
    for (let steps = Number(whole - reached); steps > 0; steps--, n += d) value -= dividend / n;
    reached = whole;
  };
  for (const { whole, count } of rungs) {
    stepTo(whole);
    carried += count;
  }
  if (carried === 0n) return { value, error: reached - rungs[0].whole };
  if (reached < series.start) stepTo(series.start);
  const top = asymptotic(n, d, series);
  return {
    value: value + carried * top.value,
    error: reached - rungs[0].whole + (carried < 0n ? -carried : carried) * top.error,
  };
}

/**
 * Ψ(y) = ln y − 1/(2y) − Σ B(2k) / (2k y^2k) for y = n / d ≥ start. Cut anywhere, the series errs by less than the
 * first term left out (NIST DLMF 5.11(ii)), which is under one unit. Horner's rule adds under 3 units a term.
 */
function asymptotic(n: bigint, d: bigint, { bits, start, logStart, coefficients }: Series): Estimate {
  const base = start * d;
  const logRatio = n <= 2n * base ? twiceArtanh(n - base, n + base, bits) : logarithm(n, base, bits);
  const ratio = (base << bits) / n;
  const square = (ratio * ratio) >> bits;
  let tail = 0n;
  for (let k = coefficients.length - 1; k >= 0; k--) tail = ((tail + coefficients[k]) * square) >> bits;
  // Both logarithms together take fewer halvings than y has bits, and y has fewer bits than this.
  const halvings = n <= 2n * base ? 32n : BigInt(32 + bitLength(n / d));
  return {
    value: logStart + logRatio - (d << bits) / (2n * n) - tail,
    error: (4n * bits + 16n) * (halvings + 4n) + BigInt(3 * coefficients.length + 2),
  };
}

interface Series {
  readonly bits: bigint;
  /** From here on, the terms fall below one unit long before they start to grow. */
  readonly start: bigint;
  readonly logStart: bigint;
  /** B(2k) / (2k start^2k) for k = 1, 2, ..., up to the last that reaches one unit. */
  readonly coefficients: readonly bigint[];
}

const seriesByPrecision = new Map<number, Series>();

function seriesFor(precision: number): Series {
  const known = seriesByPrecision.get(precision);
  if (known) return known;
  const bits = BigInt(precision);
  const start = bits / 6n + 2n;
  const coefficients: bigint[] = [];
  for (const tangent of tangentNumbers(precision / 4 + 4)) {
    // |B(2k)| / 2k = T(k) / (4^k (4^k − 1)), and the signs alternate.
    const k = BigInt(coefficients.length + 1);
    const size = (tangent << bits) / (4n ** k * (4n ** k - 1n) * start ** (2n * k));
    if (size === 0n) {
      const series = { bits, start, logStart: logarithm(start, 1n, bits), coefficients };
      seriesByPrecision.set(precision, series);
      return series;
    }
    coefficients.push(k % 2n === 1n ? size : -size);
  }
  throw new Error(`The digamma series did not reach ${precision} bits.`);
}

/** 1, 2, 16, 272, ..., by Brent and Harvey's recurrence. */
function tangentNumbers(count: number): bigint[] {
  const numbers = [1n];
  for (let k = 1; k < count; k++) numbers.push(BigInt(k) * numbers[k - 1]);
  for (let k = 1; k < count; k++) {
    for (let j = k; j < count; j++) numbers[j] = BigInt(j - k) * numbers[j - 1] + BigInt(j - k + 2) * numbers[j];
  }
  return numbers;
}
