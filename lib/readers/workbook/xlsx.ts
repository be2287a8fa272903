import type { ByteSource } from "../byte-source.ts";
import { choose } from "../choose.ts";
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import type { Tables } from "../open.ts";
import type { ReadOptions } from "../read-options.ts";
import { cellReader, isVote } from "../scores/cell.ts";
import { isFilled, sampleRows, type Table } from "../table/table.ts";
import { holdsTickedNames } from "../table/ticked-names.ts";
import type { RowSink } from "../text/csv.ts";
import { quoted } from "../../ballots/wording.ts";
import { CellText, openWorkbook, parseXml, type Workbook, type XmlHandlers } from "./parts.ts";
import { damagedWorkbook } from "./zip.ts";
import { t } from "../../language/translate.ts";

interface Hidden {
  readonly rows: Set<number>;
  readonly columns: Set<number>;
}

export async function openXlsx(source: ByteSource, options: ReadOptions): Promise<Tables> {
  const workbook = await openWorkbook(source);
  const titles = workbook.sheets.map(({ name }) => name);
  const tableOf = (wanted: string | undefined): Table =>
    sheetTable(workbook, titles, choose("sheet", titles, wanted).chosen);
  if (options.sheet !== undefined || titles.length <= 1) {
    const table = tableOf(options.sheet);
    return { tables: [table], chooseTable: async () => table };
  }
  const tables = workbook.sheets.flatMap(({ isHidden }, index) =>
    isHidden ? [] : sheetTable(workbook, titles, index + 1),
  );
  const chooseTable = async (): Promise<Table> => {
    const table = (await onlyWithBallots(tables, options)) ?? tableOf(undefined);
    const title = quoted(titles[(table.sheet?.chosen ?? 1) - 1]);
    return { ...table, notices: [t("reader.notices.onlySheet", { count: titles.length, title })] };
  };
  return { tables, chooseTable };
}

/** The one sheet that holds scores or ticked names, or else the one that holds a table at all. */
async function onlyWithBallots(tables: readonly Table[], options: ReadOptions): Promise<Table | undefined> {
  const read = cellReader(options);
  const [filled, withScores]: Table[][] = [[], []];
  for (const table of tables) {
    const { rows } = await sampleRows(table, 0);
    if (rows.length < 2 || !rows.some(({ cells }) => cells.filter(isFilled).length >= 2)) continue;
    filled.push(table);
    const body = rows.slice(1).map(({ cells }) => cells);
    const hasTicks = rows[0].cells.some((_, at) =>
      holdsTickedNames(body.map((cells) => cells[at]).filter(isFilled), undefined),
    );
    if (hasTicks || body.some((cells) => cells.some((cell) => isVote(read(cell))))) withScores.push(table);
  }
  return [withScores, filled].find(({ length }) => length === 1)?.[0];
}

function sheetTable(workbook: Workbook, titles: readonly string[], chosen: number): Table {
  const hidden: Hidden = { rows: new Set(), columns: new Set() };
  return {
    format: "xlsx",
    delimiter: null,
    sheet: { titles, chosen },
    bytes: workbook.source.size,
    hiddenColumns: hidden.columns,
    hiddenRows: hidden.rows,
    scan: (sink) => parseXml(workbook.sheets[chosen - 1].part, new SheetReader(workbook.sharedStrings, sink, hidden)),
  };
}

/** Turns a sheet's XML into rows of text, with the empty rows and cells that the XML leaves out. */
class SheetReader implements XmlHandlers {
  private readonly value = new CellText();
  private cells: string[] = [];
  private row = 0;
  private column = 0;
  private type = "n";
  private hasFormula = false;
  private goesOn = true;

  constructor(
    private readonly sharedStrings: readonly string[],
    private readonly sink: RowSink,
    private readonly hidden: Hidden,
  ) {}

  open(name: string, attributes: Record<string, string | undefined>): void {
    if (name === "c") {
      this.column = attributes.r ? columnIndex(attributes.r) : this.cells.length;
      if (this.column < this.cells.length || this.column >= LIMITS.columns) throw damagedWorkbook();
      this.type = attributes.t ?? "n";
      this.hasFormula = false;
    } else if (name === "row") {
      this.startRow(attributes.r ? Number(attributes.r) : this.row + 1);
      if (isHidden(attributes)) this.hidden.rows.add(this.row);
    } else if (name === "col" && isHidden(attributes) && this.hidden.columns.size < LIMITS.columns) {
      const last = Math.min(Number(attributes.max), LIMITS.columns);
      for (let column = Math.max(Number(attributes.min), 1); column <= last; column++)
        this.hidden.columns.add(column - 1);
    } else {
      if (name === "f") this.hasFormula = true;
      this.value.open(name);
    }
  }

  text(text: string): void {
    this.value.add(text);
  }

  close(name: string): void {
    if (name === "c") {
      while (this.cells.length < this.column) this.cells.push("");
      this.cells.push(this.cellText(this.value.take()));
    } else if (name === "row") {
      this.emit(this.cells, this.row);
    } else {
      this.value.close(name);
    }
  }

  isDone(): boolean {
    return !this.goesOn;
  }

  private startRow(number: number): void {
    if (!Number.isInteger(number) || number <= this.row) throw damagedWorkbook();
    if (number > LIMITS.ballots) throw new InputError(t("reader.limits.sheetRows", { limit: LIMITS.ballots }));
    while (++this.row < number) this.emit(["", ""], this.row);
    this.cells = [];
  }

  private emit(cells: string[], number: number): void {
    this.goesOn &&= this.sink.row(cells, number);
  }

  private cellText(value: string): string {
    // A formula that no spreadsheet has worked out has no value; it must not pass for an empty cell.
    if (value === "") return this.hasFormula && this.type !== "str" ? "#FORMULA WITHOUT A VALUE" : "";
    if (this.type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (this.type !== "s") return value;
    const shared = this.sharedStrings[Number(value)];
    if (shared === undefined) throw damagedWorkbook();
    return shared;
  }
}

function isHidden({ hidden, width }: Record<string, string | undefined>): boolean {
  return hidden === "1" || hidden === "true" || width === "0";
}

/** From a reference such as "AB12"; -1 if it has no letters. */
function columnIndex(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) number = 26 * number + (reference.charCodeAt(at) & 31);
  return number - 1;
}
