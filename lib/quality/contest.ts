import { type Ballots, blankLevel } from "../ballots/ballots.ts";
import { summarizeCandidates } from "../ballots/summary.ts";
import { type Fraction, fraction, ZERO } from "../ballots/fraction.ts";
import type { Rules } from "./rules.ts";
import { type Columns, columnsFor } from "./tally/columns.ts";

/** All that Q depends on. To change any rule but the blank policy, `{ ...contest, rules }` is enough. */
export interface Contest {
  readonly ballots: Ballots;
  readonly rules: Rules;
  /** What a blank counts as for each candidate, in [0, 1]. It is 0 for a candidate whom nobody left blank. */
  readonly blankValues: readonly Fraction[];
  /** Set by `forManySets`. They change no Q. */
  readonly columns?: Columns;
}

export function createContest(ballots: Ballots, rules: Rules): Contest {
  const averaged = rules.blank === "average" && ballots.levels.includes(blankLevel(ballots.scale));
  return {
    ballots,
    rules,
    blankValues: averaged ? meansOfThoseLeftBlank(ballots) : ballots.candidates.map(() => ZERO),
  };
}

/**
 * The same contest, on which `scoreSet` is several times faster. It takes as long as scoring some hundred sets, and
 * often as much memory as the ballots. Threads that are sent the result share that memory.
 */
export function forManySets(contest: Contest): Contest {
  return { ...contest, columns: columnsFor(contest.ballots, contest.blankValues, contest.rules) };
}

/** Null unless they were made from this contest's ballots and blanks, as a copy with others still carries them. */
export function columnsOf({ ballots, blankValues, columns }: Contest): Columns | null {
  return columns?.ballots === ballots && columns.blankValues === blankValues ? columns : null;
}

function meansOfThoseLeftBlank(ballots: Ballots): Fraction[] {
  const { voters, scale } = ballots;
  return summarizeCandidates(ballots).map(({ scoredBy, total }) =>
    scoredBy === 0 || scoredBy === voters ? ZERO : fraction(total, scoredBy * scale.steps),
  );
}
