// Harmonic scoring of many sets. All that matters is how many winners each approval ballot approves, and as an approval
// is one bit of a column, each operation counts for 32 of them.
import type { Ballots } from "../../ballots/ballots.ts";
import { compareFractions, type Fraction } from "../../ballots/fraction.ts";
import type { WinnerSet } from "../rules.ts";
import type { BitColumns, Run } from "./bit-columns.ts";
import type { RankedSums } from "./grouping.ts";
import type { ScoreLadder } from "./score-ladder.ts";

/** Five binary digits count the winners that a ballot approves. */
export const MOST_COUNTED_WINNERS = 31;

/** A voter's j-th highest score is the height of all their layers that approve j winners or more. */
export function sumByBitColumns(
  { ballots, blankValues }: { ballots: Ballots; blankValues: readonly Fraction[] },
  { runsByLevel, roundedUp, emptyColumn, tally = tallyApprovals }: BitColumns,
  winners: WinnerSet,
  { scores, denominator }: ScoreLadder,
): RankedSums {
  const sums = new Array<bigint>(winners.length).fill(0n);
  for (let rung = 1; rung < scores.length; rung++) {
    // The layer under this rung approves the lowest level that reaches the rung, all higher ones, and blanks that do.
    const level = Number((scores[rung] * BigInt(ballots.scale.steps) - 1n) / denominator) + 1;
    const columns = winners.map((winner) =>
      compareFractions(blankValues[winner], { n: scores[rung], d: denominator }) >= 0 ? roundedUp[winner] : winner,
    );
    while (columns.length % 4 > 0) columns.push(emptyColumn);
    const voters = votersByApprovals(runsByLevel[level - 1], columns, tally);
    const height = scores[rung] - scores[rung - 1];
    for (let approved = winners.length, orMore = 0; approved > 0; approved--) {
      orMore += voters[approved];
      sums[approved - 1] += height * BigInt(orMore);
    }
  }
  return { group: 0, voters: ballots.voters, sums };
}

function votersByApprovals(
  runs: readonly Run[],
  columns: readonly number[],
  tallyRun: typeof tallyApprovals,
): Int32Array {
  const voters = new Int32Array(MOST_COUNTED_WINNERS + 1);
  const tally = new Int32Array(MOST_COUNTED_WINNERS + 1);
  for (const run of runs) {
    tallyRun(run, columns, tally.fill(0));
    for (let approved = 1; approved < voters.length; approved++) voters[approved] += run.voters * tally[approved];
  }
  return voters;
}

/** Adds to `tally[n]`, for each n from 1, the number of approval ballots whose bit is set in exactly n of the columns. */
function tallyApprovals({ bits, words }: Run, columns: readonly number[], tally: Int32Array): void {
  const starts = new Int32Array(columns.length);
  for (let place = 0; place < starts.length; place++) starts[place] = columns[place] * words;
  for (let word = 0; word < words; word++) {
    // 32 binary counters side by side: `ones` holds the lowest digit of each, `twos` the next, and so on.
    let ones = 0;
    let twos = 0;
    let fours = 0;
    let eights = 0;
    let sixteens = 0;
    for (let place = 0; place < starts.length; place += 4) {
      const a = bits[(starts[place] + word) | 0];
      const b = bits[(starts[place + 1] + word) | 0];
      const c = bits[(starts[place + 2] + word) | 0];
      const d = bits[(starts[place + 3] + word) | 0];
      const firstTwo = carryOf(a, b, ones);
      ones ^= a ^ b;
      const secondTwo = carryOf(c, d, ones);
      ones ^= c ^ d;
      const four = carryOf(firstTwo, secondTwo, twos);
      twos ^= firstTwo ^ secondTwo;
      sixteens |= four & fours & eights;
      eights ^= four & fours;
      fours ^= four;
    }
    const underFour = ~(fours | eights | sixteens);
    tally[1] += countBits(underFour & ones & ~twos);
    tally[2] += countBits(underFour & ~ones & twos);
    tally[3] += countBits(underFour & ones & twos);
    for (let base = 4, left = ~underFour; left !== 0; base += 4) {
      const from = (base & 4 ? fours : ~fours) & (base & 8 ? eights : ~eights) & (base & 16 ? sixteens : ~sixteens);
      tally[base] += countBits(from & ~ones & ~twos);
      tally[base + 1] += countBits(from & ones & ~twos);
      tally[base + 2] += countBits(from & ~ones & twos);
      tally[base + 3] += countBits(from & ones & twos);
      left ^= from;
    }
  }
}

/** The bits that are set in at least two of the three. */
function carryOf(a: number, b: number, c: number): number {
  return (a & b) | ((a ^ b) & c);
}

/** Adds the bits up in pairs, then in fours, then in bytes. */
function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0;
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
