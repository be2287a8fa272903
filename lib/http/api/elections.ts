import { z } from "zod";
import { InputError } from "../../ballots/input-error.ts";
import { quoted } from "../../ballots/wording.ts";
import { requireCommission } from "../../commissions/authorize.ts";
import { readCounting } from "../../announcements/count/counting.ts";
import { findPlan } from "../../announcements/plans.ts";
import { findPublished, noSuchElection, requirePublished } from "../../elections/election.ts";
import { laterCounts } from "../../elections/vacancies/chain.ts";
import { bestWithCandidate } from "../../elections/views/candidate-best.ts";
import { listElections, viewOf, type ElectionView } from "../../elections/views/election-view.ts";
import { awaitFigure } from "../../elections/views/figures.ts";
import { bestSubmissions, recordHistory } from "../../elections/views/leaderboard.ts";
import { marginsOf } from "../../elections/views/margins.ts";
import { prospectOf } from "../../elections/views/prospect.ts";
import { rankingOf } from "../../elections/views/ranking.ts";
import { quotaOutcomeOf, sensitivityOf } from "../../elections/views/variants.ts";
import { whyBarred } from "../../quality/quotas/valid-sets.ts";
import { describeQuotas } from "../../quality/quotas/wording.ts";
import type { Rules } from "../../quality/rules.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { siteOrigin } from "../../runtime/settings.ts";
import { ENGLISH, inLanguage } from "../../runtime/languages.ts";
import { atomFeed } from "../../sharing/feed.ts";
import { resultsCsv } from "../../sharing/results-csv.ts";
import { streamEvents } from "../event-stream.ts";
import {
  presentDraft,
  presentElection,
  presentMargins,
  presentRanking,
  presentSensitivity,
  presentSubmission,
} from "../present.ts";
import { download } from "../responses.ts";
import { requireDownloadable } from "../rate-limit.ts";
import * as schemas from "../schemas.ts";
import { publicRoute } from "./declare.ts";

const viewAt = async (slug: string): Promise<ElectionView> => viewOf(await requirePublished(slug));

function whyNoSeat(rules: Rules, candidate: number): string {
  if (rules.exclude.includes(candidate)) return "they are excluded";
  if (rules.require.length === rules.seats) return "the required candidates fill every seat";
  return `the quotas leave no room for them (${describeQuotas(whyBarred(rules, candidate)).join("; ")})`;
}

