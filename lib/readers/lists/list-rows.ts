import { InputError, isInputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { toByteSource } from "../byte-source.ts";
import type { FileInput } from "../open.ts";
import { isZip } from "../sniff.ts";
import { isFilled, type Row } from "../table/table.ts";
import { scanCsv, type RowSink } from "../text/csv.ts";
import { openText, textChunks } from "../text/encoding.ts";
import { t } from "../../language/translate.ts";

export interface ListRows {
  readonly header: Row | null;
  /** The filled ones above it, and below it. */
  readonly above: readonly Row[];
  readonly rows: readonly Row[];
}

type IsHeader = (cells: readonly string[]) => boolean;

interface ListKind {
  readonly list: "candidates" | "roll";
  readonly mostBytes: number;
  readonly mostCells: number;
}

const TITLE_ROWS = 10;
const CANDIDATES: ListKind = { list: "candidates", mostBytes: LIMITS.listBytes, mostCells: 2_000_000 };

/** The rows of a workbook, a CSV file, or text that was typed or pasted from a spreadsheet. */
export async function listRows(input: FileInput, isHeader: IsHeader, kind = CANDIDATES): Promise<ListRows> {
  const source = toByteSource(input);
  if (source.size > kind.mostBytes) {
    throw new InputError(t("reader.list.tooLarge", { list: kind.list, limit: kind.mostBytes / 2 ** 20 }));
  }
  if (!isZip(await source.read(0, 8))) {
    let text = "";
    for await (const chunk of textChunks(await openText(source, undefined))) text += chunk;
    return splitText(text, isHeader, kind);
  }
  const { tables } = await (await import("../workbook/xlsx.ts")).openXlsx(source, {});
  const sheets: ListRows[] = [];
  for (const table of tables) sheets.push(await collect((sink) => table.scan(sink), isHeader, kind));
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const lists = filled.some(({ header }) => header) ? filled.filter(({ header }) => header) : filled;
  if (lists.length > 1) throw new InputError(t("reader.list.severalSheets", { list: kind.list }));
  return lists[0] ?? { header: null, above: [], rows: [] };
}

/** The header says what parts the cells. Under a lone heading, or none, a comma is part of a name. */
async function splitText(text: string, isHeader: IsHeader, kind: ListKind): Promise<ListRows> {
  const bytes = new TextEncoder().encode(text);
  const split = (delimiter: string): Promise<ListRows> =>
    collect((sink) => scanCsv([bytes], delimiter, sink), isHeader, kind);
  for (const delimiter of ["\t", ";", ",", "|"].filter((each) => text.includes(each))) {
    const table = await split(delimiter).catch((error: unknown) => {
      // A wrong delimiter may see an open quote where there is none.
      if (!isInputError(error)) throw error;
    });
    if (table?.header && table.header.cells.length > 1) return table;
  }
  return split("\t");
}

async function collect(scan: (sink: RowSink) => Promise<void>, isHeader: IsHeader, kind: ListKind): Promise<ListRows> {
  const rows: Row[] = [];
  let cellCount = 0;
  await scan({
    row(cells, number) {
      if (!cells.some(isFilled)) return true;
      if ((cellCount += cells.length) > kind.mostCells)
        throw new InputError(t("reader.list.tooManyCells", { list: kind.list }));
      return rows.push({ cells, number }) > 0;
    },
  });
  // A title above the table may be "Candidates" too.
  const headers = rows.slice(0, TITLE_ROWS).filter(({ cells }) => isHeader(cells));
  const header = headers.find(({ cells }) => cells.filter(isFilled).length > 1) ?? headers.at(-1) ?? null;
  const at = header ? rows.indexOf(header) : -1;
  return { header, above: rows.slice(0, Math.max(0, at)), rows: rows.slice(at + 1) };
}
