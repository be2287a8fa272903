import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Time, TimeInBothZones } from "@/components/ui/time.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { announcementLinks } from "./links.ts";

export function VoteButton({ announcement: { slug, vote } }: { announcement: AnnouncementView }): ReactNode {
  if (vote?.state !== "open" && vote?.state !== "closed") return null;
  return (
    <LinkButton variant={vote.state === "open" ? "primary" : "secondary"} href={announcementLinks(slug).vote}>
      {vote.state === "open" ? "Vote" : "Check my ballot"}
    </LinkButton>
  );
}

/** What is public of a vote on this site. */
export function SiteVote({ announcement }: { announcement: AnnouncementView }): ReactNode {
  const { slug, vote, timeZone } = announcement;
  if (!vote) return null;
  const { state, closesAt, extensions, roll, lateVoters, replacedCodes, votedOnline, boxKey } = vote;
  return (
    <Section
      title="The vote"
      id="ballot"
      lead="Voters use the code in their mail or on their slip. The site knows who voted and cannot open their ballots. The commission opens them after the close, without names."
    >
      <SummaryList
        rows={[
          {
            label: state === "closed" ? "Voting closed" : "Voting closes",
            value: <TimeInBothZones at={closesAt} zone={timeZone} />,
          },
          ...extensions.map(({ at, votingCloses, reason }) => ({
            label: "Extended",
            value: (
              <>
                On <Time at={at} zone={timeZone} />, the close was moved to <Time at={votingCloses} zone={timeZone} />.
                The reason given: “<Name>{reason}</Name>”
              </>
            ),
          })),
          { label: "Voters on the roll", value: formatCount(roll) },
          { label: "Added after voting opened", value: formatCount(lateVoters) },
          { label: "Codes replaced", value: formatCount(replacedCodes) },
          votedOnline !== null && { label: "Voted online", value: formatCount(votedOnline) },
          { label: "Ballots are sealed to", value: <code className="text-sm">{boxKey}</code> },
        ]}
      />
      {(state === "upcoming" || state === "open") && (
        <p>
          <Link href={`${announcementLinks(slug).vote}/trial`}>Try the ballot without voting</Link>
        </p>
      )}
    </Section>
  );
}
