// What a link to an announcement says of it.
import { vacantSeats } from "../announcements/seats-by-group.ts";
import type { AnnouncementView } from "../announcements/view.ts";
import { counted } from "../ballots/wording.ts";
import type { PreviewCard } from "./preview/card.ts";
import { inOneLine, madeUpNote } from "./wording.ts";

/** "3 contests, 11 seats". */
export function announcementSize({ contests }: AnnouncementView): string {
  const seats = contests.reduce((sum, contest) => sum + contest.seats, 0);
  return `${counted(contests.length, "contest")}, ${counted(seats, "seat")}`;
}

/** How far the count has come, in a few words. */
export function announcementStage({ state, contests, vote }: AnnouncementView): string {
  const count = (...states: string[]): number => contests.filter((contest) => states.includes(contest.state)).length;
  if (state === "cancelled") return "Cancelled";
  if (count("certified", "unopposed", "inquorate") === contests.length) {
    const vacant = vacantSeats(contests);
    return vacant > 0 ? `Final results, with ${counted(vacant, "seat")} being filled` : "Final results";
  }
  if (vote?.state === "open") return "Voting is open";
  if (vote?.state === "closed" && count("announced", "unopposed") === contests.length) return "Voting has closed";
  if (count("announced", "unopposed") === contests.length) return "Candidates and rules announced";
  return `Results so far: ${count("certified", "unopposed", "inquorate")} of ${contests.length} final`;
}

export function describeAnnouncement(announcement: AnnouncementView): string {
  const { commission, description, isDemo } = announcement;
  const facts = `${announcementStage(announcement)}. ${announcementSize(announcement)}, from ${commission}.`;
  return inOneLine(`${madeUpNote(isDemo)}${facts} ${description ?? ""}`);
}

export function announcementCard(announcement: AnnouncementView): PreviewCard {
  const { title, commission, contests, isDemo } = announcement;
  return {
    caption: commission,
    title,
    titleStandIn: "An election",
    headline: announcementStage(announcement),
    rows: contests.map((contest) => ({ name: contest.title })),
    rowsStandIn: "Open the page for each contest’s candidates, rules and result.",
    footer: madeUpNote(isDemo) + announcementSize(announcement),
  };
}
