// What a link to an announcement says of it.
import { vacantSeats } from "../announcements/seats-by-group.ts";
import type { AnnouncementView } from "../announcements/view.ts";
import { t } from "../language/translate.ts";
import type { PreviewCard } from "./preview/card.ts";
import { inOneLine, madeUpNote } from "./wording.ts";

/** "3 contests, 11 seats". */
export function announcementSize({ contests }: AnnouncementView): string {
  const seats = contests.reduce((sum, contest) => sum + contest.seats, 0);
  return t("sharing.announcement.size", { contests: contests.length, seats });
}

/** How far the count has come, in a few words. */
export function announcementStage({ state, contests, vote }: AnnouncementView): string {
  const count = (...states: string[]): number => contests.filter((contest) => states.includes(contest.state)).length;
  if (state === "cancelled") return t("frame.states.cancelled");
  const final = count("certified", "unopposed", "inquorate");
  if (final === contests.length) {
    const vacant = vacantSeats(contests);
    return vacant > 0 ? t("sharing.announcement.finalWithVacancy", { count: vacant }) : t("sharing.announcement.final");
  }
  if (vote?.state === "open") return t("sharing.announcement.votingOpen");
  if (vote?.state === "closed" && count("announced", "unopposed") === contests.length)
    return t("sharing.announcement.votingClosed");
  if (count("announced", "unopposed") === contests.length) return t("sharing.announcement.announced");
  return t("sharing.announcement.partlyFinal", { final, count: contests.length });
}

export function describeAnnouncement(announcement: AnnouncementView): string {
  const { commission, description, isDemo } = announcement;
  const facts = `${announcementStage(announcement)}. ${t("sharing.sizeAndCommission", { size: announcementSize(announcement), commission })}`;
  return inOneLine(`${madeUpNote(isDemo)}${facts} ${description ?? ""}`);
}

export function announcementCard(announcement: AnnouncementView): PreviewCard {
  const { title, commission, contests, isDemo } = announcement;
  return {
    caption: commission,
    title,
    titleStandIn: t("sharing.announcement.titleStandIn"),
    headline: announcementStage(announcement),
    rows: contests.map((contest) => ({ name: contest.title })),
    rowsStandIn: t("sharing.announcement.rowsStandIn"),
    footer: madeUpNote(isDemo) + announcementSize(announcement),
  };
}
