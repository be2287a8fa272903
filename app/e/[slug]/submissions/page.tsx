import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { pageNumber } from "@/components/ui/page-number.ts";
import { SubmissionList } from "@/components/propose/leaderboard/submission-list.tsx";
import { zoneName } from "@/components/ui/format-time.ts";
import { plural } from "@/components/ui/format.ts";
import { PageHeader } from "@/components/ui/headings.tsx";
import { DEFAULT_PAGE_SIZE, listSubmissions } from "@/lib/elections/views/leaderboard.ts";

export const metadata: Metadata = { title: "All submissions" };

export default async function SubmissionsPage({ params, searchParams }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const page = pageNumber((await searchParams).page, election.submissionCount, DEFAULT_PAGE_SIZE);
  const shown = await listSubmissions(election, { page, order: "newest" });
  return (
    <>
      <PageHeader
        title="All submissions"
        lead={`${plural(shown.total, "set")}, newest first, each with its rank now. Times are in ${zoneName(election.timeZone)}.`}
      />
      <SubmissionList label="Submissions" election={election} shown={shown} segment="submissions" />
    </>
  );
}
