import type { ReactNode } from "react";
import { Section } from "@/components/ui/headings.tsx";
import { Name, NameLink } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { AnnouncementView, ContestView } from "@/lib/announcements/view.ts";
import type { AmendmentView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { announcementLinks } from "./links.ts";

export function WhenAndWhy({ at, reason, votingHadOpened, zone }: AmendmentView & { zone: string }): ReactNode {
  return rich("announcement.whenAndWhy", {
    time: <Time at={at} zone={zone} />,
    opened: String(votingHadOpened),
    reason: <Name>{reason}</Name>,
  });
}

export function Resignations({ contest, zone }: { contest: ContestView; zone: string }): ReactNode {
  return contest.resignations.map(({ candidate, at, reason }) => (
    <p key={candidate} className="text-sm print:text-[9pt]">
      {rich("announcement.resigned", {
        name: <Name>{candidate}</Name>,
        date: <Time at={at} zone={zone} format="date" />,
        reason: <Name>{reason}</Name>,
      })}
    </p>
  ));
}

export function Cancellation({ cancellation, correction, timeZone }: AnnouncementView): ReactNode {
  return (
    cancellation && (
      <Notice tone="bad" title={t("announcement.cancelled")} className="mb-8">
        <p>
          <WhenAndWhy {...cancellation} zone={timeZone} />
        </p>
        {correction && (
          <p>
            {rich("announcement.replacedBy", {
              title: <NameLink href={announcementLinks(correction.slug).page}>{correction.title}</NameLink>,
            })}
          </p>
        )}
      </Notice>
    )
  );
}

/** Of all contests, or of one. */
export function Withdrawals({
  announcement,
  contest,
}: {
  announcement: AnnouncementView;
  contest?: string;
}): ReactNode {
  const withdrawals = announcement.withdrawals.filter((one) => one.contest === (contest ?? one.contest));
  if (withdrawals.length === 0) return null;
  const titles = new Map(announcement.contests.map(({ slug, title }) => [slug, title]));
  return (
    <Section title={t("announcement.withdrawals.heading")} id="withdrawals" lead={t("announcement.withdrawals.lead")}>
      <ul className="border-t">
        {withdrawals.map((withdrawal, at) => (
          <li key={at} className="border-b py-3">
            <p>
              {rich("announcement.withdrawals.who", {
                name: <Name>{withdrawal.candidate}</Name>,
                contest: <Name>{titles.get(withdrawal.contest) ?? ""}</Name>,
              })}
            </p>
            <p className="text-sm">
              <WhenAndWhy {...withdrawal} zone={announcement.timeZone} />
            </p>
          </li>
        ))}
      </ul>
    </Section>
  );
}
