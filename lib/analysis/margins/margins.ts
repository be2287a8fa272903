// How close it was. Every other set holds some loser, so all follows from the best set that holds each loser.
import { blankLevel } from "../../ballots/ballots.ts";
import type { Contest } from "../../quality/contest.ts";
import { exactNumber } from "../../quality/exact-number.ts";
import { compareFractions, type Fraction, fraction, multiply, subtract } from "../../ballots/fraction.ts";
import { comparePrecise } from "../../quality/quality.ts";
import { type Rules, type WinnerSet, compareByLot } from "../../quality/rules.ts";
import { type Upset, upsetFinder, worthOfTopScores } from "./changes.ts";
import { ballotsToClose, type Gap } from "./close-gap.ts";

/** Each rival costs a pass over the ballots. */
const MOST_RIVALS = 6;
/** A margin is thin if changing this share of the ballots, or this many, changes the winners. */
const THIN = { oneIn: 200, ballots: 2 };

/** What one search found. Plain JSON. */
export interface Finding {
  readonly winners: WinnerSet;
  /** "p/q", from `preciseValue`. */
  readonly qPrecise: string;
  readonly status: "optimal" | "feasible";
  readonly upperBound: string;
}

/** The ends are equal where the searches behind it are proved. */
export interface CountRange {
  readonly atLeast: number;
  readonly atMost: number;
}

export interface Margins {
  /** Null if no other set was found. `holding` is a loser whose best set it is. */
  readonly runnerUp: { winners: WinnerSet; holding: number; status: "optimal" | "feasible" } | null;
  /** For each loser who could stand, those who lacked the fewest first. */
  readonly supportersNeeded: readonly (CountRange & { readonly candidate: number })[];
  /** Null if no other set was found. */
  readonly ballotsToChange: { readonly atLeast: number; readonly enough: number } | null;
  /** The changes behind `enough`. */
  readonly upset: Upset | null;
  readonly isThin: boolean;
  /** Whether blanks are averaged, so that the figures hold the averages as they are. */
  readonly holdsAverages: boolean;
}

/** A loser who is in no set that was found. The quotas may allow none, so no number of supporters is sure to do. */
export interface Undecided {
  readonly candidate: number;
  /** No allowed set that holds them has a higher Q. */
  readonly upperBound: string;
}

interface Loser {
  readonly candidate: number;
  readonly finding: Finding;
  /** From the winners to the set that was found, and the least and the most that the true gap can be. */
  readonly found: Gap;
  readonly least: Gap;
  readonly most: Gap;
}

/** The least that the gap can be to a set whose Q is at most `upperBound`. */
function leastGap(best: Finding, upperBound: string): Gap {
  const size = subtract(exactNumber(best.qPrecise), exactNumber(upperBound));
  // A proved winner set beats every other, whatever their bounds allow.
  return best.status === "optimal" && size.n <= 0n ? { size: fraction(0), winsTie: false } : { size, winsTie: true };
}

function describeLoser({ lot }: Rules, best: Finding, candidate: number, finding: Finding): Loser {
  const [bestQ, ownQ] = [exactNumber(best.qPrecise), exactNumber(finding.qPrecise)];
  const found = { size: subtract(bestQ, ownQ), winsTie: compareByLot(lot, finding.winners, best.winners) < 0 };
  return {
    candidate,
    finding,
    found,
    least: finding.status === "optimal" ? found : leastGap(best, finding.upperBound),
    most: best.status === "optimal" ? found : { size: subtract(exactNumber(best.upperBound), ownQ), winsTie: false },
  };
}

/** The fewest extra ballots for one candidate alone that close a gap, from the least that it can be to the most. */
function supportersToClose({ rule, delta }: Rules, least: Gap, most: Gap): CountRange {
  const step = worthOfTopScores(delta, 1);
  return { atLeast: ballotsToClose(rule, least, step), atMost: ballotsToClose(rule, most, step) };
}

/** The supporters that put a set with a loser ahead of `record`, whether or not that is the best. It reads no ballots. */
export function supportersToBeat(rules: Rules, record: Finding, candidate: number, finding: Finding): CountRange {
  const { least, found } = describeLoser(rules, record, candidate, finding);
  return supportersToClose(rules, least, found);
}

