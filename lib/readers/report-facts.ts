import { counted, grouped, quoted } from "../ballots/wording.ts";
import { FORMAT_NAMES, type ReadReport, type Selection } from "./read-report.ts";

const SCALE_SOURCES = { given: "as given", file: "as the file says", inferred: "inferred from the scores" } as const;

/** What was read, as labelled facts in English. */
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
