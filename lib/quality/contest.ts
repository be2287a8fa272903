import { type Ballots, blankLevel } from "../ballots/ballots.ts";
import { type Fraction, fraction, ZERO } from "./fraction.ts";
import type { Rules } from "./rules.ts";
import { columnSums } from "./tally/column-sums.ts";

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

function meansOfThoseLeftBlank(ballots: Ballots): Fraction[] {
  const { levelSums, blanks } = columnSums(ballots);
  return ballots.candidates.map((_, candidate) => {
    const scoredBy = ballots.voters - blanks[candidate];
    if (scoredBy === 0 || blanks[candidate] === 0) return ZERO;
    return fraction(levelSums[candidate], scoredBy * ballots.scale.steps);
  });
}
