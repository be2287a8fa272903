// Settles, in exact arithmetic, a choice between candidates whose rounded merits are too near to tell apart.
import type { Contest } from "../../quality/contest.ts";
import { compareFractions, type Fraction, overCommonDenominator, fraction } from "../../ballots/fraction.ts";
import { compareQuality, scoreSet } from "../../quality/quality.ts";
import type { Clock } from "../clock.ts";
import { ascending, without } from "../sets.ts";

/** Sorting this many rivals into kinds costs less than scoring each. */
const MANY_RIVALS = 3;

/** The first of the highest, among those that there was time for. */
function firstHighest<Merit>(
  rivals: readonly number[],
  meritOf: (rival: number) => Merit,
  compare: (a: Merit, b: Merit) => number,
  clock: Clock,
): number {
  if (rivals.length === 1) return rivals[0];
  let best = { rival: rivals[0], merit: meritOf(rivals[0]) };
  for (const rival of rivals.slice(1)) {
    if (clock.isUp()) break;
    const merit = meritOf(rival);
    if (compare(merit, best.merit) > 0) best = { rival, merit };
  }
  return best.rival;
}

/** Calls `visit` for each ballot that scores the candidate above the lowest, with a number that names the score. */
function forEachSupporter(
  { ballots, blankValues }: Contest,
  candidate: number,
  visit: (pattern: number, score: number) => void,
): void {
  const { levels, counts, candidates, scale } = ballots;
  const blank = blankValues[candidate].n === 0n ? 0 : scale.steps + 1 + candidate;
  for (let pattern = 0; pattern < counts.length; pattern++) {
    const level = levels[pattern * candidates.length + candidate];
    const score = level > scale.steps ? blank : level;
    if (score > 0) visit(pattern, score);
  }
}

/** Numbers the ballots so that two with one number gave `set` the same scores. */
function groupBallots(contest: Contest, set: readonly number[]): Float64Array {
  const scores = contest.ballots.scale.steps + 1 + contest.ballots.candidates.length;
  const groups = new Float64Array(contest.ballots.counts.length);
  const known = new Map<number, number>();
  for (const member of set) {
    forEachSupporter(contest, member, (pattern, score) => {
      const key = groups[pattern] + score;
      if (!known.has(key)) known.set(key, (known.size + 1) * scores);
      groups[pattern] = known.get(key) ?? 0;
    });
  }
  return groups;
}

/** Rivals who get the same scores from voters who stand alike towards `set` surely tie. This gives the first like each. */
export function firstOfKind(contest: Contest, set: readonly number[], rivals: readonly number[]): readonly number[] {
  if (rivals.length < MANY_RIVALS) return rivals;
  const groups = groupBallots(contest, set);
  const kinds = new Map<string, number>();
  return rivals.map((rival) => {
    const voters = new Map<number, number>();
    forEachSupporter(contest, rival, (pattern, score) => {
      const key = groups[pattern] + score;
      voters.set(key, (voters.get(key) ?? 0) + contest.ballots.counts[pattern]);
    });
    const kind = [...voters].sort(([a], [b]) => a - b).join();
    if (!kinds.has(kind)) kinds.set(kind, rival);
    return kinds.get(kind) ?? rival;
  });
}

function oneOfEachKind(contest: Contest, set: readonly number[], rivals: readonly number[]): number[] {
  return [...new Set(firstOfKind(contest, set, rivals))];
}

/** The first rival whose joining `set` gives the highest Q. */
export function bestToAdd(contest: Contest, set: readonly number[], rivals: readonly number[], clock: Clock): number {
  const distinct = oneOfEachKind(contest, set, rivals);
  return firstHighest(distinct, (rival) => scoreSet(contest, ascending([...set, rival])), compareQuality, clock);
}

/** The first rival whose leaving `set` gives the highest Q. */
export function bestToRemove(
  contest: Contest,
  set: readonly number[],
  rivals: readonly number[],
  clock: Clock,
): number {
  const distinct = oneOfEachKind(contest, set, rivals);
  return firstHighest(distinct, (rival) => scoreSet(contest, ascending(without(set, [rival]))), compareQuality, clock);
}

/** The first rival with the highest Σ score / (Δ + the voter's total for `set`). */
export function bestReweighted(
  contest: Contest,
  set: readonly number[],
  rivals: readonly number[],
  clock: Clock,
): number {
  const { ballots, blankValues, rules } = contest;
  const { steps } = ballots.scale;
  const { numerators } = overCommonDenominator([rules.delta, fraction(1, steps), ...blankValues]);
  const [delta, step, ...blanks] = numerators;
  const valueOf = (score: number): bigint => (score > steps ? blanks[score - steps - 1] : BigInt(score) * step);
  const distinct = oneOfEachKind(contest, set, rivals);
  if (distinct.length === 1) return distinct[0];

  const totals = Array<bigint>(ballots.counts.length).fill(delta);
  for (const member of set) forEachSupporter(contest, member, (pattern, score) => (totals[pattern] += valueOf(score)));
  const meritOf = (rival: number): Fraction => {
    const byTotal = new Map<bigint, bigint>();
    forEachSupporter(contest, rival, (pattern, score) => {
      const support = BigInt(ballots.counts[pattern]) * valueOf(score);
      byTotal.set(totals[pattern], (byTotal.get(totals[pattern]) ?? 0n) + support);
    });
    return sumUnreduced([...byTotal].map(([d, n]) => ({ n, d })));
  };
  return firstHighest(distinct, meritOf, compareFractions, clock);
}

/** By halves and with no reducing, which keeps many thousands of unlike denominators quick. */
function sumUnreduced(terms: readonly Fraction[]): Fraction {
  if (terms.length <= 1) return terms[0] ?? { n: 0n, d: 1n };
  const [a, b] = [sumUnreduced(terms.slice(0, terms.length >> 1)), sumUnreduced(terms.slice(terms.length >> 1))];
  return { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
}
