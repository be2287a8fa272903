// A commission's list of candidates: a table with a row for each, or names typed one a line.
import { unguardText } from "../../ballots/csv-cell.ts";
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import { checkNames, nameKey, tidyName } from "../../ballots/names.ts";
import { columnLetter, isPrintable, quoted } from "../../ballots/wording.ts";
import type { FileInput } from "../open.ts";
import { parseCount } from "../scores/cell.ts";
import { isFilled, type Row } from "../table/table.ts";
import { listRows, type ListRows } from "./list-rows.ts";
import { t } from "../../language/translate.ts";

export interface ListedContest {
  /** Null where the table has no column for the contest. */
  readonly title: string | null;
  readonly seats?: number;
  readonly candidates: readonly ListedCandidate[];
}

/** In each, an earlier heading is preferred to a later one. */
const HEADINGS = {
  name: ["name", "candidate", "candidate name", "full name", "candidates", "names"],
  contest: ["contest", "race", "office", "district", "ward", "constituency"],
  seats: ["seats", "number of seats"],
  about: ["about", "description"],
};

type Parts = Record<keyof typeof HEADINGS, number>;

/** Every column besides `name` is a group. */
export async function readCandidateList(input: FileInput): Promise<ListedCandidate[]> {
  const table = await listRows(input, (cells) => findColumn(cells, HEADINGS.name) >= 0);
  if (!table.header)
    throw new InputError('The list of candidates has no column "name". Put that heading above the names.');
  const name = findColumn(table.header.cells, HEADINGS.name);
  return toCandidates(table, table.rows, { name, contest: -1, seats: -1, about: -1 });
}

/** One contest or many. Without a header row, each line is a name. */
export async function readContestList(input: FileInput): Promise<ListedContest[]> {
  const table = await listRows(input, (cells) => findColumn(cells, HEADINGS.name) >= 0);
  const find = (part: keyof Parts): number => findColumn(table.header?.cells ?? ["name"], HEADINGS[part]);
  const parts = { name: find("name"), contest: find("contest"), seats: find("seats"), about: find("about") };
  if (parts.contest < 0 || table.rows.length === 0) return [toContest(table, null, table.rows, parts)];

  const contests = new Map<string, { title: string; rows: Row[] }>();
  let title = "";
  for (const row of table.rows) {
    // A merged cell, or a title given once, holds for the rows below it.
    title = cellOf(row, parts.contest, LIMITS.groupLength) || title;
    if (title === "")
      throw new InputError(t("reader.list.noContest", { row: row.number, letter: columnLetter(parts.contest) }));
    if (!contests.get(nameKey(title))?.rows.push(row)) contests.set(nameKey(title), { title, rows: [row] });
  }
  return [...contests.values()].map((contest) => toContest(table, contest.title, contest.rows, parts));
}

function findColumn(cells: readonly string[], headings: readonly string[]): number {
  const keys = cells.map((cell) => nameKey(cell).replace(/[_:]/g, ""));
  return headings.map((heading) => keys.indexOf(nameKey(heading))).find((index) => index >= 0) ?? -1;
}

function toContest(table: ListRows, title: string | null, rows: readonly Row[], parts: Parts): ListedContest {
  let seats: number | undefined;
  for (const row of rows.filter(({ cells }) => isFilled(cells[parts.seats]))) {
    const place = { row: row.number, letter: columnLetter(parts.seats) };
    const given = parseCount(row.cells[parts.seats], null);
    if (!given) throw new InputError(t("reader.list.notSeats", { ...place, text: quoted(row.cells[parts.seats]) }));
    if (given !== (seats ??= given)) {
      throw new InputError(t("reader.list.otherSeats", { ...place, given, seats }));
    }
  }
  // A row may only open its contest, with the title and the seats.
  const isCandidate = ({ cells }: Row): boolean =>
    cells.some((cell, index) => isFilled(cell) && index !== parts.contest && index !== parts.seats);
  return { title, ...(seats && { seats }), candidates: toCandidates(table, rows.filter(isCandidate), parts, title) };
}

function toCandidates(
  { header }: ListRows,
  rows: readonly Row[],
  parts: Parts,
  title: string | null = null,
): ListedCandidate[] {
  if (rows.length === 0)
    throw new InputError(title ? t("reader.list.noneFor", { title: quoted(title) }) : t("reader.list.none"));
  const headings = header?.cells.map((_, index) => cellOf(header, index, LIMITS.groupLength)) ?? ["name"];
  const named = headings.filter(isFilled);
  const repeated = named.find((heading, at) => named.findIndex((other) => nameKey(other) === nameKey(heading)) < at);
  if (repeated) throw new InputError(t("reader.list.twoColumns", { heading: quoted(repeated) }));
  const groupColumns = headings.flatMap((heading, index) =>
    heading && !Object.values(parts).includes(index) ? index : [],
  );
  if (groupColumns.length > LIMITS.groupColumns) {
    throw new InputError(t("reader.list.tooManyGroups", { limit: LIMITS.groupColumns }));
  }

  const candidates = rows.map((row): ListedCandidate => {
    const stray = row.cells.findIndex((cell, index) => isFilled(cell) && !headings[index]);
    if (stray >= 0) {
      const cell = { row: row.number, text: quoted(row.cells[stray]) };
      throw new InputError(t(header ? "reader.list.noHeading" : "reader.list.noHeader", cell));
    }
    const groups = groupColumns
      .map((index) => [headings[index], cellOf(row, index, LIMITS.groupLength)])
      .filter(([, value]) => value);
    const about = cellOf(row, parts.about, LIMITS.aboutLength);
    return {
      name: cellOf(row, parts.name, LIMITS.nameLength),
      ...(groups.length > 0 && { groups: Object.fromEntries(groups) }),
      ...(about && { about }),
    };
  });
  checkNames(
    candidates.map(({ name }) => name),
    (index) => t("reader.place.row", { row: rows[index].number }),
  );
  return candidates;
}

/** As one line, since a spreadsheet's cell may be wrapped by hand. */
function cellOf({ cells, number }: Row, index: number, longest: number): string {
  const text = unguardText(tidyName(cells[index] ?? "")).replace(/\s*[\n\t]\s*/g, " ");
  if (text.length <= longest && isPrintable(text)) return text;
  const cell = { row: number, letter: columnLetter(index), text: quoted(text, 40), limit: longest };
  throw new InputError(t(text.length > longest ? "reader.list.longCell" : "reader.list.controlCharacter", cell));
}
