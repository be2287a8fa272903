import { z } from "zod";
import { readCounting } from "../../announcements/count/counting.ts";
import {
  announcedUploadSchema,
  publishPlan,
  receiveDraft,
  uploadSettingsSchema,
} from "../../announcements/count/single.ts";
import { deletePlan } from "../../announcements/plans.ts";
import { InputError } from "../../ballots/input-error.ts";
import { viewOf } from "../../elections/views/election-view.ts";
import { withReceivedForm } from "../../uploads/receive.ts";
import { parseJson } from "../body.ts";
import { presentDraft, presentElection } from "../present.ts";
import * as schemas from "../schemas.ts";
import { Answer, commissionRoute } from "./declare.ts";

export const DRAFTS = [
  commissionRoute("POST /elections", {
    id: "createDraft",
    summary: "Upload ballots and create a draft",
    description:
      "For an announced contest, the settings need only announcement, slug and deadline. The draft takes the contest's title and rules, and one that differs is 422. It cannot be published while the announcement's count has files for that contest. To count a void contest again, give a new slug and replaces.",
    upload: z.object({ settings: uploadSettingsSchema.or(announcedUploadSchema) }),
    answers: { 201: ["The draft, with what was read and the warnings.", schemas.draftAnswer] },
    async handle({ commissionId, request }) {
      const plan = await withReceivedForm(request(), (form) => {
        if (form.fields.settings === undefined) {
          throw new InputError('The form has no settings. Send them as JSON in the part "settings".');
        }
        return receiveDraft(commissionId, parseJson(form.fields.settings, "The settings"), form);
      });
      const draft = await presentDraft(await readCounting(commissionId, { plan }));
      return new Answer(201, draft, `/api/v1/elections/${draft.slug}`);
    },
  }),
  commissionRoute("DELETE /elections/{slug}", {
    id: "deleteDraft",
    summary: "Delete a draft",
    answers: { 204: ["Deleted."] },
    handle: async ({ commissionId, slug }) => void (await deletePlan(commissionId, slug)),
  }),
  commissionRoute("POST /elections/{slug}/publish", {
    id: "publish",
    summary: "Freeze the manifest and open the search",
    description: "This confirms the draft's warnings, and cannot be undone.",
    answers: { 200: ["The election as it now stands.", schemas.electionAnswer] },
    handle: async ({ commissionId, slug }) => presentElection(await viewOf(await publishPlan(commissionId, slug))),
  }),
];
