// Whether the rules were announced here before the vote. Pages and the certificate say it in the same words.
import type { ReactNode } from "react";
import { formatTime } from "@/components/ui/format-time.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";

export function announcedAnswer({ announcement }: ElectionView): string {
  if (!announcement) return t("check.announced.no");
  return announcement.countedEarly ? t("check.announced.unknown") : t("check.announced.yes");
}

export function Announced({ election: { announcement, timeZone } }: { election: ElectionView }): ReactNode {
  if (!announcement) {
    return <p>{t("check.announced.elsewhere")}</p>;
  }
  const { slug, publishedAt, votingOpens, countedEarly, withdrawals } = announcement;
  const dateOf = (at: string): string => formatTime(at, timeZone, "date");
  // Dates alone would not show which came first.
  const format = dateOf(publishedAt) === dateOf(votingOpens) ? "long" : "date";
  const day = (at: string): ReactNode => <Time at={at} zone={timeZone} format={format} />;
  return (
    <>
      <p>
        {rich(countedEarly ? "check.announced.fixedButCountedEarly" : "check.announced.fixed", {
          link: (text) => <Link href={`/a/${slug}`}>{text}</Link>,
          published: day(publishedAt),
          opens: day(votingOpens),
        })}
      </p>
      {withdrawals.map(({ candidate, at, reason, votingHadOpened }) => (
        <p key={candidate}>
          {rich(votingHadOpened ? "check.announced.withdrawnLate" : "check.announced.withdrawn", {
            name: <Name>{candidate}</Name>,
            time: <Time at={at} zone={timeZone} />,
            reason: <Name>{reason}</Name>,
          })}
        </p>
      ))}
    </>
  );
}
