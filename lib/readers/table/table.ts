import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import type { Selection } from "../read-report.ts";
import type { RowSink } from "../text/csv.ts";
import { t } from "../../language/translate.ts";

/** Rows of text, from a CSV file or a sheet, which can be scanned more than once. */
export interface Table {
  readonly format: "csv" | "xlsx" | "published";
  /** Null for a sheet. */
  readonly delimiter: string | null;
  readonly sheet: Selection | null;
  /** Of the file. */
  readonly bytes: number;
  /** By index. Known once a scan has begun. */
  readonly hiddenColumns?: ReadonlySet<number>;
  /** By number, as far as a scan has come. */
  readonly hiddenRows?: ReadonlySet<number>;
  scan(sink: RowSink): Promise<void>;
  readonly notices?: readonly string[];
}

export interface Row {
  readonly cells: readonly string[];
  readonly number: number;
}

export interface Sample {
  /** Without the empty ones. */
  readonly rows: readonly Row[];
  readonly isWholeTable: boolean;
}

export function isFilled(cell: string | undefined): boolean {
  return cell !== undefined && cell.trim() !== "";
}

export function isDashes(cells: readonly string[]): boolean {
  return cells.some(isFilled) && cells.every((cell) => /^[\s\-–—=]*$/.test(cell));
}

/** The first rows, from which the layout is worked out. */
export async function sampleRows(table: Table, mostCells = 20_000, leastRows = 100): Promise<Sample> {
  const rows: Row[] = [];
  let [cellCount, isWholeTable] = [0, true];
  await table.scan({
    row(cells, number) {
      if (cells.length > LIMITS.columns) {
        throw new InputError(t("reader.limits.columns", { row: number, limit: LIMITS.columns }));
      }
      if (!cells.some(isFilled)) return true;
      isWholeTable = cellCount < mostCells || rows.length < leastRows;
      if (isWholeTable) rows.push({ cells, number });
      cellCount += cells.length;
      return isWholeTable;
    },
  });
  return { rows, isWholeTable };
}
