// CSV is split on bytes, not by a library, so that a fast lane can take over at any row without a string being made.
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { rowTooLong } from "./lines.ts";
import { t } from "../../language/translate.ts";

export const [LF, CR, SPACE, QUOTE] = [0x0a, 0x0d, 0x20, 0x22];

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export interface RowSink {
  /** Rows are numbered as a spreadsheet shows them. Returning false ends the scan. */
  row(cells: string[], number: number): boolean;
  /** May take whole rows straight from the bytes before `end`, and moves `cursor` past them. */
  takeBytes?(bytes: Uint8Array, end: number, cursor: Cursor): void;
}

export interface Cursor {
  at: number;
  /** The number of the row that starts at `at`. */
  row: number;
}

export async function scanCsv(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  delimiter: string,
  sink: RowSink,
): Promise<void> {
  const cursor: Cursor = { at: 0, row: 1 };
  let room = new Uint8Array();
  let bytes = room;
  const scanUpTo = (end: number): boolean => {
    while (cursor.at < end) {
      sink.takeBytes?.(bytes, end, cursor);
      const cells = cursor.at < end ? splitRow(bytes, end, delimiter.charCodeAt(0), cursor) : null;
      if (!cells) break;
      if (!sink.row(cells, cursor.row++)) return false;
    }
    return true;
  };
  const append = (chunk: Uint8Array): void => {
    const rest = bytes.subarray(cursor.at);
    if (rest.length > LIMITS.rowBytes) throw rowTooLong("row", cursor.row);
    if (room.length < rest.length + chunk.length) room = new Uint8Array(2 * rest.length + chunk.length + 4_096);
    room.set(rest);
    room.set(chunk, rest.length);
    bytes = room.subarray(0, rest.length + chunk.length);
    cursor.at = 0;
  };

  for await (const chunk of chunks) {
    append(chunk);
    if (!scanUpTo(endOfLastLine(bytes))) return;
  }
  if (cursor.at === bytes.length) return;
  append(Uint8Array.of(LF));
  if (scanUpTo(bytes.length) && cursor.at < bytes.length) throw unclosedQuote(cursor.row);
}

/** A CR at the very end may be half of a CRLF, so it does not count yet. */
function endOfLastLine(bytes: Uint8Array): number {
  let end = bytes.length;
  if (bytes[end - 1] === CR) end--;
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
  return end;
}

/** The cells of the row at the cursor, or null if a quoted cell goes on past `end`. */
function splitRow(bytes: Uint8Array, end: number, delimiter: number, cursor: Cursor): string[] | null {
  // Three numbers a cell: its start, its end, and 1 if it was quoted.
  const spans: number[] = [];
  let at = cursor.at - 1;
  do {
    const start = ++at;
    const open = pastSpaces(bytes, start, delimiter);
    if (bytes[open] === QUOTE) {
      const close = closingQuote(bytes, open, end);
      if (close < 0) return null;
      at = pastSpaces(bytes, close + 1, delimiter);
      if (bytes[at] === delimiter || bytes[at] === LF || bytes[at] === CR) {
        spans.push(open + 1, close, 1);
        continue;
      }
      // Text after the closing mark makes the marks part of the text, unless they have swallowed a row.
      if (bytes.subarray(open, close).some((byte) => byte === LF || byte === CR)) throw unclosedQuote(cursor.row);
    }
    while (bytes[at] !== delimiter && bytes[at] !== LF && bytes[at] !== CR) at++;
    spans.push(start, at, 0);
  } while (bytes[at] === delimiter);

  const cells = decodeCells(bytes, cursor.at, at, spans);
  cursor.at = at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
  return cells;
}

function decodeCells(bytes: Uint8Array, start: number, end: number, spans: readonly number[]): string[] {
  const line = utf8.decode(bytes.subarray(start, end));
  const isAscii = line.length === end - start;
  const cells: string[] = [];
  for (let at = 0; at < spans.length; at += 3) {
    const text = isAscii
      ? line.slice(spans[at] - start, spans[at + 1] - start)
      : utf8.decode(bytes.subarray(spans[at], spans[at + 1]));
    cells.push(spans[at + 2] === 1 ? text.replaceAll('""', '"') : text);
  }
  return cells;
}

function pastSpaces(bytes: Uint8Array, start: number, delimiter: number): number {
  let at = start;
  while (bytes[at] === SPACE && delimiter !== SPACE) at++;
  return at;
}

function closingQuote(bytes: Uint8Array, open: number, end: number): number {
  for (let at = open + 1; at < end; at++) {
    if (bytes[at] === QUOTE && bytes[++at] !== QUOTE) return at - 1;
  }
  return -1;
}

function unclosedQuote(row: number): InputError {
  return new InputError(t("reader.rows.unclosedQuote", { row }));
}
