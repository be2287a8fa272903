// Every operation of the API. A test holds this list to the route files.
import { z } from "zod";
import { announcedUploadSchema } from "../../announcements/count/receive.ts";
import { listingChangeSchema } from "../../elections/listing.ts";
import { vacancySchema } from "../../elections/vacancies/fill.ts";
import { receiptSchema } from "../../audit/receipt.ts";
import {
  extensionSchema,
  replacementSchema,
  signatureSchema,
  voidingSchema,
} from "../../elections/ledger/administration.ts";
import { submissionSchema } from "../../elections/submissions/accept.ts";
import * as schemas from "../schemas.ts";
import { ANNOUNCEMENTS, COUNTS } from "./announcing.ts";
import { AUDITING } from "./auditing.ts";
import { forCommission, type Operation } from "./operation.ts";
import { RESTORING } from "./restoring.ts";
import { SHARING } from "./sharing.ts";

const asItStands = { 200: ["The election as it now stands.", schemas.electionAnswer] } as const;

const READING: Operation[] = [
  {
    method: "get",
    path: "",
    id: "listElections",
    summary: "List the published elections",
    answers: { 200: ["Newest first.", schemas.electionsAnswer] },
  },
  {
    method: "get",
    path: "/{slug}",
    id: "getElection",
    summary: "Read an election",
    description: "With its commission's token, this also reads a draft.",
    answers: { 200: ["The election.", schemas.electionAnswer.or(schemas.draftAnswer)] },
  },
  {
    method: "get",
    path: "/{slug}/events",
    id: "watchElection",
    summary: "Follow an election live",
    description:
      "Each event's data is JSON with the election's state, revision, now, deadline, submissionCount, record, status, upperBound and search.",
    answers: { 200: ["Server-sent events: one at once, then one after each change.", "text/event-stream"] },
  },
  {
    method: "get",
    path: "/{slug}/leaderboard",
    id: "getLeaderboard",
    summary: "Read the best sets and the history of records",
    query: schemas.pagingSchema,
    answers: { 200: ["One page of the best sets.", schemas.leaderboardAnswer] },
  },
  {
    method: "get",
    path: "/{slug}/candidates/{id}/best",
    id: "getCandidateBest",
    summary: "Read the best known set that holds a candidate",
    description: "The answer is 422 if the rules leave no seat for the candidate.",
    answers: { 200: ["The set, and how it compares with the record.", schemas.candidateBestAnswer] },
    refusals: [422],
  },
  {
    method: "get",
    path: "/{slug}/sensitivity",
    id: "getSensitivity",
    summary: "See which seats would change under other rules",
    description: "Only the manifest's rule counts.",
    answers: { 200: ["One entry for each other rule or method.", schemas.sensitivityAnswer] },
  },
  {
    method: "get",
    path: "/{slug}/margins",
    id: "getMargins",
    summary: "See how close it was",
    description:
      "The answer is 404 until the worker has them for the present record, and while a known set beats that.",
    answers: { 200: ["The figures of winnerset margin.", schemas.marginsAnswer] },
  },
];

