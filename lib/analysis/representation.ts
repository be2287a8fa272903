import { scoreTexts } from "../ballots/scale.ts";
import type { Contest } from "../quality/contest.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { BLOCK, rowSummer } from "../quality/tally/row-sums.ts";
import { lowestLiking } from "./electorate/liking.ts";
import { changesFrom, everyPattern } from "./moves.ts";

export interface Representation {
  readonly voters: number;
  /** A voter likes a candidate whom they scored this or higher: above the middle of the scale. A blank is no liking. */
  readonly likeFrom: string;
  /** Voters who like no winner, exactly one, and two or more. Together they are all the voters. */
  readonly none: number;
  readonly one: number;
  readonly several: number;
  /** Those among `none` who like no candidate who could win, so that no set would have served them. */
  readonly likeNoCandidate: number;
  /** `byCount[k]` voters like exactly k winners. */
  readonly byCount: readonly number[];
}

export interface Contribution {
  readonly candidate: number;
  /** How far Q would fall with this winner's seat left empty. A float. */
  readonly adds: number;
}

/** For each pattern, how many of the winners it likes. */
function countLiked(contest: Contest, winners: WinnerSet): Uint16Array {
  const { counts, scale } = contest.ballots;
  const lowest = lowestLiking(scale);
  const sumBlock = rowSummer(contest.ballots, winners, (_, level) => Number(level >= lowest && level <= scale.steps));
  const liked = new Uint16Array(counts.length);
  const sums = new Float64Array(BLOCK);
  for (let first = 0; first < counts.length; first += BLOCK) liked.set(sums.subarray(0, sumBlock(first, sums)), first);
  return liked;
}

/** How many voters got nobody, one or several whom they like. */
export function representation(contest: Contest, winners: WinnerSet): Representation {
  const { candidates, counts, levels, scale, voters } = contest.ballots;
  const lowest = lowestLiking(scale);
  const standing = candidates.map((_, index) => index).filter((index) => !contest.rules.exclude.includes(index));
  const likesAnyone = (row: number): boolean =>
    standing.some((candidate) => levels[row + candidate] >= lowest && levels[row + candidate] <= scale.steps);

  const liked = countLiked(contest, winners);
  const byCount = new Array<number>(winners.length + 1).fill(0);
  let likeNoCandidate = 0;
  for (let pattern = 0; pattern < counts.length; pattern++) {
    byCount[liked[pattern]] += counts[pattern];
    if (liked[pattern] === 0 && !likesAnyone(pattern * candidates.length)) likeNoCandidate += counts[pattern];
  }
  const [none, one = 0] = byCount;
  return {
    voters,
    likeFrom: scoreTexts(scale)[lowest],
    none,
    one,
    several: voters - none - one,
    likeNoCandidate,
    byCount,
  };
}

/** What each winner adds, in the set's order. */
export function contributions(contest: Contest, winners: WinnerSet): Contribution[] {
  const { removals } = changesFrom(contest, winners, [], everyPattern(contest.ballots));
  return winners.map((candidate, place) => ({ candidate, adds: Math.abs(removals[place]) }));
}
