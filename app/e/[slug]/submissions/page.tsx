import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { pageNumber } from "@/components/ui/page-number.ts";
import { SubmissionList } from "@/components/propose/leaderboard/submission-list.tsx";
import { zoneName } from "@/components/ui/format-time.ts";
import { PageHeader } from "@/components/ui/headings.tsx";
import { DEFAULT_PAGE_SIZE, listSubmissions } from "@/lib/elections/views/leaderboard.ts";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("submission.allTitle") });

export default async function SubmissionsPage({ params, searchParams }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const page = pageNumber((await searchParams).page, election.submissionCount, DEFAULT_PAGE_SIZE);
  const shown = await listSubmissions(election, { page, order: "newest" });
  return (
    <>
      <PageHeader
        title={t("submission.allTitle")}
        lead={t("submission.allLead", { count: shown.total, zone: zoneName(election.timeZone) })}
      />
      <SubmissionList label={t("submission.listLabel")} election={election} shown={shown} segment="submissions" />
    </>
  );
}
