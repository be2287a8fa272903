import { type Ballots, blankLevel } from "../ballots/ballots.ts";
import { type Fraction, fraction, ZERO } from "./fraction.ts";
import type { Rules } from "./rules.ts";

/** All that Q depends on. To change any rule but the blank policy, `{ ...contest, rules }` is enough. */
export interface Contest {
  readonly ballots: Ballots;
  readonly rules: Rules;
  /** What a blank counts as for each candidate, in [0, 1]. It is 0 for a candidate whom nobody left blank. */
  readonly blankValues: readonly Fraction[];
}

export function createContest(ballots: Ballots, rules: Rules): Contest {
  const averaged = rules.blank === "average" && ballots.levels.includes(blankLevel(ballots.scale));
  return {
    ballots,
    rules,
    blankValues: averaged ? meansOfThoseLeftBlank(ballots) : ballots.candidates.map(() => ZERO),
  };
}

function meansOfThoseLeftBlank({ candidates, scale, voters, counts, levels }: Ballots): Fraction[] {
  const width = candidates.length;
  const blank = blankLevel(scale);
  // Whole numbers below 2^53, so these sums are exact.
  const totals = new Float64Array(width);
  const blanks = new Uint32Array(width);
  for (let pattern = 0, cell = 0; pattern < counts.length; pattern++) {
    const count = counts[pattern];
    for (let candidate = 0; candidate < width; candidate++, cell++) {
      totals[candidate] += count * levels[cell];
      blanks[candidate] += count * Number(levels[cell] === blank);
    }
  }
  return candidates.map((_, candidate) => {
    const scoredBy = voters - blanks[candidate];
    if (scoredBy === 0 || scoredBy === voters) return ZERO;
    return fraction(totals[candidate] - blanks[candidate] * blank, scoredBy * scale.steps);
  });
}
