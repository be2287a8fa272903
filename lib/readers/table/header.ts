import { InputError } from "../../ballots/input-error.ts";
import { MOMENT, type Layout } from "../layouts/layout.ts";
import { ReadError } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";
import { isVote, type CellReader } from "../scores/cell.ts";
import { columnLetter } from "../../ballots/wording.ts";
import { headingKind, isQuestion } from "./headings.ts";
import { isFilled, type Row, type Table } from "./table.ts";
import { t } from "../../language/translate.ts";

const PREAMBLE_ROWS = 40;

/** The row that names the columns, below any title or export details. Without a header, its number is 0. */
export function findHeader(rows: readonly Row[], read: CellReader, options: ReadOptions): Row {
  if (rows.length === 0) throw new InputError(t("reader.file.empty"));
  if (options.headerRow === 0) {
    const width = Math.max(...rows.map(({ cells }) => cells.findLastIndex(isFilled) + 1));
    return { cells: Array.from({ length: width }, (_, index) => `Column ${columnLetter(index)}`), number: 0 };
  }
  if (options.headerRow !== undefined) {
    const given = rows.find(({ number }) => number === options.headerRow);
    if (given) return given;
    throw new ReadError(t("reader.rows.notHeader", { row: options.headerRow }), [], {
      option: "headerRow",
    });
  }

  const filled = (row: Row): string[] => row.cells.filter(isFilled);
  const votesIn = (row: Row): number => row.cells.filter((cell) => isVote(read(cell))).length;
  const isComment = (row: Row): boolean => /^#\s+\p{L}/u.test(row.cells[0]) && !/^#\s+of\b/i.test(row.cells[0]);
  const wideRows = rows.filter((row) => filled(row).length >= 2 && !options.skipRows?.includes(row.number));
  const [first = rows[0], ...later] = wideRows.slice(0, PREAMBLE_ROWS);
  // The header of a one-column table, or of one split at the wrong delimiter.
  if (wideRows.length === 0) return first;

  const numbers = new Set(rows.map(({ number }) => number));
  let [header, rowsWithVotes] = [first, 0];
  for (const row of later) {
    const [width, headerWidth, votes] = [filled(row).length, filled(header).length, votesIn(row)];
    const isDetail = isComment(header) || /:\s*$/.test(header.cells[0]);
    const standsApart = isDetail || !numbers.has(row.number - 1);
    if (votes === 0) {
      const isAgain = filled(row).every((cell, index) => cell === filled(header)[index]);
      const isWords = !MOMENT.test(row.cells[0]) && filled(row).some((cell) => read(cell).kind === "text");
      if (
        isWords &&
        !isAgain &&
        (width > headerWidth || (width === headerWidth && (standsApart || votesIn(header) > 0)))
      )
        header = row;
    } else if (standsApart && width > 2 * headerWidth && new Set(filled(row)).size === width) {
      // Candidates may be called 1, 2, 3, below a title that is too short to be a header.
      header = row;
    } else if (2 * votes > width || (width > 2 && ++rowsWithVotes >= 3)) {
      break;
    }
  }
  return header;
}

/** The width of all these rows of a CSV file, if it is less than the header's. */
function commonShortWidth(header: Row, body: readonly Row[]): number | undefined {
  const widths = new Set(body.map(({ cells }) => cells.length));
  const [width] = widths;
  return widths.size === 1 && width > 1 && width < header.cells.length ? width : undefined;
}

/** Framadate quotes no heading, so "Ben, Jr." comes as two. The space after the comma shows where. */
export function withWholeNames({ delimiter }: Table, header: Row, body: readonly Row[]): Row {
  const width = delimiter === "," ? commonShortWidth(header, body) : undefined;
  const cells = header.cells.join("\0").replaceAll("\0 ", ", ").split("\0");
  return cells.length === width ? { ...header, cells } : header;
}

/** Where every row is too short to reach the last name, the scores may stand under the wrong names. */
export function refuseShiftedHeader(
  table: Table,
  { header, rewrite }: Layout,
  body: readonly Row[],
  options: ReadOptions,
): void {
  const width = table.delimiter === null || rewrite ? undefined : commonShortWidth(header, body);
  if (width === undefined || body.length < 2 || options.emptyCells) return;
  const last = header.cells.findLastIndex(isFilled);
  const isRemark = /metadata|remark/.test(headingKind(header.cells[last])) || isQuestion(header.cells[last]);
  if (isRemark || body.some(({ cells }) => isFilled(cells[last]))) return;
  throw new ReadError(
    t("reader.table.shifted", { header: header.cells.length, count: width, delimiter: `"${table.delimiter}"` }),
    [],
    { option: "emptyCells", isInCells: true },
  );
}
