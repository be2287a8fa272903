import { InputError, isInputError } from "../../ballots/input-error.ts";
import type { ReadOptions } from "../read-options.ts";
import { cellReader, isVote } from "../scores/cell.ts";
import { hasPublishedHeader } from "../sniff.ts";
import type { Table } from "../table/table.ts";
import { scanCsv } from "../text/csv.ts";
import { utf8Chunks, type TextFile } from "../text/encoding.ts";
import { quoted } from "../../ballots/wording.ts";

/** The first of equally good ones wins; a comma is the likeliest to be part of a name or a number. */
const DELIMITERS = ["\t", ";", ",", "|"];
const DELIMITER_NAMES = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["comma", ","],
  ["semicolon", ";"],
  ["space", " "],
]);
const ROWS_TRIED = 60;

export async function openCsv(file: TextFile, head: string, options: ReadOptions): Promise<Table> {
  const isPublished = options.headerRow === undefined && hasPublishedHeader(head);
  const given = options.delimiter === undefined ? null : parseDelimiter(options.delimiter);
  const delimiter = isPublished ? "," : (given ?? (await findDelimiter(head, options)));
  const format = isPublished ? "published" : "csv";
  const scan: Table["scan"] = (sink) => scanCsv(utf8Chunks(file), delimiter, sink);
  return { format, delimiter, sheet: null, bytes: file.source.size, scan };
}

function parseDelimiter(text: string): string {
  const delimiter = DELIMITER_NAMES.get(text.toLowerCase()) ?? text;
  if (/^[\t -~]$/.test(delimiter) && /[^"\w]/.test(delimiter)) return delimiter;
  throw new InputError(`${quoted(text)} cannot be the delimiter. Give one character, such as ; or the word tab.`);
}

/** The delimiter that gives all rows one width, then the most scores, and failing that the most rows of one width. */
async function findDelimiter(head: string, options: ReadOptions): Promise<string> {
  const declared = /^"?sep=([\t;,|])"?[\r\n]/i.exec(head);
  if (declared) return declared[1];
  const present = DELIMITERS.filter((delimiter) => head.includes(delimiter));
  if (present.length <= 1) return present[0] ?? ",";

  const bytes = new TextEncoder().encode(head);
  const read = cellReader(options);
  const merits: number[] = [];
  for (const delimiter of present) {
    const rowsOfWidth = new Map<number, number>();
    let votes = 0;
    const widths = new Set<number>();
    const row = (cells: string[], number: number): boolean => {
      if (cells.some((cell) => cell !== "")) widths.add(cells.length);
      if (cells.length > 1) {
        rowsOfWidth.set(cells.length, (rowsOfWidth.get(cells.length) ?? 0) + 1);
        votes += cells.filter((cell) => cell === "" || isVote(read(cell))).length;
      }
      return number < ROWS_TRIED;
    };
    await scanCsv([bytes], delimiter, { row }).catch((error: unknown) => {
      // The head may end inside a quoted cell, and a wrong delimiter may see one where there is none.
      if (!isInputError(error)) throw error;
    });
    const isEven = widths.size === 1 && !widths.has(1);
    merits.push((isEven ? 2 ** 40 : 0) + votes * 2 * ROWS_TRIED + Math.max(0, ...rowsOfWidth.values()));
  }
  return present[merits.indexOf(Math.max(...merits))];
}
