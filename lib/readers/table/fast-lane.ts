import { CODE, type Tally } from "../scores/tally.ts";
import { CR, LF, QUOTE, SPACE, type Cursor } from "../text/csv.ts";
import { MARK_WORDS } from "./row-marks.ts";
import { SUMMARY_LABEL_WORDS } from "./summary-label.ts";

/** What a column is to the scan, where it is not a candidate's index. */
export const SLOT = { ignored: -1, count: -2, mustBeEmpty: -3 } as const;

const ZERO = 0x30;
/** The most bytes whose key is still an exact float. */
const TOKEN_BYTES = 6;
const UNKNOWN = -1;

/** The first three bytes at `at`, with ASCII letters in lower case. */
function prefixAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2] | 0x202020;
}

/** Words that make a row more than a plain ballot, by their prefix. */
const LABELS = new Map<number, Uint8Array[]>();
for (const word of [...SUMMARY_LABEL_WORDS, ...MARK_WORDS]) {
  for (const spelling of [word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)]) {
    const label = new TextEncoder().encode(spelling);
    LABELS.set(prefixAt(label, 0), [...(LABELS.get(prefixAt(label, 0)) ?? []), label]);
  }
}

function startsWithLabel(bytes: Uint8Array, at: number): boolean {
  const labels = LABELS.get(prefixAt(bytes, at));
  return (
    labels !== undefined && labels.some((label) => label.every((byte, i) => (byte | 0x20) === (bytes[at + i] | 0x20)))
  );
}

/**
 * Takes plain ballots straight from a CSV file's bytes. It decides nothing: it knows only cell values that the
 * general path has taught it, and leaves every other row to that path.
 */
export class FastLane {
  private readonly codeOfByte = new Int32Array(256).fill(UNKNOWN);
  private readonly codeOfToken = new Map<number, number>();
  private readonly taught = new Set<string>();
  private emptyCode = UNKNOWN;
  /** For each column, how many from it on hold consecutive candidates. The last column is never among them. */
  private readonly runs: Int32Array;
  /** The codes that the header would have as a ballot, as far as they are known. */
  private readonly headerCodes: Int32Array;
  /** The value of the cell that was just read. */
  private value = 0;

  constructor(
    private readonly tally: Tally,
    private readonly slots: Int32Array,
    private readonly delimiter: number,
    /** For each ignored column, how many of its cells are one digit. */
    private readonly digitCells: Float64Array,
    /** Each candidate's cell in the header. */
    private readonly headings: readonly string[],
  ) {
    this.headerCodes = new Int32Array(headings.length).fill(UNKNOWN);
    this.runs = new Int32Array(slots.length);
    for (let column = slots.length - 2; column >= 0; column--) {
      // A list may put the candidates in another order than the file's.
      const goesOn = slots[column + 1] === slots[column] + 1;
      if (slots[column] >= 0) this.runs[column] = 1 + (goesOn ? this.runs[column + 1] : 0);
    }
  }

