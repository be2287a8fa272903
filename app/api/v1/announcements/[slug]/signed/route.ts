import { requireAnnouncement, signedCopy } from "@/lib/elections/announcement.ts";
import { encodeAnnouncementCopy } from "@/lib/audit/announcement/copy.ts";
import { enforceRateLimit } from "@/lib/http/rate-limit.ts";
import { download } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";

export const GET = route(async (request, { slug }) => {
  await enforceRateLimit("download", request.headers);
  const copy = await signedCopy(await requireAnnouncement(slug));
  return download(encodeAnnouncementCopy(copy), `${slug}-announcement.json`, "application/json");
});
