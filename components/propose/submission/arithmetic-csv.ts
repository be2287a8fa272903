import { csvTextCell } from "@/lib/ballots/csv-cell.ts";
import { spreadsheetCsv } from "@/lib/sharing/spreadsheet-csv.ts";
import type { ArithmeticInWords } from "./arithmetic-in-words.ts";

const figure = (cell: string): string => (/^(-?\d+(\.\d+)?)?$/.test(cell) ? cell : csvTextCell(cell));

/** The table first, so that its last column can be summed as it is, then Q and the notes. */
export function arithmeticCsv(arithmetic: ArithmeticInWords, candidates: readonly string[]): string {
  const { columns, rows, q, winners, blanks, preparation, explanation } = arithmetic;
  const blankValue = (winner: number): string => blanks.find(({ candidate }) => candidate === winner)?.value ?? "0";
  const lines = [
    columns.map(csvTextCell),
    ...rows.map((row) => row.map(figure)),
    [],
    ["Q", ...columns.slice(2).map(() => ""), q],
    [],
    ["Winner", "A blank counts as"],
    ...winners.map((winner) => [csvTextCell(candidates[winner]), blankValue(winner)]),
    [],
    [csvTextCell(preparation)],
    [csvTextCell(explanation)],
  ];
  return spreadsheetCsv(lines);
}
