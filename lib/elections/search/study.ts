// The background questions: the pages' figures, each candidate's best set, the margins, and who would win under other rules.
import { LRUCache } from "lru-cache";
import { variantsOf } from "../../analysis/sensitivity.ts";
import { isInputError } from "../../ballots/input-error.ts";
import { db } from "../../db/client.ts";
import { bestWithEachCandidate, canWin, recordFinding, storeCandidateBest } from "../views/candidate-best.ts";
import { hasRanking, storeRanking } from "../ledger/ranking.ts";
import { figureQuestions } from "../views/figures.ts";
import { hasPresentMargins, storeMargins } from "../views/margins.ts";
import type { PublishedElection } from "../election.ts";
import { toRanked, type ScoredSet } from "../submissions/compare.ts";
import { standingsOf } from "../submissions/standings.ts";
import { currentStatus } from "../views/status.ts";
import { submitAsSolver } from "../submissions/accept.ts";
import { storeVariant } from "../views/variants.ts";
import type { ElectionView } from "../views/election-view.ts";
import { inBackground } from "./solver.ts";

const SECONDS_EACH = 20;

/**
 * Candidates for whom no allowed set was found, by election. Trying again would end the same way, and can take a whole
 * turn, so the study would never get past them.
 */
const givenUp = new LRUCache<string, true>({ max: 100_000 });

export type Question = () => Promise<void>;

/** On a hard election, the search for one candidate can come upon a better set than the main search has. */
async function takesRecord(election: PublishedElection, found: ScoredSet): Promise<boolean> {
  const { state, submissionCount } = await currentStatus(election);
  if (state !== "open" || election.solver === "greedy") return false;
  return (await standingsOf(election, submissionCount)).countAhead(toRanked(found)) === 0;
}

/** There are none while a loser's set beats the record, or if no set at all was found for some loser. */
async function findMargins(view: ElectionView): Promise<void> {
  const bestWith = await bestWithEachCandidate(view);
  const isLoser = (candidate: number): boolean => !view.record.winnerSet.includes(candidate) && canWin(view, candidate);
  if (bestWith.some((best, candidate) => isLoser(candidate) && (!best || best.versusRecord === "beats"))) {
    return storeMargins(view, null);
  }
  const findings = bestWith.map((best, candidate) => {
    if (!best || !isLoser(candidate)) return null;
    return { winners: best.winnerSet, qPrecise: best.qPrecise, status: best.status, upperBound: best.upperBound };
  });
  const { upset, runnerUp, ballotsToChange, isThin, holdsAverages } = await inBackground(
    view,
    "marginsOf",
    await recordFinding(view),
    findings,
  );
  const second = runnerUp && bestWith[runnerUp.holding];
  await storeMargins(view, {
    runnerUp,
    ballotsToChange,
    isThin,
    holdsAverages,
    upset: upset && { ballots: upset.ballots, newcomers: upset.newcomers, rival: upset.rival },
    second: second && { q: second.q, qExact: second.qExact },
  });
}

/** First, so that the close seldom has to wait for it. */
async function rankingQuestions(view: ElectionView): Promise<Question[]> {
  const [{ winnerSet }, isProved] = [view.record, view.status === "optimal"];
  const isDone = view.close?.ranking || (await hasRanking(view, winnerSet, isProved));
  return isDone ? [] : [() => storeRanking(view, winnerSet, isProved, inBackground)];
}

/** Those still unanswered, losing candidates first, since they are the ones who ask. */
export async function openQuestions(view: ElectionView): Promise<Question[]> {
  const where = { electionId: view.id };
  const searched = new Set(
    (await db().candidateBest.findMany({ where, select: { candidate: true } })).map(({ candidate }) => candidate),
  );
  const solved = new Set((await db().variant.findMany({ where, select: { key: true } })).map(({ key }) => key));
  const options = { start: view.record.winnerSet, timeLimitSeconds: SECONDS_EACH };

  const bestWith = (candidate: number) => async (): Promise<void> => {
    const request = { ...options, method: "auto", pinned: [candidate] } as const;
    const found = await inBackground(view, "searchSet", request).catch((error: unknown) => {
      // Under intricate quotas it may stay undecided whether any set holds them.
      if (!isInputError(error)) throw error;
      givenUp.set(`${view.id}/${candidate}`, true);
    });
    if (!found) return;
    if (await takesRecord(view, found)) await submitAsSolver(view, found.winners);
    await storeCandidateBest(view, candidate, found);
  };
  const variant = (id: string) => async (): Promise<void> => {
    await storeVariant(view, await inBackground(view, "solveVariant", id, options));
  };

  const candidates = [...view.candidates.keys()].filter(
    (index) => canWin(view, index) && !searched.has(index) && !givenUp.has(`${view.id}/${index}`),
  );
  const isSeated = (index: number): boolean => view.record.winnerSet.includes(index);
  return [
    ...(await rankingQuestions(view)),
    ...(await figureQuestions(view)),
    ...candidates.filter((index) => !isSeated(index)).map(bestWith),
    ...((await hasPresentMargins(view)) ? [] : [() => findMargins(view)]),
    ...variantsOf(view.rules).flatMap(({ id }) => (solved.has(id) ? [] : [variant(id)])),
    // A proved record is also the best set that holds each of its members.
    ...(view.status === "optimal" ? [] : candidates.filter(isSeated).map(bestWith)),
  ];
}

/** Tells readers that there are new answers. The study is done only for the record and the proof that `view` had. */
export async function recordStudyTurn(view: ElectionView, isDone: boolean): Promise<void> {
  await db().$executeRaw`
    UPDATE searches SET revision = revision + 1, studied_record = ${Number(view.record.id)},
      studied = ${isDone} AND (phase = 'proved') = ${view.status === "optimal"}
    WHERE election_id = ${view.id}`;
}
