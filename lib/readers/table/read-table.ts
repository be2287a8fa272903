// Reads a table without a list of candidates: by its tool's layout, or else as a plain table.
import { InputError, isInputError } from "../../ballots/input-error.ts";
import { checkNames } from "../../ballots/names.ts";
import { columnLetter } from "../../ballots/wording.ts";
import { choose } from "../choose.ts";
import { ReadError, readHelp } from "../read-error.ts";
import type { Reading } from "../read-options.ts";
import type { ReadResult } from "../read-result.ts";
import { assign, candidateColumns, columnReports, type Column } from "./columns.ts";
import { headingKind } from "./headings.ts";
import { withLateColumns } from "./late-columns.ts";
import { findLongForm, longFormRaces } from "./long-form.ts";
import { findRaces } from "./races.ts";
import * as refuse from "./refusals.ts";
import { scanScores } from "./score-scan.ts";
import { surveyTable, type Survey } from "./survey.ts";
import { holdsBackEmptyRows, TableScan } from "./table-scan.ts";
import type { Table } from "./table.ts";
import { TickScan } from "./tick-scan.ts";
import { t } from "../../language/translate.ts";

export async function readTable(table: Table, options: Reading): Promise<ReadResult> {
  const sampled = await surveyTable(table, options);
  const survey = await withLateColumns(sampled, sampled.columns.filter(isUnseen));
  try {
    const longForm = findLongForm(survey);
    const result = await (longForm ? (await longFormRaces(survey, longForm))[0].read(options) : readWide(survey));
    return describeTable(result, survey, survey.columns);
  } catch (error) {
    throw withColumns(error, survey.columns);
  }
}

/** The first rows show no vote in it, and its heading leaves open what it holds. */
function isUnseen({ heading, profile }: Column): boolean {
  return profile.numbers.length + profile.marks === 0 && headingKind(heading) !== "metadata";
}

export function describeTable(
  { report, ...result }: ReadResult,
  { table, layout }: Survey,
  columns: readonly Column[],
): ReadResult {
  const { delimiter, sheet } = table;
  const notices = [...report.notices, ...(table.notices ?? [])];
  return {
    ...result,
    report: { ...report, notices, delimiter, sheet, headerRow: layout.header.number, columns: columnReports(columns) },
  };
}

/** Whatever went wrong, a form can then offer to change the columns' roles. */
export function withColumns(error: unknown, columns: readonly Column[]): unknown {
  if (!isInputError(error)) return error;
  return new ReadError(error.message, error.details, { ...readHelp(error), columns: columnReports(columns) });
}

async function readWide(survey: Survey): Promise<ReadResult> {
  const { columns, layout, ballotRows, options } = survey;
  const isPublished = layout.format === "published";
  if (ballotRows.length === 0 && survey.isWholeTable && !isPublished) throw new InputError(t("reader.file.onlyHeader"));
  const races = findRaces(survey);
  if (!isPublished && !layout.firstRow && options.headerRow === undefined && races.length === 0)
    refuse.ballotAsHeader(survey);
  const selection =
    races.length > 0
      ? choose(
          "race",
          races.map(({ title }) => title),
          options.race,
        )
      : null;
  const own = selection ? races[selection.chosen - 1].columns : candidateColumns(columns);
  const kept = new Set(own);
  const all = races.map((race) => race.columns);
  for (const column of columns) {
    if (!kept.has(column) && (column.role === "ticks" || (column.role === "candidate" && column.fixedBy !== "user"))) {
      assign(column, "ignore", "otherRace");
    }
  }
  refuse.severalCounts(columns);

  if (selection && own[0].role === "ticks") {
    refuse.doubts(columns.filter((column) => kept.has(column) || refuse.mayCount(column)));
    const ticks = new TickScan(own, holdsBackEmptyRows(survey, all));
    return ticks.toRace(await TableScan.run(survey, [ticks], { races: all }), selection).read(options);
  }

  const candidates = candidateColumns(columns);
  refuse.ranks(candidates, columns);
  if (!isPublished) refuse.otherShapes(survey, candidates);
  refuse.doubts(
    columns.filter((column) => column.role === "candidate" || column.doubt === "apart" || refuse.mayCount(column)),
  );
  if (!isPublished) refuse.tooFewCandidates(columns);
  const names = candidates.map(({ name }) => name);
  checkNames(names, (candidate) => t("reader.place.column", { letter: columnLetter(candidates[candidate].index) }));
  const read = all.map((race) => (race === own ? candidates : race));
  const { scan, takers } = await scanScores(survey, [{ names, columns: candidates, selection, options }], read);
  refuse.lateScores(survey, scan);
  return takers[0].read(scan, isPublished ? [] : headerNotices(survey));
}

function headerNotices({ layout: { header }, columns, options, read }: Survey): string[] {
  const isNumbered = options.headerRow === undefined && columns.every(({ heading }) => read(heading).kind !== "text");
  return isNumbered ? [t("reader.notices.header", { row: header.number })] : [];
}
