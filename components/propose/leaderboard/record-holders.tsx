import type { ReactNode } from "react";
import { formatQGap, qFormatter, qGap } from "@/components/ui/format-q.ts";
import { formatDuration } from "@/components/ui/format-time.ts";
import { Link } from "@/components/ui/link.tsx";
import { Table } from "@/components/ui/table.tsx";
import { Time } from "@/components/ui/time.tsx";
import { recordHistory, type SubmissionView } from "@/lib/elections/views/leaderboard.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { Submitter } from "../submitter.tsx";

const MOST_ROWS = 50;

function gainOver(before: SubmissionView | undefined, { q, qExact }: SubmissionView): string {
  if (!before) return "–";
  if (qGap(q, before.q) !== 0) return formatQGap(q, before.q, { signed: true });
  return qExact !== null && qExact === before.qExact
    ? t("leaderboard.holders.aheadByLot")
    : t("submission.standing.level");
}

export async function RecordHolders({ election }: { election: ElectionView }): Promise<ReactNode> {
  const { slug, state, timeZone } = election;
  const records = (await recordHistory(election)).toReversed();
  const shown = records.slice(0, MOST_ROWS);
  const showQ = qFormatter(shown.map(({ q }) => q));
  const heldFor = ({ submittedAt }: SubmissionView, row: number): string => {
    if (row === 0) return state === "open" ? t("leaderboard.holders.holdsNow") : t("leaderboard.holders.heldToEnd");
    return formatDuration(Date.parse(records[row - 1].submittedAt) - Date.parse(submittedAt));
  };

  return (
    <>
      <Table
        caption={t("leaderboard.holders.caption")}
        stack
        rows={shown}
        columns={[
          {
            header: t("leaderboard.holders.setColumn"),
            rowHeader: true,
            className: "whitespace-nowrap",
            cell: ({ id }) => <Link href={`/e/${slug}/submissions/${id}`}>{t("submission.title", { id })}</Link>,
          },
          { header: t("leaderboard.holders.senderColumn"), cell: (record) => <Submitter submission={record} /> },
          {
            header: t("leaderboard.holders.timeTakenColumn"),
            cell: ({ submittedAt }) => <Time at={submittedAt} zone={timeZone} format="short" />,
          },
          { header: t("leaderboard.holders.durationColumn"), cell: heldFor },
          { header: t("submission.quality"), numeric: true, cell: ({ q }) => showQ(q) },
          {
            header: t("leaderboard.holders.gainColumn"),
            numeric: true,
            cell: (record, row) => gainOver(records[row + 1], record),
          },
        ]}
      />
      {records.length > MOST_ROWS && (
        <p className="text-sm text-muted">{t("leaderboard.holders.latestOnly", { count: MOST_ROWS })}</p>
      )}
    </>
  );
}
