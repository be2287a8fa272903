import { isInputError, type InputError } from "../ballots/input-error.ts";
import { choose } from "./choose.ts";
import type { Reading, ReadOptions } from "./read-options.ts";
import type { Selection } from "./read-report.ts";
import type { ReadResult } from "./read-result.ts";

/** One race of a file, gathered but not yet put on a scale. So one pass over a file serves all its races. */
export interface Race {
  /** Its place among the file's races. Null where the format has only one. */
  readonly selection: Selection | null;
  readonly names: readonly string[];
  /** The file names only those whom somebody ticked. */
  readonly listsOnlyTicked: boolean;
  /** Names that may be a voter's own words, and so must not be stored. */
  readonly rareNames?: ReadonlySet<string>;
  readonly isEmpty: boolean;
  read(options: Reading): ReadResult | Promise<ReadResult>;
  /** Where nothing but the names tells contests apart: the race as it is for one list. */
  part?(listed: Listed): Pick<Race, "isEmpty" | "read">;
}

export interface Listed {
  /** As the race spells them. */
  readonly names: ReadonlySet<string>;
  /** They are an announced contest's, and not a list on its own. */
  readonly isContest: boolean;
  /** Another contest has names in the race too. */
  readonly isShared: boolean;
}

/** The indices of the races to gather. With a list of candidates, their names find the race afterwards. */
export function racesWanted(titles: readonly string[], options: ReadOptions): number[] {
  if (options.candidates && options.race === undefined) return titles.map((_, index) => index);
  return [choose("race", titles, options.race).chosen - 1];
}

/** A fault as a value, so that one race's fault does not stop the others. */
export function asFault(error: unknown): InputError {
  if (!isInputError(error)) throw error;
  return error;
}
