// What runs in the worker's background thread.
import { marginsOf, type Finding, type Margins } from "../../analysis/margins/margins.ts";
import type { Contest } from "../../quality/contest.ts";

export * from "../compute/tasks.ts";

export type BriefMargins = Omit<Margins, "upset" | "supportersNeeded"> & {
  readonly upset: Omit<NonNullable<Margins["upset"]>, "changes"> | null;
};

/** Without the list of ballots to change, which can be long, and the supporters, which each loser's best set gives. */
export function marginsToStore(contest: Contest, best: Finding, bestWith: readonly (Finding | null)[]): BriefMargins {
  const { upset, runnerUp, ballotsToChange, isThin, holdsAverages } = marginsOf(contest, best, bestWith);
  const brief = upset && { ballots: upset.ballots, newcomers: upset.newcomers, rival: upset.rival };
  return { runnerUp, ballotsToChange, isThin, holdsAverages, upset: brief };
}
