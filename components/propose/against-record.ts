import { formatQGap, qGap } from "@/components/ui/format-q.ts";
import type { SubmissionView } from "@/lib/elections/views/leaderboard.ts";
import { t } from "@/lib/language/translate.ts";

type Scored = Pick<SubmissionView, "id" | "q" | "qExact">;

/** How a submission stands against the record. It says "tied" only where the exact values show a tie. */
export function againstRecord(submission: Scored, record: Scored): string {
  if (submission.id === record.id) return t("submission.standing.best");
  const gap = qGap(record.q, submission.q);
  if (gap > 0) return t("submission.standing.behind", { gap: formatQGap(record.q, submission.q) });
  // It came in between the reading of the record and that of the submissions.
  if (gap < 0) return t("submission.standing.ahead", { gap: formatQGap(submission.q, record.q) });
  if (submission.qExact === null) return t("submission.standing.level");
  return submission.qExact === record.qExact
    ? t("submission.standing.behindByLot")
    : t("submission.standing.barelyBehind");
}
