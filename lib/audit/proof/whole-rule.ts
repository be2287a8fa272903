// The rule in whole numbers, rounded so that no set's Q is ever understated ("The rule in whole numbers" in
// docs/proof-format.md). A `number` here is always a whole one below 2^53, and is divided only by powers of two.
import type { Contest } from "../../quality/contest.ts";
import { add, bitLength, compareFractions, divide, type Fraction, fraction, ZERO } from "../../ballots/fraction.ts";

/** The width of a cell of the curve, and a whole seat in shares. */
export const CELL = 16_384;
const FINE_GRID = 1024;

/** A broken line: its slope after each knot, and its height at each. */
export interface BrokenLine {
  readonly slopes: Float64Array;
  readonly heights: Float64Array;
}

/** A voter's term is ⌈curve(⌈Σ layers.slopes[j] × j-th highest value / between⌉) / divisor⌉; a null part is skipped. */
export interface WholeRule {
  /** The value of the highest score. */
  readonly top: number;
  readonly seats: number;
  readonly layers: BrokenLine | null;
  readonly between: number;
  readonly curve: BrokenLine | null;
  readonly divisor: number;
  /** What one unit of Q comes to. */
  readonly unitsPerQ: Fraction;
  /** Whether a candidate's gain can only shrink as the set grows. */
  readonly isConcave: boolean;
}

export function ceiling(n: bigint, d: bigint): number {
  return Number(n / d + (n % d > 0n ? 1n : 0n));
}

function brokenLine(slopes: Float64Array, firstHeight: number, knotsApart: number): BrokenLine {
  const heights = new Float64Array(slopes.length);
  heights[0] = firstHeight;
  for (let knot = 1; knot < slopes.length; knot++) heights[knot] = heights[knot - 1] + slopes[knot - 1] * knotsApart;
  return { slopes, heights };
}

export function heightAt(curve: BrokenLine, x: number): number {
  const knot = Math.floor(x / CELL);
  return curve.heights[knot] + (x - knot * CELL) * curve.slopes[knot];
}

function raisedUntilFalling(slopes: Float64Array): Float64Array {
  let steepest = 0;
  return slopes
    .toReversed()
    .map((slope) => (steepest = Math.max(steepest, slope)))
    .reverse();
}

function layersOf(weights: readonly Fraction[], factor: Fraction): BrokenLine {
  const withOneMore = weights.concat(weights.slice(-1));
  return brokenLine(
    Float64Array.from(withOneMore, (weight) => ceiling(weight.n * factor.n, weight.d * factor.d)),
    0,
    1,
  );
}

/** Chords of Ψ(Δ + x) − Ψ(Δ). From a to a + h the slope is 1 / (a (a + h)) plus the slope one unit further on. */
function digammaCurve({ n, d }: Fraction, seats: number, grid: number, isOnGrid: boolean, scale: Fraction): BrokenLine {
  const knots = (seats + 2) * grid;
  const tailStart = knots + Math.min(256 * grid, 65_536);
  const one = d * BigInt(grid);
  const factor = 1024n * scale.n * one;
  const chords = new Float64Array(tailStart + grid);
  for (let knot = chords.length - 1; knot >= 0; knot--) {
    const a = n * BigInt(grid) + BigInt(knot) * d;
    if (knot < tailStart) chords[knot] = ceiling(factor * one, scale.d * a * (a + d)) + chords[knot + grid];
    else chords[knot] = ceiling(2n * factor, scale.d * (2n * a + d - one));
  }
  const slopes = raisedUntilFalling(chords.subarray(0, knots).map((chord) => Math.ceil(chord / 1024)));
  const mostAboveChord = ceiling(
    scale.n * BigInt(CELL) * d * d * (2n * d + n),
    scale.d * 8n * BigInt(grid) * n * n * n,
  );
  return brokenLine(slopes, isOnGrid ? 0 : Math.min(mostAboveChord, slopes[0] * CELL), CELL);
}

