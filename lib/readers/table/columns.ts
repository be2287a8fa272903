// A table's columns and their roles. A column is left out only for a reason that the report states.
import { unguardText } from "../../ballots/csv-cell.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { nameKey } from "../../ballots/names.ts";
import { columnLetter, quoted } from "../../ballots/wording.ts";
import type { Heading, Layout } from "../layouts/layout.ts";
import { ReadError } from "../read-error.ts";
import type { ColumnRole, ReadOptions } from "../read-options.ts";
import type { ColumnReport } from "../read-report.ts";
import type { CellReader } from "../scores/cell.ts";
import { profileColumn, type ColumnProfile } from "./column-profile.ts";
import { isWriteIn } from "./headings.ts";
import type { Row } from "./table.ts";

export const REASONS = {
  asked: "as asked",
  bookkeeping: "the voting tool's own",
  writeIn: "write-ins, or other marks for no candidate",
  empty: "empty",
  unnamed: "no heading, and no scores",
  heading: "not a candidate, by the heading",
  text: "text, not scores",
  answers: "yes or no, among columns of scores",
  rowNumbers: "numbers the rows",
  tooHigh: "numbers far above the scale",
  otherRace: "not in this race",
  unlisted: "not on the list of candidates",
  count: "how many voters cast the row",
  ticks: "the names that the voter ticked",
  longForm: "part of a long-form table",
  unused: "not needed in a long-form table",
} as const;

/** Why a column's role has to be asked for. */
export const DOUBTS = {
  count: "it could say how many voters cast each row",
  numbers: "its numbers run higher than the others' scores, so it could be a count, or about the voter",
  question: "its heading reads like a question, not like a candidate",
  unanimous: "everyone gave it the same answer, as to a question of consent",
  empty: "nobody filled it in",
  apart: "it is filled in like a candidate's, but stands apart from the others",
  heading: "its heading could be about the voter, but its cells look like the candidates' scores",
  nobody: "it is filled in like a candidate's, but its heading may stand for nobody",
  repeated: "its heading repeats an earlier one with a number, as when someone stands in two contests",
  hidden: "it is hidden",
  text: "it began with text, but later holds numbers",
  choices: "it seems to name or number a candidate, not to score one",
  totals: "every row has the same sum, as in a table of totals with a row for each candidate",
} as const;

export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly profile: ColumnProfile;
  /** Who settled the role, if it was not left to us. */
  readonly fixedBy: "user" | "layout" | null;
  readonly holdsRanks: boolean;
  readonly votesAllowed: number | undefined;
  /** As a candidate. */
  name: string;
  race: string | undefined;
  role: ColumnRole;
  reason: string | null;
  doubt?: keyof typeof DOUBTS;
}

export function columnReports(columns: readonly Column[]): ColumnReport[] {
  return columns.map(({ index, heading, role, reason }) => ({
    position: index + 1,
    letter: columnLetter(index),
    heading: heading.slice(0, LIMITS.nameLength),
    role,
    reason,
  }));
}

export function describeColumn({ index, heading }: Pick<Column, "index" | "heading">): string {
  return `column ${columnLetter(index)}${heading === "" ? "" : ` (${quoted(heading, 60)})`}`;
}

/** Every column starts as a candidate, unless the user or the layout gave it a role. */
export function startColumns(layout: Layout, rows: readonly Row[], read: CellReader, options: ReadOptions): Column[] {
  const isPublished = layout.format === "published";
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, isPublished ? 0 : cells.length),
    layout.headings.length,
  );
  const headings = Array.from({ length: width }, (_, index): Heading => layout.headings[index] ?? { text: "" });
  const given = new Map(options.columns?.map(({ column, role }) => [findColumn(headings, column), role]));
  return headings.map((heading, index): Column => {
    const { text, race, votesAllowed } = heading;
    const name = unguardText(heading.name ?? text);
    const holds =
      layout.isCastVoteRecord && heading.holds === "candidate" && isWriteIn(name) ? "write-in" : heading.holds;
    const [asked, [role, reason]] = [given.get(index), roleOf(holds)];
    return {
      ...{ index, heading: text, name, race, votesAllowed, profile: profileColumn(rows, index, name, read) },
      ...(asked ? { role: asked, reason: asked === "candidate" ? null : REASONS.asked } : { role, reason }),
      fixedBy: asked ? "user" : holds ? "layout" : null,
      holdsRanks: !asked && holds === "ranks",
    };
  });
}

function roleOf(holds: Heading["holds"]): [ColumnRole, string | null] {
  if (holds === "bookkeeping") return ["ignore", REASONS.bookkeeping];
  if (holds === "write-in") return ["ignore", REASONS.writeIn];
  if (holds === undefined || holds === "candidate" || holds === "ranks") return ["candidate", null];
  return [holds, holds === "count" || holds === "ticks" ? REASONS[holds] : REASONS.longForm];
}

function findColumn(headings: readonly Heading[], wanted: number | string): number {
  const where = (test: (heading: Heading, index: number) => boolean): number[] =>
    headings.flatMap((heading, index) => (test(heading, index) ? [index] : []));
  const named = typeof wanted === "string" ? where(({ text }) => nameKey(text) === nameKey(wanted)) : [];
  const placed = where((_, index) => index + 1 === wanted || columnLetter(index) === String(wanted).toUpperCase());
  const found = named.length > 0 ? named : placed;
  if (found.length === 1) return found[0];
  const fault = found.length > 1 ? "Several columns are called" : "There is no column";
  throw new ReadError(`${fault} ${quoted(String(wanted))}. Name a column by its letter.`, [], { option: "columns" });
}

export function assign(column: Column, role: ColumnRole, reason: string | null): void {
  column.role = role;
  column.reason = reason;
}

export function candidateColumns(columns: readonly Column[]): Column[] {
  return columns.filter(({ role }) => role === "candidate");
}

/** Those that no step has yet ruled out or put in doubt, and that were left to us. */
export function openColumns(columns: readonly Column[]): Column[] {
  return candidateColumns(columns).filter(({ fixedBy, doubt }) => !fixedBy && !doubt);
}
