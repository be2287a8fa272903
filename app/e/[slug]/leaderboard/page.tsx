import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { pageNumber } from "@/components/ui/page-number.ts";
import { RecordHolders } from "@/components/propose/leaderboard/record-holders.tsx";
import { SearchStory } from "@/components/propose/leaderboard/search-story.tsx";
import { SubmissionList } from "@/components/propose/leaderboard/submission-list.tsx";
import { zoneName } from "@/components/ui/format-time.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { bestSubmissions } from "@/lib/elections/views/leaderboard.ts";

export const metadata: Metadata = { title: "Leaderboard" };

const PAGE_SIZE = 20;

export default async function LeaderboardPage({ params, searchParams }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { slug, timeZone, submissionCount } = election;
  const page = pageNumber((await searchParams).page, submissionCount, PAGE_SIZE);
  const shown = await bestSubmissions(election, { page, pageSize: PAGE_SIZE });
  return (
    <>
      <PageHeader
        title="Leaderboard"
        lead="The proposed sets of winners, best first. The higher its quality (Q), the better a set represents the voters."
      />
      <p className="mb-3 text-sm">
        <Link href={`/e/${slug}/submissions`}>See all submissions in order of arrival</Link>
      </p>
      <SubmissionList label="Best sets" election={election} shown={shown} segment="leaderboard" />

      <Section
        title="Who held the record"
        lead={`The record is the best set at any moment. Times are in ${zoneName(timeZone)}.`}
      >
        <RecordHolders election={election} />
      </Section>
      <SearchStory election={election} />
    </>
  );
}
