import { updateAnnouncementListing } from "@/lib/announcements/amend.ts";
import { noSuchAnnouncement } from "@/lib/elections/announcement.ts";
import {
  deleteAnnouncementDraft,
  findAnnouncementDraft,
  replaceAnnouncementDraft,
} from "@/lib/announcements/drafts.ts";
import { getAnnouncement } from "@/lib/announcements/view.ts";
import { requireCommission } from "@/lib/commissions/authorize.ts";
import { listingChangeSchema } from "@/lib/elections/listing.ts";
import { ANNOUNCEMENT_BYTES, administerAnnouncement } from "@/lib/http/administer.ts";
import { readJson } from "@/lib/http/body.ts";
import { presentAnnouncement, presentAnnouncementDraft } from "@/lib/http/present-announcement.ts";
import { json } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";

export const GET = route(async (request, { slug }) => {
  const view = await getAnnouncement(slug);
  if (view) return json(presentAnnouncement(view));
  if (!request.headers.has("authorization")) throw noSuchAnnouncement();
  const draft = await findAnnouncementDraft((await requireCommission(request.headers)).commissionId, slug);
  if (!draft) throw noSuchAnnouncement();
  return json(presentAnnouncementDraft(draft));
});

export const PUT = route(async (request, { slug }) => {
  const { commissionId } = await requireCommission(request.headers);
  const settings = await readJson(request, ANNOUNCEMENT_BYTES);
  return json(presentAnnouncementDraft(await replaceAnnouncementDraft(commissionId, slug, settings)));
});

export const PATCH = administerAnnouncement(listingChangeSchema, updateAnnouncementListing);

export const DELETE = route(async (request, { slug }) => {
  const { commissionId } = await requireCommission(request.headers);
  await deleteAnnouncementDraft(commissionId, slug);
  return new Response(null, { status: 204 });
});
