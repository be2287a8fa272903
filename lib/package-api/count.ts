import { checkProof as checkSteps } from "../audit/run/check-proof.ts";
import { encodeProof } from "../audit/write/proof.ts";
import type { Ballots } from "../ballots/ballots.ts";
import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { type Contest, createContest } from "../quality/contest.ts";
import { scoreSet } from "../quality/quality.ts";
import { type NamedRanking, nameRanking, type Ranking } from "../quality/ranking.ts";
import { resolveRules } from "../quality/resolve-rules.ts";
import type { RuleOptions } from "../quality/rules.ts";
import { resolveWinnerSet } from "../quality/winner-set.ts";
import { askAboutDoubts } from "../readers/doubts.ts";
import { type Method, METHODS, solve } from "../search/solve.ts";
import type { ReadBallots } from "./read.ts";
import { namesOf, scoredSet, type ScoredSet, solvedSet, type SolvedSet } from "./results.ts";
import { solveWithoutQuotas, withNames, type WithoutQuotas } from "./without-quotas.ts";

export interface SolveProgress {
  readonly seconds: number;
  /** The best set so far, and roughly its Q. */
  readonly winners: readonly string[];
  readonly q: number;
  readonly upperBound: string;
}

export interface SolveOptions extends RuleOptions {
  readonly method?: Method;
  readonly timeLimitSeconds?: number;
  readonly allTies?: boolean;
  /** Also returns a proof, for `checkProof` or `winnerset check-proof`. */
  readonly proof?: boolean;
  /** Ends the search early, as the time limit does. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SolveProgress) => void;
}

export type ProofCheck = ({ readonly valid: true } & SolvedSet) | { readonly valid: false; readonly reason: string };

const OPTION_NAMES: readonly string[] = [
  ...(["seats", "rule", "delta", "weights", "blank", "require", "exclude", "lot"] satisfies (keyof RuleOptions)[]),
  ...(["candidates", "quotas"] satisfies (keyof RuleOptions)[]),
  ...(["method", "timeLimitSeconds", "allTies", "proof", "signal", "onProgress"] satisfies (keyof SolveOptions)[]),
];

/** A misspelt rule must not pass for the default. */
function contestUnder(ballots: Ballots, options: RuleOptions): Contest {
  if (!ballots?.levels) throw new TypeError("Expected the `ballots` from readBallots, or from ballotsFromScores.");
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown) throw new InputError(`There is no option ${quoted(unknown)}. They are ${OPTION_NAMES.join(", ")}.`);
  return createContest(ballots, resolveRules(ballots.candidates, options));
}

/** For a count, which must not rest on a guess of the reader's. */
export function contestOf(ballots: ReadBallots, options: RuleOptions): Contest {
  const contest = contestUnder(ballots, options);
  askAboutDoubts(ballots.doubts, contest.rules);
  return contest;
}

export function checkTimeLimit(timeLimitSeconds: number): void {
  if (!(timeLimitSeconds > 0)) throw new InputError("The time limit must be a number of seconds above 0.");
}

/** The exact Q of the named winners. `seats` defaults to their number. */
export function scoreWinners(
  ballots: Ballots,
  winners: readonly string[],
  rules: Partial<RuleOptions> = {},
): ScoredSet {
  const contest = contestOf(ballots, { ...rules, seats: rules.seats ?? new Set(winners).size });
  const set = resolveWinnerSet(ballots.candidates, contest.rules, winners);
  return scoredSet(contest, set, scoreSet(contest, set));
}

/** The best winner set. It runs on the calling thread, and lets other work in ten times a second. */
export async function solveBallots(
  ballots: Ballots,
  options: SolveOptions,
): Promise<SolvedSet & NamedRanking & { readonly proof?: Uint8Array; readonly withoutQuotas?: WithoutQuotas }> {
  const contest = contestOf(ballots, options);
  const { method = "auto", timeLimitSeconds = Infinity, allTies, proof, signal, onProgress } = options;
  if (!METHODS.includes(method)) throw new InputError(`The method must be one of ${METHODS.join(", ")}.`);
  checkTimeLimit(timeLimitSeconds);
  const started = performance.now();
  const solution = await solve(contest, {
    ...{ method, timeLimitSeconds, allTies, proof, signal, ranking: true },
    onProgress:
      onProgress &&
      (({ seconds, winners, q, upperBound }) =>
        onProgress({ seconds, winners: winners.map((winner) => ballots.candidates[winner]), q, upperBound })),
  });
  const spent = (performance.now() - started) / 1000;
  const unbound = await solveWithoutQuotas(contest, solution.winners, spent, { method, timeLimitSeconds, signal });
  return {
    ...solvedSet(contest, solution),
    ...nameRanking(ballots.candidates, solution.ranking as Ranking),
    ...(unbound && { withoutQuotas: withNames(unbound, (set) => namesOf(contest, set)) }),
    ...(solution.proof && { proof: encodeProof(solution.proof) }),
  };
}

/** Checks a proof against these ballots and rules, without the solver. A proof made for any others is not valid. */
export function checkProof(
  ballots: Ballots,
  proof: Uint8Array,
  options: RuleOptions & Pick<SolveOptions, "timeLimitSeconds">,
): ProofCheck {
  const contest = contestUnder(ballots, options);
  const verdict = checkSteps(contest, proof, { timeLimitSeconds: options.timeLimitSeconds });
  if (!verdict.valid) return verdict;
  return { valid: true, ...solvedSet(contest, { ...verdict, status: verdict.optimal ? "optimal" : "feasible" }) };
}
