import type { z } from "zod";
import { announcementBundle } from "../../announcements/audit-file.ts";
import {
  cancelAnnouncement,
  cancellationSchema,
  updateAnnouncementListing,
  withdrawalSchema,
  withdrawCandidate,
} from "../../announcements/amend.ts";
import {
  noSuchAnnouncement,
  requireAnnouncement,
  requireOwnAnnouncement,
  signedCopy,
} from "../../elections/announcement.ts";
import {
  createAnnouncementDraft,
  deleteAnnouncementDraft,
  findAnnouncementDraft,
  replaceAnnouncementDraft,
} from "../../announcements/drafts.ts";
import { contestsOnPaper, noBallotRefusal } from "../../announcements/paper.ts";
import { publishAnnouncement } from "../../announcements/publish.ts";
import { announcementSettingsSchema } from "../../announcements/settings.ts";
import { typingWorkbook } from "../../announcements/typing-workbook.ts";
import { getAnnouncement, listAnnouncements, viewOfAnnouncement } from "../../announcements/view.ts";
import { announcementCopySchema, encodeAnnouncementCopy } from "../../audit/announcement/copy.ts";
import { requireCommission } from "../../commissions/authorize.ts";
import { listingChangeSchema } from "../../elections/listing.ts";
import { presentAnnouncement, presentAnnouncementDraft } from "../present-announcement.ts";
import { download } from "../responses.ts";
import * as schemas from "../schemas-announcements.ts";
import { Answer, commissionRoute, publicRoute, type Handling } from "./declare.ts";

const WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** An announcement of 500 contests comes in one piece. */
const DRAFT_BYTES = 16 * 1024 ** 2;

/** A change to a commission's own published announcement, which it gets back as it then stands. */
export function administer<Body>(
  schema: z.ZodType<Body>,
  change: (commissionId: string, slug: string, input: Body) => Promise<unknown>,
): Handling<Body> {
  return {
    body: schema,
    answers: { 200: ["The announcement as it now stands.", schemas.announcementAnswer] },
    async handle({ commissionId, slug, body }) {
      const announcement = await requireOwnAnnouncement(commissionId, slug);
      await change(commissionId, slug, await body());
      return presentAnnouncement(await viewOfAnnouncement(announcement));
    },
  };
}