/** Chords of the weighted rule's F, raised until they pass over each of its corners. */
function cornerCurve(
  runs: readonly Fraction[],
  rises: readonly Fraction[],
  isConcave: boolean,
  scale: Fraction,
): BrokenLine {
  const top = BigInt(FINE_GRID * CELL);
  const corners = [{ x: 0, y: 0 }];
  for (let j = 0, x = ZERO, y = ZERO; j < runs.length; j++) {
    [x, y] = [add(x, runs[j]), add(y, rises[j])];
    corners.push({ x: Number((top * x.n) / x.d), y: ceiling(top * scale.n * y.n, scale.d * y.d) });
  }
  const atKnots: number[] = [];
  for (let x = 0, next = 1; x <= (runs.length + 2) * FINE_GRID * CELL; x += CELL) {
    while (next < corners.length && corners[next].x <= x) next++;
    const [left, right] = [corners[next - 1], corners.at(next)];
    atKnots.push(
      left.y + (right ? ceiling(BigInt(right.y - left.y) * BigInt(x - left.x), BigInt(right.x - left.x)) : 0),
    );
  }
  const chords = Float64Array.from(atKnots.slice(1), (y, knot) => Math.ceil((y - atKnots[knot]) / CELL));
  const slopes = isConcave ? raisedUntilFalling(chords) : chords;
  const unraised = brokenLine(slopes, atKnots[0], CELL);
  const shortfall = corners.reduce((most, { x, y }) => Math.max(most, y - heightAt(unraised, x)), 0);
  return brokenLine(slopes, atKnots[0] + shortfall, CELL);
}

function isFalling(list: readonly Fraction[]): boolean {
  return list.slice(1).every((later, j) => compareFractions(list[j], later) >= 0);
}

export function wholeRule({ ballots, rules, blankValues }: Contest): WholeRule {
  const { seats, delta, weights } = rules;
  const { steps } = ballots.scale;
  const isOnGrid = steps <= (weights ? 1 : FINE_GRID) && blankValues.every((blank) => BigInt(steps) % blank.d === 0n);
  const grid = isOnGrid ? steps : FINE_GRID;
  const top = grid * CELL;
  const termLimit = (delta.d + delta.n - 1n) / delta.n + BigInt(1 + bitLength(BigInt(seats + 2)));
  const scale = fraction(1n << 50n, 1n << BigInt(bitLength(BigInt(top) * termLimit)));
  const divisor = Number(1n << BigInt(bitLength(BigInt(ballots.voters))));
  const unitsPerQ = fraction(BigInt(top) * scale.n, BigInt(divisor) * scale.d);
  const common = { top, seats, divisor, unitsPerQ, layers: null, between: 1, curve: null, isConcave: true };

  if (rules.rule === "psi") return { ...common, curve: digammaCurve(delta, seats, grid, isOnGrid, scale) };
  const harmonic = Array.from({ length: seats }, (_, j) => fraction(delta.d, BigInt(j) * delta.d + delta.n));
  // With only top and bottom scores, every choice of weights gives harmonic Q.
  if (!weights || isOnGrid) return { ...common, layers: layersOf(harmonic, scale) };

  const [largest] = weights.toSorted((a, b) => compareFractions(b, a));
  const runs = weights.map((weight) => divide(weight, largest));
  const between = Number(1n << BigInt(26 - bitLength(BigInt(seats))));
  const isConcave = isFalling(runs) && isFalling(runs.map((run, j) => divide(harmonic[j], run)));
  const curve = cornerCurve(runs, harmonic, isConcave, scale);
  return { ...common, layers: layersOf(runs, fraction(between)), between, curve, isConcave };
}

/** The term of a voter whose values for the winners are these, highest first. */
export function termFor({ layers, between, curve, divisor }: WholeRule, values: readonly number[]): number {
  const x = values.reduce((sum, value, j) => sum + value * (layers?.slopes[j] ?? 1), 0);
  return Math.ceil((curve ? heightAt(curve, Math.ceil(x / between)) : x) / divisor);
}
