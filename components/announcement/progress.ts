// How far an announced election has come.
import type { AnnouncementView, ContestView } from "@/lib/announcements/view.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

export function isFinal({ state }: Pick<ContestView, "state">): boolean {
  return state === "certified" || state === "unopposed" || state === "inquorate";
}

/** Not for unopposed contests alone, while others are still to be voted on. */
export function hasCertificate({ contests }: AnnouncementView): boolean {
  return contests.every(isFinal) || contests.some(({ state }) => state === "certified");
}

export function hasVotingOpened({ votingOpens, now }: AnnouncementView): boolean {
  return Date.parse(votingOpens) <= Date.parse(now);
}

/** Whether any contest's ballots are public, if only in a void count. */
export function hasPublishedBallots({ contests }: AnnouncementView): boolean {
  return contests.some(({ election }) => election);
}

export function wasCountedEarly({ contests }: AnnouncementView): boolean {
  return contests.some(({ election }) => election?.announcement?.countedEarly);
}

type Deadline = Pick<ElectionView, "deadline" | "timeZone">;

/** Each once, the earliest first. It comes with its count's zone, in which it reads as the clerk typed it. */
export function openDeadlines({ contests }: AnnouncementView): Deadline[] {
  const open = contests.flatMap(({ state, election }) => (state === "open" && election) || []);
  const zones = new Map(open.map(({ deadline, timeZone }) => [deadline, timeZone]));
  return [...zones].sort().map(([deadline, timeZone]) => ({ deadline, timeZone }));
}

/** The deadline of all open contests, if they have the same. */
export function sharedDeadline(announcement: AnnouncementView): Deadline | null {
  const deadlines = openDeadlines(announcement);
  return deadlines.length === 1 ? deadlines[0] : null;
}
