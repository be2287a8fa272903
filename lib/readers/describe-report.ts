import type { ReadReport } from "./read-report.ts";
import { quoted } from "../ballots/wording.ts";
import { t } from "../language/translate.ts";
import { shortList } from "../language/short-list.ts";

/** Everything that was left out or decided, a sentence each. Empty for a clean file with a given scale. */
export function reportNotices(report: ReadReport): string[] {
  // Each file's skipped rows are among its own notices.
  if (report.format === "combined") return [...report.notices];
  const skipped = report.rows.skipped.map(({ reason, count, rows }) => {
    const values = { count, reason: t(`rulesPage.inputs.reasons.${reason}`), rows: shortList(rows, count) };
    return t(rows.length > 0 ? "reader.notices.skippedThese" : "reader.notices.skipped", values);
  });
  const dropped = report.columns.filter(({ role }) => role === "ignore");
  const columns = [...new Set(dropped.map(({ reason }) => reason))].map((reason) => {
    const names = dropped
      .filter((column) => column.reason === reason)
      .map(({ letter, heading }) => (heading === "" ? letter : `${letter} ${quoted(heading, 40)}`));
    const values = { count: names.length, reason: reason ?? "", columns: shortList(names, names.length, 20) };
    return t("reader.notices.dropped", values);
  });
  return [...skipped, ...columns, ...report.notices];
}
