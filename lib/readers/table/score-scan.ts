// A race with a column for each candidate.
import type { Reading } from "../read-options.ts";
import type { Selection } from "../read-report.ts";
import { overvoteNotices, type ReadResult } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import type { RankSigns } from "../scores/ranks.ts";
import { settle } from "../scores/settle.ts";
import { CODE, isUsed, Tally } from "../scores/tally.ts";
import { holdsVotes, isOwnTick } from "./column-profile.ts";
import { describeColumn, type Column } from "./columns.ts";
import { FastLane } from "./fast-lane.ts";
import { redactionOf } from "./redaction.ts";
import { likelyRows, type Survey } from "./survey.ts";
import { holdsBackEmptyRows, TableScan, type RowTaker, type ScanPlan } from "./table-scan.ts";
import { isFilled } from "./table.ts";
import { askAboutAverages, findUnlabelledTotals } from "./totals.ts";
import { t } from "../../language/translate.ts";

export interface ScoreRace {
  readonly names: readonly string[];
  /** For each name. Null gives a candidate the lowest score. */
  readonly columns: readonly (Column | null)[];
  readonly selection: Selection | null;
  readonly options: Reading;
}

/** Scans once for all the races, and again only to leave out a row of totals that has no label. */
export async function scanScores(
  survey: Survey,
  races: readonly ScoreRace[],
  all: ScanPlan["races"],
): Promise<{ scan: TableScan; takers: ScoreScan[] }> {
  const run = async (totalsRow?: number): ReturnType<typeof scanScores> => {
    const takers = races.map((race) => new ScoreScan(survey, race, holdsBackEmptyRows(survey, all)));
    return { takers, scan: await TableScan.run(survey, takers, { races: all, totalsRow }) };
  };
  const first = await run();
  const mayHaveTotals = races.length === 1 && survey.layout.format !== "published";
  const totalsRow = mayHaveTotals && findUnlabelledTotals(first.takers[0].tally, races[0].options);
  return totalsRow ? run(totalsRow) : first;
}

class ScoreScan implements RowTaker {
  readonly tally: Tally;
  readonly ledger = new RowLedger({});
  private readonly present: readonly Column[];
  private readonly lastColumn: number;
  /** The columns whose marks count towards an overvote, if the race allows fewer votes than it has columns. */
  private readonly limited: readonly Column[];
  private readonly shortRows: { row: number; cells: number }[] = [];
  private lane: FastLane | null = null;
  private overvotes = 0;

  constructor(
    private readonly survey: Survey,
    private readonly race: ScoreRace,
    private readonly holdsBackEmpty: boolean,
  ) {
    this.tally = new Tally(race.names.length);
    this.present = race.columns.filter((column) => column !== null);
    this.lastColumn = Math.max(...this.present.map(({ index }) => index));
    const [{ race: title, votesAllowed }] = this.present;
    const rivals = votesAllowed ? survey.columns.filter((column) => column.race === title) : [];
    this.limited = rivals.length > (votesAllowed ?? 0) ? rivals : [];
  }

  openLane(slots: Int32Array, digitCells: Float64Array): { lane: FastLane; ledger: RowLedger } | null {
    const { table, layout } = this.survey;
    if (table.delimiter) this.tally.table.expect(likelyRows(this.survey));
    if (!table.delimiter || this.limited.length > 0 || this.race.columns.includes(null)) return null;
    this.present.forEach(({ index }, candidate) => (slots[index] = candidate));
    const headings = this.present.map(({ index }) => layout.header.cells[index] ?? "");
    this.lane = new FastLane(this.tally, slots, table.delimiter.charCodeAt(0), digitCells, headings);
    return { lane: this.lane, ledger: this.ledger };
  }

  take(cells: readonly string[], row: number, voters: number): void {
    const { tally, survey } = this;
    const { columns } = this.race;
    if (this.holdsBackEmpty && !this.present.some(({ index }) => isFilled(cells[index]))) return;
    const redaction = survey.layout.isCastVoteRecord && redactionOf(survey, this.present, cells, row);
    if (redaction) {
      this.ledger.ballots++;
      return tally.fault(row, redaction.text, redaction.option);
    }
    const marks = this.limited.map(({ index }) => cells[index]?.trim() ?? "").filter((text) => /^[^0]/.test(text));
    const isOvervote = marks.length > (this.limited[0]?.votesAllowed ?? 0) && marks.every((text) => text === "1");
    if (isOvervote) this.overvotes += voters;
    // A sheet stores no empty cells, so only a text file's row can be short.
    const isShort = survey.table.delimiter !== null && cells.length <= this.lastColumn;
    if (isShort && this.shortRows.length < 20) this.shortRows.push({ row, cells: cells.length });
    for (let candidate = 0; candidate < columns.length; candidate++) {
      const column = columns[candidate];
      const text = column && (cells[column.index] ?? (isShort ? null : ""));
      if (!column || isOvervote || text === null) {
        tally.put(candidate, column && !isOvervote ? CODE.missing : CODE.lowest, row);
        continue;
      }
      const cell = survey.read(text);
      const isTick = isOwnTick(cell, text, column.name);
      const code = isTick ? CODE.yes : tally.codeOf(cell, text);
      tally.put(candidate, code, row, text);
      if (!isTick) this.lane?.teach(text, code);
    }
    tally.add(voters);
    this.ledger.ballots++;
  }

