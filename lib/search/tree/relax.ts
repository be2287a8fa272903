// Looks for the fractional winner set whose lines give the lowest bound. Floats only steer here: any shares are valid.
import type { Choice } from "../../quality/choice.ts";
import { type Limit, limitsOf } from "../../quality/quotas/limits.ts";
import type { GroupLimit } from "../../quality/quotas/quota.ts";
import type { Clock } from "../clock.ts";
import type { Lines, Tangent } from "../engine/engine.ts";
import { ONE } from "../model/grid.ts";
import type { Prepared } from "../prepared.ts";
import { descendingOrder, sumOfHighest } from "../sets.ts";
import { Estimator, noErrors, type SampleErrors } from "./estimates.ts";
import { type Pace, paceOf } from "./pace.ts";
import { Projection } from "./projection.ts";
import { type Bound, boundWithin } from "./quota-bounds.ts";

const WIDEST_WINDOW = ONE / 4;
/** A wide window only leads on to the next, so its climb ends once the gap is this share of a seat's gain. */
const WIDE_WINDOW_GAP = 0.05;

/** Where the ascent stands. A node hands it on to its children. */
export interface Position {
  /** By candidate, from 0 to 1. */
  readonly shares: Float64Array;
  readonly sampleErrors: SampleErrors;
  /** By candidate, how well branching on them did when it was last probed, or 0. */
  readonly merits: Float64Array;
  window: number;
  stepSize: number;
}

export interface Relaxation extends Bound {
  /** As the sweep gave them, without the quotas' prices. */
  readonly lines: Lines;
  readonly tangent: Tangent;
  /** The lines' value at the shares. While it is above the bar, no shares near these can close the node. */
  readonly level: number;
}

export function startingPosition(candidates: number, record: readonly number[]): Position {
  const shares = new Float64Array(candidates);
  for (const winner of record) shares[winner] = 1;
  const merits = new Float64Array(candidates);
  return { shares, sampleErrors: noErrors(candidates), merits, window: WIDEST_WINDOW, stepSize: 0 };
}

export function copyOf({ shares, sampleErrors, merits, ...numbers }: Position): Position {
  const errors = { ...sampleErrors, gains: sampleErrors.gains.slice() };
  return { shares: shares.slice(), sampleErrors: errors, merits: merits.slice(), ...numbers };
}

/** Projected gradient ascent, with Barzilai-Borwein step sizes. */
export class Ascent {
  shares: number[];
  private readonly projection: Projection;
  private last: { shares: readonly number[]; gains: readonly number[] } | null = null;

  constructor(
    readonly choice: Choice,
    readonly position: Position,
    private readonly limits: readonly Limit[],
  ) {
    this.projection = new Projection(choice.free.length, choice.seatsLeft, limits);
    this.shares = this.projection.nearest(
      choice.free.map((candidate) => position.shares[candidate]),
      0,
    );
  }

  get tangent(): Tangent {
    return { shares: this.shares.map((share) => Math.floor(share * ONE + 1e-4)), window: this.position.window };
  }

  assess(lines: Lines): Relaxation {
    const level = lines.gains.reduce((sum, gain, i) => sum + gain * this.shares[i], lines.constant);
    return { ...boundWithin(lines, this.choice.seatsLeft, this.limits), lines, tangent: this.tangent, level };
  }

  /** Call it when the gains to come are not comparable with the last. */
  forget(): void {
    this.last = null;
  }

  step(gains: readonly number[]): void {
    const { position, shares, last } = this;
    const highest = Math.max(1, ...gains);
    if (position.stepSize === 0) position.stepSize = 1 / highest;
    if (last) {
      let [moved, bend] = [0, 0];
      shares.forEach((share, i) => {
        moved += (share - last.shares[i]) ** 2;
        bend += (share - last.shares[i]) * (last.gains[i] - gains[i]);
      });
      position.stepSize = Math.min(bend > 0 ? moved / bend : Infinity, 4 * position.stepSize, 1000 / highest);
    }
    this.last = { shares, gains };
    const target = shares.map((share, i) => share + position.stepSize * gains[i]);
    this.moveTo(this.projection.nearest(target, position.stepSize));
  }

  moveTo(shares: number[]): void {
    this.shares = shares;
    this.choice.free.forEach((candidate, i) => (this.position.shares[candidate] = shares[i]));
  }
}

/** Climbs on the sample, with its lines corrected by what the last full sweep showed. */
function climbOnSample(
  estimator: Estimator,
  { mostSampleSweeps, sampleGap }: Pace,
  ascent: Ascent,
  bar: number,
  full?: Relaxation,
): void {
  ascent.forget();
  if (full) ascent.step(full.lines.gains);
  const fullGap = full ? full.bound - full.level : Infinity;
  let best = { bound: Infinity, shares: ascent.shares };
  for (let sweep = 0; sweep < mostSampleSweeps; sweep++) {
    const { bound, level, lines } = ascent.assess(estimator.lines(ascent.choice, ascent.tangent));
    // The sample errs, so the climb goes on well past where it seems to settle the node.
    if (bound - level <= sampleGap * Math.min(fullGap, Math.abs(level - bar))) return;
    if (bound < best.bound) best = { bound, shares: ascent.shares };
    ascent.step(lines.gains);
  }
  ascent.moveTo(best.shares);
}

/** What one of the open seats adds to the lines, on average. */
export function seatGainOf({ lines }: Relaxation, { seatsLeft }: Choice): number {
  return sumOfHighest(lines.gains, seatsLeft) / seatsLeft;
}

/** One more sweep then ends the node. That is the only way out for the record's own, whose bound stays over the bar. */
function leavesOneSeatAtMost({ bound, gains }: Relaxation, seatsLeft: number, bar: number): boolean {
  const order = descendingOrder(gains);
  return gains[order[seatsLeft - 2]] - gains[order[seatsLeft]] > bound - bar;
}

/** The lowest bound found. It stops once that settles the node, or clearly cannot. It moves `position`. */
export async function relax(
  prepared: Prepared,
  choice: Choice,
  quotas: readonly GroupLimit[],
  position: Position,
  bar: number,
  clock: Clock,
): Promise<Relaxation> {
  const { engine, sample } = prepared;
  const pace = paceOf(prepared);
  const ascent = new Ascent(choice, position, limitsOf(quotas, choice));
  const estimator = sample && new Estimator(engine, sample, position.sampleErrors);
  if (estimator) climbOnSample(estimator, pace, ascent, bar);
  let best: Relaxation | undefined;
  for (let sweepsLeft = pace.mostSweeps; ; sweepsLeft--) {
    const found = ascent.assess(engine.sweep(choice.chosen, choice.free, { tangent: ascent.tangent }));
    if (!best || found.bound < best.bound) best = found;
    await clock.breathe();
    if (best.bound < bar || clock.isUp()) return best;

    if (leavesOneSeatAtMost(found, choice.seatsLeft, bar)) return found;

    estimator?.calibrate(choice, found.tangent, found.lines);
    const isNarrowest = position.window <= pace.narrowestWindow;
    const enough = Math.max(found.level - bar, isNarrowest ? 0 : WIDE_WINDOW_GAP * seatGainOf(found, choice));
    const isSettled = sweepsLeft <= 1 || best.bound - found.level <= enough;
    if (isSettled && isNarrowest) return best;
    if (estimator) climbOnSample(estimator, pace, ascent, bar, found);
    else ascent.step(found.lines.gains);
    if (isSettled) {
      position.window /= 2;
      sweepsLeft = pace.mostSweeps / 2;
      ascent.forget();
      if (estimator) climbOnSample(estimator, pace, ascent, bar);
    }
  }
}
