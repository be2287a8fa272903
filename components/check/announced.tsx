// Whether the rules were announced here before the vote. Pages and the certificate say it in the same words.
import type { ReactNode } from "react";
import { WhenAndWhy } from "@/components/announcement/amendments.tsx";
import { formatTime } from "@/components/ui/format-time.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

export const ANNOUNCED_QUESTION = "Were the rules announced before the vote?";

export function announcedAnswer({ announcement }: ElectionView): string {
  if (!announcement) return "Not on this site";
  return announcement.countedEarly ? "It cannot be shown" : "Yes";
}

export function Announced({ election: { announcement, timeZone } }: { election: ElectionView }): ReactNode {
  if (!announcement) {
    return (
      <p>
        They were first published here with the ballots, so the commission could have picked them by their outcome. Ask
        whether it announced them elsewhere.
      </p>
    );
  }
  const { slug, publishedAt, votingOpens, countedEarly, withdrawals } = announcement;
  const dateOf = (at: string): string => formatTime(at, timeZone, "date");
  // Dates alone would not show which came first.
  const format = dateOf(publishedAt) === dateOf(votingOpens) ? "long" : "date";
  const day = (at: string): ReactNode => <Time at={at} zone={timeZone} format={format} />;
  return (
    <>
      <p>
        The candidates and rules were fixed in <Link href={`/a/${slug}`}>an announcement</Link> on {day(publishedAt)}.
        Voting was to open on {day(votingOpens)}
        {countedEarly ? ", but the ballots were published before then." : "."}
      </p>
      {withdrawals.map((withdrawal) => (
        <p key={withdrawal.candidate}>
          <Name>{withdrawal.candidate}</Name> was withdrawn on <WhenAndWhy {...withdrawal} zone={timeZone} />
        </p>
      ))}
    </>
  );
}
