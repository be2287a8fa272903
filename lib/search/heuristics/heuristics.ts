// Quick methods that prove nothing. Each settles close calls exactly and ties by lot, so its answer never varies,
// unless the time runs out: then it fills the remaining seats in one go.
import type { Contest } from "../../quality/contest.ts";
import { harmonicWeights } from "../../quality/formulas/harmonic.ts";
import { divide, multiply, toNumber } from "../../ballots/fraction.ts";
import { joinable } from "../../quality/quotas/limits.ts";
import type { OpenSeats } from "../../quality/quotas/open-seats.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import type { Clock } from "../clock.ts";
import { MODE } from "../engine/kernels.ts";
import type { Sample } from "../engine/sample.ts";
import { modelOf } from "../model/model.ts";
import type { Prepared } from "../prepared.ts";
import { ascending, contenders, descendingOrder, without } from "../sets.ts";
import { bestReweighted, bestToAdd, bestToRemove } from "./close-calls.ts";

/** The units of the kernels' `reweight` in a top score at full weight. */
const REWEIGHTED_UNITS = 2 ** 26;

/** Says how much each of the pool is worth beside a set, and which of them is best. */
export interface Judge {
  meritsOf(set: readonly number[], pool: readonly number[]): readonly number[];
  /** The most by which a merit is off, either way. */
  readonly error: number;
  /** Picks among rivals whose merits are within the error of the highest. */
  settle(set: readonly number[], rivals: readonly number[]): number;
}

function bestOf({ clones }: Prepared, judge: Judge, set: readonly number[], pool: readonly number[]): number {
  const merits = judge.meritsOf(set, pool);
  const least = Math.max(...merits) - 2 * judge.error;
  const groups = new Set<number>();
  const rivals = pool.filter((candidate, i) => {
    const [leader] = clones.groupOf(candidate);
    return merits[i] >= least && !groups.has(leader) && groups.add(leader);
  });
  return judge.settle(set, rivals);
}

function byMerit(judge: Judge, set: readonly number[], pool: readonly number[]): number[] {
  return descendingOrder(judge.meritsOf(set, pool)).map((i) => pool[i]);
}

/** By the exact gain in Q. */
export function exactJudge({ contest, engine }: Prepared, clock: Clock): Judge {
  return {
    meritsOf: (set, pool) => engine.sweep(set, pool).gains,
    error: engine.model.gainError,
    settle: (set, rivals) => bestToAdd(contest, set, rivals, clock),
  };
}

/** By the rounded gain in Q on the sample if one is given. It serves where an exact search follows. */
export function roughJudge({ engine }: Prepared, sample: Sample | null): Judge {
  return {
    meritsOf: (set, pool) => engine.sweep(set, pool, { sample }).gains,
    error: 0,
    settle: (_, [first]) => first,
  };
}

/** Reweighted range voting: by the scores, each ballot weighted by Δ / (Δ + its total for those seated). */
export function reweightingJudge({ contest, engine }: Prepared, clock: Clock): Judge {
  const { grid, seats } = engine.model;
  const rounding = grid.isExact ? 0 : (1 + seats / toNumber(contest.rules.delta)) / grid.top;
  return {
    meritsOf: (set, pool) => engine.sweep(set, pool, { mode: MODE.reweighted }).gains,
    error: contest.ballots.voters * (2 + rounding * REWEIGHTED_UNITS),
    settle: (set, rivals) => bestReweighted(contest, set, rivals, clock),
  };
}

/** Seats the judge's best, one seat at a time, of those with whom the quotas can still be met. */
export async function fillSeats(prepared: Prepared, judge: Judge, open: OpenSeats, clock: Clock): Promise<WinnerSet> {
  while (open.choice.seatsLeft > 0) {
    const { chosen, free } = open.choice;
    if (clock.isUp()) return open.fill(byMerit(judge, chosen, free));
    open.trySeat(bestOf(prepared, judge, chosen, open.eligible));
    await clock.breathe();
  }
  return ascending(open.choice.chosen);
}

/** Gives each seat in turn to the best candidate for it, until no single swap that the quotas allow is better. */
export async function swapSearch(
  prepared: Prepared,
  judge: Judge,
  start: WinnerSet,
  pinned: readonly number[],
  clock: Clock,
): Promise<WinnerSet> {
  const { rules } = prepared.contest;
  const everyone = contenders(rules);
  const movable = without(start, pinned);
  // A rough judge's rounding could send it round in a circle.
  const visited = new Set<string>();
  for (let seat = 0, unchanged = 0; unchanged < movable.length && !clock.isUp(); seat = (seat + 1) % movable.length) {
    const others = [...pinned, ...movable.toSpliced(seat, 1)];
    const rivals = joinable(rules.quotas, { chosen: others, free: without(everyone, others), seatsLeft: 1 });
    const best = bestOf(prepared, judge, others, rivals);
    await clock.breathe();
    if (clock.isUp()) break;
    const key = ascending([...others, best]).join();
    const isNew = best !== movable[seat] && !visited.has(key);
    visited.add(key);
    if (isNew) movable[seat] = best;
    unchanged = isNew ? 1 : unchanged + 1;
  }
  return ascending([...pinned, ...movable]);
}

/** The contest with more seats. Further weights fall as harmonic ones do, so F goes on in a straight line. */
function enlarged(contest: Contest, seats: number): Contest {
  const { rules } = contest;
  const harmonic = harmonicWeights(rules.delta, seats);
  const weights = rules.weights && [
    ...rules.weights,
    ...harmonic
      .slice(rules.seats)
      .map((weight) => multiply(weight, divide(rules.weights?.at(-1) ?? weight, harmonic[rules.seats - 1]))),
  ];
  return { ...contest, rules: { ...rules, seats, weights } };
}

/** Starts from everyone, and drops the one who is least missed, if the quotas can spare them, until the seats suffice. */
export async function reverseGreedy(prepared: Prepared, open: OpenSeats, clock: Clock): Promise<WinnerSet> {
  const { engine } = prepared;
  const contest = enlarged(prepared.contest, open.choice.chosen.length + open.choice.free.length);
  const model = modelOf(contest, engine.model.grid);
  const judge: Judge = {
    meritsOf: (set, members) => engine.sweep(set, members, { mode: MODE.losses, model }).gains.map((loss) => -loss),
    error: model.gainError,
    settle: (set, rivals) => bestToRemove(contest, set, rivals, clock),
  };
  while (open.choice.free.length > open.choice.seatsLeft && open.choice.seatsLeft > 0) {
    const pool = open.choice.free.toReversed();
    const set = [...open.choice.chosen, ...pool];
    if (clock.isUp()) return open.fill(byMerit(judge, set, pool).reverse());
    open.tryDrop(bestOf(prepared, judge, set, pool));
    await clock.breathe();
  }
  return open.fill(open.choice.free);
}
