// What the site computes off its main thread.
import { solveChecked } from "../../analysis/solve-checked.ts";
import { unpackBallots } from "../../ballots/blob.ts";
import { createContest, type Contest } from "../../quality/contest.ts";
import { formatFraction } from "../../ballots/fraction.ts";
import { describeQuality, preciseValue, scoreSet, type Quality } from "../../quality/quality.ts";
import type { Rules, WinnerSet } from "../../quality/rules.ts";
import { withSimdTally } from "../../search/engine/simd-tally.ts";
import { solve, type Method } from "../../search/solve.ts";
import type { ScoredSet } from "../submissions/compare.ts";

export * from "../../analysis/index.ts";
export { marginsOf } from "../../analysis/margins/margins.ts";
export { solveVariant } from "../../analysis/sensitivity.ts";
export { rankSet } from "../../search/solve.ts";
export { solveChecked };

export function openContest(blob: Uint8Array, rules: Rules): Contest {
  const ballots = unpackBallots(blob);
  const counts = new Uint32Array(new SharedArrayBuffer(ballots.counts.byteLength));
  counts.set(ballots.counts);
  return createContest({ ...ballots, counts }, rules);
}

function toScoredSet(winners: WinnerSet, quality: Quality): ScoredSet {
  // The precise value first: the description then reuses it.
  const qPrecise = formatFraction(preciseValue(quality));
  return { winners, qPrecise, ...describeQuality(quality) };
}

const quickContests = new WeakMap<Contest, Contest>();

export function scoreExactly(contest: Contest, winners: WinnerSet): ScoredSet {
  const quick = quickContests.get(contest) ?? withSimdTally(contest);
  quickContests.set(contest, quick);
  return toScoredSet(winners, scoreSet(quick, winners));
}

export interface SearchRequest {
  readonly method: Extract<Method, "auto" | "greedy" | "local">;
  readonly timeLimitSeconds?: number;
  readonly start?: WinnerSet;
  /** Candidates who must be in the set, besides those that the rules require. */
  readonly pinned?: readonly number[];
}

export interface FoundSet extends ScoredSet {
  readonly status: "optimal" | "feasible";
  readonly upperBound: string;
}

/** The site says "optimal" only on the checker's word, here as for the record. */
export async function searchSet(contest: Contest, { pinned = [], ...options }: SearchRequest): Promise<FoundSet> {
  const require = [...new Set([...contest.rules.require, ...pinned])].sort((a, b) => a - b);
  const narrowed = pinned.length === 0 ? contest : { ...contest, rules: { ...contest.rules, require } };
  const search = options.method === "auto" ? solveChecked : solve;
  const { winners, quality, status, upperBound } = await search(narrowed, options);
  return { ...toScoredSet(winners, quality), status, upperBound };
}
