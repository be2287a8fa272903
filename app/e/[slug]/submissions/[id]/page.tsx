import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { buildPath, comparePath } from "@/components/frame/links.ts";
import { againstRecord } from "@/components/propose/against-record.ts";
import { ArithmeticOfQ } from "@/components/propose/submission/arithmetic.tsx";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { SeatChanges } from "@/components/propose/seat-changes.tsx";
import { NoticeForSender } from "@/components/propose/submission/submitted-notice.tsx";
import { Submitter } from "@/components/propose/submitter.tsx";
import { WinnerGrid } from "@/components/result/winner-grid.tsx";
import { ButtonRow, DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { qFormatter } from "@/components/ui/format-q.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import { Time } from "@/components/ui/time.tsx";
import { findSubmission, submissionNumber } from "@/lib/elections/views/leaderboard.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";

type Props = ElectionPageProps<{ id: string }>;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { id } = await params;
  return { title: submissionNumber(id) ? t("submission.title", { id }) : t("submission.notFound") };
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
          {t("submission.sent.rank", { rank, total })}{" "}
          {isRecord &&
            state === "open" &&
            `${t(status === "optimal" ? "submission.sent.unbeatable" : "submission.sent.winsUnlessBeaten")} `}
          {t("submission.sent.keepReceipt")}
        </NoticeForSender>
      )}
      <PageHeader title={t("submission.title", { id })}>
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
            <Panel question={t("submission.rankHeading")} answer={t("submission.rank", { rank })}>
              <Link href={`/e/${slug}/leaderboard`}>{t("submission.rankOutOf", { count: total })}</Link>
            </Panel>
            <Panel question={t("submission.quality")} answer={qFormatter([q, record.q])(q)}>
              {againstRecord(submission, record)}
            </Panel>
          </div>
          <WinnerGrid election={election} winners={winnerSet} />
          <ButtonRow>
            <LinkButton href={buildPath(election, winnerSet)}>{t("submission.startFromButton")}</LinkButton>
            {!isRecord && (
              <LinkButton variant="secondary" href={comparePath(election, record.winnerSet, winnerSet)}>
                {t("submission.compareButton", { state })}
              </LinkButton>
            )}
          </ButtonRow>
        </div>
        <div className="min-w-0 space-y-8">
          <Panel question={t("submission.receipt.title")}>
            <p className="text-sm text-muted">
              {rich("submission.receipt.meaning", { link: (text) => <Link href={`/e/${slug}/verify`}>{text}</Link> })}
            </p>
            <DownloadButton href={`/api/v1/elections/${slug}/submissions/${id}/receipt`}>
              {t("submission.receipt.downloadButton")}
            </DownloadButton>
            <p className="text-sm">
              <Link href={`/e/${slug}/submissions/${id}/receipt`}>{t("submission.receipt.print")}</Link>
            </p>
          </Panel>
          {!isRecord && (
            <Panel question={t("submission.differences", { state })}>
              <SeatChanges election={election} winners={winnerSet} limit={12} />
            </Panel>
          )}
        </div>
      </div>

      <Section
        title={t("submission.arithmetic.title")}
        lead={rich("submission.arithmetic.lead", {
          link: (text) => (
            <a href={`/api/v1/elections/${slug}/ballots.csv`} download>
              {text}
            </a>
          ),
        })}
      >
        <ArithmeticOfQ election={election} submission={submission} />
      </Section>
    </>
  );
}
