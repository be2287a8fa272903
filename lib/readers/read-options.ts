import type { ListedCandidate } from "../ballots/listed-candidate.ts";

/** `ticks` holds the names that a voter ticked. `voter`, `name` and `score` are the columns of a long-form table. */
export const COLUMN_ROLES = ["candidate", "count", "ignore", "ticks", "voter", "name", "score"] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const EMPTY_CELL_MEANINGS = ["blank", "lowest"] as const;
export type EmptyCellMeaning = (typeof EMPTY_CELL_MEANINGS)[number];

export const ROW_MEANINGS = ["skip", "ballot"] as const;
export type RowMeaning = (typeof ROW_MEANINGS)[number];

export interface ColumnOverride {
  /** A number is a position, from 1. Text is a heading or, failing that, a spreadsheet's letter. */
  readonly column: number | string;
  readonly role: ColumnRole;
}

/** Overrules what the reader would decide by itself. Rows are numbered as a spreadsheet shows them. */
export interface ReadOptions {
  /** With a list, the candidates are exactly these, in this order, and the file is matched to them. */
  readonly candidates?: readonly ListedCandidate[];
  /** For a listed name, its heading, column letter or ticked answer. Empty text says that the file has none. */
  readonly matches?: Readonly<Record<string, string>>;
  /** Listed names that the file may lack. They then have the lowest score. */
  readonly withdrawn?: readonly string[];
  /** Such as "0..9". */
  readonly scale?: string;
  /** Cell values that mean "no opinion". */
  readonly blankValues?: readonly string[];
  /** A number from 1, or a title. */
  readonly race?: string;
  /** A number from 1, or a name. */
  readonly sheet?: string;
  /** A WHATWG label, such as "windows-1250". */
  readonly encoding?: string;
  readonly delimiter?: string;
  /** 0 where the file has no header. */
  readonly headerRow?: number;
  readonly columns?: readonly ColumnOverride[];
  readonly skipRows?: readonly number[];
  /** Rows that are ballots, whatever they look like. */
  readonly keepRows?: readonly number[];
  /** A score, or "blank", for each PrefLib category or each word that stands in a table's cells. */
  readonly categoryScores?: Readonly<Record<string, string>>;
  readonly emptyCells?: EmptyCellMeaning;
  /** Whether a row of nothing but separators, or one that has only other races' scores, is a blank ballot. */
  readonly emptyRows?: RowMeaning;
  readonly hiddenRows?: RowMeaning;
  /** What looks like ranks is scores, where higher is better, or ticks. */
  readonly notRanks?: boolean;
  /** No ballot is there twice, in this file or with another, though it seems so. */
  readonly notRepeated?: boolean;
  /** Where several files are combined, further options for each in turn. */
  readonly files?: readonly Omit<ReadOptions, "candidates" | "withdrawn" | "scale" | "files">[];
}

export interface Reading extends ReadOptions {
  /** The file holds only some of the ballots, so the few scores that it happens to use say nothing of their meaning. */
  readonly isPart?: boolean;
}
