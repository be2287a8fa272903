import type { ReactNode } from "react";
import { qFormatter } from "@/components/ui/format-q.ts";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { Pagination } from "@/components/ui/pagination.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { SubmissionPage } from "@/lib/elections/views/leaderboard.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";
import { againstRecord } from "../against-record.ts";
import { SeatChanges } from "../seat-changes.tsx";
import { Submitter } from "../submitter.tsx";

/** A larger set is easier to grasp by how it differs from the record. */
const MOST_NAMES = 6;

interface SubmissionListProps {
  label: string;
  election: ElectionView;
  shown: SubmissionPage;
  /** Below the election's address. */
  segment: string;
}

export function SubmissionList({ label, election, shown, segment }: SubmissionListProps): ReactNode {
  const { slug, rules, record, timeZone } = election;
  const { submissions, page, pages } = shown;
  const showQ = qFormatter([record, ...submissions].map(({ q }) => q));
  return (
    <>
      <ol aria-label={label} className="border-t-2 border-ink">
        {submissions.map((submission) => {
          const { id, rank, q, winners, winnerSet, submittedAt } = submission;
          const isRecord = id === record.id;
          return (
            <li
              key={id}
              className={`grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 gap-y-2 border-b px-2 py-3 sm:grid-cols-[4rem_minmax(0,1fr)_auto] sm:px-3 sm:py-4 ${isRecord ? "bg-accent-soft" : ""}`}
            >
              <p className="text-lg leading-snug font-bold tabular-nums">
                {rich("leaderboard.ranked", { rank, spoken: (text) => <span className="sr-only">{text}</span> })}
              </p>
              <p className="flex flex-wrap items-baseline justify-end gap-x-3 text-end wrap-anywhere tabular-nums sm:order-last sm:max-w-56 sm:flex-col sm:items-end sm:justify-start">
                <span className="font-bold">
                  <span className="font-normal text-muted">Q</span> {showQ(q)}
                </span>
                <span className="text-sm text-muted">{againstRecord(submission, record)}</span>
              </p>
              <div className="space-y-2 max-sm:col-span-2">
                {isRecord || winners.length <= MOST_NAMES ? (
                  <NameList names={winners} limit={4 * MOST_NAMES} />
                ) : (
                  <SeatChanges election={election} winners={winnerSet} limit={MOST_NAMES} />
                )}
                <p className="flex flex-wrap items-baseline gap-x-4 gap-y-1 text-sm">
                  <Link href={`/e/${slug}/submissions/${id}`}>{t("submission.title", { id })}</Link>
                  <Submitter submission={submission} />
                  <span className="text-muted">
                    <Time at={submittedAt} zone={timeZone} format="dayClock" />
                  </span>
                </p>
              </div>
            </li>
          );
        })}
      </ol>
      <Pagination page={page} pages={pages} href={(to) => `/e/${slug}/${segment}?page=${to}`} />
      <p className="mt-4 max-w-measure text-sm text-muted">
        {rules.seats > MOST_NAMES && `${t("leaderboard.shownByChanges")} `}
        {t("leaderboard.whoSends")}
      </p>
    </>
  );
}
