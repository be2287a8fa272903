import type { ColumnRole, EmptyCellMeaning, ReadOptions, RowMeaning } from "@/lib/readers/read-options.ts";
import { FieldError } from "@/lib/commissions/field-error.ts";
import { t } from "@/lib/language/translate.ts";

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
    throw new FieldError("headerRow", t("reader.controls.badHeaderRow"));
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
      scores.length > 0 ? Object.fromEntries(scores.map(([name, score]) => [name, scoreOf(score)])) : undefined,
  };
}

/** The page asks for its own language's word for a blank. */
function scoreOf(typed: string): string {
  return typed.trim().toLowerCase() === t("reader.controls.blankWord") ? "blank" : typed.trim();
}

function rowNumbers(field: string, text: string | undefined): number[] | undefined {
  if (text === undefined) return undefined;
  // "1,200" could be one row or two.
  const grouped = /\d+,\d{3}\b/.exec(text);
  if (grouped) {
    throw new FieldError(field, t("reader.controls.oneRowOrTwo", { text: grouped[0] }));
  }
  const rows: number[] = [];
  for (const item of text
    .replace(/\s*[-–]\s*/g, "-")
    .split(/[\s,;]+/)
    .filter(Boolean)) {
    const [, first, last = first] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(item) ?? [];
    if (!(Number(first) >= 1 && Number(last) >= Number(first))) {
      throw new FieldError(field, t("reader.controls.notARow", { text: item }));
    }
    if (rows.length + Number(last) - Number(first) >= MAX_LISTED_ROWS) {
      throw new FieldError(field, t("reader.controls.tooManyRows", { limit: MAX_LISTED_ROWS }));
    }
    for (let row = Number(first); row <= Number(last); row++) rows.push(row);
  }
  return rows;
}
