// What the ballot paper, the spreadsheet and the steps for forms have in common.
import { Refusal } from "../runtime/refusal.ts";
import { isNeverCounted } from "./progress.ts";
import type { AnnouncementView, ContestView } from "./view.ts";

const MOST_MARKS = 11;

export type PaperContest = Pick<ContestView, "slug" | "title" | "scale" | "candidates">;

export function hasWholeScores({ min, max }: ContestView["scale"]): boolean {
  return !`${min}${max}`.includes(".");
}

/** Every score, where they are whole and few enough to stand in a row. */
export function markableScores(scale: ContestView["scale"]): string[] | null {
  const length = Number(scale.max) - Number(scale.min) + 1;
  if (!hasWholeScores(scale) || length > MOST_MARKS) return null;
  return Array.from({ length }, (_, step) => String(Number(scale.min) + step));
}

/** Every contest that is voted on, or only the one asked for. */
export function contestsOnPaper({ contests }: AnnouncementView, slug?: string): ContestView[] {
  return contests.filter((contest) => !isNeverCounted(contest.state) && contest.slug === (slug ?? contest.slug));
}

export function noBallotRefusal(): Refusal {
  return new Refusal("not-found", "There is no such contest, or it is unopposed or cancelled and needs no ballots.");
}
