// Changes of ballots that put a rival set ahead. Floats pick the ballots, and exact arithmetic counts them.
import { allocateLevels, blankLevel } from "../../ballots/ballots.ts";
import type { Contest } from "../../quality/contest.ts";
import { harmonicWeights } from "../../quality/formulas/harmonic.ts";
import { FORMULAS } from "../../quality/formulas/index.ts";
import { add, type Fraction, fraction, multiply, subtract, sum, toNumber } from "../../ballots/fraction.ts";
import { preciseValue, scoreSet } from "../../quality/quality.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import { type Gap, overtakes } from "./close-gap.ts";

/** So many of the ballots with one pattern of scores. */
export interface ChangedBallots {
  readonly pattern: number;
  readonly count: number;
}

export interface Upset {
  /** How many ballots change. */
  readonly ballots: number;
  /** Each changed ballot gives these the top score, and all others the lowest. */
  readonly newcomers: WinnerSet;
  /** The set that then beats the winners. */
  readonly rival: WinnerSet;
  readonly changes: readonly ChangedBallots[];
}

/** What a ballot adds to Q when it gives `count` winners the top score and the others the lowest. */
export function worthOfTopScores(delta: Fraction, count: number): Fraction {
  return sum(harmonicWeights(delta, count));
}

/** Each pattern's own term of Q, in floats. */
function termsOf({ ballots, rules, blankValues }: Contest, set: WinnerSet): Float64Array {
  const { weights, curve } = FORMULAS[rules.rule].floatModel(rules);
  const { levels, counts, scale, candidates } = ballots;
  const blank = blankLevel(scale);
  const blanks = set.map((candidate) => toNumber(blankValues[candidate]));
  const scores = new Float64Array(set.length);
  return new Float64Array(counts.length).map((_, pattern) => {
    for (let place = 0; place < set.length; place++) {
      const level = levels[pattern * candidates.length + set[place]];
      scores[place] = level === blank ? blanks[place] : level / scale.steps;
    }
    scores.sort();
    let total = 0;
    for (let rank = 0; rank < set.length; rank++) total += weights[rank] * scores[set.length - 1 - rank];
    return curve(total);
  });
}

/** The changed ballots alone, with the whole election's averages. */
function contestOfChanged(contest: Contest, changes: readonly ChangedBallots[]): Contest {
  const { candidates, scale, levels } = contest.ballots;
  const width = candidates.length;
  const rows = allocateLevels(scale, changes.length * width);
  changes.forEach(({ pattern }, row) => rows.set(levels.subarray(pattern * width, (pattern + 1) * width), row * width));
  const counts = Uint32Array.from(changes, ({ count }) => count);
  const voters = counts.reduce((total, count) => total + count, 0);
  return { ...contest, ballots: { candidates, scale, voters, counts, levels: rows } };
}

function takeFirst(order: Uint32Array, counts: Uint32Array, ballots: number): ChangedBallots[] {
  const changes: ChangedBallots[] = [];
  for (let left = ballots; left > 0;) {
    const pattern = order[changes.length];
    const count = Math.min(left, counts[pattern]);
    changes.push({ pattern, count });
    left -= count;
  }
  return changes;
}

/** The least number from 0 to `most` that is enough, by a search outwards from a guess. `most` is taken to be. */
function leastEnough(guess: number, most: number, isEnough: (count: number) => boolean): number {
  let [tooFew, enough] = [-1, most];
  for (let tried = Math.min(guess, most - 1), stride = 1; enough - tooFew > 1; stride *= 2) {
    const holds = isEnough(tried);
    if (holds) enough = tried;
    else tooFew = tried;
    tried += holds ? -stride : stride;
    if (tried <= tooFew || tried >= enough) tried = Math.floor((tooFew + enough) / 2);
  }
  return enough;
}

/** Makes a function that turns the ballots that most favour the winners over a rival into ballots for that rival. */
export function upsetFinder(contest: Contest, winners: WinnerSet): (rival: WinnerSet, gap: Gap) => Upset {
  const { rules, ballots } = contest;
  const winnersTerms = termsOf(contest, winners);
  return (rival, gap) => {
    const newcomers = rival.filter((candidate) => !winners.includes(candidate));
    const worth = worthOfTopScores(rules.delta, newcomers.length);
    const leads = termsOf(contest, rival).map((term, pattern) => winnersTerms[pattern] - term);
    const order = new Uint32Array(leads.length).map((_, pattern) => pattern).sort((a, b) => leads[b] - leads[a]);

    let [guess, left] = [0, toNumber(gap.size)];
    const roughWorth = toNumber(worth);
    for (let next = 0; left > 0 && next < order.length; next++) {
      const each = leads[order[next]] + roughWorth;
      const count = each > 0 ? Math.min(ballots.counts[order[next]], Math.ceil(left / each)) : 0;
      guess += count;
      left -= count * each;
    }
    // Changing every ballot leaves only ballots for the rival, so that many always do.
    const count = leastEnough(guess, ballots.voters, (tried) => {
      const gained = multiply(worth, fraction(tried));
      if (tried === 0) return overtakes(rules.rule, gained, gap);
      const changed = contestOfChanged(contest, takeFirst(order, ballots.counts, tried));
      const lostLead = subtract(preciseValue(scoreSet(changed, winners)), preciseValue(scoreSet(changed, rival)));
      return overtakes(rules.rule, add(gained, lostLead), gap);
    });
    return { ballots: count, newcomers, rival, changes: takeFirst(order, ballots.counts, count) };
  };
}
