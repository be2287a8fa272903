import type { Contest } from "../contest.ts";
import { formatShortDecimal } from "../decimal.ts";
import { divide, type Fraction, fraction, overCommonDenominator, sum, toNumber } from "../../ballots/fraction.ts";
import type { Rules, WinnerSet } from "../rules.ts";
import type { Grouping } from "../tally/grouping.ts";
import { rankedSums } from "../tally/ranked-sums.ts";
import { rungReader, scoreLadder, type ScoreLadder } from "../tally/score-ladder.ts";
import { runningSums, Segments } from "../tally/segments.ts";
import type { Formula } from "./formula.ts";
import { harmonicWeights } from "./harmonic.ts";

/** Well above the relative error of a float x, which takes at most about a thousand roundings of positive terms. */
const FLOAT_DOUBT = 1e-12;

function weightsOf({ weights }: Rules): readonly Fraction[] {
  if (!weights) throw new Error("The weighted rule has no weights.");
  return weights;
}

/** The weights and F's corners as whole numbers over one denominator. */
interface WholeWeights {
  readonly denominator: bigint;
  readonly weights: readonly bigint[];
  readonly corners: readonly bigint[];
}

function wholeWeights(rules: Rules): WholeWeights {
  const { numerators, denominator } = overCommonDenominator(weightsOf(rules));
  const corners = [0n];
  for (const weight of numerators) corners.push(corners[corners.length - 1] + weight);
  return { denominator, weights: numerators, corners };
}

/** Groups voters by segment. A float is trusted only far from a corner; at a corner, both segments agree. */
function bySegment(contest: Contest, winners: WinnerSet, ladder: ScoreLadder, whole: WholeWeights): Grouping {
  const size = winners.length;
  const segments = new Segments(weightsOf(contest.rules).slice(0, size).map(toNumber));
  const doubt = segments.corners[size] * FLOAT_DOUBT;
  // Every x is a multiple of this, so where it is coarse, an x near a corner is on it.
  const grain = toNumber({ n: 1n, d: ladder.denominator * whole.denominator });

  const readRungs = rungReader(contest, winners, ladder);
  const topRung = ladder.scores.length - 1;
  const exactCorners = whole.corners.map((corner) => corner * ladder.denominator);
  const findExactly = (pattern: number): number => {
    const rungs = readRungs(pattern);
    let lowest = 0;
    while (lowest < size && rungs[lowest] === 0) lowest++;
    if (lowest === size || rungs[lowest] === topRung) return Math.max(0, size - lowest - 1);
    let x = 0n;
    for (let slot = lowest; slot < size; slot++) x += whole.weights[size - 1 - slot] * ladder.scores[rungs[slot]];
    return exactCorners.findIndex((corner) => corner >= x) - 1;
  };
  return { segments, doubt: grain > 4 * doubt ? -Infinity : doubt, findExactly };
}

/** F is linear on a segment, so its voters' share of Q needs only their number and how far past its start they are. */
interface Segment {
  readonly voters: number;
  readonly start: Fraction;
  readonly height: Fraction;
  readonly slope: Fraction;
  readonly excess: Fraction;
  /** voters × height and slope × excess, each times the denominator that all segments share. */
  readonly terms: readonly Fraction[];
}

function segmentsOf(contest: Contest, winners: WinnerSet): { segments: Segment[]; denominator: bigint } {
  if (winners.length === 0) return { segments: [], denominator: 1n };
  const { rules } = contest;
  const ladder = scoreLadder(contest, winners);
  const whole = wholeWeights(rules);
  const rises = harmonicWeights(rules.delta, winners.length);
  const groups = rankedSums(contest, winners, ladder, bySegment(contest, winners, ladder, whole));
  const segments = groups.map(({ group, voters, sums }) => {
    const total = sums.reduce((x, scores, place) => x + scores * whole.weights[place], 0n);
    const excess = total - BigInt(voters) * whole.corners[group] * ladder.denominator;
    const height = sum(rises.slice(0, group));
    const slope = divide(rises[group], weightsOf(rules)[group]);
    return {
      voters,
      start: { n: whole.corners[group], d: whole.denominator },
      height,
      slope,
      excess: { n: excess, d: whole.denominator * ladder.denominator },
      terms: [
        { n: BigInt(voters) * height.n * whole.denominator * ladder.denominator, d: height.d },
        { n: slope.n * excess, d: slope.d },
      ],
    };
  });
  return { segments, denominator: whole.denominator * ladder.denominator };
}

/**
 * Q = Σ over voters of F(Σ A_j × the voter's j-th highest score among the winners), where F runs straight between
 * (0, 0) and each (A_1 + … + A_m, Σ 1 / (j − 1 + Δ) for j = 1..m).
 */
export const weighted: Formula = {
  isRational: true,

  weights: weightsOf,

  score(contest, winners) {
    const { segments, denominator } = segmentsOf(contest, winners);
    return { kind: "fraction", value: divide(sum(segments.flatMap(({ terms }) => terms)), fraction(denominator)) };
  },

  floatModel(rules) {
    const weights = weightsOf(rules).map(toNumber);
    const rises = harmonicWeights(rules.delta, rules.seats).map(toNumber);
    const heights = runningSums(rises);
    const slopes = rises.map((rise, segment) => rise / weights[segment]);
    const segments = new Segments(weights);
    const curve = (x: number): number => {
      const segment = segments.find(Math.max(0, Math.min(x, segments.corners[rules.seats])));
      return heights[segment] + slopes[segment] * (x - segments.corners[segment]);
    };
    return { weights, curve, isLinear: false };
  },

  workings(contest, winners) {
    const { segments, denominator } = segmentsOf(contest, winners);
    return {
      columns: ["start", "voters", "height", "slope", "excess", "share"],
      rows: segments.map(({ voters, start, height, slope, excess, terms }) => {
        const share = sum(terms);
        const cells = [start, fraction(voters), height, slope, excess, { n: share.n, d: share.d * denominator }];
        return cells.map((cell) => formatShortDecimal(cell));
      }),
    };
  },
};
