import { countedBallots } from "../../../lib/audit/run/counted-ballots.ts";
import type { AnyReport, Check, ContestReport, Report } from "../../../lib/audit/run/report.ts";
import { describeRules } from "../../../lib/quality/describe-rules.ts";
import { counted, printable } from "../../../lib/ballots/wording.ts";
import { lotLines, orderLines } from "../../output/ranking-report.ts";

const MARKS: Record<Check["status"], string> = { passed: "pass", failed: "FAIL", skipped: "skip" };
const INDENT = " ".repeat(10);

/** In quotes, so that a comma or a space at the end of a name shows. */
const nameList = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(", ");

/** Paragraphs, without the empty ones. No text from a bundle can start a line or steer the terminal. */
function print(paragraphs: readonly (readonly string[])[]): string {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join("\n"))
    .join("\n\n");
}

function receiptLines(report: AnyReport): string[] {
  return [
    ...countedBallots(report).map(({ title, election }) => `${title} of "${election.title}".`),
    ...report.receipts.flatMap(({ honoured, detail, winners }) => [
      `Your receipt is ${honoured ? "honoured" : "NOT honoured"}. ${detail}`,
      ...(winners ? [`  It is for ${nameList(winners)}.`] : []),
    ]),
  ];
}

function identityLines({ fingerprint, siteKey, keyPinned }: AnyReport): string[] {
  return [
    `Fingerprint: ${fingerprint}`,
    `Site key:    ${siteKey} (${keyPinned ? "compared with --key" : "not pinned: give --key to compare it with the commission's"})`,
  ];
}

function remarkLines({ warnings, notes }: AnyReport): string[] {
  return [...notes.map((note) => `Note: ${note}`), ...warnings.map((warning) => `Warning: ${warning}`)];
}

function ruleLines({ rules }: Report): string[] {
  return describeRules(rules).map(
    ({ label, text = "", names = [] }) =>
      `${`${label}:`.padEnd(19)}${[printable(text), nameList(names)].filter(Boolean).join(" ")}`,
  );
}

function checkLines({ number, status, title, detail, more }: Check): string[] {
  return [
    `${String(number).padStart(2)}. ${MARKS[status]}  ${title}`,
    ...[detail, ...more].map((line) => INDENT + line),
  ];
}

function resultLines({ ok, state, result }: Report): string[] {
  if (!ok || !result || state === "void") return [];
  const { order, successors, terms } = result;
  return [
    state === "open" ? "Record so far:" : "Winners:",
    ...(order && successors ? orderLines({ order, successors, terms }) : result.winners.map((name) => `  ${name}`)),
    `Q = ${result.q} (${result.status === "optimal" ? "proved best" : "the best submitted, not proved best"})`,
  ];
}

function electionLines(report: Report): string[] {
  const { election, state, result, checks, vacancy } = report;
  const { order, successors, terms, decidedByLot } = (report.ok && state !== "void" && result) || {};
  const ranking = order && successors && decidedByLot && { order, successors, terms, decidedByLot };
  const proved = result?.status === "optimal" ? "proved best" : "not proved best";
  return [
    `${election.slug}: ${[...(vacancy ? ["fills a vacancy"] : []), state, ...(report.ok && state !== "void" ? [proved] : [])].join(", ")}`,
    ...ruleLines(report).map((line) => `  ${line}`),
    ...checks.filter(({ id, status }) => id === "turnout" && status === "passed").map(({ detail }) => `  ${detail}`),
    ...(ranking ? ["In order:", ...orderLines(ranking), ...lotLines(ranking)].map((line) => `  ${line}`) : []),
    ...checks.filter(({ status }) => status === "failed").flatMap(checkLines),
  ];
}

function contestLines({
  title,
  standing,
  status,
  winners,
  sitting,
  faults,
  errors,
  elections,
}: ContestReport): string[] {
  const details = [
    ...(winners ? [`Winners: ${nameList(winners) || "nobody"}`] : []),
    ...(sitting && elections.some(({ vacancy }) => vacancy) ? [`Sitting now: ${nameList(sitting) || "nobody"}`] : []),
    ...faults,
    ...errors,
    ...elections.flatMap(electionLines),
  ];
  return [`${MARKS[status]}  ${title}: ${standing}`, ...details.map((line) => `      ${line}`)];
}

export function formatReport(report: AnyReport): string {
  if ("contests" in report) {
    const { title, origin, slug } = report.announcement;
    return print([
      receiptLines(report),
      [`Announced:   ${title}`, `Address:     ${origin}/a/${slug}`, ...identityLines(report)],
      report.faults.map((fault) => `FAIL  ${fault}`),
      ...report.contests.map(contestLines),
      remarkLines(report),
      [report.summary],
    ]);
  }
  const { title, origin, slug } = report.election;
  return print([
    receiptLines(report),
    [`Election:    ${title}`, `Address:     ${origin}/e/${slug}`, ...identityLines(report)],
    ruleLines(report),
    report.checks.flatMap(checkLines),
    remarkLines(report),
    resultLines(report),
    [report.summary],
  ]);
}

/** What the proof has settled, while the recount goes on. */
export function formatVerdict(report: Report): string {
  const rest = `Now scoring the ${counted(report.skippedSubmissions, "other submission")} again, which cannot change the winners. --result-only skips this.`;
  return `${print([receiptLines(report), resultLines(report), [`From the proof alone: ${report.summary}`, rest]])}\n`;
}
