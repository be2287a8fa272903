import type { Contest } from "../quality/contest.ts";
import { add, compareFractions, type Fraction, fraction, multiply } from "../quality/fraction.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { columnSums } from "../quality/tally/column-sums.ts";
import { setFigures, type SetFigures } from "./set-figures.ts";

function candidateTotals({ ballots, blankValues }: Contest): Fraction[] {
  const { levelSums, blanks } = columnSums(ballots);
  return blankValues.map((blank, candidate) =>
    add(fraction(levelSums[candidate], ballots.scale.steps), multiply(fraction(blanks[candidate]), blank)),
  );
}

/** The candidates with the highest total scores, under the contest's blank policy, constraints and lot. */
export function topTotalsSet(contest: Contest): WinnerSet {
  const { seats, lot, require, exclude } = contest.rules;
  const totals = candidateTotals(contest);
  const others = lot
    .filter((candidate) => !require.includes(candidate) && !exclude.includes(candidate))
    .sort((a, b) => compareFractions(totals[b], totals[a]));
  return [...require, ...others].slice(0, seats).sort((a, b) => a - b);
}

/** What simply seating the top totals would give. */
export function topTotals(contest: Contest): SetFigures {
  return setFigures(contest, topTotalsSet(contest));
}
