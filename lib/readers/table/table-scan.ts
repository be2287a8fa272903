// One pass over a table that has a ballot a row, for any number of races.
import { columnLetter, quoted } from "../../ballots/wording.ts";
import type { Selection } from "../read-report.ts";
import { readResult, type ReadResult } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import { parseCount } from "../scores/cell.ts";
import { FAULTS_LISTED, type Fault } from "../scores/faults.ts";
import type { Settled } from "../scores/settle.ts";
import type { Cursor, RowSink } from "../text/csv.ts";
import { describeColumn, type Column } from "./columns.ts";
import { SLOT, type FastLane } from "./fast-lane.ts";
import { leftOutOfColumns } from "./left-out.ts";
import { RowFilter } from "./row-filter.ts";
import { RowIdCheck } from "./row-ids.ts";
import { RowMarks } from "./row-marks.ts";
import { findSecondRun, OPENING_ROWS, refuseTooManyPairs, SecondExportCheck } from "./second-export.ts";
import type { Survey } from "./survey.ts";
import { isFilled } from "./table.ts";
import { Turnout, type BlankBallots } from "./turnout.ts";
import { t } from "../../language/translate.ts";

export interface RowTaker {
  take(cells: readonly string[], row: number, voters: number): void;
  /** For the only race of a scan, if its rows need no more than their scores copied. */
  openLane?(slots: Int32Array, digitCells: Float64Array): { lane: FastLane; ledger: RowLedger } | null;
  hasEnoughFaults?(): boolean;
}

export interface ScanPlan {
  /** The columns of each race in the table, whether it is read or not. */
  readonly races: readonly (readonly Column[])[];
  /** A row of totals without a label, which an earlier scan found. */
  readonly totalsRow?: number;
}

/** Whether a race must leave its empty rows until the scan has shown whose they are. */
export function holdsBackEmptyRows({ layout }: Survey, races: ScanPlan["races"]): boolean {
  return layout.isCastVoteRecord || races.length > 1;
}

export class TableScan implements RowSink {
  /** Those that spoil every race. */
  readonly faults: Fault[] = [];
  /** For each ignored column, about how many of its cells are one digit. */
  readonly digitCells: Float64Array;
  /** The rows that went to the races. */
  rows = 0;
  private readonly ledger: RowLedger;
  private readonly filter: RowFilter;
  private readonly countColumn: Column | undefined;
  private readonly slots: Int32Array;
  private readonly fast: ReturnType<Required<RowTaker>["openLane"]>;
  /** Rows that the fast lane must leave to the filter, the next one last. */
  private readonly stops: number[];
  private readonly ids: RowIdCheck;
  private readonly marks: RowMarks;
  private readonly secondExport = new SecondExportCheck();
  /** One sign of a second export was found, and asked about or answered. The others would say the same. */
  private hasSecondExport = false;
  /** Empty unless it takes the other races to tell who has a ballot in one. */
  private readonly races: ScanPlan["races"];
  private readonly turnout = new Turnout();

  private constructor(
    readonly survey: Survey,
    private readonly takers: readonly RowTaker[],
    { races, totalsRow }: ScanPlan,
  ) {
    const { table, columns, layout, options, read } = survey;
    this.races = races.length > 1 && !layout.isCastVoteRecord ? races : [];
    this.ids = new RowIdCheck(survey);
    this.marks = new RowMarks(survey);
    this.ledger = new RowLedger(options);
    this.countColumn = columns.find(({ role }) => role === "count");
    const hasOwnTicks = columns.some(({ profile }) => profile.ownTicks > 0);
    const rules = {
      table,
      layout,
      options,
      read,
      totalsRow,
      hasOwnTicks,
      startsWithTicks: columns[0].role === "ticks",
    };
    this.filter = new RowFilter(rules, this.ledger, (cells, number) => this.takeBallot(cells, number));
    this.slots = Int32Array.from(columns, ({ role, reason }) => {
      return role === "count" ? SLOT.count : reason === "empty" ? SLOT.mustBeEmpty : SLOT.ignored;
    });
    this.digitCells = new Float64Array(columns.length);
    const readsEveryRow = layout.rewrite || layout.isUncast || this.marks.hasFlags;
    const mayGoFast = takers.length === 1 && this.races.length === 0 && !readsEveryRow;
    this.fast = mayGoFast ? (takers[0].openLane?.(this.slots, this.digitCells) ?? null) : null;
    this.stops = [...(options.skipRows ?? []), totalsRow ?? 0].sort((a, b) => b - a);
  }

  static async run(survey: Survey, takers: readonly RowTaker[], plan: ScanPlan): Promise<TableScan> {
    const scan = new TableScan(survey, takers, plan);
    await survey.table.scan(scan);
    scan.filter.finish();
    if (!scan.hasSecondExport && scan.faults.length === 0 && survey.layout.format !== "published")
      scan.askAboutExport(scan.ids.hasIds ? scan.ids.copiedRows() : findSecondRun(survey.ballotRows));
    return scan;
  }

