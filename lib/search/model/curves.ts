// The curves of the psi and weighted rules as tables of whole numbers that never fall below them.
import { add, type Fraction, toNumber, ZERO } from "../../ballots/fraction.ts";
import { divideUp, type Grid, ONE } from "./grid.ts";

/** A function by its slope in each cell and its value at the start of each. */
export interface Stage {
  readonly slopes: Float64Array;
  readonly totals: Float64Array;
}

interface Curve {
  readonly curve: Stage;
  /** The most by which the table's rise over one top score differs from the true rise. */
  readonly error: number;
}

/** Spare precision while the terms of a slope are summed. */
const GUARD = 1024;

export function curveAt({ slopes, totals }: Stage, x: number): number {
  const cell = Math.floor(x / ONE);
  return totals[cell] + slopes[cell] * (x - cell * ONE);
}

function integrate(slopes: Float64Array, start: number): Stage {
  let total = start;
  return { slopes, totals: slopes.map((slope) => (total += slope * ONE) - slope * ONE) };
}

function makeConcave(slopes: Float64Array): void {
  for (let cell = slopes.length - 2; cell >= 0; cell--) slopes[cell] = Math.max(slopes[cell], slopes[cell + 1]);
}

/**
 * Ψ(Δ + x) − Ψ(Δ) by its chords. The chord from a to a + h has the slope Σ 1 / ((a + n)(a + n + h)) over n ≥ 0,
 * and the terms from any a on sum to at most 1 / (a − (1 − h) / 2).
 */
export function psiCurve(delta: Fraction, seats: number, grid: Grid, scale: Fraction): Curve {
  const { cells } = grid;
  const length = (seats + 2) * cells;
  const beyond = Math.min(256 * cells, 65_536);
  const sums = new Float64Array(length + beyond + cells);
  // A point a of the grid is `point / unit`, and h is `delta.d / unit`.
  const unit = delta.d * BigInt(cells);
  const numerator = scale.n * BigInt(GUARD) * unit;
  const squared = numerator * unit;
  let point = delta.n * BigInt(cells) + BigInt(sums.length) * delta.d;
  for (let cell = sums.length - 1; cell >= 0; cell--) {
    const next = point;
    point -= delta.d;
    sums[cell] =
      cell >= length + beyond
        ? Number(divideUp(2n * numerator, scale.d * (point + next - unit)))
        : Number(divideUp(squared, scale.d * point * next)) + sums[cell + cells];
  }
  const slopes = sums.slice(0, length).map((sum) => Math.ceil(sum / GUARD));
  makeConcave(slopes);

  // Between the edges of a cell, Ψ is above its chord by at most h² |Ψ″(Δ)| / 8, and |Ψ″(Δ)| ≤ 2 / Δ³ + 1 / Δ².
  const bend = scale.n * BigInt(ONE) * delta.d ** 2n * (2n * delta.d + delta.n);
  const sag = Number(divideUp(bend, scale.d * BigInt(8 * cells) * delta.n ** 3n));
  const lift = grid.isExact ? 0 : Math.min(sag, slopes[0] * ONE);
  const slopeError = 2 + seats / GUARD + toNumber(scale) / (10 * (beyond / cells) ** 3);
  return { curve: integrate(slopes, lift), error: slopeError * grid.top + lift };
}

function runningSums(terms: readonly Fraction[]): Fraction[] {
  let total = ZERO;
  return [ZERO, ...terms.map((term) => (total = add(total, term)))];
}

/** The line through each (Σ weights, Σ harmonic weights), by its chords, lifted until it clears every corner. */
export function weightedCurve(
  weights: readonly Fraction[],
  harmonic: readonly Fraction[],
  isConcave: boolean,
  grid: Grid,
  scale: Fraction,
): Curve {
  const top = BigInt(grid.top);
  const xs = runningSums(weights).map(({ n, d }) => (n * top) / d);
  const ys = runningSums(harmonic).map(({ n, d }) => divideUp(n * top * scale.n, d * scale.d));
  let corner = 0;
  const edges = Float64Array.from({ length: (weights.length + 2) * grid.cells + 1 }, (_, cell) => {
    const x = BigInt(cell * ONE);
    while (corner < weights.length && xs[corner + 1] <= x) corner++;
    if (corner === weights.length) return Number(ys[corner]);
    return Number(ys[corner] + divideUp((ys[corner + 1] - ys[corner]) * (x - xs[corner]), xs[corner + 1] - xs[corner]));
  });
  const slopes = edges.slice(1).map((edge, cell) => Math.ceil((edge - edges[cell]) / ONE));
  if (isConcave) makeConcave(slopes);

  const chords = integrate(slopes, edges[0]);
  const lift = Math.max(0, ...xs.map((x, m) => Number(ys[m]) - curveAt(chords, Number(x))));
  const curve = integrate(slopes, edges[0] + lift);
  // The gap between two broken lines is widest at a corner of one of them.
  const atCorners = Math.max(...xs.map((x, m) => curveAt(curve, Number(x) + 1) - Number(ys[m])));
  const atEdges = curve.totals.reduce((most, total, cell) => Math.max(most, total - edges[cell]), 0);
  return { curve, error: 2 * Math.max(atCorners, atEdges) + 4 };
}