  teach(text: string, code: number): void {
    if (text.length > TOKEN_BYTES || this.taught.has(text) || !this.tally.hasEnoughPlaces(code)) return;
    if (this.tally.entries[code].cell.kind === "text" || /["\r\n\0]/.test(text)) return;
    // Whatever the user says that an empty cell means, a row of them may be no ballot.
    if (text.trim() === "" && code !== CODE.empty) return;
    this.taught.add(text);
    this.headings.forEach((heading, slot) => heading.trim() === text.trim() && (this.headerCodes[slot] = code));
    const bytes = new TextEncoder().encode(text);
    if (bytes.length === 0) this.emptyCode = code;
    else if (bytes.length === 1 && bytes[0] !== this.delimiter) this.codeOfByte[bytes[0]] = code;
    const key = bytes.reduce((sum, byte) => 256 * sum + byte, 0);
    if (bytes.length <= TOKEN_BYTES) this.codeOfToken.set(key, code);
  }

  /** Takes rows until one needs the general path, or the row numbered `stopRow` is next. */
  take(bytes: Uint8Array, end: number, cursor: Cursor, stopRow: number): void {
    while (cursor.at < end && cursor.row !== stopRow) {
      const next = this.takeRow(bytes, cursor.at);
      if (next < 0) return;
      cursor.at = next;
      cursor.row++;
    }
  }

  /** Returns where the next row starts, or -1. */
  private takeRow(bytes: Uint8Array, start: number): number {
    const { slots, runs, delimiter, codeOfByte } = this;
    const { row } = this.tally.table;
    const last = slots.length - 1;
    let at = start;
    let count = 1;
    let anyCode = 0;
    for (let column = 0; ; column++) {
      // Nearly all the time goes here: one-byte scores, each followed by the delimiter.
      let slot = slots[column];
      const firstSlot = slot;
      for (const stop = slot + runs[column]; slot < stop; slot++, at += 2) {
        const code = codeOfByte[bytes[at]];
        if (code < 0 || bytes[at + 1] !== delimiter) break;
        row[slot] = code;
        anyCode |= code;
      }
      column += slot - firstSlot;

      slot = slots[column];
      if (slot >= 0) at = this.readScore(bytes, at);
      else if (slot === SLOT.count) at = this.readCount(bytes, at);
      else if (slot === SLOT.ignored) at = this.skipCell(bytes, at, column);
      if (at < 0) return -1;
      if (slot >= 0) anyCode |= row[slot] = this.value;
      else if (slot === SLOT.count) count = this.value;
      if (column === last) break;
      if (bytes[at++] !== delimiter) return -1;
    }
    if ((bytes[at] !== LF && bytes[at] !== CR) || anyCode === CODE.empty) return -1;
    if (row[0] === this.headerCodes[0] && this.mayBeHeader()) return -1;
    this.tally.table.add(count);
    return at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
  }

  /** Where candidates are numbered, a repeated header looks like a ballot. */
  private mayBeHeader(): boolean {
    return this.headerCodes.every((code, slot) => this.tally.table.row[slot] === code);
  }

  private readScore(bytes: Uint8Array, start: number): number {
    const isQuoted = bytes[start] === QUOTE;
    const closer = isQuoted ? QUOTE : this.delimiter;
    const first = isQuoted ? start + 1 : start;
    let at = first;
    let key = 0;
    for (let byte = bytes[at]; byte !== closer && byte !== LF && byte !== CR; byte = bytes[++at]) {
      if (byte === 0 || at - first === TOKEN_BYTES) return -1;
      key = 256 * key + byte;
    }
    if (at - first > 1) this.value = this.codeOfToken.get(key) ?? UNKNOWN;
    else this.value = at === first ? this.emptyCode : this.codeOfByte[key];
    if (this.value === UNKNOWN || (isQuoted && bytes[at] !== QUOTE)) return -1;
    return isQuoted ? at + 1 : at;
  }

  private readCount(bytes: Uint8Array, start: number): number {
    const isQuoted = bytes[start] === QUOTE;
    let at = isQuoted ? start + 1 : start;
    let count = 0;
    while (bytes[at] >= ZERO && bytes[at] <= ZERO + 9 && count < 1e8) count = 10 * count + bytes[at++] - ZERO;
    this.value = count;
    return count === 0 || (isQuoted && bytes[at++] !== QUOTE) ? -1 : at;
  }

  private skipCell(bytes: Uint8Array, start: number, column: number): number {
    let at = start;
    while (bytes[at] === SPACE && this.delimiter !== SPACE) at++;
    const isQuoted = bytes[at] === QUOTE;
    if (isQuoted) at++;
    while (isQuoted && bytes[at] === SPACE) at++;
    const first = at;
    if (bytes[first] > ZERO + 9 && startsWithLabel(bytes, first)) return -1;
    const closer = isQuoted ? QUOTE : this.delimiter;
    while (bytes[at] !== closer && bytes[at] !== LF && bytes[at] !== CR) at++;
    if (at === first + 1 && bytes[first] >= ZERO && bytes[first] <= ZERO + 9) this.digitCells[column]++;
    if (!isQuoted) return at;
    return bytes[at] === QUOTE ? at + 1 : -1;
  }
}
