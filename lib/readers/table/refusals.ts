// Refuses tables that are not a header of candidates over a ballot a row, and asks about columns in doubt.
import { InputError } from "../../ballots/input-error.ts";
import { quoted } from "../../ballots/wording.ts";
import { toNumber } from "../../ballots/fraction.ts";
import { ReadError } from "../read-error.ts";
import { ranksAreNotScores } from "../read-result.ts";
import { holdsVotes, repeatsWords } from "./column-profile.ts";
import { candidateColumns, describeColumn, type Column } from "./columns.ts";
import { isChoiceLabel, isRankLabel, isVoterLabel, longFormColumn } from "./headings.ts";
import type { Survey } from "./survey.ts";
import { isFilled } from "./table.ts";
import { t } from "../../language/translate.ts";
import { shortList } from "../../language/short-list.ts";

/** Taking a ballot for the header would lose it, and publish a voter's scores as names. */
export function ballotAsHeader({ columns, layout: { header }, read }: Survey): void {
  const voted = columns.filter(({ role, reason, profile }) => {
    return (role === "candidate" || reason === "empty") && holdsVotes(profile);
  });
  const cells = voted.map(({ heading }) => read(heading));
  const names = cells.filter(({ kind }) => kind === "text").length;
  if (voted.length === 0 || names > 0) return;

  const numbers = cells.flatMap((cell) => (cell.kind === "score" ? [toNumber(cell.value)] : []));
  const highest = Math.max(...voted.map(({ profile }) => profile.highest), 1);
  const isDistinct = new Set(voted.map(({ heading }) => heading.toLowerCase())).size === voted.length;
  const isWords = voted.every(({ heading, profile }) => /^\p{L}+$/u.test(heading) && profile.marks === 0);
  const countsUp =
    numbers.length === voted.length && numbers.every((number, at) => at === 0 || number === numbers[at - 1] + 1);
  const isAboveScores = numbers.some((number) => number > highest && (countsUp || number > Math.max(10, 2 * highest)));
  const hasKnownHeading = columns.some(({ reason }) => reason === "heading" || reason === "count");
  if (isDistinct && (isWords || isAboveScores || hasKnownHeading)) return;
  throw new ReadError(t("reader.rows.ballotAsHeader", { row: header.number }), [], { option: "headerRow" });
}

export function rankedRace({ race }: Column): InputError {
  return race ? ranksAreNotScores("race", quoted(race)) : ranksAreNotScores("file");
}

export function ranks(candidates: readonly Column[], columns: readonly Column[]): void {
  const stated = candidates.find(({ holdsRanks }) => holdsRanks);
  if (stated) throw rankedRace(stated);
  const rankColumns = columns.filter(({ name, profile, fixedBy }) => {
    const isRankHeading = isRankLabel(name) && (profile.texts.length > 0 || /rank|pref|\d\s*(st|nd)/i.test(name));
    return !fixedBy && (isRankHeading || (profile.texts.length > 0 && profile.texts.every(isRankLabel)));
  });
  const others = candidates.filter((column) => !rankColumns.includes(column));
  if (rankColumns.length >= 2 && others.length < 2) throw ranksAreNotScores("table");
}

/** Tables whose numbers are no scores: turned sideways, of totals, of options' numbers, or under a second header. */
export function otherShapes({ columns, ballotRows, isPlain, read }: Survey, candidates: readonly Column[]): void {
  const open = candidates.filter(({ fixedBy }) => !fixedBy);
  const [first] = columns;
  if (open.length < 2 || ballotRows.length === 0) return;
  const namesRows = !first.fixedBy && first.reason === "text" && longFormColumn([first.heading], "name") === 0;
  if (
    open.every(({ heading }) => isVoterLabel(heading)) ||
    (namesRows && !/^(choice|option|item)/i.test(first.heading))
  ) {
    throw new InputError(t("reader.table.sideways"));
  }

  const values = ballotRows.map(({ cells }) => open.map(({ index }) => cells[index] ?? "").filter(isFilled));
  if (
    open.every(({ name }) => isChoiceLabel(name)) &&
    values.length >= 3 &&
    values.every((row) => new Set(row).size === row.length)
  ) {
    for (const column of open) column.doubt ??= "choices";
  }
  const sums = new Set(values.map((row) => row.reduce((sum, cell) => sum + Number(cell), 0)));
  const areCounts = sums.size === 1 && open.filter(({ profile }) => profile.highest > 1).length >= 2 && !sums.has(NaN);
  if (
    isPlain &&
    areCounts &&
    values.length >= 3 &&
    first.reason === "unnamed" &&
    first.profile.texts.length === values.length
  ) {
    doubts([{ ...first, doubt: "totals" }]);
  }

  const [top, ...rest] = ballotRows;
  const isText = ({ index }: Column): boolean => read(top.cells[index] ?? "").kind === "text";
  if (
    rest.length > 0 &&
    candidates.every((column) => isText(column) && column.profile.texts.length === 1 && holdsVotes(column.profile))
  ) {
    throw new ReadError(t("reader.rows.onlyText", { row: top.number }), [], { option: "headerRow" });
  }
}

/** Whether its doubt matters to every race of the table. */
export function mayCount({ doubt, role }: Column): boolean {
  return doubt === "count" || role === "count";
}

export function doubts(columns: readonly Column[]): void {
  const doubtful = columns.filter(({ doubt }) => doubt);
  const [first, ...others] = doubtful.slice(0, 21).map((column) => {
    return t(`reader.doubts.${column.doubt ?? "count"}`, { column: describeColumn(column) });
  });
  if (first)
    throw new ReadError(first, others, {
      option: "columns",
      doubtful: doubtful.map(({ index }) => index + 1),
    });
}

export function severalCounts(columns: readonly Column[]): void {
  const counts = columns.filter(({ role }) => role === "count");
  if (counts.length <= 1) return;
  const message = t("reader.table.severalCounts", { columns: shortList(counts.map(describeColumn)) });
  throw new ReadError(message, [], { option: "columns", doubtful: counts.map(({ index }) => index + 1) });
}

export function tooFewCandidates(columns: readonly Column[]): void {
  const candidates = candidateColumns(columns);
  if (candidates.length >= 2) return;
  const found =
    candidates.length === 1 && holdsVotes(candidates[0].profile)
      ? t("reader.table.oneCandidate", { column: describeColumn(candidates[0]) })
      : t("reader.table.noScores");
  const dropped = columns.filter(({ role, heading }) => role === "ignore" && heading !== "");
  const doubtful = dropped.filter(
    ({ reason, profile }) => reason === "text" && (repeatsWords(profile) || profile.texts.length < 10),
  );
  throw new ReadError(
    t("reader.table.shapes", { finding: found }),
    dropped.slice(0, 20).map((column) =>
      t("reader.table.dropped", {
        column: describeColumn(column),
        reason: t(`reader.reasons.${column.reason ?? "asked"}`),
      }),
    ),
    { option: "columns", doubtful: doubtful.slice(0, 5).map(({ index }) => index + 1) },
  );
}

/** A column was dropped as text by its first rows; the rest of the file must not contradict them. */
export function lateScores({ columns, isWholeTable }: Survey, scan: { digitCells: Float64Array; rows: number }): void {
  const late = columns.filter(({ reason, index }) => reason === "text" && 3 * scan.digitCells[index] > scan.rows);
  if (!isWholeTable) doubts(late.map((column) => ({ ...column, doubt: "text" })));
}
