import type { Ballots } from "../../ballots/ballots.ts";
import type { Fraction } from "../../ballots/fraction.ts";
import type { Rules } from "../rules.ts";
import { type BitColumns, bitColumnsOf } from "./bit-columns.ts";
import { MOST_COUNTED_WINNERS } from "./by-bit-columns.ts";
import { type ByteColumns, byteColumnsOf, HIGHEST_BYTE_TOTAL } from "./by-byte-columns.ts";

/** Each step of the scale takes a bit for every cell of the ballots, and a pass for every set. */
const MOST_STEPS_IN_BITS = 20;

/** The ballots once more, candidate by candidate. Plain data in shared memory, so that threads read one copy. */
export interface Columns {
  /** What they were made from. */
  readonly ballots: Ballots;
  readonly blankValues: readonly Fraction[];
  readonly bits?: BitColumns;
  readonly bytes?: ByteColumns;
}

/** The form that suits the rule. Where none does, sets are scored from the rows. */
export function columnsFor(ballots: Ballots, blankValues: readonly Fraction[], { rule, seats }: Rules): Columns {
  const { steps } = ballots.scale;
  const source = { ballots, blankValues };
  if (rule === "harmonic" && steps <= MOST_STEPS_IN_BITS && seats <= MOST_COUNTED_WINNERS) {
    return { ...source, bits: bitColumnsOf(ballots, blankValues) };
  }
  const blanksAreLevels = blankValues.every(({ d }) => BigInt(steps) % d === 0n);
  if (rule === "psi" && blanksAreLevels && seats * steps <= HIGHEST_BYTE_TOTAL) {
    const blankLevels = blankValues.map(({ n, d }) => Number((n * BigInt(steps)) / d));
    return { ...source, bytes: byteColumnsOf(ballots, blankLevels) };
  }
  return source;
}
