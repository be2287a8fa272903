import type { PreviewRow, ReadHelp } from "@/lib/readers/read-error.ts";
import type { ColumnReport, ReadReport } from "@/lib/readers/read-report.ts";

/** What a reading, good or bad, has found in one file. */
export interface FileShape {
  readonly race?: readonly string[];
  readonly sheet?: readonly string[];
  readonly categoryScores?: readonly string[];
  readonly matches?: { readonly names: readonly string[]; readonly choices: readonly string[] };
  readonly columns?: readonly ColumnReport[];
  readonly doubtful?: readonly number[];
  readonly rows?: readonly PreviewRow[];
}

export function shapeOfReport({ race, sheet, categoryScores, columns }: ReadReport): FileShape {
  return { race: race?.titles, sheet: sheet?.titles, columns, categoryScores: Object.keys(categoryScores ?? {}) };
}

export function shapeOfHelp({ option, choices = [], names = [], columns, doubtful }: ReadHelp): FileShape {
  return {
    columns,
    doubtful,
    ...((option === "race" || option === "sheet" || option === "categoryScores") && { [option]: choices }),
    ...(option === "matches" && { matches: { names, choices } }),
  };
}
