import type { Contest } from "../contest.ts";
import { lcm } from "../../ballots/fraction.ts";
import type { WinnerSet } from "../rules.ts";

/** Every score that a winner can get, lowest first: the scale's levels, with averaged blanks between them. */
export interface ScoreLadder {
  readonly denominator: bigint;
  /** Each rung's score in [0, 1], over `denominator`. */
  readonly scores: readonly bigint[];
  /** Each rung's level on the scale, or −1 for a mean that lies between two levels. */
  readonly levels: readonly number[];
  /** The rung of `level`, which may be the blank level, for the winner at `place` in the set. */
  readonly rungOf: (place: number, level: number) => number;
}

export function scoreLadder({ ballots, blankValues }: Contest, winners: WinnerSet): ScoreLadder {
  const { steps } = ballots.scale;
  const denominator = winners.reduce((common, winner) => lcm(common, blankValues[winner].d), BigInt(steps));
  const step = denominator / BigInt(steps);
  const blanks = winners.map((winner) => blankValues[winner].n * (denominator / blankValues[winner].d));
  const means = [...new Set(blanks)].filter((score) => score % step !== 0n).sort((a, b) => (a < b ? -1 : 1));

  const scores: bigint[] = [];
  const levels: number[] = [];
  const levelRungs: number[] = [];
  const meanRungs = new Map<bigint, number>();
  for (let level = 0, score = 0n, next = 0; level <= steps; level++, score += step) {
    for (; next < means.length && means[next] < score; next++) {
      meanRungs.set(means[next], scores.push(means[next]) - 1);
      levels.push(-1);
    }
    levelRungs.push(scores.push(score) - 1);
    levels.push(level);
  }
  const blankRungs = blanks.map((score) => meanRungs.get(score) ?? levelRungs[Number(score / step)]);
  return {
    denominator,
    scores,
    levels,
    rungOf: (place, level) => (level > steps ? blankRungs[place] : levelRungs[level]),
  };
}

/** Reads the rungs that one pattern gives the winners, lowest first, into an array that the next call reuses. */
export function rungReader(
  { ballots }: Contest,
  winners: WinnerSet,
  { rungOf }: ScoreLadder,
): (pattern: number) => Uint16Array {
  const { levels, candidates } = ballots;
  const rungs = new Uint16Array(winners.length);
  const byInsertion = winners.length <= 24;
  return (pattern) => {
    const row = pattern * candidates.length;
    for (let place = 0; place < rungs.length; place++) {
      const rung = rungOf(place, levels[row + winners[place]]);
      let slot = place;
      if (byInsertion) for (; slot > 0 && rungs[slot - 1] > rung; slot--) rungs[slot] = rungs[slot - 1];
      rungs[slot] = rung;
    }
    return byInsertion ? rungs : rungs.sort();
  };
}
