import { InputError } from "../input-error.ts";
import { ReadError } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";
import { isVote, type CellReader } from "../scores/cell.ts";
import { columnLetter } from "../wording.ts";
import { isFilled, type Row } from "./table.ts";

const PREAMBLE_ROWS = 40;

/** The row that names the columns, below any title or export details. Without a header, its number is 0. */
export function findHeader(rows: readonly Row[], read: CellReader, options: ReadOptions): Row {
  if (rows.length === 0) throw new InputError("The file is empty: it has no ballots.");
  if (options.headerRow === 0) {
    const width = Math.max(...rows.map(({ cells }) => cells.findLastIndex(isFilled) + 1));
    return { cells: Array.from({ length: width }, (_, index) => `Column ${columnLetter(index)}`), number: 0 };
  }
  if (options.headerRow !== undefined) {
    const given = rows.find(({ number }) => number === options.headerRow);
    if (given) return given;
    throw new ReadError(`Row ${options.headerRow} is empty or too far down to be the header.`, [], {
      option: "headerRow",
    });
  }

  const filled = (row: Row): string[] => row.cells.filter(isFilled);
  const holdsVotes = (row: Row): boolean => row.cells.some((cell) => isVote(read(cell)));
  const isComment = (row: Row): boolean => /^#\s+\p{L}/u.test(row.cells[0]) && !/^#\s+of\b/i.test(row.cells[0]);
  const wideRows = rows.filter((row) => filled(row).length >= 2 && !options.skipRows?.includes(row.number));
  const [first = rows[0], ...later] = wideRows.slice(0, PREAMBLE_ROWS);
  // The header of a one-column table, or of one split at the wrong delimiter.
  if (wideRows.length === 0) return first;

  let [header, previous, ballotLike] = [first, first, 0];
  for (const row of later) {
    const [width, headerWidth] = [filled(row).length, filled(header).length];
    const isDetail = isComment(header) || /:\s*$/.test(header.cells[0]);
    const followsGap = row.number > previous.number + 1;
    if (holdsVotes(row)) {
      // Candidates may be called 1, 2, 3; such a header stands clear of a title that is too short to be one.
      const isNumberedHeader = width > 2 * headerWidth && new Set(filled(row)).size === width;
      if (isNumberedHeader && (followsGap || isDetail)) header = row;
      else if (width > 2 && ++ballotLike >= 3) break;
    } else if (width > headerWidth || (width === headerWidth && (isDetail || (followsGap && ballotLike === 0)))) {
      if (!filled(row).every((cell, index) => cell === filled(header)[index])) header = row;
    }
    previous = row;
  }
  return header;
}
