import { openFile, type FileInput } from "./open.ts";
import { isInputError } from "../ballots/input-error.ts";
import type { PreviewRow } from "./read-error.ts";
import type { ReadOptions } from "./read-options.ts";
import { surveyTable } from "./table/survey.ts";

const ROWS = 5;
const CELL_LENGTH = 60;

/** A table's first ballots, to show to whoever sent it. They hold voters' data, and are never stored. */
export async function firstRows(input: FileInput, options: ReadOptions): Promise<PreviewRow[]> {
  try {
    const file = await openFile(input, options);
    if ("races" in file) return [];
    const { ballotRows } = await surveyTable(await file.chooseTable(), options);
    return ballotRows.slice(0, ROWS).map(({ number, cells }) => ({
      number,
      cells: cells.map((cell) => cell.slice(0, CELL_LENGTH).toWellFormed()),
    }));
  } catch (error) {
    if (!isInputError(error)) throw error;
    return [];
  }
}
