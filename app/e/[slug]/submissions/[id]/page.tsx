import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { buildPath, comparePath } from "@/components/frame/links.ts";
import { againstRecord } from "@/components/propose/against-record.ts";
import { ArithmeticOfQ } from "@/components/propose/submission/arithmetic.tsx";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { SeatChanges } from "@/components/propose/seat-changes.tsx";
import { NoticeForSender } from "@/components/propose/submission/submitted-notice.tsx";
import { Submitter } from "@/components/propose/submitter.tsx";
import { WinnerGrid } from "@/components/result/winner-grid.tsx";
import { ButtonRow, DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { qFormatter } from "@/components/ui/format-q.ts";
import { formatCount, ordinal, plural } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import { Time } from "@/components/ui/time.tsx";
import { findSubmission, submissionNumber } from "@/lib/elections/views/leaderboard.ts";

type Props = ElectionPageProps<{ id: string }>;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `Submission ${submissionNumber((await params).id) || "not found"}` };
}

export default async function SubmissionPage({ params }: Props): Promise<ReactNode> {
  const election = await loadElection(params);
  const submission = (await findSubmission(election, (await params).id)) ?? notFound();
  const { slug, state, status, record, timeZone } = election;
  const { id, rank, q, winnerSet, submittedAt } = submission;
  const total = Math.max(election.submissionCount, rank);
  const isRecord = id === record.id;
  return (
    <>
      {state !== "void" && (
        <NoticeForSender slug={slug} id={id} isRecord={isRecord}>
          It ranks {ordinal(rank)} of {formatCount(total)}.{" "}
          {isRecord &&
            state === "open" &&
            (status === "optimal" ? "No set can beat it. " : "It wins unless a better set comes in by the deadline. ")}
          Download the receipt below and keep it.
        </NoticeForSender>
      )}
      <PageHeader title={`Submission ${id}`}>
        <p className="-mt-2 flex flex-wrap items-baseline gap-x-4 gap-y-1">
          <Submitter submission={submission} />
          <span className="text-muted">
            <Time at={submittedAt} zone={timeZone} />
          </span>
        </p>
      </PageHeader>

      <div className="grid gap-x-12 gap-y-8 lg:grid-cols-[minmax(0,1fr)_20rem]">
        <div className="min-w-0 space-y-6">
          <div className="grid grid-cols-2 gap-6">
            <Panel question="Rank" answer={ordinal(rank)}>
              <Link href={`/e/${slug}/leaderboard`}>of {plural(total, "set")}</Link>
            </Panel>
            <Panel question="Quality (Q)" answer={qFormatter([q, record.q])(q)}>
              {againstRecord(submission, record)}
            </Panel>
          </div>
          <WinnerGrid election={election} winners={winnerSet} />
          <ButtonRow>
            <LinkButton href={buildPath(election, winnerSet)}>Start from this set</LinkButton>
            {!isRecord && (
              <LinkButton variant="secondary" href={comparePath(election, record.winnerSet, winnerSet)}>
                Compare with {RECORD_WORDS[state].set}
              </LinkButton>
            )}
          </ButtonRow>
        </div>
        <div className="min-w-0 space-y-8">
          <Panel question="Receipt">
            <p className="text-sm text-muted">
              The site’s signed statement that this set came in on time. If the set ever went missing from the log, the
              receipt would <Link href={`/e/${slug}/verify`}>prove it</Link>.
            </p>
            <DownloadButton href={`/api/v1/elections/${slug}/submissions/${id}/receipt`}>
              Download the receipt
            </DownloadButton>
            <p className="text-sm">
              <Link href={`/e/${slug}/submissions/${id}/receipt`}>Print the receipt, with names</Link>
            </p>
          </Panel>
          {!isRecord && (
            <Panel question={`How it differs from ${RECORD_WORDS[state].set}`}>
              <SeatChanges election={election} winners={winnerSet} limit={12} />
            </Panel>
          )}
        </div>
      </div>

      <Section
        title="How its Q is worked out"
        lead={
          <>
            You can redo this in a spreadsheet, from{" "}
            <a href={`/api/v1/elections/${slug}/ballots.csv`} download>
              the published ballots
            </a>
            .
          </>
        }
      >
        <ArithmeticOfQ election={election} submission={submission} />
      </Section>
    </>
  );
}
