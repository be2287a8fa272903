import { emptyBallotDoubt, type Doubt } from "../doubts.ts";
import type { Layout } from "../layouts/layout.ts";
import { ReadError } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";
import type { SkipReason } from "../read-report.ts";
import type { RowLedger } from "../row-ledger.ts";
import type { CellReader } from "../scores/cell.ts";
import { headingKind, idKind, longFormColumn } from "./headings.ts";
import { summaryLabel } from "./summary-label.ts";
import { isDashes, isFilled, type Row, type Table } from "./table.ts";
import { t } from "../../language/translate.ts";
import { shortList } from "../../language/short-list.ts";

/** No real footer is longer. */
const FOOTER_ROWS = 50;

export interface RowRules {
  readonly table: Table;
  readonly layout: Layout;
  readonly options: ReadOptions;
  readonly read: CellReader;
  /** A totals row without a label, which an earlier scan found. */
  readonly totalsRow?: number;
  /** Ticks repeat their headings, so a ballot that ticks everyone looks like the header. */
  readonly hasOwnTicks?: boolean;
  /** The first column lists ticked names, so a ballot may look like a line of prose. */
  readonly startsWithTicks?: boolean;
}

/** Hands on the rows that are ballots, and enters every other one in the ledger. */
export class RowFilter {
  /** The last row that held the header. */
  headerRow: number;
  /** The first of the rows that were skipped as prose. */
  readonly notes: string[] = [];
  /** Rows that are a footer if no ballot follows them. */
  private held: (Row & { readonly reason: SkipReason })[] = [];
  /** An empty row or a totals row came after the last ballot. */
  private followsGap = false;
  /** Labels such as "Average" that turned out to be on ballots. */
  private readonly answers = new Set<string>();
  private readonly kept: ReadonlySet<number>;
  private readonly headerHasText: boolean;
  /** The first column holds the papers' numbers, which a typist may fill in ahead. */
  private readonly numbersPapers: boolean;
  /** Rows of only separators or a paper's number that were skipped though a ballot came later. */
  private bareRowsInside = 0;
  private bareRows = 0;
  /** Papers' numbers with nothing beside them, which count on request if a ballot follows them. */
  private unfilled: Row[] = [];
  private readonly hidden: number[] = [];
  private dashesRow = 0;

  constructor(
    private readonly rules: RowRules,
    private readonly ledger: RowLedger,
    private readonly takeBallot: (cells: readonly string[], number: number) => void,
  ) {
    this.headerRow = rules.layout.header.number;
    this.kept = new Set(rules.options.keepRows);
    this.numbersPapers = idKind(rules.layout.headings[0]?.text ?? "") === "paper";
    this.headerHasText =
      !rules.hasOwnTicks && rules.layout.header.cells.some((cell) => rules.read(cell).kind === "text");
  }

  /** Whether a plain ballot may now go past this filter without changing its state. */
  get isIdle(): boolean {
    return this.held.length + this.unfilled.length === 0 && !this.followsGap;
  }

