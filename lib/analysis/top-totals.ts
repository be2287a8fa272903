import { summarizeCandidates } from "../ballots/summary.ts";
import type { Contest } from "../quality/contest.ts";
import { add, compareFractions, type Fraction, fraction, multiply } from "../ballots/fraction.ts";
import { OpenSeats } from "../quality/quotas/open-seats.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { setFigures, type SetFigures } from "./set-figures.ts";

/** Each score is in [0, 1], and a blank is what the rules make it. */
export function candidateTotals({ ballots, blankValues }: Contest): Fraction[] {
  return summarizeCandidates(ballots).map(({ scoredBy, total }, candidate) =>
    add(fraction(total, ballots.scale.steps), multiply(fraction(ballots.voters - scoredBy), blankValues[candidate])),
  );
}

/**
 * The candidates with the highest total scores, under the contest's blank policy, constraints and lot. One with whom
 * the quotas could not be met is struck out.
 */
export function topTotalsSet(contest: Contest): WinnerSet {
  const totals = candidateTotals(contest);
  const open = new OpenSeats(contest.rules);
  for (const candidate of open.choice.free.toSorted((a, b) => compareFractions(totals[b], totals[a]))) {
    if (open.choice.seatsLeft > 0) open.trySeat(candidate);
  }
  return open.choice.chosen.toSorted((a, b) => a - b);
}

/** What simply seating the top totals would give. */
export function topTotals(contest: Contest): SetFigures {
  return setFigures(contest, topTotalsSet(contest));
}
