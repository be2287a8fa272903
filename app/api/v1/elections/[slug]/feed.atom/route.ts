import { requirePublished } from "@/lib/elections/election.ts";
import { laterCounts } from "@/lib/elections/vacancies/chain.ts";
import { type ElectionView, viewOf } from "@/lib/elections/views/election-view.ts";
import { recordHistory } from "@/lib/elections/views/leaderboard.ts";
import { route } from "@/lib/http/route.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { atomFeed } from "@/lib/sharing/feed.ts";

export const GET = route(async (_request, { slug }) => {
  const view = await viewOf(await requirePublished(slug));
  const later: ElectionView[] = [];
  // Those that follow a void count of a vacancy are none of its own.
  if (!view.voided || !view.fills) {
    for (const count of await laterCounts(view, view.publishedAt))
      later.push(await viewOf(await requirePublished(count)));
  }
  return new Response(atomFeed(view, { records: await recordHistory(view), later }, siteOrigin()), {
    headers: { "Content-Type": "application/atom+xml; charset=utf-8", "Cache-Control": "public, max-age=60" },
  });
});
