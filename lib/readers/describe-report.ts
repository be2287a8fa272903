import { FORMAT_NAMES, type ReadReport, type Selection } from "./read-report.ts";
import { counted, grouped, quoted } from "../ballots/wording.ts";
import { t } from "../language/translate.ts";
import { shortList } from "../language/short-list.ts";

const SCALE_SOURCES = { given: "as given", file: "as the file says", inferred: "inferred from the scores" } as const;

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

/** What was read, as labelled facts. */
export function reportFacts(report: ReadReport): [label: string, value: string][] {
  const { total, header, ballots } = report.rows;
  const parts = [`${grouped(header)} of header`, `${grouped(ballots)} of ballots`];
  const countColumn = report.columns.find(({ role }) => role === "count");
  const facts: [string, string | null | undefined][] = [
    ["Format", FORMAT_NAMES[report.format]],
    ["Encoding", report.encoding],
    ["Sheet", report.sheet && describeSelection(report.sheet)],
    ["Race", report.race && describeSelection(report.race)],
    ["Rows", `${grouped(total)}: ${parts.join(", ")}, ${grouped(total - header - ballots)} skipped`],
    ["Counts", countColumn && `column ${countColumn.letter} ${quoted(countColumn.heading)}`],
    ...(report.format === "combined" ? (report.files ?? []) : []).map(
      ({ name, voters, format }, at): [string, string] => [
        `File ${at + 1}`,
        `${quoted(name)}: ${counted(voters, "ballot")} (${FORMAT_NAMES[format]})`,
      ],
    ),
    ["Ballots", grouped(report.voters)],
    ["Scale", `${report.scale.text}, ${SCALE_SOURCES[report.scale.source]}`],
    ["Blank scores", grouped(report.blanks)],
  ];
  return facts.filter((fact): fact is [string, string] => typeof fact[1] === "string");
}

function describeSelection({ titles, chosen }: Selection): string {
  return `${quoted(titles[chosen - 1])} (${chosen} of ${titles.length})`;
}