  hasEnoughFaults(): boolean {
    return this.tally.hasEnoughFaults();
  }

  read(scan: TableScan, own: readonly string[]): ReadResult {
    const { tally, present } = this;
    const { layout } = this.survey;
    const { names, columns, options, selection } = this.race;
    const isPublished = layout.format === "published";
    const notices = [...this.judgeShortRows(), ...own, ...overvoteNotices(this.overvotes, 0)];
    const blank = scan.blankBallots(present[0]);
    if (blank.rows > 0) {
      columns.forEach((column, candidate) => tally.put(candidate, column ? CODE.empty : CODE.lowest, 0));
      tally.add(blank.voters);
      this.ledger.ballots += blank.rows;
    }
    tally.faults.push(...scan.faults);
    if (!isPublished) askAboutAverages(tally, options);
    // We publish no marks, so a file that has some only looks like ours.
    const isOurs = isPublished && !isUsed(tally.entries[CODE.yes]);
    const areBoxes = layout.isCastVoteRecord || present.some(({ profile }) => profile.ownTicks > 0);
    const settled = settle(tally, {
      ...{ candidates: names, options, declared: layout.scale, acceptsAnyScore: isPublished },
      rankSigns: isOurs || layout.scale ? undefined : this.rankSigns(scan.notes),
      emptyCells: isOurs ? "blank" : areBoxes ? "lowest" : undefined,
      placeOf: (row, candidate) => t("reader.at.cell", { row, what: describeColumn(columns[candidate] ?? present[0]) }),
    });
    const doubts = [...blank.doubts, ...(settled.doubts ?? [])];
    return scan.result({ ...settled, doubts }, this.ledger, selection, notices);
  }

  private rankSigns(notes: readonly string[]): RankSigns {
    const [{ race, heading }] = this.present;
    const unlisted = this.survey.columns.filter((column) => {
      return column.reason === "unlisted" && column.race === race && holdsVotes(column.profile) && !column.doubt;
    });
    // Without a grid, the question is the words that all headings start with.
    const words = heading.split(" ");
    const startsAll = (count: number): boolean =>
      this.present.every((column) => column.heading.startsWith(`${words.slice(0, count).join(" ")} `));
    const title = race ?? [this.survey.title, ...words.filter((_, at) => startsAll(at + 1))].join(" ").trim();
    const remarks = [...this.present.map((column) => column.heading), ...notes];
    return { title, remarks, candidates: this.race.names.length + unlisted.length };
  }

  /**
   * Some programs leave off a row's empty last cells. Where nothing shows that this one does, a short row more
   * likely lost a cell, and its scores may sit under the wrong names. Returns a notice if the rows may stand.
   */
  private judgeShortRows(): string[] {
    const { shortRows, tally } = this;
    if (shortRows.length === 0) return [];
    const isHabit = shortRows.length > 1 && 5 * shortRows.length >= Math.min(this.ledger.ballots, 100);
    const writerTrims = !this.someRowEndsEmpty() && (isHabit || isUsed(tally.entries[CODE.empty]));
    if (writerTrims || this.race.options.emptyCells) {
      return [t("reader.notices.shortRows", { row: shortRows[0].row })];
    }
    const width = this.survey.columns.findLastIndex(({ heading }) => heading !== "") + 1;
    for (const { row, cells } of shortRows) {
      tally.fault(row, () => t("reader.rows.tooShort", { row, count: cells, header: width }), "emptyCells");
    }
    return [];
  }

  private someRowEndsEmpty(): boolean {
    const { columns, ballotRows } = this.survey;
    const last = this.race.columns.findIndex((column) => column?.index === columns.length - 1);
    if (last < 0) return !this.race.options.isPart || ballotRows.some(({ cells }) => cells.at(-1) === "");
    const { cells, patterns, stride } = this.tally.table.merged();
    for (let pattern = 0; pattern < patterns; pattern++) if (cells[pattern * stride + last] === CODE.empty) return true;
    return false;
  }
}