/** The lower end of `supportersNeeded`, which takes no set but only a bound. */
export function fewestSupporters(rules: Rules, best: Finding, upperBound: string): number {
  return ballotsToClose(rules.rule, leastGap(best, upperBound), worthOfTopScores(rules.delta, 1));
}

/** The most by which one changed ballot can narrow the gap to a set with this many newcomers. */
function greatestSwing({ rule, delta, seats }: Rules, newcomers: number): Fraction {
  // Under some weights a winner adds more to a larger set, and then only the whole range of a voter's term is safe.
  return multiply(fraction(2), worthOfTopScores(delta, rule === "weighted" ? seats : newcomers));
}

/** A set with k newcomers is no closer than the best set of each, so no closer than that of the k-th closest loser. */
function fewestChanges(rules: Rules, leastGaps: readonly Gap[]): number {
  const closestFirst = leastGaps.toSorted(
    (a, b) => comparePrecise(rules.rule, a.size, b.size) || Number(b.winsTie) - Number(a.winsTie),
  );
  const byNewcomers = closestFirst
    .slice(0, rules.seats - rules.require.length)
    .map((gap, before) => ballotsToClose(rules.rule, gap, greatestSwing(rules, before + 1)));
  return Math.min(...byNewcomers);
}

function smallestUpset(contest: Contest, best: Finding, losers: readonly Loser[]): Upset {
  const { rules } = contest;
  const rivals = [...new Map(losers.map((loser) => [loser.finding.winners.join(), loser])).values()]
    .map(({ finding: { winners }, found }) => {
      const newcomers = winners.filter((candidate) => !best.winners.includes(candidate)).length;
      return { winners, found, hope: ballotsToClose(rules.rule, found, greatestSwing(rules, newcomers)) };
    })
    .sort((a, b) => a.hope - b.hope);
  const upsetBy = upsetFinder(contest, best.winners);
  let smallest = upsetBy(rivals[0].winners, rivals[0].found);
  for (const { winners, found, hope } of rivals.slice(1, MOST_RIVALS)) {
    if (hope >= smallest.ballots) break;
    const upset = upsetBy(winners, found);
    if (upset.ballots < smallest.ballots) smallest = upset;
  }
  return smallest;
}

/**
 * `bestWith` has the best set that holds each candidate, and null for those whom no allowed set holds and for
 * the `undecided`. Those get no row of their own here, but limit what is proved.
 */
export function marginsOf(
  contest: Contest,
  best: Finding,
  bestWith: readonly (Finding | null)[],
  undecided: readonly Undecided[] = [],
): Margins {
  const { rules, ballots } = contest;
  const holdsAverages = rules.blank === "average" && ballots.levels.includes(blankLevel(ballots.scale));
  const losers = bestWith
    .flatMap((finding, candidate) =>
      finding && !best.winners.includes(candidate) ? [describeLoser(rules, best, candidate, finding)] : [],
    )
    .sort(
      (a, b) =>
        comparePrecise(rules.rule, a.found.size, b.found.size) ||
        compareByLot(rules.lot, a.finding.winners, b.finding.winners),
    );
  if (losers.length === 0) {
    return { runnerUp: null, supportersNeeded: [], ballotsToChange: null, upset: null, isThin: false, holdsAverages };
  }

  const [second] = losers;
  const undecidedGaps = undecided.map(({ upperBound }) => leastGap(best, upperBound));
  const isBehind = ({ size }: Gap): boolean => compareFractions(size, second.found.size) > 0;
  const isSettled = ({ finding, least }: Loser): boolean => finding.status === "optimal" || isBehind(least);
  const isProved = best.status === "optimal" && losers.every(isSettled) && undecidedGaps.every(isBehind);
  const leastGaps = [...losers.map(({ least }) => least), ...undecidedGaps];
  const upset = smallestUpset(contest, best, losers);
  return {
    runnerUp: {
      winners: second.finding.winners,
      holding: second.candidate,
      status: isProved ? "optimal" : "feasible",
    },
    supportersNeeded: losers.map(({ candidate, least, most }) => ({
      candidate,
      ...supportersToClose(rules, least, most),
    })),
    ballotsToChange: { atLeast: fewestChanges(rules, leastGaps), enough: upset.ballots },
    upset,
    isThin: upset.ballots <= THIN.ballots || upset.ballots * THIN.oneIn <= ballots.voters,
    holdsAverages,
  };
}
