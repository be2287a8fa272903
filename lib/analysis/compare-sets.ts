import { InputError } from "../ballots/input-error.ts";
import type { Contest } from "../quality/contest.ts";
import { FORMULAS } from "../quality/formulas/index.ts";
import { overCommonDenominator, toNumber } from "../ballots/fraction.ts";
import { compareQuality, scoreSet } from "../quality/quality.ts";
import { type WinnerSet, compareByLot } from "../quality/rules.ts";
import { rungReader, scoreLadder } from "../quality/tally/score-ladder.ts";
import { figuresOf, type SetFigures } from "./set-figures.ts";

export interface SetComparison {
  readonly a: SetFigures;
  readonly b: SetFigures;
  /** The set that would be seated; null if they are the same set. */
  readonly better: "a" | "b" | null;
  /** Whether their Q ties, so that the lot chose `better`. */
  readonly isTie: boolean;
  readonly shared: WinnerSet;
  readonly onlyA: WinnerSet;
  readonly onlyB: WinnerSet;
  /** Voters whose own share of Q rises, falls and stays exactly the same if b replaces a. */
  readonly gain: number;
  readonly lose: number;
  readonly same: number;
}

/** Who gains and who loses between two sets of one size. */
export function compareSets(contest: Contest, a: WinnerSet, b: WinnerSet): SetComparison {
  if (a.length !== b.length) throw new InputError("Only winner sets of the same size can be compared.");
  const [qualityA, qualityB] = [scoreSet(contest, a), scoreSet(contest, b)];
  const byQuality = compareQuality(qualityB, qualityA);
  const order = byQuality || compareByLot(contest.rules.lot, a, b);
  const onlyA = a.filter((winner) => !b.includes(winner));
  const onlyB = b.filter((winner) => !a.includes(winner));

  const { counts } = contest.ballots;
  const preferenceOf = preferenceReader(contest, [a, b], [onlyA, onlyB]);
  const voters = [0, 0, 0];
  for (let pattern = 0; pattern < counts.length; pattern++) voters[preferenceOf(pattern) + 1] += counts[pattern];
  return {
    a: figuresOf(contest, a, qualityA),
    b: figuresOf(contest, b, qualityB),
    better: order === 0 ? null : order < 0 ? "a" : "b",
    isTie: byQuality === 0,
    shared: a.filter((winner) => b.includes(winner)),
    onlyA,
    onlyB,
    gain: voters[2],
    lose: voters[0],
    same: voters[1],
  };
}

const FLOAT_DOUBT = 1e-12;

type Pair = readonly [a: WinnerSet, b: WinnerSet];

/** 1 where a pattern prefers b, −1 where a. F rises, so that goes by Σ A_j × the j-th highest score. */
function preferenceReader(contest: Contest, sets: Pair, unshared: Pair): (pattern: number) => number {
  const everyone = [...sets[0], ...unshared[1]];
  const ladder = scoreLadder(contest, everyone);
  const readerOf = (part: WinnerSet): ((pattern: number) => Uint16Array) => {
    const places = part.map((winner) => everyone.indexOf(winner));
    return rungReader(contest, part, { ...ladder, rungOf: (place, level) => ladder.rungOf(places[place], level) });
  };
  const [readA, readB, readOnlyA, readOnlyB] = [...sets, ...unshared].map(readerOf);
  // Lowest first, like the rungs.
  const weights = FORMULAS[contest.rules.rule].weights(contest.rules).slice(0, sets[0].length).reverse();
  const wholeWeights = overCommonDenominator(weights).numerators;
  const floatWeights = weights.map(toNumber);
  const floatScores = ladder.scores.map((n) => toNumber({ n, d: ladder.denominator }));
  const doubt = FLOAT_DOUBT * floatWeights.reduce((total, weight) => total + weight, 0);

  return (pattern) => {
    const [leaving, arriving] = [readOnlyA(pattern), readOnlyB(pattern)];
    let [rises, falls] = [false, false];
    for (let i = 0; i < leaving.length; i++) {
      rises ||= arriving[i] > leaving[i];
      falls ||= arriving[i] < leaving[i];
    }
    if (!rises || !falls) return Number(rises) - Number(falls);

    const [before, after] = [readA(pattern), readB(pattern)];
    let change = 0;
    for (let i = 0; i < before.length; i++)
      change += floatWeights[i] * (floatScores[after[i]] - floatScores[before[i]]);
    if (Math.abs(change) > doubt) return change > 0 ? 1 : -1;
    let exact = 0n;
    for (let i = 0; i < before.length; i++) {
      if (after[i] !== before[i]) exact += wholeWeights[i] * (ladder.scores[after[i]] - ladder.scores[before[i]]);
    }
    return Number(exact > 0n) - Number(exact < 0n);
  };
}
