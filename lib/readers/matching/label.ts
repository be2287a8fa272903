import type { InputError } from "../../ballots/input-error.ts";
import { nameKey } from "../../ballots/names.ts";
import type { Reading } from "../read-options.ts";
import type { ReadResult } from "../read-result.ts";

/** Something in a file that may be a candidate: a column's heading, a ticked answer, or a name that it declares. */
export interface Label {
  readonly text: string;
  /** The text without its question, where the layout tells them apart. */
  readonly name: string;
  readonly race: string | null;
  /** As the option `race` numbers it. */
  readonly raceNumber?: number;
  /** Of a column. */
  readonly letter?: string;
  /** The title of its sheet, which may name the contest. */
  readonly sheet?: string;
  /** The slug of the only contest that it can belong to. */
  readonly slug?: string;
  /** Its race names only those whom somebody ticked. */
  readonly isTick?: boolean;
  /** It is typed again in each row, so one candidate may have several. */
  readonly isTyped?: boolean;
  /** Only one voter gave it. */
  readonly isRare?: boolean;
  /** It holds no votes, and so gives way to a match that does. */
  readonly isUnlikely?: boolean;
}

/** A list of candidates to find in a file: the `candidates` of its options. */
export interface Wanted {
  /** Null for a list on its own, which the file has to match. An announced contest may be absent from a file. */
  readonly contest: { readonly slug: string; readonly title: string } | null;
  readonly options: Reading;
}

/** Null where the file has no ballot for the contest. */
export type Outcome = ReadResult | InputError | null;

export interface Matched {
  /** In the order of the lists. */
  readonly outcomes: readonly Outcome[];
  /** What holds votes but belongs to no contest, in words. */
  readonly leftOut: readonly string[];
}

export function namesOf({ options }: Wanted): string[] {
  return options.candidates?.map(({ name }) => name) ?? [];
}

/** What the user said of this candidate's column. */
export function givenMatch({ options }: Wanted, name: string): string | undefined {
  return Object.entries(options.matches ?? {}).find(([given]) => nameKey(given) === nameKey(name))?.[1];
}
