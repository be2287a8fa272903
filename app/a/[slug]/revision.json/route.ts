import { requireAnnouncement } from "@/lib/elections/announcement.ts";
import { announcementRevision } from "@/lib/announcements/view.ts";
import { json } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";

export const GET = route(async (_request, { slug }) =>
  json(await announcementRevision((await requireAnnouncement(slug)).slug)),
);
