import type { Contest } from "../../quality/contest.ts";
import type { WinnerSet } from "../../quality/rules.ts";

export interface Shares {
  /** Voters, in the set's order. Floats, which with `unserved` add up to all the voters. */
  readonly represented: readonly number[];
  /** Voters who gave no winner more than the lowest score. */
  readonly unserved: number;
}

/**
 * Each voter is split among the winners in proportion to the scores that they gave them, counted up from the lowest.
 * A blank gives no share, whatever it counts as in Q: nobody is said to represent a voter who did not score them.
 */
export function electorateShares({ ballots }: Contest, winners: WinnerSet): Shares {
  const { candidates, counts, levels, scale } = ballots;
  const represented = new Float64Array(winners.length);
  const points = new Float64Array(winners.length);
  let unserved = 0;
  for (let pattern = 0, row = 0; pattern < counts.length; pattern++, row += candidates.length) {
    let total = 0;
    for (let place = 0; place < winners.length; place++) {
      const level = levels[row + winners[place]];
      total += points[place] = level > scale.steps ? 0 : level;
    }
    if (total === 0) unserved += counts[pattern];
    else
      for (let place = 0; place < winners.length; place++)
        represented[place] += (counts[pattern] * points[place]) / total;
  }
  return { represented: Array.from(represented), unserved };
}

/** Whole numbers in the proportions of `parts` that add up to `total`. The largest remainders are rounded up. */
export function roundShares(parts: readonly number[], total: number): number[] {
  const sum = parts.reduce((all, part) => all + part, 0) || 1;
  const whole = parts.map((part) => Math.floor((part * total) / sum));
  const remainders = parts.map((part, index) => part * total - whole[index] * sum);
  const missing = total - whole.reduce((all, part) => all + part, 0);
  const byRemainder = [...parts.keys()].sort((a, b) => remainders[b] - remainders[a]);
  for (const index of byRemainder.slice(0, missing)) whole[index]++;
  return whole;
}
