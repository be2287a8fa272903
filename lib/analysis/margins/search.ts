// The searches behind the margins: one for the winners, and one for each loser.
import { isInputError } from "../../ballots/input-error.ts";
import type { Contest } from "../../quality/contest.ts";
import { formatFraction } from "../../ballots/fraction.ts";
import { Leaders } from "../../quality/near-ties.ts";
import { preciseValue } from "../../quality/quality.ts";
import { findValidSet, isBarred } from "../../quality/quotas/valid-sets.ts";
import { type Solution, solve, type SolveOptions } from "../../search/solve.ts";
import { withoutQuotas } from "../quota-effect.ts";
import { fewestSupporters, type Finding, type Margins, marginsOf, type Undecided } from "./margins.ts";

interface SearchOptions extends Pick<SolveOptions, "threads" | "signal"> {
  /** For all the searches together. The winners' may take half, and the losers' share the rest. */
  readonly timeLimitSeconds?: number;
}

/** These are for the first search, which finds the winners. */
interface WinnersOptions extends Pick<SolveOptions, "onProgress" | "ranking"> {
  readonly onWinners?: (solution: Solution) => void;
}

export interface SearchedMargins {
  readonly best: Solution;
  readonly second: Solution | null;
  readonly margins: Margins;
  /** The losers for whom no allowed set was found, and the fewest supporters that could seat each. */
  readonly undecided: readonly { readonly candidate: number; readonly atLeast: number }[];
  readonly seconds: number;
}

/** Even with no time left, a search needs a moment to find some set. */
const SHORTEST_SECONDS = 0.001;
/** A search tries for seconds to meet the quotas, whatever its time limit. Once time is up, a loser gets this long. */
const GLANCE_SECONDS = 0.05;
/** Without its quotas a contest can be far harder, and an unfinished search gives a bound too. */
const BOUNDING_SECONDS = 1;

function findingOf({ winners, quality, status, upperBound }: Solution): Finding {
  return { winners, qPrecise: formatFraction(preciseValue(quality)), status, upperBound };
}

function requiring(contest: Contest, candidate: number): Contest {
  return { ...contest, rules: { ...contest.rules, require: [...contest.rules.require, candidate] } };
}

/** Null if no set is found that holds the loser and meets the quotas. */
async function searchWith(
  contest: Contest,
  loser: number,
  { timeLimitSeconds = Infinity, ...options }: SearchOptions,
): Promise<Solution | null> {
  const isLate = timeLimitSeconds <= 0 || options.signal?.aborted;
  if (isLate && findValidSet(contest.rules, [loser], GLANCE_SECONDS) === "undecided") return null;
  try {
    return await solve(requiring(contest, loser), {
      ...options,
      timeLimitSeconds: Math.max(timeLimitSeconds, SHORTEST_SECONDS),
    });
  } catch (error) {
    if (!isInputError(error)) throw error;
    return null;
  }
}

/** Quotas only take sets away, so a bound without them holds with them. */
async function boundWith(
  contest: Contest,
  loser: number,
  { timeLimitSeconds = Infinity, ...options }: SearchOptions,
): Promise<string> {
  const seconds = Math.max(Math.min(timeLimitSeconds, BOUNDING_SECONDS), SHORTEST_SECONDS);
  return (await solve(withoutQuotas(requiring(contest, loser)), { ...options, timeLimitSeconds: seconds })).upperBound;
}

function leaderOf({ rules }: Contest, solutions: readonly Solution[]): Solution {
  const leaders = new Leaders<Solution>(rules.lot);
  for (const solution of solutions) leaders.offer(solution);
  return leaders.best;
}

/** An unproved set can lose to one that a loser's search came upon. */
function bestOf(contest: Contest, first: Solution, found: readonly Solution[]): Solution {
  if (first.status === "optimal") return first;
  return { ...leaderOf(contest, found), status: "feasible", upperBound: first.upperBound };
}

export async function searchMargins(
  contest: Contest,
  options: SearchOptions & WinnersOptions = {},
): Promise<SearchedMargins> {
  const { rules, ballots } = contest;
  const { timeLimitSeconds = Infinity, threads, signal, onProgress, ranking, onWinners } = options;
  const started = performance.now();
  const secondsSpent = (): number => (performance.now() - started) / 1000;
  const first = await solve(contest, { threads, signal, onProgress, ranking, timeLimitSeconds: timeLimitSeconds / 2 });
  onWinners?.(first);

  const bestWith = ballots.candidates.map((_, candidate) => (first.winners.includes(candidate) ? first : null));
  const losers = [...bestWith.keys()].filter((candidate) => !bestWith[candidate] && !isBarred(rules, candidate));
  for (const [done, loser] of losers.entries()) {
    const share = (timeLimitSeconds - secondsSpent()) / (losers.length - done);
    bestWith[loser] = await searchWith(contest, loser, { threads, signal, timeLimitSeconds: share });
  }

  const found = bestWith.filter((solution) => solution !== null);
  const undecided: Undecided[] = [];
  for (const candidate of losers.filter((loser) => !bestWith[loser])) {
    const secondsLeft = timeLimitSeconds - secondsSpent();
    const upperBound = await boundWith(contest, candidate, { threads, signal, timeLimitSeconds: secondsLeft });
    const holding = found.filter(({ winners }) => winners.includes(candidate));
    if (holding.length === 0) undecided.push({ candidate, upperBound });
    else bestWith[candidate] = { ...leaderOf(contest, holding), status: "feasible", upperBound };
  }

  const best = bestOf(contest, first, found);
  const findings = bestWith.map((solution) => solution && findingOf(solution));
  const margins = marginsOf(contest, findingOf(best), findings, undecided);
  return {
    best,
    second: margins.runnerUp && bestWith[margins.runnerUp.holding],
    margins,
    undecided: undecided.map(({ candidate, upperBound }) => ({
      candidate,
      atLeast: fewestSupporters(rules, findingOf(best), upperBound),
    })),
    seconds: secondsSpent(),
  };
}
