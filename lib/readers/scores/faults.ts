import { ReadError, type ReadHelp } from "../read-error.ts";
import { t } from "../../language/translate.ts";

export const FAULTS_LISTED = 20;

export interface Fault {
  readonly row: number;
  /** Orders the faults of one row. */
  readonly column?: number;
  /** Called only for the few faults that are shown. */
  readonly text: () => string;
  /** The option that mends it, if there is a better one than to skip its row. */
  readonly option?: ReadHelp["option"];
}

/** One error for all of a file's bad cells, in the file's order, with the remedy of the first. */
export function faultsError(faults: readonly Fault[], words: readonly string[]): ReadError {
  const sorted = faults.toSorted((a, b) => a.row - b.row || (a.column ?? 0) - (b.column ?? 0));
  const [first, ...others] = new Set(sorted.slice(0, FAULTS_LISTED).map(({ text }) => text()));
  const more = faults.length >= FAULTS_LISTED ? [t("reader.scores.firstFaults", { count: FAULTS_LISTED })] : [];
  const { option = "skipRows" } = sorted[0];
  const help = { option, isInCells: true, ...(option === "categoryScores" && { choices: words }) };
  return new ReadError(first, [...others, ...more], help);
}
