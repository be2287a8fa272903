import { InputError, isInputError } from "../ballots/input-error.ts";
import type { ColumnReport } from "./read-report.ts";

/** Each option that can settle a refusal, as the command line spells it. */
export const FLAG_FOR = {
  candidates: "--candidates FILE",
  matches: "--match NAME=COLUMN, once for each",
  race: "--race N|TITLE",
  sheet: "--sheet N|NAME",
  categoryScores: "--category NAME=SCORE (or NAME=blank), once for each",
  scale: "--scale MIN..MAX",
  encoding: "--encoding NAME",
  headerRow: "--header-row N",
  columns: "--column COLUMN=candidate|ticks|count|ignore",
  emptyCells: "--empty-cells blank|lowest",
  blankValues: "--blank-value TEXT",
  skipRows: "--skip-row N",
  keepRows: "--keep-row N (or --skip-row N)",
  emptyRows: "--empty-rows skip|ballot",
  hiddenRows: "--hidden-rows skip|ballot",
  notRanks: "--not-ranks, if they are none",
  notRepeated: "--not-repeated, if they are different ballots",
} as const;

export interface PreviewRow {
  readonly number: number;
  readonly cells: readonly string[];
}

/** What a form needs in order to offer a way out of a failed read. Plain JSON. */
export interface ReadHelp {
  /** The option that would settle it. */
  readonly option?: keyof typeof FLAG_FOR;
  /** The fault is in cells, so correcting the file would settle it too. */
  readonly isInCells?: boolean;
  /** The same on the command line. Only an upload's answer has it. */
  readonly flag?: string;
  /** The races or sheets to choose from (answer with a number from 1), the words to score, or the headings to match. */
  readonly choices?: readonly string[];
  /** The listed candidates who need a match. */
  readonly names?: readonly string[];
  /** How a table's columns were taken, if the read got that far. */
  readonly columns?: readonly ColumnReport[];
  /** The positions of the columns whose role is asked for. */
  readonly doubtful?: readonly number[];
  /** Of several files, the one at fault, from 0. */
  readonly file?: number;
}

export class ReadError extends InputError {
  constructor(
    message: string,
    details: readonly string[],
    readonly help: ReadHelp,
  ) {
    super(message, details);
  }
}

export function readHelp(error: unknown): ReadHelp | null {
  return isInputError(error) && "help" in error ? (error.help as ReadHelp) : null;
}
