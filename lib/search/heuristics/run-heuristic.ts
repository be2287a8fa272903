import { OpenSeats } from "../../quality/quotas/open-seats.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import type { Clock } from "../clock.ts";
import type { Prepared } from "../prepared.ts";
import { descendingOrder } from "../sets.ts";
import { exactJudge, fillSeats, reverseGreedy, reweightingJudge, roughJudge, swapSearch } from "./heuristics.ts";

export type Heuristic = "greedy" | "reverse-greedy" | "rrv" | "local";

export interface HeuristicOptions {
  /** The set that "local" improves. It is first cut or filled to a set that the rules allow. */
  readonly start?: WinnerSet;
}

/** Seats as many of `start` as the rules allow, without those who add least. */
function keepWhatFits({ engine }: Prepared, open: OpenSeats, start: readonly number[]): void {
  const { chosen, free, seatsLeft } = open.choice;
  const others = [...new Set(start)].filter((candidate) => free.includes(candidate));
  if (others.length === 0 || seatsLeft === 0) return;
  for (const i of descendingOrder(engine.sweep(chosen, others).gains)) open.trySeat(others[i]);
}

export async function runHeuristic(
  prepared: Prepared,
  method: Heuristic,
  { start = [] }: HeuristicOptions,
  clock: Clock,
): Promise<WinnerSet> {
  const open = new OpenSeats(prepared.contest.rules);
  if (method === "reverse-greedy") return reverseGreedy(prepared, open, clock);
  if (method === "rrv") return fillSeats(prepared, reweightingJudge(prepared, clock), open, clock);
  const judge = exactJudge(prepared, clock);
  if (method === "greedy") return fillSeats(prepared, judge, open, clock);
  keepWhatFits(prepared, open, start);
  return swapSearch(
    prepared,
    judge,
    await fillSeats(prepared, judge, open, clock),
    prepared.contest.rules.require,
    clock,
  );
}

/** A good first record for the tree search, from the sample where there is one. */
export async function firstRecord(prepared: Prepared, clock: Clock): Promise<WinnerSet> {
  const { sample, contest } = prepared;
  const judge = roughJudge(prepared, sample);
  const greedy = await fillSeats(prepared, judge, new OpenSeats(contest.rules), clock);
  return swapSearch(prepared, judge, greedy, contest.rules.require, clock);
}

/** The record after swaps that are judged on all the ballots. */
export function polished(prepared: Prepared, record: WinnerSet, clock: Clock): Promise<WinnerSet> {
  const judge = roughJudge(prepared, null);
  return swapSearch(prepared, judge, record, prepared.contest.rules.require, clock);
}