  row(cells: readonly string[], number: number): void {
    const { table, layout, options, totalsRow } = this.rules;
    const { header, firstRow = header.number } = layout;
    if (number >= firstRow && number <= header.number) {
      this.ledger.header++;
      return;
    }
    const first = cells.find(isFilled);
    if (number < header.number) return this.ledger.skip(first === undefined ? "empty" : "title", number);
    if (this.ledger.skipIfAsked(number)) return;
    if (this.kept.has(number)) return this.ballot(cells, number);
    if (first === undefined) {
      if (options.emptyRows === "ballot" && cells.length > 1) return this.ballot(cells, number);
      this.followsGap = true;
      if (cells.length > 1) this.bareRows++;
      return this.ledger.skip("empty", number);
    }
    if (table.hiddenRows?.has(number)) {
      if (options.hiddenRows === "skip") return this.ledger.skip("hidden", number);
      if (!options.hiddenRows) this.hidden.push(number);
    }
    if (this.numbersPapers && !cells.slice(1).some(isFilled) && /^\W*\d+$/.test(first.trim())) {
      if (options.emptyRows === "ballot") return void this.unfilled.push({ cells, number });
      this.bareRows++;
      return this.ledger.skip("empty", number);
    }
    const label = this.answers.has(first) ? null : summaryLabel(first);
    if (label === "total" || number === totalsRow) {
      this.followsGap = true;
      return this.ledger.skip("totals", number);
    }
    if (this.isHeaderAgain(cells)) {
      this.headerRow = number;
      return this.ledger.skip("repeated-header", number);
    }
    if (number === header.number + 1 && this.isRule(cells)) return this.ledger.skip("note", number);
    if (number === header.number + 1 && isDashes(cells)) this.dashesRow = number;
    if (layout.isUncast?.(cells)) return this.ledger.skip("not-cast", number);
    const isStatistic = label === "statistic" || (label !== null && !this.isIdle);
    const reason = isStatistic ? "totals" : this.isNote(cells, first) ? "note" : null;
    if (reason === "note" && this.notes.length < FOOTER_ROWS) this.notes.push(first);
    if (reason && this.held.length < FOOTER_ROWS) this.held.push({ cells, number, reason });
    else this.ballot(cells, number);
  }

  finish(): void {
    for (const { reason, number } of this.held) this.ledger.skip(reason, number);
    for (const { number } of this.unfilled) this.ledger.skip("empty", number);
    if (this.hidden.length === 0) return;
    const hidden = { count: this.hidden.length, rows: shortList(this.hidden) };
    throw new ReadError(t("reader.rows.hidden", hidden), [], { option: "hiddenRows" });
  }

  /** Rows that may or may not be blank ballots. */
  doubts(): Doubt[] {
    const isOpen = this.bareRowsInside > 0 && !this.rules.options.emptyRows;
    return [
      ...(isOpen ? [emptyBallotDoubt(t("reader.rows.empty", { count: this.bareRowsInside }))] : []),
      ...(this.dashesRow ? [emptyBallotDoubt(t("reader.rows.dashes", { row: this.dashesRow }), "keepRows")] : []),
    ];
  }

  private ballot(cells: readonly string[], number: number): void {
    for (const row of this.held.splice(0)) {
      // A ballot has a cell for each column; a line of prose has one.
      if (row.reason === "note" && row.cells.length === 1) this.ledger.skip("note", row.number);
      else this.takeBallot(this.rewritten(row.cells), row.number);
      if (row.reason === "totals") this.answers.add(row.cells.find(isFilled) ?? "");
    }
    for (const row of this.unfilled.splice(0)) this.takeBallot(row.cells, row.number);
    this.followsGap = false;
    this.bareRowsInside = this.bareRows;
    this.takeBallot(this.rewritten(cells), number);
  }

  private rewritten(cells: readonly string[]): readonly string[] {
    return this.rules.layout.rewrite?.(cells) ?? cells;
  }

  private isHeaderAgain(cells: readonly string[]): boolean {
    return (
      this.headerHasText && this.rules.layout.header.cells.every((cell, index) => cell.trim() === cells[index]?.trim())
    );
  }

  /** Dashes under the header, also where a ballot would have its voter's id or its count. */
  private isRule(cells: readonly string[]): boolean {
    const headings = this.rules.layout.header.cells;
    const hasIdOrCount =
      longFormColumn(headings, "voter") >= 0 || headings.some((text) => headingKind(text) === "count");
    return hasIdOrCount && isDashes(cells);
  }

  private isNote(cells: readonly string[], first: string): boolean {
    // In a table of one column, every ballot is a line of text.
    if (this.rules.layout.headings.length === 1 && this.rules.layout.header.number > 0) return false;
    if (this.rules.startsWithTicks || first !== cells[0] || this.rules.read(first).kind !== "text") return false;
    if (cells.some((cell, index) => index > 0 && isFilled(cell))) return false;
    const isProse = /\p{L}{2}:\s|(\p{L}{2}\S*\s+){3}\S/u.test(first.slice(0, 200));
    // DOS programs end a file with Ctrl-Z.
    return this.followsGap || isProse || first === "\x1a" || /^(#\s|```)/.test(first);
  }
}
