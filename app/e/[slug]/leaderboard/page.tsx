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
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("leaderboard.title") });

const PAGE_SIZE = 20;

export default async function LeaderboardPage({ params, searchParams }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { slug, timeZone, submissionCount } = election;
  const page = pageNumber((await searchParams).page, submissionCount, PAGE_SIZE);
  const shown = await bestSubmissions(election, { page, pageSize: PAGE_SIZE });
  return (
    <>
      <PageHeader title={t("leaderboard.title")} lead={t("leaderboard.lead")} />
      <p className="mb-3 text-sm">
        <Link href={`/e/${slug}/submissions`}>{t("leaderboard.seeAll")}</Link>
      </p>
      <SubmissionList label={t("leaderboard.listLabel")} election={election} shown={shown} segment="leaderboard" />

      <Section
        title={t("leaderboard.holders.title")}
        lead={t("leaderboard.holders.lead", { zone: zoneName(timeZone) })}
      >
        <RecordHolders election={election} />
      </Section>
      <SearchStory election={election} />
    </>
  );
}
