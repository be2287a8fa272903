import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Time, TimeInBothZones } from "@/components/ui/time.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";
import { announcementLinks } from "./links.ts";

export function VoteButton({ announcement: { slug, vote } }: { announcement: AnnouncementView }): ReactNode {
  if (vote?.state !== "open" && vote?.state !== "closed") return null;
  return (
    <LinkButton variant={vote.state === "open" ? "primary" : "secondary"} href={announcementLinks(slug).vote}>
      {vote.state === "open" ? t("announcement.vote.voteButton") : t("announcement.vote.checkButton")}
    </LinkButton>
  );
}

/** What is public of a vote on this site. */
export function SiteVote({ announcement }: { announcement: AnnouncementView }): ReactNode {
  const { slug, vote, timeZone } = announcement;
  if (!vote) return null;
  const { state, closesAt, extensions, roll, lateVoters, replacedCodes, votedOnline, boxKey } = vote;
  return (
    <Section title={t("announcement.vote.heading")} id="ballot" lead={t("announcement.vote.lead")}>
      <SummaryList
        rows={[
          {
            label: state === "closed" ? t("announcement.vote.closedLabel") : t("announcement.vote.closesLabel"),
            value: <TimeInBothZones at={closesAt} zone={timeZone} />,
          },
          ...extensions.map(({ at, votingCloses, reason }) => ({
            label: t("announcement.vote.extendedLabel"),
            value: rich("announcement.vote.extension", {
              time: <Time at={at} zone={timeZone} />,
              closes: <Time at={votingCloses} zone={timeZone} />,
              reason: <Name>{reason}</Name>,
            }),
          })),
          { label: t("announcement.vote.rollLabel"), value: formatCount(roll) },
          { label: t("announcement.vote.lateLabel"), value: formatCount(lateVoters) },
          { label: t("announcement.vote.codesLabel"), value: formatCount(replacedCodes) },
          votedOnline !== null && { label: t("announcement.vote.onlineLabel"), value: formatCount(votedOnline) },
          {
            label: t("announcement.vote.keyLabel"),
            value: (
              <code dir="ltr" className="text-sm">
                {boxKey}
              </code>
            ),
          },
        ]}
      />
      {(state === "upcoming" || state === "open") && (
        <p>
          <Link href={`${announcementLinks(slug).vote}/trial`}>{t("announcement.vote.trialLink")}</Link>
        </p>
      )}
    </Section>
  );
}