export const ELECTIONS = [
  publicRoute("GET /elections", {
    id: "listElections",
    summary: "List the published elections",
    answers: { 200: ["Newest first.", schemas.electionsAnswer] },
    handle: async () => ({ elections: (await listElections()).map(presentElection) }),
  }),
  publicRoute("GET /elections/{slug}", {
    id: "getElection",
    summary: "Read an election",
    description: "With its commission's token, this also reads a draft.",
    answers: { 200: ["The election.", schemas.electionAnswer.or(schemas.draftAnswer)] },
    async handle({ slug, headers }) {
      const election = await findPublished(slug);
      const view = election && (await viewOf(election));
      if (view) return { ...presentElection(view), ...presentRanking(view, await rankingOf(view)) };
      if (!headers().has("authorization")) throw noSuchElection();
      const { commissionId } = await requireCommission(headers());
      if (!(await findPlan(commissionId, slug))) throw noSuchElection();
      return presentDraft(await readCounting(commissionId, { plan: slug }));
    },
  }),
  publicRoute("GET /elections/{slug}/events", {
    id: "watchElection",
    summary: "Follow an election live",
    description:
      "Each event's data is JSON with the election's state, revision, now, deadline, submissionCount, record, status, upperBound and search.",
    answers: { 200: ["Server-sent events: one at once, then one after each change.", "text/event-stream"] },
    refusals: [429],
    handle: ({ slug, client, response }) => streamEvents(response, slug, client),
  }),
  publicRoute("GET /elections/{slug}/leaderboard", {
    id: "getLeaderboard",
    summary: "Read the best sets and the history of records",
    query: schemas.pagingSchema,
    answers: { 200: ["One page of the best sets.", schemas.leaderboardAnswer] },
    async handle({ slug, query }) {
      const election = await requirePublished(slug);
      const { submissions, ...paging } = await bestSubmissions(election, query());
      const records = await recordHistory(election);
      return { best: submissions.map(presentSubmission), records: records.map(presentSubmission), ...paging };
    },
  }),
  publicRoute("GET /elections/{slug}/candidates/{id}/best", {
    id: "getCandidateBest",
    summary: "Read the best known set that holds a candidate",
    description: "The answer is 422 if the rules leave no seat for the candidate.",
    answers: { 200: ["The set, and how it compares with the record.", schemas.candidateBestAnswer] },
    refusals: [422],
    async handle({ slug, id }) {
      const view = await viewAt(slug);
      const index = view.candidates.findIndex((candidate) => candidate.id === id || candidate.name === id);
      if (index < 0) throw new Refusal("not-found", "This election has no such candidate.");
      const best = await bestWithCandidate(view, index);
      if (best) return schemas.candidateBestAnswer.parse(best);
      const { name } = view.candidates[index];
      throw new InputError(`No winner set can hold ${quoted(name)}: ${whyNoSeat(view.rules, index)}.`);
    },
  }),
  publicRoute("GET /elections/{slug}/sensitivity", {
    id: "getSensitivity",
    summary: "See which seats would change under other rules",
    description: "Only the manifest's rule counts.",
    answers: { 200: ["One entry for each other rule or method.", schemas.sensitivityAnswer] },
    async handle({ slug }) {
      const view = await viewAt(slug);
      return presentSensitivity(view, await sensitivityOf(view), await quotaOutcomeOf(view));
    },
  }),
  publicRoute("GET /elections/{slug}/margins", {
    id: "getMargins",
    summary: "See how close it was",
    description:
      "The answer is 404 until the worker has them for the present record, and while a known set beats that.",
    answers: { 200: ["The figures of winnerset margin.", schemas.marginsAnswer] },
    async handle({ slug }) {
      const view = await viewAt(slug);
      const margins = await marginsOf(view);
      if (margins) return presentMargins(view, margins);
      throw new Refusal(
        "not-found",
        "This record has no margins: the worker is still at it, or a known set beats the record.",
      );
    },
  }),
  publicRoute("GET /elections/{slug}/results.csv", {
    id: "getResults",
    summary: "Download the result, a row for each candidate",
    description:
      "The columns are id, name, result, sits_now, represents, liked_by, liked_by_with_no_other_winner, scored_by, " +
      "average_score, supporters_needed_at_least, supporters_needed_at_most, voters, election_state and proved_best, " +
      "then one for each kind of group, and a note if a budget's costs are ignored. " +
      "A cell is empty where its figure does not apply, or is not worked out yet. " +
      "The result is that of this count, and sits_now follows vacancies. A void election has no figures about winners.",
    answers: { 200: ["Text that a spreadsheet could take for a formula starts with an apostrophe.", "text/csv"] },
    refusals: [429],
    async handle({ slug, client }) {
      const view = await viewOf(await requireDownloadable(slug, client));
      const csv = resultsCsv(view, await awaitFigure(view, "portrait", view.record.winnerSet), await prospectOf(view));
      return download(csv, `${view.slug}-results.csv`, "text/csv");
    },
  }),
  publicRoute("GET /elections/{slug}/feed.atom", {
    id: "getFeed",
    summary: "Follow an election in a news reader",
    query: z.object({
      language: z.string().default(ENGLISH).describe("Such as de. One that the site lacks gives English."),
    }),
    answers: {
      200: [
        "Its publication, latest records, moved deadlines, close, signatures, certificate, vacancies, successors and voiding. The subtitle names the members.",
        "application/atom+xml",
      ],
    },
    async handle({ slug, query }) {
      const view = await viewAt(slug);
      const later: ElectionView[] = [];
      // Those that follow a void count of a vacancy are none of its own.
      if (!view.voided || !view.fills) {
        for (const count of await laterCounts(view, view.publishedAt)) later.push(await viewAt(count));
      }
      const records = await recordHistory(view);
      const feed = inLanguage(query().language, () => atomFeed(view, { records, later }, siteOrigin()));
      return new Response(feed, {
        headers: { "Content-Type": "application/atom+xml; charset=utf-8", "Cache-Control": "public, max-age=60" },
      });
    },
  }),
];
