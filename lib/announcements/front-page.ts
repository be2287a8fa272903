// What the front page lists, and in what order.
import { type AnnouncementView, listAnnouncements } from "./view.ts";
import { db } from "../db/client.ts";
import { type ElectionView, listElections } from "../elections/views/election-view.ts";

/** What a visitor can still act on comes first. */
export const FRONT_GROUPS = ["voting", "open", "announced", "closed", "certified", "void"] as const;
export type FrontGroup = (typeof FRONT_GROUPS)[number];

export type FrontListing = { readonly group: FrontGroup } & (
  | { readonly kind: "announcement"; readonly view: AnnouncementView }
  | { readonly kind: "election"; readonly view: ElectionView }
);

/** An announcement stands with the least finished of its counts, those for vacancies too. */
function groupOf({ state, contests, vote }: AnnouncementView): FrontGroup {
  if (vote?.state === "open") return "voting";
  if (state === "cancelled") return "void";
  const states: string[] = contests.flatMap((contest) => [
    // A contest whose count is void awaits another.
    contest.state === "void" ? "announced" : contest.state,
    ...contest.vacancies.map((vacancy) => vacancy.state),
  ]);
  return FRONT_GROUPS.find((group) => states.includes(group)) ?? "certified";
}

/** Unlisted ones count too: the site is then in real use. */
async function hasRealElection(): Promise<boolean> {
  const query = { where: { isDemo: false }, select: { id: true } };
  return (await db().election.findFirst(query)) !== null || (await db().announcement.findFirst(query)) !== null;
}

/** In the order of the groups, and newest first in each. The demos stay only until something real is published. */
export async function frontListings(): Promise<FrontListing[]> {
  const [announcements, elections, isInUse] = await Promise.all([
    listAnnouncements({ frontPage: true }),
    listElections({ frontPage: true }),
    hasRealElection(),
  ]);
  const all: FrontListing[] = [
    ...announcements.map((view) => ({ kind: "announcement" as const, group: groupOf(view), view })),
    ...elections.map((view) => ({ kind: "election" as const, group: view.state, view })),
  ];
  return all
    .filter(({ view }) => !(view.isDemo && isInUse))
    .sort(
      (a, b) =>
        FRONT_GROUPS.indexOf(a.group) - FRONT_GROUPS.indexOf(b.group) ||
        Date.parse(b.view.publishedAt) - Date.parse(a.view.publishedAt),
    );
}
