import { z } from "zod";
import { announcedUploadSchema, draftOfContest } from "../../announcements/count/receive.ts";
import { InputError } from "../../ballots/input-error.ts";
import { publish } from "../../elections/drafts/publish.ts";
import { renameInUpload } from "../../elections/drafts/rename.ts";
import { electionSettingsSchema } from "../../elections/settings.ts";
import { createDraft, deleteDraft, type Draft } from "../../elections/drafts/store.ts";
import { viewOf } from "../../elections/views/election-view.ts";
import { readOptionsSchema } from "../../readers/read-options-schema.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { withReceivedForm, type ReceivedForm } from "../../uploads/receive.ts";
import { parseJson } from "../body.ts";
import { presentDraft, presentElection } from "../present.ts";
import * as schemas from "../schemas.ts";
import { Answer, commissionRoute } from "./declare.ts";

async function draftFrom(commissionId: string, { fields, read }: ReceivedForm): Promise<Draft> {
  if (fields.settings === undefined) {
    throw new InputError('The form has no settings. Send them as JSON in the part "settings".');
  }
  const sent = parseJson(fields.settings, "The settings");
  if (sent instanceof Object && "announcement" in sent) {
    return draftOfContest(commissionId, parseInput(announcedUploadSchema, sent), read);
  }
  const given = parseInput(schemas.uploadSettingsSchema, sent);
  const upload = {
    settings: electionSettingsSchema.strip().parse(given),
    ballots: await read("election", readOptionsSchema.parse(given)),
  };
  const { ballots, settings } = given.rename ? await renameInUpload(commissionId, upload, given.rename) : upload;
  return createDraft(commissionId, ballots, settings);
}

export const DRAFTS = [
  commissionRoute("POST /elections", {
    id: "createDraft",
    summary: "Upload ballots and create a draft",
    description:
      "For an announced contest, the settings need only announcement, slug and deadline. The draft takes the contest's title and rules, and one that differs is 422. To count a void contest again, give a new slug and replaces.",
    upload: z.object({ settings: schemas.uploadSettingsSchema.or(announcedUploadSchema) }),
    answers: { 201: ["The draft, with what was read and the warnings.", schemas.draftAnswer] },
    async handle({ commissionId, request }) {
      const draft = await withReceivedForm(request(), (form) => draftFrom(commissionId, form));
      return new Answer(201, presentDraft(draft), `/api/v1/elections/${draft.settings.slug}`);
    },
  }),
  commissionRoute("DELETE /elections/{slug}", {
    id: "deleteDraft",
    summary: "Delete a draft",
    answers: { 204: ["Deleted."] },
    handle: async ({ commissionId, slug }) => void (await deleteDraft(commissionId, slug)),
  }),
  commissionRoute("POST /elections/{slug}/publish", {
    id: "publish",
    summary: "Freeze the manifest and open the search",
    description: "This confirms the draft's warnings, and cannot be undone.",
    answers: { 200: ["The election as it now stands.", schemas.electionAnswer] },
    handle: async ({ commissionId, slug }) => presentElection(await viewOf(await publish(commissionId, slug))),
  }),
];
