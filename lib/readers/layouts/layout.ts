// What a tool's layout says about a table. Whatever it leaves unsaid is judged as in a plain table.
import { nameKey, tidyName } from "../../ballots/names.ts";
import type { Range } from "../../ballots/scale.ts";
import type { ColumnRole } from "../read-options.ts";
import type { FormatId } from "../read-report.ts";
import { isFilled, type Row } from "../table/table.ts";

export interface Heading {
  readonly text: string;
  /** The candidate's name, where the text says more. */
  readonly name?: string;
  readonly race?: string;
  /** Only where the tool leaves no doubt. */
  readonly holds?: Exclude<ColumnRole, "ignore"> | "bookkeeping" | "write-in" | "ranks";
  /** A ballot with more marks in this race is an overvote. */
  readonly votesAllowed?: number;
}

export interface Layout {
  readonly format: FormatId;
  /** The last row above the ballots. */
  readonly header: Row;
  /** Where the header starts, if it has several rows. */
  readonly firstRow?: number;
  readonly headings: readonly Heading[];
  readonly scale?: Range;
  /** A row with no cell in a race is a ballot paper that lacks the race. */
  readonly isCastVoteRecord?: boolean;
  /** What parts the ticked names in a cell. Null where a cell holds one. */
  readonly tickSeparator?: string | null;
  /** The slug of the contest that the table says it is for. */
  readonly slug?: string;
  /** A preview, or an answer that was never sent. */
  isUncast?(cells: readonly string[]): boolean;
  /** Puts a row into the form that the headings promise. */
  rewrite?(cells: readonly string[]): readonly string[];
}

/** The first filled rows of a table. */
export interface Top {
  readonly rows: readonly Row[];
  /** The one that would be a plain table's header, with its tidied cells and the rows below it. */
  readonly header: Row;
  readonly texts: readonly string[];
  readonly body: readonly Row[];
  /** Whether a filled row below the one numbered `above` passes the test, however far down. It may cost a pass. */
  readonly hasRow: (above: number, test: (cells: readonly string[]) => boolean) => Promise<boolean>;
}

/** Null unless the table has the tool's signature. */
export type Recogniser = (top: Top) => Layout | null | Promise<Layout | null>;

export function textsOf(row: Row | undefined, width = row?.cells.length ?? 0): string[] {
  return Array.from({ length: width }, (_, index) => tidyName(row?.cells[index] ?? ""));
}

/** Tests for headings from a list, whatever their case, spacing and underscores. */
export function among(list: string): (text: string | undefined) => boolean {
  const key = (text: string): string => nameKey(text).replaceAll("_", "");
  const keys = new Set(list.split("|").map(key));
  return (text) => text !== undefined && keys.has(key(text));
}

export function keeping(text: string, isBookkeeping: boolean): Heading {
  return isBookkeeping ? { text, holds: "bookkeeping" } : { text };
}

/** A tool's heading, such as "Language", is a candidate's name where it stands over scores. */
export function overScores(rows: readonly Row[], index: number): boolean {
  return index > 0 && allMatch(rows, index, /^(-?\d\d?([.,]\d)?|100|yes|no|x)$/i);
}

/** Whether a column has cells, and all of them are of this form. */
export function allMatch(rows: readonly Row[], index: number, form: RegExp): boolean {
  const filled = rows.filter(({ cells }) => isFilled(cells[index]));
  return filled.length > 0 && filled.every(({ cells }) => form.test(cells[index].trim()));
}

/** A date with a time of day, as text in any country's order, or as the number that a workbook stores. */
export const MOMENT = /^(\d{1,4}\D{1,2}\d{1,2}\D{1,2}\d{1,4}\D{1,8}\d{1,2}[:.]\d\d|[3-6]\d{4}(\.\d+)?$)/;

/** Gives each empty cell the text to its left, as under a merged cell. */
export function carriedRight(texts: readonly string[]): string[] {
  let last = "";
  return texts.map((text) => (last = text || last));
}

/** The indices of each key, in the order of first sight. */
export function indicesBy(keys: readonly (string | undefined)[]): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  keys.forEach((key, index) => key !== undefined && (groups.get(key)?.push(index) ?? groups.set(key, [index])));
  return groups;
}
