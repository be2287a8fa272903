import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { pageNumber } from "@/components/ui/page-number.ts";
import { attempt } from "@/components/frame/attempt.ts";
import { WorkingOnIt } from "@/components/frame/working-on-it.tsx";
import { BallotFinder } from "@/components/voters/ballots/ballot-finder.tsx";
import { BallotList } from "@/components/voters/ballots/ballot-list.tsx";
import { type BallotSearch, ballotsPath, readSearch } from "@/components/voters/ballots/ballot-search.ts";
import { DownloadButton } from "@/components/ui/button.tsx";
import { EmptyState } from "@/components/ui/empty-state.tsx";
import { ErrorSummary } from "@/components/ui/error-summary.tsx";
import { formatPercent } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Pagination } from "@/components/ui/pagination.tsx";
import type { BallotPage } from "@/lib/analysis/index.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { figure, FIRST_BALLOTS } from "@/lib/elections/views/figures.ts";
import { t } from "@/lib/language/translate.ts";
import { withMinusSign } from "@/lib/language/formats.ts";

export const generateMetadata = (): Metadata => ({ title: t("frame.pages.ballots") });

const PAGE_SIZE = FIRST_BALLOTS.pageSize;

export default async function BallotsPage({ params, searchParams }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { slug, summary } = election;
  const query = await searchParams;
  const { faults, ...search } = readSearch(election, query);
  const page = pageNumber(query.page, summary.patterns, PAGE_SIZE);
  const { result, fault } = await attempt(() =>
    figure(election, "ballotPage", { ...search, page, pageSize: PAGE_SIZE }),
  );
  const marking = summary.isApproval
    ? t("voters.ballots.approved")
    : t("voters.ballots.scored", { min: withMinusSign(summary.scale.min), max: withMinusSign(summary.scale.max) });
  return (
    <>
      <PageHeader title={t("voters.ballots.title")} lead={`${marking} ${t("voters.ballots.lead")}`}>
        <DownloadButton href={`/api/v1/elections/${slug}/ballots.csv`}>
          {t("voters.ballots.downloadButton")}
        </DownloadButton>
      </PageHeader>
      <Section id="find" title={t("voters.finder.title")} lead={t("voters.finder.lead")}>
        <ErrorSummary errors={[...faults, ...(fault ? [fault] : [])].map((message) => ({ message }))} />
        <BallotFinder election={election} search={search} />
      </Section>
      {result && <Matches election={election} search={search} found={result} />}
      {result === null && (
        <div className="mt-8">
          <WorkingOnIt />
        </div>
      )}
    </>
  );
}

function Matches({
  election,
  search,
  found,
}: {
  election: ElectionView;
  search: BallotSearch;
  found: BallotPage;
}): ReactNode {
  const { summary } = election;
  const { matchingVoters, matchingPatterns, rows, page, pages } = found;
  const isCommonest = search.order === "commonest";
  if (rows.length === 0) {
    return (
      <div className="mt-8">
        <EmptyState title={t("voters.ballots.noMatch")}>{t("voters.ballots.widen")}</EmptyState>
      </div>
    );
  }
  const title =
    search.conditions.length === 0
      ? t("voters.ballots.inAll", { count: matchingVoters })
      : t("voters.ballots.matches", { count: matchingVoters, share: formatPercent(matchingVoters / summary.voters) });
  return (
    <Section
      id="matches"
      title={title}
      lead={
        <>
          {t(isCommonest ? "voters.ballots.byCommonest" : "voters.ballots.asPublished", { count: matchingPatterns })}{" "}
          <Link
            scroll={false}
            href={ballotsPath(election, { ...search, order: isCommonest ? "published" : "commonest" })}
          >
            {isCommonest ? t("voters.ballots.asPublishedLink") : t("voters.ballots.byCommonestLink")}
          </Link>
        </>
      }
    >
      <BallotList summary={summary} rows={rows} />
      <Pagination page={page} pages={pages} href={(to) => `${ballotsPath(election, search, to)}#matches`} />
    </Section>
  );
}