export const ANNOUNCEMENTS = [
  publicRoute("GET /announcements", {
    id: "listAnnouncements",
    summary: "List the published announcements",
    answers: { 200: ["Newest first.", schemas.announcementsAnswer] },
    handle: async () => ({ announcements: (await listAnnouncements()).map(presentAnnouncement) }),
  }),
  publicRoute("GET /announcements/{slug}", {
    id: "getAnnouncement",
    summary: "Read an announcement and its results",
    description: "With its commission's token, this also reads a draft.",
    answers: { 200: ["The announcement.", schemas.announcementAnswer.or(schemas.announcementDraftAnswer)] },
    async handle({ slug, headers }) {
      const view = await getAnnouncement(slug);
      if (view) return presentAnnouncement(view);
      if (!headers().has("authorization")) throw noSuchAnnouncement();
      const draft = await findAnnouncementDraft((await requireCommission(headers())).commissionId, slug);
      if (!draft) throw noSuchAnnouncement();
      return presentAnnouncementDraft(draft);
    },
  }),
  publicRoute("GET /announcements/{slug}/signed", {
    id: "getSignedAnnouncement",
    summary: "Download the signed copy",
    answers: { 200: ["Canonical JSON, with every withdrawal so far.", announcementCopySchema] },
    limit: "download",
    async handle({ slug }) {
      const copy = await signedCopy(await requireAnnouncement(slug));
      return download(encodeAnnouncementCopy(copy), `${slug}-announcement.json`, "application/json");
    },
  }),
  publicRoute("GET /announcements/{slug}/audit.zip", {
    id: "getAnnouncementAuditBundle",
    summary: "Download all that an auditor needs, for every contest",
    answers: { 200: ["The file for winnerset verify, with every count, recount and vacancy.", "application/zip"] },
    limit: "download",
    async handle({ slug }) {
      return download(
        await announcementBundle(await requireAnnouncement(slug)),
        `${slug}-audit.zip`,
        "application/zip",
      );
    },
  }),
  publicRoute("GET /announcements/{slug}/ballots.xlsx", {
    id: "getTypingWorkbook",
    summary: "Download the spreadsheet for typing in paper ballots",
    query: schemas.workbookQuerySchema,
    answers: { 200: ["An empty sheet for each contest that is voted on.", WORKBOOK_TYPE] },
    limit: "download",
    async handle({ slug, query }) {
      const { contest } = query();
      const contests = contestsOnPaper(await viewOfAnnouncement(await requireAnnouncement(slug)), contest);
      if (contests.length === 0) throw noBallotRefusal();
      return download([await typingWorkbook(contests)], `${contest ?? slug}-ballots.xlsx`, WORKBOOK_TYPE);
    },
  }),
  commissionRoute("POST /announcements", {
    id: "createAnnouncement",
    summary: "Draft an announcement",
    body: announcementSettingsSchema,
    answers: { 201: ["The draft, which only your commission can see.", schemas.announcementDraftAnswer] },
    mostBytes: DRAFT_BYTES,
    async handle({ commissionId, json }) {
      const draft = await createAnnouncementDraft(commissionId, await json());
      return new Answer(201, presentAnnouncementDraft(draft), `/api/v1/announcements/${draft.settings.slug}`);
    },
  }),
  commissionRoute("PUT /announcements/{slug}", {
    id: "replaceAnnouncement",
    summary: "Replace an announcement's draft",
    body: announcementSettingsSchema,
    answers: { 200: ["The draft.", schemas.announcementDraftAnswer] },
    mostBytes: DRAFT_BYTES,
    handle: async ({ commissionId, slug, json }) =>
      presentAnnouncementDraft(await replaceAnnouncementDraft(commissionId, slug, await json())),
  }),
  commissionRoute("DELETE /announcements/{slug}", {
    id: "deleteAnnouncement",
    summary: "Delete an announcement's draft",
    answers: { 204: ["Deleted."] },
    handle: async ({ commissionId, slug }) => void (await deleteAnnouncementDraft(commissionId, slug)),
  }),
  commissionRoute("POST /announcements/{slug}/publish", {
    id: "publishAnnouncement",
    summary: "Sign and freeze an announcement",
    description:
      "This reserves its contests' slugs, and cannot be undone. The answer is 422 once votingOpens has passed.",
    answers: { 200: ["The announcement as it now stands.", schemas.announcementAnswer] },
    handle: async ({ commissionId, slug }) =>
      presentAnnouncement(await viewOfAnnouncement(await publishAnnouncement(commissionId, slug))),
  }),
  commissionRoute("POST /announcements/{slug}/withdrawals", {
    id: "withdraw",
    summary: "Withdraw a candidate",
    description:
      "They may stay on the ballots, but cannot win. Quotas that can then no longer be met are relaxed, and an unopposed winner resigns instead. The answer is 409 while their contest has an election that is not void.",
    ...administer(withdrawalSchema, withdrawCandidate),
  }),
  commissionRoute("POST /announcements/{slug}/cancel", {
    id: "cancel",
    summary: "Cancel an announcement",
    description:
      "This frees the slugs of uncounted contests. The answer is 409 while any has an election that is not void.",
    ...administer(cancellationSchema, cancelAnnouncement),
  }),
  commissionRoute("PATCH /announcements/{slug}", {
    id: "describeAnnouncement",
    summary: "Correct an announcement's description, contact or listing",
    ...administer(listingChangeSchema, updateAnnouncementListing),
  }),
];
