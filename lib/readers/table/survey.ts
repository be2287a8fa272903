import type { Layout } from "../layouts/layout.ts";
import { recognise } from "../layouts/recognise.ts";
import type { Reading } from "../read-options.ts";
import { RowLedger } from "../row-ledger.ts";
import { cellReader, type CellReader } from "../scores/cell.ts";
import { startColumns, type Column } from "./columns.ts";
import { refuseShiftedHeader } from "./header.ts";
import { RowFilter } from "./row-filter.ts";
import { isFilled, sampleRows, type Row, type Sample, type Table } from "./table.ts";

/** What a table's first rows show. */
export interface Survey {
  readonly table: Table;
  readonly options: Reading;
  readonly read: CellReader;
  readonly layout: Layout;
  /** The text above a plain table's header. */
  readonly title: string;
  /** With the roles that the layout and the user gave them. */
  readonly columns: readonly Column[];
  /** The first of them, or all if `isWholeTable`. */
  readonly ballotRows: readonly Row[];
  readonly isWholeTable: boolean;
  /** No tool's signature was found. */
  readonly isPlain: boolean;
}

export async function surveyTable(table: Table, options: Reading, sample?: Sample): Promise<Survey> {
  const read = cellReader(options);
  const { rows, isWholeTable } = sample ?? (await sampleRows(table));
  const layout = await recognise(table, { rows, isWholeTable }, read, options);

  const ballotRows: Row[] = [];
  const filter = new RowFilter({ table, layout, options, read }, new RowLedger(options), (cells, number) => {
    ballotRows.push({ cells, number });
  });
  let previous = 0;
  for (const { cells, number } of rows) {
    // The sample leaves out empty rows, but the filter tells a note by the gap above it.
    if (number > previous + 1) filter.row([], number - 1);
    filter.row(cells, (previous = number));
  }
  const columns = startColumns(layout, ballotRows, read, options);
  refuseShiftedHeader(table, layout, ballotRows, options);
  const isPlain = layout.format === "csv" || layout.format === "xlsx";
  const above = isPlain ? rows.filter(({ number }) => number < layout.header.number) : [];
  const title = above.flatMap(({ cells }) => cells.filter(isFilled)).join(" ");
  return { table, options, read, layout, title, columns, ballotRows, isWholeTable, isPlain };
}

/** A generous guess at a CSV file's rows. A cell takes two bytes, or one if it is empty. */
export function likelyRows({ table, columns, ballotRows }: Survey): number {
  const empty = ballotRows.reduce((sum, { cells }) => sum + cells.filter((cell) => cell === "").length, 0);
  const emptyInRow = Math.min(columns.length, (1.25 * empty) / Math.max(1, ballotRows.length));
  return table.bytes / (2 * columns.length - emptyInRow);
}
