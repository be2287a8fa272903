import { formatFraction } from "../../ballots/fraction.ts";
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { checkCandidateCount } from "../../ballots/names.ts";
import { PatternTable } from "../../ballots/pattern-table.ts";
import type { Cell } from "./cell.ts";
import { FAULTS_LISTED, type Fault } from "./faults.ts";
import { t } from "../../language/translate.ts";

/** The codes that every tally has. `missing` is a cell that a short row lacks; `lowest` is the scale's lowest score. */
export const CODE = { empty: 0, missing: 1, "no-opinion": 2, blank: 3, yes: 4, no: 5, lowest: 6 } as const;

export interface Place {
  readonly row: number;
  readonly candidate: number;
  readonly text: string;
}

/** One distinct cell value. */
export interface Entry {
  readonly code: number;
  readonly cell: Cell;
  /** The first few; none if no ballot holds the value. */
  readonly places: Place[];
}

const DISTINCT_TEXTS = 50;

/**
 * Ballots as they come from a file, merged. A cell is held as the code of its value, because what a value means
 * (its level, or a fault) is known only once the whole file has been seen.
 */
export class Tally {
  readonly table: PatternTable;
  readonly entries: Entry[];
  /** Faults that a reader found besides bad scores; all are reported together. */
  readonly faults: Fault[] = [];
  private readonly codes = new Map<Cell | string, number>();
  private texts = 0;
  private cellsOfCode: Float64Array | null = null;

  constructor(candidates: number) {
    checkCandidateCount(candidates);
    if (candidates === 0) throw new InputError(t("reader.file.noCandidates"));
    this.table = new PatternTable(candidates);
    const kinds = ["empty", "empty", "no-opinion", "blank", "yes", "no", "empty"] as const;
    this.entries = kinds.map((kind, code) => ({ code, cell: { kind }, places: [] }));
  }

  codeOf(cell: Cell, text: string): number {
    if (cell.kind !== "score" && cell.kind !== "text") return CODE[cell.kind];
    const known = cell.kind === "score" ? this.codes.get(cell) : undefined;
    if (known !== undefined) return known;
    // Past a few, bad texts share one code: only their first places are ever shown.
    const textKey = this.texts < DISTINCT_TEXTS ? `"${text.trim().slice(0, 100)}` : "other";
    const key = cell.kind === "score" ? formatFraction(cell.value) : textKey;
    const code = this.codes.get(key) ?? this.newCode(key, cell);
    if (cell.kind === "score" && this.codes.size < 100_000) this.codes.set(cell, code);
    return code;
  }

  /** Writes one cell of the ballot that the next `add` takes. */
  put(candidate: number, code: number, row: number, text = ""): void {
    this.table.row[candidate] = code;
    const { places } = this.entries[code];
    if (places.length < FAULTS_LISTED) places.push({ row, candidate, text });
  }

  putCell(candidate: number, cell: Cell, row: number, text: string): void {
    this.put(candidate, this.codeOf(cell, text), row, text);
  }

  /** Gives `code` to every candidate of the ballot who still has the code `missing`; see `startSparse`. */
  fillUnlisted(code: number, row: number, text = ""): void {
    const { row: cells, width } = this.table;
    const needsPlaces = !this.hasEnoughPlaces(code);
    for (let candidate = 0; candidate < width; candidate++) {
      if (cells[candidate] !== CODE.missing) continue;
      if (needsPlaces) this.put(candidate, code, row, text);
      else cells[candidate] = code;
    }
  }

  /** Starts a ballot that lists only some candidates. */
  startSparse(): void {
    this.table.row.fill(CODE.missing, 0, this.table.width);
  }

  isListed(candidate: number): boolean {
    return this.table.row[candidate] !== CODE.missing;
  }

  add(count: number): void {
    this.table.add(count);
  }

  fault(row: number, text: Fault["text"], option?: Fault["option"]): void {
    if (this.faults.length < FAULTS_LISTED) this.faults.push({ row, text, option });
  }

  /** Once true, further cells of this value may be written to `table.row` directly. */
  hasEnoughPlaces(code: number): boolean {
    return this.entries[code].places.length >= FAULTS_LISTED;
  }

  hasEnoughFaults(): boolean {
    const texts = this.entries.reduce((sum, { cell, places }) => sum + (cell.kind === "text" ? places.length : 0), 0);
    return texts + this.faults.length >= FAULTS_LISTED;
  }

  /** How many voters' cells hold one of these values. For a finished tally. */
  cellsHolding(entries: readonly Entry[]): number {
    if (entries.every(({ places }) => places.length === 0)) return 0;
    const cellsOfCode = (this.cellsOfCode ??= this.countCells());
    return entries.reduce((sum, { code }) => sum + cellsOfCode[code], 0);
  }

  private countCells(): Float64Array {
    const { cells, counts, patterns, stride, width } = this.table.merged();
    const totals = new Float64Array(this.entries.length);
    for (let pattern = 0; pattern < patterns; pattern++) {
      for (let at = pattern * stride, end = at + width; at < end; at++) totals[cells[at]] += counts[pattern];
    }
    return totals;
  }

  private newCode(key: string, cell: Cell): number {
    const code = this.entries.length;
    if (code > 2 * LIMITS.scaleSteps) {
      throw new InputError(t("reader.limits.scores", { limit: LIMITS.scaleSteps }));
    }
    if (cell.kind === "text") this.texts++;
    this.table.widen(code);
    this.entries.push({ code, cell, places: [] });
    this.codes.set(key, code);
    return code;
  }
}

export type ScoreEntry = Entry & { readonly cell: Extract<Cell, { kind: "score" }> };

export function isUsed(entry: Entry): boolean {
  return entry.places.length > 0;
}
