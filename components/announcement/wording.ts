// What the pages, the ballot paper and the certificate say of an announced contest.
import { vacantSeats } from "@/lib/announcements/seats-by-group.ts";
import type { ContestView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";
import { isFinal } from "./progress.ts";

type Progress = Pick<ContestView, "state" | "vacancies" | "resignations" | "election">;

export function standingNames({ candidates }: ContestView): string[] {
  return candidates.filter(({ withdrawn }) => !withdrawn).map(({ name }) => name);
}

/** The deadline fixes a contest's winners, though they are not elected until the result is signed. */
export function winnersLabel(contest: Progress): string {
  if (contest.vacancies.length + contest.resignations.length > 0) return t("announcement.winnersLabel.sitting");
  if (isFinal(contest)) return t("announcement.winnersLabel.elected");
  return contest.state === "closed" ? t("announcement.winnersLabel.closed") : t("announcement.winnersLabel.leading");
}

/** Why a tally of all the contests' seats may yet change. */
export function seatsCaveat(contests: readonly Progress[]): string | null {
  if (contests.some(({ state }) => state === "open")) return t("announcement.groups.provisional");
  const isFixed = contests.every((contest) => isFinal(contest) || contest.state === "closed");
  if (!isFixed) return t("announcement.groups.incomplete");
  const vacant = vacantSeats(contests);
  return vacant > 0 ? t("announcement.groups.vacant", { count: vacant }) : null;
}

/** No ballots order those who are unopposed, so the announced lot does. */
function termsByLot({ terms = [], lot, candidates, winners }: ContestView): string[] {
  const waiting = lot.map((at) => candidates[at].name).filter((name) => winners?.includes(name));
  return terms.flatMap(({ label, seats }) =>
    waiting.length > 0 ? t("announcement.unopposed.term", { label, names: waiting.splice(0, seats).join("; ") }) : [],
  );
}

/** Says why an unopposed contest has fewer members than seats, if it has, and who has which term. */
export function unopposedInWords(contest: ContestView): string {
  const empty = contest.seats - (contest.sitting?.length ?? 0);
  const vacant = empty > 0 ? [t("announcement.unopposed.empty", { count: empty })] : [];
  return [t("announcement.unopposed.reason"), ...vacant, ...termsByLot(contest)].join(" ");
}