  row(cells: string[], number: number): boolean {
    this.filter.row(cells, number);
    // Past a full list of bad cells, the rest of a large file would change nothing.
    return (
      number % 1_024 !== 0 ||
      !(this.faults.length >= FAULTS_LISTED || this.takers.every((taker) => taker.hasEnoughFaults?.()))
    );
  }

  takeBytes(bytes: Uint8Array, end: number, cursor: Cursor): void {
    const first = cursor.row;
    if (!this.fast || first <= this.filter.headerRow + OPENING_ROWS || !this.filter.isIdle || this.ids.wantsMore)
      return;
    while ((this.stops.at(-1) ?? Infinity) < first) this.stops.pop();
    this.fast.lane.take(bytes, end, cursor, this.stops.at(-1) ?? 0);
    this.fast.ledger.ballots += cursor.row - first;
    this.rows += cursor.row - first;
  }

  /** The lines of prose that were skipped. */
  get notes(): readonly string[] {
    return this.filter.notes;
  }

  /** The empty rows that the race with this column held back, and that are ballots in it. */
  blankBallots(column: Column): BlankBallots {
    const race = this.races.findIndex((columns) => columns.includes(column));
    return this.turnout.blankBallots(race, this.survey.options.emptyRows);
  }

  /** One race's result, with what the scan found of the table as a whole. */
  result(settled: Settled, race: RowLedger, selection: Selection | null, own: readonly string[]): ReadResult {
    const { layout, options } = this.survey;
    const hasOnlyScores = !this.ids.hasIds && !this.countColumn && layout.format !== "published";
    if (hasOnlyScores && !this.hasSecondExport && !options.notRepeated) refuseTooManyPairs(settled.ballots.counts);
    const notices = [...own];
    if (this.countColumn && !this.countColumn.fixedBy) {
      const { index, heading } = this.countColumn;
      notices.push(t("reader.notices.countColumn", { letter: columnLetter(index), heading: quoted(heading) }));
    }
    const doubts = layout.format === "published" ? [] : this.filter.doubts();
    const leftOut = leftOutOfColumns(this.survey.columns, selection?.titles[selection.chosen - 1]);
    const particulars = { race: selection, notices, doubts, leftOut, categoryScores: options.categoryScores ?? null };
    const result = readResult(layout.format, settled, this.ledger.withRace(race, this.rows), particulars);
    return { ...result, rowIds: this.ids };
  }

  private askAboutExport(sign: Fault | undefined): void {
    if (!sign) return;
    this.hasSecondExport = true;
    if (!this.survey.options.keepRows?.includes(sign.row)) this.fault(sign.row, sign.text, sign.option);
  }

  private takeBallot(cells: readonly string[], row: number): void {
    const voters = this.countOf(cells, row);
    if (voters === 0) return this.ledger.skip("zero-count", row);
    for (let index = 0; index < cells.length; index++) {
      if (cells[index] === "") continue;
      const slot = this.slots[index] ?? SLOT.mustBeEmpty;
      if (slot === SLOT.ignored && /^\s*\d$/.test(cells[index])) this.digitCells[index]++;
      if (slot === SLOT.mustBeEmpty && isFilled(cells[index])) {
        this.fault(row, () =>
          t("reader.rows.unnamedColumn", { row, letter: columnLetter(index), text: quoted(cells[index], 40) }),
        );
      }
    }
    const mark = this.marks.faultIn(cells, row);
    if (mark) this.fault(row, mark.text, mark.option);
    const sameId = this.ids.take(cells, row);
    const mayBeginExport = this.ids.hasIds || row === this.filter.headerRow + 1;
    if (sameId) this.fault(row, sameId.text, sameId.option);
    else this.askAboutExport(this.secondExport.take(cells, row, mayBeginExport));
    if (this.races.length > 0) {
      const filled = this.races.flatMap((columns, race) =>
        columns.some(({ index }) => isFilled(cells[index])) ? race : [],
      );
      this.turnout.add(filled, 1, voters);
    }
    this.rows++;
    for (const taker of this.takers) taker.take(cells, row, voters);
  }

  private countOf(cells: readonly string[], row: number): number {
    if (!this.countColumn) return 1;
    const text = cells[this.countColumn.index] ?? "";
    const count = parseCount(text, this.survey.table.delimiter);
    if (count !== null) return count;
    const column = this.countColumn;
    this.fault(row, () => t("reader.rows.notACount", { row, column: describeColumn(column), text: quoted(text, 40) }));
    return 1;
  }

  private fault(row: number, text: Fault["text"], option?: Fault["option"]): void {
    if (this.faults.length < FAULTS_LISTED) this.faults.push({ row, text, option });
  }
}
