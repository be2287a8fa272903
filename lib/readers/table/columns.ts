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
import type { Catalogue } from "../../language/catalogue.ts";
import { t } from "../../language/translate.ts";

export type Reason = keyof Catalogue["reader"]["reasons"];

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
  reason: Reason | null;
  /** Why its role has to be asked for. */
  doubt?: keyof Catalogue["reader"]["doubts"];
}

export function columnReports(columns: readonly Column[]): ColumnReport[] {
  return columns.map(({ index, heading, role, reason }) => ({
    position: index + 1,
    letter: columnLetter(index),
    heading: heading.slice(0, LIMITS.nameLength),
    role,
    reason: reason && t(`reader.reasons.${reason}`),
  }));
}

export function describeColumn({ index, heading }: Pick<Column, "index" | "heading">): string {
  const letter = columnLetter(index);
  return heading === ""
    ? t("reader.place.column", { letter })
    : t("reader.place.headedColumn", { letter, heading: quoted(heading, 60) });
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
      ...(asked ? { role: asked, reason: asked === "candidate" ? null : "asked" } : { role, reason }),
      fixedBy: asked ? "user" : holds ? "layout" : null,
      holdsRanks: !asked && holds === "ranks",
    };
  });
}

function roleOf(holds: Heading["holds"]): [ColumnRole, Reason | null] {
  if (holds === "bookkeeping") return ["ignore", "bookkeeping"];
  if (holds === "write-in") return ["ignore", "writeIn"];
  if (holds === undefined || holds === "candidate" || holds === "ranks") return ["candidate", null];
  return [holds, holds === "count" || holds === "ticks" ? holds : "longForm"];
}

function findColumn(headings: readonly Heading[], wanted: number | string): number {
  const where = (test: (heading: Heading, index: number) => boolean): number[] =>
    headings.flatMap((heading, index) => (test(heading, index) ? [index] : []));
  const named = typeof wanted === "string" ? where(({ text }) => nameKey(text) === nameKey(wanted)) : [];
  const placed = where((_, index) => index + 1 === wanted || columnLetter(index) === String(wanted).toUpperCase());
  const found = named.length > 0 ? named : placed;
  if (found.length === 1) return found[0];
  throw new ReadError(
    t(found.length > 1 ? "reader.table.sameHeading" : "reader.table.noColumn", { name: quoted(String(wanted)) }),
    [],
    { option: "columns" },
  );
}

export function assign(column: Column, role: ColumnRole, reason: Reason | null): void {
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
