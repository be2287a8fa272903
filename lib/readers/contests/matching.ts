// What goes into the matching of files against contests, and what comes out. All of it is plain JSON.
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import type { DecidingRules } from "../doubts.ts";
import type { ReadHelp } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";
import type { Trace } from "../repeats/trace.ts";

/** The slug of a contest that has its files to itself, and so needs no title or sheet to be told from others. */
export const ONLY_CONTEST = "";

export interface ContestToFill extends DecidingRules {
  readonly slug: string;
  readonly title: string;
  /** Such as "0..9". For the only contest, the reader proposes this and the candidates where they are left out. */
  readonly scale?: string;
  readonly candidates?: readonly ListedCandidate[];
  /** The only contest has ballots in files that were read earlier. */
  readonly isPart?: boolean;
  /** Those whom a file may lack. They then have the lowest score. */
  readonly withdrawn?: readonly string[];
}

/** How to read one file: as a whole, or for one contest. */
export interface FileAnswer extends Omit<ReadOptions, "scale" | "candidates" | "withdrawn" | "files"> {
  /** Its index, from 0. Without one, the answer holds for every file. */
  readonly file?: number;
  /** A slug. */
  readonly contest?: string;
  readonly leaveOut?: boolean;
}

export interface Question {
  readonly file: number;
  /** Null where it is about the whole file. */
  readonly contest: string | null;
  readonly message: string;
  readonly details: readonly string[];
  readonly help: ReadHelp;
}

export interface FilledContest<Content> {
  readonly slug: string;
  /** Null if no file has a ballot for it, or while a question about it is open. */
  readonly ballots: Content | null;
  readonly fromFiles: readonly { readonly file: number; readonly voters: number }[];
  readonly warnings: readonly string[];
}

export interface MatchedFile {
  readonly name: string;
  /** The slugs of the contests that it has ballots for. */
  readonly contests: readonly string[];
  /** What it holds that belongs to no contest. */
  readonly warnings: readonly string[];
  /** To hold it against the files of other uploads. Missing where its ballots are held back. */
  readonly trace?: Trace;
  /** The user has said that it shares no ballot with any of them. */
  readonly notRepeated?: boolean;
}

export interface ContestsMatch<Content> {
  readonly files: readonly MatchedFile[];
  readonly contests: readonly FilledContest<Content>[];
  /** While there is one, any contest may still lack ballots. */
  readonly questions: readonly Question[];
}
