// "Could I have won?": the best known set that holds a candidate.
import { supportersToBeat, type CountRange, type Finding } from "../../analysis/margins/margins.ts";
import { db } from "../../db/client.ts";
import { formatDecimal } from "../../quality/decimal.ts";
import { subtract } from "../../ballots/fraction.ts";
import { comparePrecise } from "../../quality/quality.ts";
import { isBarred } from "../../quality/quotas/valid-sets.ts";
import { compute } from "../compute/in-threads.ts";
import type { FoundSet } from "../compute/tasks.ts";
import { nameSet, type Candidate, type NamedSet, type PublishedElection } from "../election.ts";
import { beats, toRanked, type ScoredSet } from "../submissions/compare.ts";
import { standingsOf } from "../submissions/standings.ts";
import type { ElectionView } from "./election-view.ts";

const QUICK_SEARCH_SECONDS = 2;
const SHORTFALL_DIGITS = 30;

export type VersusRecord = "is-record" | "beats" | "loses-by-lot" | "short";

export interface BestWithCandidate extends NamedSet {
  readonly candidate: Candidate;
  readonly q: string;
  readonly qExact: string | null;
  readonly qPrecise: string;
  /** "optimal": proved best among the sets that hold this candidate. */
  readonly status: "optimal" | "feasible";
  /** No set that holds this candidate has a higher Q. */
  readonly upperBound: string;
  /** Whether the worker has finished with this candidate. */
  readonly isSearched: boolean;
  readonly versusRecord: VersusRecord;
  /** The record's Q minus this set's. */
  readonly shortfall: string;
  /** Extra ballots for them alone with which they would beat the record. Null until searched, or if they need none. */
  readonly supportersNeeded: CountRange | null;
  /** Those in the record who are not in this set, and the other way round. */
  readonly makeWay: Candidate[];
  readonly comeIn: Candidate[];
  /** If someone has submitted this set. */
  readonly submissionId: string | null;
}

/** Not if they are excluded, the required candidates already fill every seat, or the quotas bar them. */
export function canWin({ rules }: PublishedElection, candidate: number): boolean {
  return !isBarred(rules, candidate);
}

export async function storeCandidateBest(
  { id: electionId }: PublishedElection,
  candidate: number,
  { status, winners, ...found }: FoundSet,
): Promise<void> {
  const data = { electionId, candidate, ...found, winners: [...winners], proved: status === "optimal" };
  await db().candidateBest.createMany({ data, skipDuplicates: true });
}

interface Known {
  readonly searched?: ScoredSet & { readonly proved: boolean; readonly upperBound: string };
  readonly submitted?: ScoredSet & { readonly number: number };
  readonly record: ScoredSet;
}

async function readKnown(view: ElectionView, candidates: readonly number[]): Promise<Known[]> {
  const standings = await standingsOf(view, view.submissionCount);
  const recordNumber = Number(view.record.id);
  const numbers = candidates.map((candidate) => standings.bestHolding(candidate) ?? 0);
  const [searched, submitted] = await Promise.all([
    db().candidateBest.findMany({ where: { electionId: view.id, candidate: { in: [...candidates] } } }),
    db().submission.findMany({
      where: { electionId: view.id, number: { in: [...new Set([recordNumber, ...numbers])] } },
      select: { number: true, winners: true, q: true, qExact: true, qPrecise: true },
    }),
  ]);
  const byCandidate = new Map(searched.map((row) => [row.candidate, row]));
  const byNumber = new Map(submitted.map((row) => [row.number, row]));
  const record = byNumber.get(recordNumber) as ScoredSet;
  return candidates.map((candidate, at) => ({
    searched: byCandidate.get(candidate),
    submitted: byNumber.get(numbers[at]),
    record,
  }));
}

function versus({ rules }: PublishedElection, set: ScoredSet, record: ScoredSet): VersusRecord {
  const [own, rival] = [toRanked(set), toRanked(record)];
  if (set.winners.join() === record.winners.join()) return "is-record";
  if (beats(rules, own, rival)) return "beats";
  return comparePrecise(rules.rule, own.value, rival.value) === 0 ? "loses-by-lot" : "short";
}

function findingOf({ status, upperBound }: ElectionView, { winners, qPrecise }: ScoredSet): Finding {
  return { winners, qPrecise, status, upperBound };
}

/** The record, as the margins take it. */
export async function recordFinding(view: ElectionView): Promise<Finding> {
  const electionId_number = { electionId: view.id, number: Number(view.record.id) };
  return findingOf(view, await db().submission.findUniqueOrThrow({ where: { electionId_number } }));
}

function describe(view: ElectionView, candidate: number, known: Known, quick?: ScoredSet): BestWithCandidate | null {
  const { searched, submitted, record } = known;
  const sets = [submitted, searched, quick].filter((set) => set !== undefined);
  if (sets.length === 0) return null;
  const best = sets.reduce((a, b) => (beats(view.rules, toRanked(b), toRanked(a)) ? b : a));
  const versusRecord = versus(view, best, record);
  const isProvedRecord = versusRecord === "is-record" && view.status === "optimal";
  const isTie = comparePrecise(view.rules.rule, toRanked(record).value, toRanked(best).value) === 0;
  const onlyIn = (a: ScoredSet, b: ScoredSet): Candidate[] =>
    a.winners.filter((winner) => !b.winners.includes(winner)).map((winner) => view.candidates[winner]);
  const status = isProvedRecord || searched?.proved ? "optimal" : "feasible";
  const upperBound =
    searched && Number(searched.upperBound) < Number(view.upperBound) ? searched.upperBound : view.upperBound;
  const isBehind = searched !== undefined && (versusRecord === "short" || versusRecord === "loses-by-lot");
  return {
    candidate: view.candidates[candidate],
    ...nameSet(view, best.winners),
    q: best.q,
    qExact: best.qExact,
    qPrecise: best.qPrecise,
    status,
    upperBound,
    isSearched: isProvedRecord || searched !== undefined,
    versusRecord,
    shortfall: isTie ? "0" : formatDecimal(subtract(toRanked(record).value, toRanked(best).value), SHORTFALL_DIGITS),
    supportersNeeded: isBehind
      ? supportersToBeat(view.rules, findingOf(view, record), candidate, { ...best, status, upperBound })
      : null,
    makeWay: onlyIn(record, best),
    comeIn: onlyIn(best, record),
    submissionId: submitted && best === submitted ? String(submitted.number) : null,
  };
}

/** One for each candidate, from what is stored: null for those who cannot win or have not been searched yet. */
export async function bestWithEachCandidate(view: ElectionView): Promise<(BestWithCandidate | null)[]> {
  const known = await readKnown(view, [...view.candidates.keys()]);
  return known.map((own, candidate) => describe(view, candidate, own));
}

/** Null if they cannot win. Until the worker reaches them, a quick swap search stands in. */
export async function bestWithCandidate(view: ElectionView, candidate: number): Promise<BestWithCandidate | null> {
  if (!canWin(view, candidate)) return null;
  const [known] = await readKnown(view, [candidate]);
  if (known.searched || view.record.winnerSet.includes(candidate)) return describe(view, candidate, known);
  const request = { method: "local", pinned: [candidate], timeLimitSeconds: QUICK_SEARCH_SECONDS } as const;
  return describe(view, candidate, known, await compute(view, "searchSet", request));
}
