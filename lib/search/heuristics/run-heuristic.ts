import type { WinnerSet } from "../../quality/rules.ts";
import type { Clock } from "../clock.ts";
import type { Prepared } from "../prepared.ts";
import { descendingOrder, without } from "../sets.ts";
import { exactJudge, fillSeats, reverseGreedy, reweightingJudge, roughJudge, swapSearch } from "./heuristics.ts";

export type Heuristic = "greedy" | "reverse-greedy" | "rrv" | "local";

export interface HeuristicOptions {
  /** The set that "local" improves. It is first cut or filled to a set that the rules allow. */
  readonly start?: WinnerSet;
  /** Candidates to seat besides the required ones. */
  readonly chosen?: readonly number[];
}

/** The pinned candidates and as many of `start` as are allowed and fit, without those who add least. */
function keptOf({ engine, contest }: Prepared, start: readonly number[], pinned: readonly number[]): number[] {
  const others = without([...new Set(start)], [...pinned, ...contest.rules.exclude]);
  const room = contest.rules.seats - pinned.length;
  if (others.length <= room) return [...pinned, ...others];
  const best = room > 0 ? descendingOrder(engine.sweep(pinned, others).gains).slice(0, room) : [];
  return [...pinned, ...best.map((i) => others[i])];
}

export async function runHeuristic(
  prepared: Prepared,
  method: Heuristic,
  { start = [], chosen = [] }: HeuristicOptions,
  clock: Clock,
): Promise<WinnerSet> {
  const pinned = [...new Set([...prepared.contest.rules.require, ...chosen])];
  if (method === "reverse-greedy") return reverseGreedy(prepared, pinned, clock);
  if (method === "rrv") return fillSeats(prepared, reweightingJudge(prepared, clock), pinned, clock);
  const judge = exactJudge(prepared, clock);
  if (method === "greedy") return fillSeats(prepared, judge, pinned, clock);
  const first = await fillSeats(prepared, judge, keptOf(prepared, start, pinned), clock);
  return swapSearch(prepared, judge, first, pinned, clock);
}

/** A good first record for the tree search, from the sample where there is one. */
export async function firstRecord(prepared: Prepared, clock: Clock): Promise<WinnerSet> {
  const { sample, contest } = prepared;
  const judge = roughJudge(prepared, sample);
  const greedy = await fillSeats(prepared, judge, contest.rules.require, clock);
  return swapSearch(prepared, judge, greedy, contest.rules.require, clock);
}

/** The record after swaps that are judged on all the ballots. */
export function polished(prepared: Prepared, record: WinnerSet, clock: Clock): Promise<WinnerSet> {
  const judge = roughJudge(prepared, null);
  return swapSearch(prepared, judge, record, prepared.contest.rules.require, clock);
}
