import { requireAnnouncement } from "@/lib/elections/announcement.ts";
import { viewOfAnnouncement } from "@/lib/announcements/view.ts";
import { route } from "@/lib/http/route.ts";
import { announcementCard } from "@/lib/sharing/announcement.ts";
import { previewResponse } from "@/lib/sharing/preview/image.ts";

export const GET = route(async (_request, { slug }) =>
  previewResponse(announcementCard(await viewOfAnnouncement(await requireAnnouncement(slug)))),
);
