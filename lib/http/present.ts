// From the domain's views to the API's answers.
import type { z } from "zod";
import { t } from "../language/translate.ts";
import { WITHOUT_QUOTAS } from "../analysis/quota-effect.ts";
import { namedMargins } from "../analysis/margins/named.ts";
import type { MarginsView } from "../elections/views/margins.ts";
import { statedQuotas } from "../quality/quotas/quota.ts";
import { certifyRanking, type SignedRanking } from "../audit/ranking.ts";
import type { Receipt } from "../audit/receipt.ts";
import { typedContest } from "../announcements/check-contest.ts";
import type { Counting } from "../announcements/count/counting.ts";
import { reviewCount } from "../announcements/count/review.ts";
import { candidatesOf, nameSet, type Candidate } from "../elections/election.ts";
import type { SubmissionView } from "../elections/views/leaderboard.ts";
import type { QuotaOutcome, VariantRow } from "../elections/views/variants.ts";
import type { ElectionView } from "../elections/views/election-view.ts";
import { namedRules } from "../audit/written-rules.ts";
import { scoringWarnings } from "../ballots/summary.ts";
import * as schemas from "./schemas.ts";

type Answer<Name extends keyof typeof schemas> = z.output<(typeof schemas)[Name]>;

export function presentSubmission(view: SubmissionView): Answer<"submissionAnswer"> {
  return schemas.submissionAnswer.parse(view);
}

export function presentAcknowledgement(view: SubmissionView & { receipt: Receipt }): Answer<"acknowledgementAnswer"> {
  return { ...presentSubmission(view), receipt: view.receipt };
}

export function presentStanding(view: ElectionView): Answer<"standingAnswer"> {
  const { state, revision, now, deadline, submissionCount, status, upperBound } = view;
  const search = { ...view.search, stopReason: view.search.stopCode && t(`solver.stopped.${view.search.stopCode}`) };
  const record = presentSubmission(view.record);
  return { state, revision, now, deadline, submissionCount, record, status, upperBound, search };
}

const namesOf = (candidates: readonly Candidate[]): string[] => candidates.map(({ name }) => name);

function presentSuccession({
  fills,
  vacancies,
  sitting,
}: ElectionView): Pick<Answer<"electionAnswer">, "fills" | "vacancies" | "sitting"> {
  return {
    fills: fills && {
      slug: fills.slug,
      leaving: namesOf(fills.leaving),
      unavailable: namesOf(fills.unavailable),
      reason: fills.reason,
    },
    vacancies: vacancies.map(({ slug, state, leaving, incoming, reason }) => {
      return { slug, state, leaving: namesOf(leaving), incoming: namesOf(incoming), reason };
    }),
    sitting: sitting && namesOf(sitting),
  };
}

export function presentRanking(
  { manifest, state }: ElectionView,
  ranking?: SignedRanking | null,
): Pick<Answer<"electionAnswer">, "order" | "successors" | "terms" | "decidedByLot"> {
  const named = ranking && state !== "void" ? certifyRanking(manifest, ranking) : null;
  const terms = manifest.terms?.map((term, at) => ({ ...term, winners: named?.terms?.[at].winners ?? null })) ?? null;
  return { order: null, successors: null, decidedByLot: null, ...named, terms };
}

export function presentElection(view: ElectionView): Answer<"electionAnswer"> {
  const { slug, title, commission, isDemo, fingerprint, timeZone, publishedAt, solver, certifiedAt, voided } = view;
  const { voters, candidates, blank, signaturesRequired, replaces, turnout = null, inputs = null } = view.manifest;
  return {
    ...{ slug, title, commission, isDemo, fingerprint },
    ...presentStanding(view),
    ...{ timeZone, publishedAt, voters, ...namedRules(view.manifest, candidates) },
    ...{ eligible: turnout?.eligible ?? null, turnout, inputs },
    candidates: [...view.candidates],
    quotas: statedQuotas(view.rules.quotas),
    quotasRelaxed: view.relaxation !== null,
    solver,
    signaturesRequired,
    signatures: [...view.signatures],
    deadlineMoves: [...view.deadlineMoves],
    ...presentRanking(view, view.close?.ranking),
    hold: view.hold,
    closedEarlyAt: view.closedEarlyAt,
    certifiedAt,
    void: voided && { ...voided, replacement: voided.replacement?.slug ?? null },
    replaces,
    ...{ description: view.description, contact: view.contact, unlisted: view.unlisted },
    announcement: schemas.electionAnswer.shape.announcement.parse(view.announcement),
    ...presentSuccession(view),
    warnings: scoringWarnings(view.summary, blank),
  };
}

export async function presentDraft(counting: Counting): Promise<Answer<"draftAnswer">> {
  const { plan, announcement, uploads, obstacle } = counting;
  const [announced] = counting.contests.map(({ contest, amended }) => typedContest({ ...contest, ...amended.rules }));
  const settings = { ...plan?.settings, ...(announcement && announced), slug: plan?.settings.slug };
  const figures = uploads.flatMap(({ parts }) => parts.map((part) => part.figures));
  const read = figures.at(0)?.asRead;
  const count = await reviewCount(counting);
  return {
    ...settings,
    state: "draft",
    fingerprint: null,
    record: null,
    candidates: candidatesOf(settings.candidates ?? read?.candidates.map((name) => ({ name })) ?? []),
    voters: figures.flatMap(({ fromFiles }) => fromFiles).reduce((sum, { voters }) => sum + voters, 0),
    uniqueBallots: figures.reduce((sum, { uniqueBallots }) => sum + uniqueBallots, 0),
    scale: read?.scale ?? null,
    report: read?.report ?? null,
    warnings: [...(obstacle ? [obstacle.message] : []), ...(count.contests.at(0)?.warnings ?? []), ...count.warnings],
  };
}

export function presentMargins(
  { manifest, record, status }: ElectionView,
  margins: MarginsView,
): Answer<"marginsAnswer"> {
  const named = namedMargins(manifest.candidates, margins, margins.second);
  const { supportersNeeded } = named;
  return { ...schemas.marginsAnswer.parse({ ...record, ...named, record: record.id, status }), supportersNeeded };
}

export function presentSensitivity(
  view: ElectionView,
  rows: readonly VariantRow[],
  outcome: QuotaOutcome | null,
): Answer<"sensitivityAnswer"> {
  const variants = rows.map((row) => {
    const names = (field: "winners" | "seated" | "unseated"): string[] | null =>
      row.status === "pending" ? null : nameSet(view, row[field]).winners;
    const { id, label, status } = row;
    return { id, label, status, winners: names("winners"), seated: names("seated"), unseated: names("unseated") };
  });
  const winners = variants.find(({ id }) => id === WITHOUT_QUOTAS)?.winners;
  if (!outcome || !winners) return { variants, withoutQuotas: null };
  const { effect, isProved } = outcome;
  const [seated, unseated] = [effect.seated, effect.unseated].map((set) => nameSet(view, set).winners);
  const withoutQuotas = { ...effect, winners, seated, unseated, status: isProved ? "optimal" : "feasible" };
  return schemas.sensitivityAnswer.parse({ variants, withoutQuotas });
}
