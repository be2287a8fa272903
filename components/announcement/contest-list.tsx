import type { ReactNode } from "react";
import { StateTag } from "@/components/frame/state-tag.tsx";
import { NameLink } from "@/components/ui/names.tsx";
import type { AnnouncementView, ContestView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";
import { ContestResult } from "./contest-state.tsx";
import { announcementLinks } from "./links.ts";
import { hasPublishedBallots, isFinal, sharedDeadline } from "./progress.ts";

interface ContestListProps {
  announcement: AnnouncementView;
  contests: readonly ContestView[];
}

/** A contest's title leads to its result once it has one, and until then to its candidates and rules. */
export function ContestList({ announcement, contests }: ContestListProps): ReactNode {
  const { slug, timeZone } = announcement;
  const saysState = hasPublishedBallots(announcement);
  const omitsDeadline = sharedDeadline(announcement) !== null;
  return (
    <ul aria-label={t("announcement.contestsHeading")} className="border-t">
      {contests.map((contest) => {
        const { election, winners, state } = contest;
        const isCounted = election && winners && state !== "unopposed";
        return (
          <li key={contest.slug} className="gap-6 space-y-1 border-b py-3 sm:grid sm:grid-cols-[16rem_minmax(0,1fr)]">
            <div>
              <h3 className="text-base">
                <NameLink href={isCounted ? `/e/${election.slug}` : announcementLinks(slug, contest.slug).page}>
                  {contest.title}
                </NameLink>
              </h3>
              <p className="mt-0.5 text-sm text-muted">
                <span className="me-2">{t("common.seats", { count: contest.seats })}</span>
                {(saysState || isFinal(contest)) && <StateTag state={state} hold={election?.hold} />}
              </p>
            </div>
            <div className="space-y-0.5">
              <ContestResult contest={contest} zone={timeZone} omitsDeadline={omitsDeadline} />
            </div>
          </li>
        );
      })}
    </ul>
  );
}
