import type { Proof } from "../audit/write/proof.ts";
import type { Contest } from "../quality/contest.ts";
import { formatDecimal } from "../quality/decimal.ts";
import { toNumber } from "../ballots/fraction.ts";
import { type Quality, roundUpQuality } from "../quality/quality.ts";
import type { Ranking } from "../quality/ranking.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { Clock } from "./clock.ts";
import type { Threads } from "./engine/worker-pool.ts";
import { firstRecord, type Heuristic, polished, runHeuristic } from "./heuristics/run-heuristic.ts";
import { prepare, type Prepared } from "./prepared.ts";
import { rankWinners } from "./rank.ts";
import { assembleProof, ROOT_NODE } from "./searcher.ts";
import { Standings } from "./standings.ts";
import { TreeSearch } from "./tree/tree-search.ts";
import { checkKnown } from "./validate.ts";

export type { Proof };

export const METHODS = ["auto", "exhaustive", "greedy", "reverse-greedy", "rrv", "local"] as const;
export type Method = (typeof METHODS)[number];

const MOST_TIES = 1000;
/** Listing ties can be far harder than finding the best set, so it gets this long, or as long as that took. */
const TIE_SECONDS = 5;
const BREADTH = 4096;
/** The first record may come from a sample. Polishing it costs some seven nodes and seldom helps, so it waits. */
const NODES_BEFORE_POLISH = 64;
const BOUND_DIGITS = 40;

export interface Progress {
  readonly seconds: number;
  /** The best set so far. */
  readonly winners: WinnerSet;
  /** Its Q, roughly, for display. */
  readonly q: number;
  /** No set's Q exceeds this. It never rises. */
  readonly upperBound: string;
  readonly nodes: number;
  /** The share of all sets that are settled. */
  readonly settledShare: number;
}

export interface SolveOptions {
  readonly method?: Method;
  readonly timeLimitSeconds?: number;
  readonly allTies?: boolean;
  readonly proof?: boolean;
  /** Also ranks the winners. That is exact, so it is finished even after the time limit. */
  readonly ranking?: boolean;
  /** The set that "local" improves, or a first record for "auto" and "exhaustive". It may be partial. */
  readonly start?: WinnerSet;
  readonly threads?: Threads;
  /** Ends the search early, as the time limit does. */
  readonly signal?: AbortSignal;
  /** Called by "auto" and "exhaustive" when they have a first set, and then up to ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Solution {
  readonly winners: WinnerSet;
  readonly quality: Quality;
  /** "optimal" only when no set has a higher Q, and none with an equal Q is earlier by lot. */
  readonly status: "optimal" | "feasible";
  /** A decimal that no set's Q exceeds. */
  readonly upperBound: string;
  /** With `allTies`, once optimal: every optimal set, best by lot first, up to 1,000. */
  readonly ties?: readonly WinnerSet[];
  readonly tiesTruncated?: boolean;
  /** With `proof`. Unless the status is "optimal", it proves only the upper bound. */
  readonly proof?: Proof;
  readonly ranking?: Ranking;
}

/** The best winner set that the method finds in the time. */
export async function solve(contest: Contest, options: SolveOptions = {}): Promise<Solution> {
  const { method = "auto", start, threads } = options;
  if (!METHODS.includes(method)) throw new RangeError(`The method must be one of ${METHODS.join(", ")}.`);
  checkKnown(contest.rules, start ?? [], "The starting set");
  const clock = new Clock(options.timeLimitSeconds, options.signal);
  const prepared = prepare(contest, threads);
  try {
    if (method === "auto" || method === "exhaustive") return await searchTree(prepared, options, clock);
    return await applyHeuristic(prepared, method, options, clock);
  } finally {
    prepared.engine.close();
  }
}

/** The sets that tie with the best one, as far as the time goes. */
async function findTies(prepared: Prepared, best: WinnerSet, clock: Clock): Promise<WinnerSet[]> {
  const standings = new Standings(prepared, best, MOST_TIES);
  const options = { exhaustive: false, breadth: BREADTH, keepsTree: false };
  await new TreeSearch(prepared, standings, ROOT_NODE, options).run(clock);
  return standings.record.join() === best.join() ? standings.ties() : [];
}

