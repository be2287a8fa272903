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
import { formatPercent, plural } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Pagination } from "@/components/ui/pagination.tsx";
import { scaleInWords } from "@/lib/quality/describe-rules.ts";
import type { BallotPage } from "@/lib/analysis/index.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { figure, FIRST_BALLOTS } from "@/lib/elections/views/figures.ts";

export const metadata: Metadata = { title: "Ballots" };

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
    ? "Voters approved the candidates they liked."
    : `Voters scored the candidates from ${scaleInWords(summary.scale)}.`;
  return (
    <>
      <PageHeader
        title="The ballots"
        lead={`${marking} Ballots that are alike are shown once, as a pattern with a count. No name, time or place goes with them.`}
      >
        <DownloadButton href={`/api/v1/elections/${slug}/ballots.csv`}>Download the ballots (CSV)</DownloadButton>
      </PageHeader>
      <Section
        id="find"
        title="Find a pattern"
        lead="Add one condition at a time, to see how many voters marked their ballots that way."
      >
        <ErrorSummary errors={[...faults, ...(fault ? [fault] : [])].map((message) => ({ message }))} />
        <BallotFinder election={election} search={search} />
      </Section>
      {result && <Matches election={election} search={search} found={result} />}
      {result === null && (
        <div className="mt-8">
          <WorkingOnIt what="which ballots match" />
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
        <EmptyState title="No ballot matches">Remove a condition to widen the search.</EmptyState>
      </div>
    );
  }
  const title =
    search.conditions.length === 0
      ? `${plural(matchingVoters, "ballot")} in all`
      : `${plural(matchingVoters, "ballot matches", "ballots match")} (${formatPercent(matchingVoters / summary.voters)})`;
  return (
    <Section
      id="matches"
      title={title}
      lead={
        <>
          {plural(matchingPatterns, "pattern")}, {isCommonest ? "the commonest first" : "in the download’s order"}.{" "}
          <Link
            scroll={false}
            href={ballotsPath(election, { ...search, order: isCommonest ? "published" : "commonest" })}
          >
            {isCommonest ? "Use the download’s order" : "Put the commonest first"}
          </Link>
        </>
      }
    >
      <BallotList summary={summary} rows={rows} />
      <Pagination page={page} pages={pages} href={(to) => `${ballotsPath(election, search, to)}#matches`} />
    </Section>
  );
}