const SUBMITTING: Operation[] = [
  {
    method: "post",
    path: "/{slug}/submissions",
    id: "submit",
    summary: "Submit a winner set",
    description:
      "No account is needed. If the answer is lost, send the same request again: it returns the first receipt, even after the deadline.",
    body: submissionSchema,
    answers: {
      201: ["Entered and durable. Keep the receipt.", schemas.acknowledgementAnswer],
      200: ["The set was already in. This is its first entry.", schemas.acknowledgementAnswer],
    },
    refusals: [409, 429],
  },
  {
    method: "get",
    path: "/{slug}/submissions",
    id: "listSubmissions",
    summary: "List all submissions",
    query: schemas.submissionQuerySchema,
    answers: { 200: ["One page, in order of arrival.", schemas.submissionsAnswer] },
  },
  {
    method: "get",
    path: "/{slug}/submissions/{id}",
    id: "getSubmission",
    summary: "Read one submission",
    answers: { 200: ["The submission and its receipt.", schemas.acknowledgementAnswer] },
  },
  {
    method: "get",
    path: "/{slug}/submissions/{id}/receipt",
    id: "getReceipt",
    summary: "Download a receipt",
    answers: { 200: ["The file for winnerset verify --receipt.", receiptSchema] },
  },
  {
    method: "post",
    path: "/{slug}/score",
    id: "score",
    summary: "Score a full or partial set without submitting it",
    body: schemas.partialSetSchema,
    answers: { 200: ["Its exact Q, and what each change would do.", schemas.scoreAnswer] },
    refusals: [429],
  },
  {
    method: "post",
    path: "/{slug}/improve",
    id: "improve",
    summary: "Fill and improve a set without submitting it",
    body: schemas.partialSetSchema,
    answers: { 200: ["A full set that keeps the pinned names.", schemas.improvedAnswer] },
    refusals: [429],
  },
];

const RUNNING: Operation[] = [
  {
    method: "post",
    path: "",
    id: "createDraft",
    summary: "Upload ballots and create a draft",
    description:
      "For an announced contest, the settings need only announcement, slug and deadline. The draft takes the contest's title and rules, and one that differs is 422. To count a void contest again, give a new slug and replaces.",
    upload: z.object({ settings: schemas.uploadSettingsSchema.or(announcedUploadSchema) }),
    answers: { 201: ["The draft, with what was read and the warnings.", schemas.draftAnswer] },
  },
  { method: "delete", path: "/{slug}", id: "deleteDraft", summary: "Delete a draft", answers: { 204: ["Deleted."] } },
  {
    method: "post",
    path: "/{slug}/publish",
    id: "publish",
    summary: "Freeze the manifest and open the search",
    description: "This confirms the draft's warnings, and cannot be undone.",
    answers: asItStands,
  },
  {
    method: "post",
    path: "/{slug}/extend",
    id: "extend",
    summary: "Move the deadline later",
    body: extensionSchema,
    answers: asItStands,
  },
  {
    method: "post",
    path: "/{slug}/void",
    id: "void",
    summary: "Void an election",
    description: "This works while it is on hold too.",
    body: voidingSchema,
    answers: asItStands,
  },
  {
    method: "post",
    path: "/{slug}/replacement",
    id: "nameReplacement",
    summary: "Link a void election to its replacement",
    body: replacementSchema,
    answers: asItStands,
  },
  {
    method: "post",
    path: "/{slug}/vacancies",
    id: "fillVacancy",
    summary: "Fill a vacancy",
    description:
      "Opens a linked election on the same ballots, which requires the sitting members and excludes those who leave or are unavailable. Start from the latest certified election of the chain. Its certificate stays valid.",
    body: vacancySchema,
    answers: { 201: ["The new election.", schemas.electionAnswer] },
  },
  {
    method: "patch",
    path: "/{slug}",
    id: "describeElection",
    summary: "Correct an election's description, contact or listing",
    body: listingChangeSchema,
    answers: asItStands,
  },
  {
    method: "post",
    path: "/{slug}/signatures",
    id: "sign",
    summary: "Add a commissioner's signature to the result",
    description: "winnerset sign verifies the election, signs it and sends this.",
    body: signatureSchema,
    answers: asItStands,
  },
  {
    method: "patch",
    path: "/{slug}/submissions/{id}",
    id: "hideName",
    summary: "Hide or show a display name",
    body: schemas.hidingSchema,
    answers: { 204: ["Done. The set and the log are untouched."] },
  },
];

export const OPERATIONS: Record<string, readonly Operation[]> = {
  Elections: [...READING, ...SHARING],
  Submissions: SUBMITTING,
  Audit: AUDITING,
  Announcements: ANNOUNCEMENTS,
  Counting: COUNTS,
  Commissions: RUNNING.map(forCommission),
  Restoring: RESTORING,
};
