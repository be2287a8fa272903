import type { ColumnRole, EmptyCellMeaning, ReadOptions, RowMeaning } from "@/lib/readers/read-options.ts";
import { FieldError } from "@/lib/commissions/field-error.ts";

/** What the commissioner has overruled, as typed. Whatever is missing or empty is left to the reader. */
export interface Overrides {
  readonly scale?: string;
  readonly blankValues?: string;
  readonly race?: string;
  readonly sheet?: string;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly headerRow?: string;
  readonly skipRows?: string;
  readonly keepRows?: string;
  readonly emptyCells?: string;
  readonly emptyRows?: string;
  readonly hiddenRows?: string;
  readonly notRanks?: boolean;
  readonly notRepeated?: boolean;
  readonly leaveOut?: boolean;
  /** By the column's position. */
  readonly columns?: Readonly<Record<number, ColumnRole | "">>;
  readonly categoryScores?: Readonly<Record<string, string>>;
  readonly matches?: Readonly<Record<string, string>>;
}

export type TextOverride = Exclude<
  keyof Overrides,
  "columns" | "categoryScores" | "matches" | "notRanks" | "notRepeated" | "leaveOut"
>;

const MAX_LISTED_ROWS = 10_000;

export function toReadOptions(overrides: Overrides): ReadOptions {
  const text = (name: TextOverride): string | undefined => overrides[name]?.trim() || undefined;
  const headerRow = text("headerRow");
  if (headerRow && !/^\d{1,9}$/.test(headerRow)) {
    throw new FieldError("headerRow", "Give the header’s row as a number, or 0 if there is no header.");
  }
  const columns = Object.entries(overrides.columns ?? {}).flatMap(([position, role]) =>
    role ? [{ column: Number(position), role }] : [],
  );
  const scores = Object.entries(overrides.categoryScores ?? {}).filter(([, score]) => score.trim() !== "");
  return {
    scale: text("scale"),
    blankValues: text("blankValues")?.split(/\s*\n\s*/),
    race: text("race"),
    sheet: text("sheet"),
    encoding: text("encoding"),
    delimiter: overrides.delimiter || undefined,
    headerRow: headerRow ? Number(headerRow) : undefined,
    skipRows: rowNumbers("skipRows", text("skipRows")),
    keepRows: rowNumbers("keepRows", text("keepRows")),
    emptyCells: text("emptyCells") as EmptyCellMeaning | undefined,
    emptyRows: text("emptyRows") as RowMeaning | undefined,
    hiddenRows: text("hiddenRows") as RowMeaning | undefined,
    notRanks: overrides.notRanks || undefined,
    notRepeated: overrides.notRepeated || undefined,
    matches: overrides.matches,
    columns: columns.length > 0 ? columns : undefined,
    categoryScores:
      scores.length > 0 ? Object.fromEntries(scores.map(([name, score]) => [name, score.trim()])) : undefined,
  };
}

function rowNumbers(field: string, text: string | undefined): number[] | undefined {
  if (text === undefined) return undefined;
  // "1,200" could be one row or two.
  const grouped = /\d+,\d{3}\b/.exec(text);
  if (grouped) {
    throw new FieldError(
      field,
      `“${grouped[0]}” could be one row or two. Leave out the comma, or put a space after it.`,
    );
  }
  const rows: number[] = [];
  for (const item of text
    .replace(/\s*[-–]\s*/g, "-")
    .split(/[\s,;]+/)
    .filter(Boolean)) {
    const [, first, last = first] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(item) ?? [];
    if (!(Number(first) >= 1 && Number(last) >= Number(first))) {
      throw new FieldError(field, `“${item}” is not a row. Give row numbers such as 2, 7, 10-12.`);
    }
    if (rows.length + Number(last) - Number(first) >= MAX_LISTED_ROWS) {
      throw new FieldError(field, "List at most 10,000 rows. Delete the others from the file.");
    }
    for (let row = Number(first); row <= Number(last); row++) rows.push(row);
  }
  return rows;
}
