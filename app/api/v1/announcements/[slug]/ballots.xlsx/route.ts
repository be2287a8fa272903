import { requireAnnouncement } from "@/lib/elections/announcement.ts";
import { contestsOnPaper, noBallotRefusal } from "@/lib/announcements/paper.ts";
import { typingWorkbook } from "@/lib/announcements/typing-workbook.ts";
import { viewOfAnnouncement } from "@/lib/announcements/view.ts";
import { readQuery } from "@/lib/http/body.ts";
import { WORKBOOK_TYPE } from "@/lib/http/operations/announcing.ts";
import { enforceRateLimit } from "@/lib/http/rate-limit.ts";
import { download } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";
import { workbookQuerySchema } from "@/lib/http/schemas-announcements.ts";

export const GET = route(async (request, { slug }) => {
  await enforceRateLimit("download", request.headers);
  const { contest } = readQuery(request, workbookQuerySchema);
  const contests = contestsOnPaper(await viewOfAnnouncement(await requireAnnouncement(slug)), contest);
  if (contests.length === 0) throw noBallotRefusal();
  return download([await typingWorkbook(contests)], `${contest ?? slug}-ballots.xlsx`, WORKBOOK_TYPE);
});