/** Ranks a set that was found elsewhere. Only for one that is proved best does it search for wider ties. */
export async function rankSet(contest: Contest, winners: WinnerSet, isProved: boolean): Promise<Ranking> {
  const prepared = prepare(contest);
  return rankWinners(prepared, winners, isProved ? await findTies(prepared, winners, new Clock(TIE_SECONDS)) : []);
}

function upperBoundOf({ toQ }: Prepared, search: TreeSearch): string {
  return formatDecimal(toQ(search.bound), BOUND_DIGITS, "up");
}

function proofOf({ contest }: Prepared, winners: WinnerSet, search: TreeSearch): Proof {
  return assembleProof(contest, winners, [{ node: ROOT_NODE, tree: search.conclude().tree }]);
}

async function applyHeuristic(
  prepared: Prepared,
  method: Heuristic,
  options: SolveOptions,
  clock: Clock,
): Promise<Solution> {
  return unproved(prepared, await runHeuristic(prepared, method, { start: options.start }, clock), options);
}

function unproved(prepared: Prepared, winners: WinnerSet, options: SolveOptions): Solution {
  const standings = new Standings(prepared, winners);
  const search = new TreeSearch(prepared, standings, ROOT_NODE, { exhaustive: false, breadth: 1, keepsTree: true });
  search.boundAtRecord();
  return {
    winners,
    quality: standings.quality,
    status: "feasible",
    upperBound: upperBoundOf(prepared, search),
    ...(options.proof && { proof: proofOf(prepared, winners, search) }),
    ...(options.ranking && { ranking: rankWinners(prepared, winners) }),
  };
}

async function searchTree(prepared: Prepared, options: SolveOptions, clock: Clock): Promise<Solution> {
  const { allTies, start, proof = false, onProgress } = options;
  const exhaustive = options.method === "exhaustive";
  const standings = new Standings(prepared, await firstRecord(prepared, clock), allTies ? MOST_TIES + 1 : 1);
  if (start) standings.offer(await runHeuristic(prepared, "local", { start }, clock));
  const search = new TreeSearch(prepared, standings, ROOT_NODE, { exhaustive, breadth: BREADTH, keepsTree: proof });
  if (exhaustive) search.boundAtRecord();

  const report = (): void =>
    onProgress?.({
      seconds: clock.seconds,
      winners: standings.record,
      q: toNumber(prepared.toQ(standings.bar)),
      upperBound: upperBoundOf(prepared, search),
      nodes: search.nodes,
      settledShare: search.settledShare,
    });
  report();
  clock.onBreath = report;
  await search.run(clock, NODES_BEFORE_POLISH);
  if (!search.isFinished && !clock.isUp()) {
    standings.offer(await polished(prepared, standings.record, clock));
    await search.run(clock);
  }
  report();

  const { record: winners, quality } = standings;
  // A proof compares sets in pairs, which a chain of near-ties defeats.
  if (standings.hasNearMiss) return unproved(prepared, winners, options);
  const ties = allTies && search.isFinished ? standings.ties() : null;
  const widerTies = async (): Promise<WinnerSet[]> => {
    if (!search.isFinished || !standings.mayTie) return [];
    const seconds = Math.min(
      Math.max(TIE_SECONDS, clock.seconds),
      (options.timeLimitSeconds ?? Infinity) - clock.seconds,
    );
    return ties ?? findTies(prepared, winners, new Clock(seconds, options.signal));
  };
  return {
    winners,
    quality,
    status: search.isFinished ? "optimal" : "feasible",
    upperBound: search.isFinished ? roundUpQuality(quality) : upperBoundOf(prepared, search),
    ...(ties && { ties: ties.slice(0, MOST_TIES), tiesTruncated: ties.length > MOST_TIES }),
    ...(proof && { proof: proofOf(prepared, winners, search) }),
    ...(options.ranking && { ranking: rankWinners(prepared, winners, await widerTies()) }),
  };
}
