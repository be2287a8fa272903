import { receiptSchema } from "../../audit/receipt.ts";
import { improveSet, scorePartialSet } from "../../elections/compute/improve.ts";
import { nameSet, requirePublished } from "../../elections/election.ts";
import { submissionSchema, submit } from "../../elections/submissions/accept.ts";
import { findSubmission, listSubmissions, noSuchSubmission } from "../../elections/views/leaderboard.ts";
import { presentAcknowledgement, presentSubmission } from "../present.ts";
import { download } from "../responses.ts";
import * as schemas from "../schemas.ts";
import { Answer, publicRoute } from "./declare.ts";

export const SUBMISSIONS = [
  publicRoute("POST /elections/{slug}/submissions", {
    id: "submit",
    summary: "Submit a winner set",
    description:
      "No account is needed. If the answer is lost, send the same request again: it returns the first receipt, even after the deadline.",
    body: submissionSchema,
    answers: {
      201: ["Entered and durable. Keep the receipt.", schemas.acknowledgementAnswer],
      200: ["The set was already in. This is its first entry.", schemas.acknowledgementAnswer],
    },
    refusals: [409],
    limit: "submit",
    async handle({ slug, json, client }) {
      const entry = await submit(slug, await json(), client);
      const location = `/api/v1/elections/${slug}/submissions/${entry.id}`;
      return new Answer(entry.isNew ? 201 : 200, presentAcknowledgement(entry), location);
    },
  }),
  publicRoute("GET /elections/{slug}/submissions", {
    id: "listSubmissions",
    summary: "List all submissions",
    query: schemas.submissionQuerySchema,
    answers: { 200: ["One page, in order of arrival.", schemas.submissionsAnswer] },
    async handle({ slug, query }) {
      const page = await listSubmissions(await requirePublished(slug), query());
      return { ...page, submissions: page.submissions.map(presentSubmission) };
    },
  }),
  publicRoute("GET /elections/{slug}/submissions/{id}", {
    id: "getSubmission",
    summary: "Read one submission",
    answers: { 200: ["The submission and its receipt.", schemas.acknowledgementAnswer] },
    async handle({ slug, id }) {
      const submission = await findSubmission(await requirePublished(slug), id);
      if (!submission) throw noSuchSubmission();
      return presentAcknowledgement(submission);
    },
  }),
  publicRoute("GET /elections/{slug}/submissions/{id}/receipt", {
    id: "getReceipt",
    summary: "Download a receipt",
    answers: { 200: ["The file for winnerset verify --receipt.", receiptSchema] },
    async handle({ slug, id }) {
      const submission = await findSubmission(await requirePublished(slug), id);
      if (!submission) throw noSuchSubmission();
      return download(JSON.stringify(submission.receipt, null, 2), `${slug}-receipt-${id}.json`, "application/json");
    },
  }),
  publicRoute("POST /elections/{slug}/score", {
    id: "score",
    summary: "Score a full or partial set without submitting it",
    body: schemas.partialSetSchema,
    answers: { 200: ["Its exact Q, and what each change would do.", schemas.scoreAnswer] },
    limit: "compute",
    async handle({ slug, body }) {
      const { winners, pinned } = await body();
      return scorePartialSet(await requirePublished(slug), winners, pinned);
    },
  }),
  publicRoute("POST /elections/{slug}/improve", {
    id: "improve",
    summary: "Fill and improve a set without submitting it",
    body: schemas.partialSetSchema,
    answers: { 200: ["A full set that keeps the pinned names.", schemas.improvedAnswer] },
    limit: "compute",
    async handle({ slug, body }) {
      const election = await requirePublished(slug);
      const { winners, pinned } = await body();
      const improved = await improveSet(election, winners, pinned);
      return schemas.improvedAnswer.parse({ ...improved, ...nameSet(election, improved.winners) });
    },
  }),
];
