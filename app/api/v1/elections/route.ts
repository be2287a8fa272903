import { announcedUploadSchema, draftOfContest } from "@/lib/announcements/count/receive.ts";
import { InputError } from "@/lib/ballots/input-error.ts";
import { requireCommission } from "@/lib/commissions/authorize.ts";
import { renameInUpload } from "@/lib/elections/drafts/rename.ts";
import { electionSettingsSchema } from "@/lib/elections/settings.ts";
import { createDraft, type Draft } from "@/lib/elections/drafts/store.ts";
import { listElections } from "@/lib/elections/views/election-view.ts";
import { parseJson } from "@/lib/http/body.ts";
import { presentDraft, presentElection } from "@/lib/http/present.ts";
import { json } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";
import { uploadSettingsSchema } from "@/lib/http/schemas.ts";
import { readOptionsSchema } from "@/lib/readers/read-options-schema.ts";
import { parseInput } from "@/lib/runtime/parse-input.ts";
import { withReceivedForm, type ReceivedForm } from "@/lib/uploads/receive.ts";

export const GET = route<object>(async () => json({ elections: (await listElections()).map(presentElection) }));

async function draftFrom(commissionId: string, { fields, read }: ReceivedForm): Promise<Draft> {
  if (fields.settings === undefined) {
    throw new InputError('The form has no settings. Send them as JSON in the part "settings".');
  }
  const sent = parseJson(fields.settings, "The settings");
  if (sent instanceof Object && "announcement" in sent) {
    return draftOfContest(commissionId, parseInput(announcedUploadSchema, sent), read);
  }
  const given = parseInput(uploadSettingsSchema, sent);
  const upload = {
    settings: electionSettingsSchema.strip().parse(given),
    ballots: await read("election", readOptionsSchema.parse(given)),
  };
  const { ballots, settings } = given.rename ? await renameInUpload(commissionId, upload, given.rename) : upload;
  return createDraft(commissionId, ballots, settings);
}

export const POST = route<object>(async (request) => {
  const { commissionId } = await requireCommission(request.headers);
  const draft = await withReceivedForm(request, (form) => draftFrom(commissionId, form));
  return json(presentDraft(draft), { status: 201, headers: { Location: `/api/v1/elections/${draft.settings.slug}` } });
});
