// A rule in whole numbers, never below the true Q. docs/proof-format.md defines it; the checker has its own copy.
import type { Contest } from "../../quality/contest.ts";
import { bitLength, compareFractions, divide, type Fraction, fraction } from "../../ballots/fraction.ts";
import { harmonicWeights } from "../../quality/formulas/harmonic.ts";
import { curveAt, psiCurve, type Stage, weightedCurve } from "./curves.ts";
import { divideUp, type Grid } from "./grid.ts";

/** A voter's term is curve(Σ layers.slopes[j] × their j-th highest score). A rule may lack either stage. */
interface Stages {
  readonly layers: Stage | null;
  /** Between the two stages, numbers are divided by this and rounded up. */
  readonly layerDivisor: number;
  readonly curve: Stage | null;
  /** Whether a candidate never adds more to a larger set. Every bound rests on that. */
  readonly isConcave: boolean;
  /** The most by which one voter's gain for one candidate is off, either way, before `divisor`. */
  readonly voterError: number;
}

export interface Model extends Stages {
  readonly grid: Grid;
  readonly seats: number;
  /** A voter's term is divided by this and rounded up, which keeps the sum over all voters below 2^53. */
  readonly divisor: number;
  /** The model's units in one unit of Q. */
  readonly perQ: Fraction;
  /** The most by which a gain over all voters is off, either way. */
  readonly gainError: number;
  /** No set's Q exceeds this. */
  readonly ceiling: number;
}

function layerStage(weights: readonly Fraction[], scale: Fraction): Stage {
  const scaled = weights.map(({ n, d }) => Number(divideUp(n * scale.n, d * scale.d)));
  const slopes = Float64Array.from([...scaled, scaled[scaled.length - 1]]);
  let total = 0;
  return { slopes, totals: slopes.map((slope) => (total += slope) - slope) };
}

function neverRises(values: readonly Fraction[]): boolean {
  return values.every((value, i) => i === 0 || compareFractions(value, values[i - 1]) <= 0);
}

function stagesOf({ rules }: Contest, grid: Grid, scale: Fraction): Stages {
  const { seats, delta, weights } = rules;
  const rounding = grid.isExact ? 0 : 1;
  if (rules.rule === "psi") {
    const { curve, error } = psiCurve(delta, seats, grid, scale);
    const voterError = error + rounding * (seats + 1) * curve.slopes[0];
    return { layers: null, layerDivisor: 1, curve, isConcave: true, voterError };
  }
  const harmonic = harmonicWeights(delta, seats);
  // On approval ballots any weights give harmonic Q.
  if (weights === null || grid.isExact) {
    const layers = layerStage(harmonic, scale);
    const voterError = grid.top + rounding * 2 * layers.slopes[0];
    return { layers, layerDivisor: 1, curve: null, isConcave: true, voterError };
  }
  const heaviest = weights.reduce((a, b) => (compareFractions(a, b) < 0 ? b : a));
  const relative = weights.map((weight) => divide(weight, heaviest));
  const layerDivisor = 2 ** (26 - bitLength(BigInt(seats)));
  const isConcave = neverRises(weights) && neverRises(harmonic.map((weight, j) => divide(weight, weights[j])));
  const { curve, error } = weightedCurve(relative, harmonic, isConcave, grid, scale);
  const drift = (seats + 1) * (grid.top / layerDivisor + 3) * curve.slopes.reduce((a, b) => Math.max(a, b));
  const layers = layerStage(relative, fraction(layerDivisor));
  return { layers, layerDivisor, curve, isConcave, voterError: error + 2 * drift };
}

/** One voter's term, for their scores for the winners from the highest down. */
export function termOf(model: Pick<Model, keyof Stages | "divisor">, scores: readonly number[]): number {
  const { layers, layerDivisor, curve, divisor } = model;
  let x = 0;
  for (let j = 0; j < scores.length; j++) x += scores[j] * (layers ? layers.slopes[j] : 1);
  return Math.ceil((curve ? curveAt(curve, Math.ceil(x / layerDivisor)) : x) / divisor);
}

export function modelOf(contest: Contest, grid: Grid): Model {
  const { seats, delta } = contest.rules;
  const { voters } = contest.ballots;
  const mostPerVoter = divideUp(delta.d, delta.n) + BigInt(bitLength(BigInt(seats + 2)) + 1);
  const scale = fraction(2n ** 50n, 2n ** BigInt(bitLength(BigInt(grid.top) * mostPerVoter)));
  const stages = stagesOf(contest, grid, scale);
  const divisor = 2 ** bitLength(BigInt(voters));
  return {
    ...stages,
    grid,
    seats,
    divisor,
    perQ: fraction(scale.n * BigInt(grid.top), scale.d * BigInt(divisor)),
    gainError: voters * (stages.voterError / divisor + 1),
    ceiling: voters * termOf({ ...stages, divisor }, Array(seats).fill(grid.top)),
  };
}
