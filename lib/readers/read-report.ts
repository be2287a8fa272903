import type { Doubt } from "./doubts.ts";
import type { ColumnRole, EmptyCellMeaning } from "./read-options.ts";
import type { Catalogue } from "../language/catalogue.ts";

export const FORMAT_NAMES = {
  csv: "CSV",
  xlsx: "Excel workbook",
  published: "Winnerset published ballots",
  "star-vote": "star.vote CSV",
  "bettervoting-csv": "BetterVoting CSV",
  "bettervoting-json": "BetterVoting JSON",
  "google-forms": "Google Forms, or a table that starts with the time",
  "microsoft-forms": "Microsoft Forms",
  "nextcloud-forms": "Nextcloud Forms",
  typeform: "Typeform",
  surveymonkey: "SurveyMonkey",
  qualtrics: "Qualtrics",
  limesurvey: "LimeSurvey",
  loomio: "Loomio",
  snapshot: "Snapshot",
  polis: "Polis",
  "counted-rows": "Rows that start with a count, as in BetterVoting's sandbox",
  dominion: "Dominion cast vote records",
  ess: "ES&S cast vote records",
  "clear-ballot": "Clear Ballot cast vote records",
  "typing-sheet": "Winnerset's sheet for paper ballots",
  "long-form": "Long-form table (voter, candidate, score)",
  preflib: "PrefLib categories",
  pabulib: "Pabulib",
  abif: "ABIF",
  "nist-cvr": "NIST SP 1500-103 cast vote records",
  combined: "Several files",
} as const;
export type FormatId = keyof typeof FORMAT_NAMES;

export type SkipReason = keyof Catalogue["rulesPage"]["inputs"]["reasons"];

export interface SkippedRows {
  readonly reason: SkipReason;
  readonly count: number;
  /** The first few, numbered as a spreadsheet shows them. */
  readonly rows: readonly number[];
}

/** `total` = `header` + `ballots` + every skipped row. In JSON a row is a ballot record. */
export interface RowCounts {
  readonly total: number;
  /** The header, and a text format's lines of metadata. */
  readonly header: number;
  readonly ballots: number;
  readonly skipped: readonly SkippedRows[];
}

export interface ColumnReport {
  /** From 1. */
  readonly position: number;
  readonly letter: string;
  readonly heading: string;
  readonly role: ColumnRole;
  /** Why it is no candidate; null for a candidate. */
  readonly reason: string | null;
}

/** `chosen` counts from 1, as the `race` and `sheet` options do. */
export interface Selection {
  readonly titles: readonly string[];
  readonly chosen: number;
}

/** A name that has votes, but is no candidate. */
export interface LeftOut {
  /** Null where too few gave it to rule out that it is a voter's own words. */
  readonly name: string | null;
  /** At least this many gave it more than the lowest score. */
  readonly ballots: number;
}

const FEWEST_TO_NAME = 5;

export function leftOutAs(name: string | null, ballots: number): LeftOut[] {
  return ballots === 0
    ? []
    : [{ name: name && ballots >= FEWEST_TO_NAME ? name.slice(0, 100).toWellFormed() : null, ballots }];
}

/** What was read and what was decided. It is stored, so it holds nothing of any voter. */
export interface ReadReport {
  readonly format: FormatId;
  readonly encoding: string | null;
  readonly delimiter: string | null;
  readonly sheet: Selection | null;
  readonly race: Selection | null;
  readonly headerRow: number | null;
  readonly rows: RowCounts;
  readonly voters: number;
  /** Every column of a table; empty for other formats. */
  readonly columns: readonly ColumnReport[];
  /** `own` is the scale that the file states or its marks imply, where another was given. */
  readonly scale: { readonly text: string; readonly source: "given" | "file" | "inferred"; readonly own?: string };
  /** How many scores are blank, over all voters. */
  readonly blanks: number;
  readonly emptyCells: EmptyCellMeaning;
  /** A score or "blank" for each category, where the file has categories. */
  readonly categoryScores: Readonly<Record<string, string>> | null;
  /** The file's own id of each candidate, where it has ids that people cite. */
  readonly sourceIds: readonly string[] | null;
  /** Whole sentences about each decision that someone should check. */
  readonly notices: readonly string[];
  readonly leftOut?: readonly LeftOut[];
  /** What has to be asked under some rules. */
  readonly doubts?: readonly Doubt[];
  /** Where the ballots came from named files. */
  readonly files?: readonly { readonly name: string; readonly voters: number; readonly format: FormatId }[];
}
