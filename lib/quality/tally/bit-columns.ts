// A ballot is a stack of approval ballots, one for each level: it approves whoever has that level or a higher one.
// Far more of those are alike than of the ballots themselves, so they are merged, and stored candidate by candidate.
import { type Ballots, blankLevel, sharedMemory } from "../../ballots/ballots.ts";
import { type Patterns, PatternTable } from "../../ballots/pattern-table.ts";
import type { Fraction } from "../../ballots/fraction.ts";

/** Merging more patterns at a time finds few more alike, and takes much memory. */
const PATTERNS_AT_A_TIME = 2 ** 18;

/** Approval ballots that each stand for `voters` voters. Column c starts at `bits[c * words]`, with a bit for each. */
export interface Run {
  readonly voters: number;
  readonly words: number;
  readonly bits: Int32Array;
}

/** Column c is candidate c's, with a blank rounded down to a level. */
export interface BitColumns {
  /** For each candidate, their column with a blank rounded up. */
  readonly roundedUp: readonly number[];
  readonly emptyColumn: number;
  /** From level 1. */
  readonly runsByLevel: readonly (readonly Run[])[];
  /** A quicker stand-in for `tallyApprovals`. */
  readonly tally?: (run: Run, columns: readonly number[], tally: Int32Array) => void;
}

export function bitColumnsOf(ballots: Ballots, blankValues: readonly Fraction[]): BitColumns {
  const steps = BigInt(ballots.scale.steps);
  const candidates = blankValues.map((_, candidate) => candidate);
  const blanks = blankValues.map(({ n, d }) => Number((n * steps) / d));
  const roundedUp = blankValues.map(({ d }, candidate) => {
    if (steps % d === 0n) return candidate;
    blanks.push(blanks[candidate] + 1);
    return candidates.push(candidate) - 1;
  });

  const runsByLevel = Array.from({ length: ballots.scale.steps }, (): Run[] => []);
  for (let first = 0; first < ballots.counts.length; first += PATTERNS_AT_A_TIME) {
    const tables = mergeByLevel(ballots, first, Int32Array.from(candidates), Int32Array.from(blanks));
    tables.forEach((table, below) => runsByLevel[below].push(...runsOf(table.merged(), candidates.length + 1)));
  }
  return { roundedUp, emptyColumn: candidates.length, runsByLevel };
}

/** A row of a table is an approval ballot, eight columns to a byte. A column has a candidate and a level for blanks. */
function mergeByLevel(ballots: Ballots, first: number, candidates: Int32Array, blanks: Int32Array): PatternTable[] {
  const { levels, counts, scale } = ballots;
  const [width, blank] = [ballots.candidates.length, blankLevel(scale)];
  const bytes = Math.ceil(candidates.length / 8);
  const tables = Array.from({ length: scale.steps }, () => new PatternTable(bytes));
  const marks = new Uint8Array((scale.steps + 2) * bytes);
  for (let pattern = first; pattern < Math.min(counts.length, first + PATTERNS_AT_A_TIME); pattern++) {
    marks.fill(0);
    for (let column = 0, row = pattern * width; column < candidates.length; column++) {
      const level = levels[row + candidates[column]];
      marks[(level === blank ? blanks[column] : level) * bytes + (column >> 3)] |= 1 << (column & 7);
    }
    for (let level = scale.steps; level > 0; level--) {
      const table = tables[level - 1];
      for (let byte = 0, at = level * bytes; byte < bytes; byte++, at++)
        table.row[byte] = marks[at] |= marks[at + bytes];
      table.add(counts[pattern]);
    }
  }
  return tables;
}

/** An approval ballot of 13 voters is in the runs for 1, 4 and 8 voters. */
function runsOf({ patterns, stride, cells, counts }: Patterns, columns: number): Run[] {
  const rows = new DataView(cells.buffer, cells.byteOffset);
  const lists: number[][] = [];
  for (let pattern = 0; pattern < patterns; pattern++) {
    for (let power = 0, count = counts[pattern]; count > 0; power++, count >>>= 1) {
      if (count & 1) (lists[power] ??= []).push(pattern);
    }
  }
  return lists.flatMap((list, power) => {
    const words = Math.ceil(list.length / 32);
    const bits = new Int32Array(sharedMemory(4 * words * columns));
    list.forEach((pattern, i) => {
      for (let first = 0; first < stride; first += 4) {
        // Each turn takes the highest of the approvals that are left among these 32 columns.
        for (let left = rows.getInt32(pattern * stride + first, true); left !== 0;) {
          const bit = 31 - Math.clz32(left);
          bits[(8 * first + bit) * words + (i >> 5)] |= 1 << (i & 31);
          left ^= 1 << bit;
        }
      }
    });
    return { voters: 2 ** power, words, bits };
  });
}
