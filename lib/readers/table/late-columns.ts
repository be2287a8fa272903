// In a file sorted by district, the first rows say nothing of the later districts' columns.
import { RowLedger } from "../row-ledger.ts";
import { profileColumn } from "./column-profile.ts";
import type { Column } from "./columns.ts";
import { RowFilter } from "./row-filter.ts";
import type { Survey } from "./survey.ts";
import { isFilled, type Row } from "./table.ts";

const TELLING_CELLS = 20;

/** Judges each of `unclear` that starts late by its first filled cells, wherever they are. It may cost a pass. */
export async function withLateColumns(survey: Survey, unclear: readonly Column[]): Promise<Survey> {
  const { table, layout, options, read, columns, ballotRows, isWholeTable } = survey;
  const late = unclear.filter(({ role, heading, index }) => {
    if (isWholeTable || role !== "candidate" || heading === "" || layout.format === "published") return false;
    return ballotRows.filter(({ cells }) => isFilled(cells[index])).length < TELLING_CELLS;
  });
  if (late.length === 0) return survey;

  const found = new Map(late.map((column): [Column, Row[]] => [column, []]));
  const open = new Map(found);
  const filter = new RowFilter({ table, layout, options, read }, new RowLedger(options), (cells, number) => {
    for (const [column, rows] of open) {
      const text = cells[column.index];
      if (isFilled(text) && rows.push({ cells: [text], number }) === TELLING_CELLS) open.delete(column);
    }
  });
  await table.scan({
    row(cells, number) {
      filter.row(cells, number);
      return open.size > 0;
    },
  });
  const judged = columns.map((column): Column => {
    const rows = found.get(column);
    return rows ? { ...column, profile: profileColumn(rows, 0, column.name, read) } : column;
  });
  return { ...survey, columns: judged };
}
