// Q as docs/formats.md defines it, one ballot at a time. It shares no code with the scorers that the site uses.
import { type Ballots, blankLevel } from "../ballots/ballots.ts";
import type { Contest } from "../quality/contest.ts";
import { add, divide, type Fraction, fraction, overCommonDenominator, sum, ZERO } from "../ballots/fraction.ts";
import type { Rules, WinnerSet } from "../quality/rules.ts";
import type { Quality } from "../quality/value.ts";

/** The candidate's mean score among those who gave one, or 0 if nobody or everybody left a blank. */
function averageBlank({ candidates, scale, counts, levels, voters }: Ballots, candidate: number): Fraction {
  let [total, scoredBy] = [0, 0];
  for (let row = 0; row < counts.length; row++) {
    const level = levels[row * candidates.length + candidate];
    if (level > scale.steps) continue;
    total += counts[row] * level;
    scoredBy += counts[row];
  }
  return scoredBy === 0 || scoredBy === voters ? ZERO : fraction(total, scoredBy * scale.steps);
}

export function defineContest(ballots: Ballots, rules: Rules): Contest {
  const averages = rules.blank === "average" && ballots.levels.includes(blankLevel(ballots.scale));
  const blankValues = ballots.candidates.map((_, candidate) => (averages ? averageBlank(ballots, candidate) : ZERO));
  return { ballots, rules, blankValues };
}

/** Every score that a winner can have is `values[rank] / unit`, in ascending order of rank. */
interface Scores {
  readonly values: readonly bigint[];
  readonly unit: bigint;
  /** Gives each row's ranks for the winners, highest first, and how many voters cast it. */
  forEachRow(visit: (ranks: Int32Array, voters: number) => void): void;
}

function scoresFor({ ballots, blankValues }: Contest, winners: WinnerSet): Scores {
  const { candidates, scale, counts, levels } = ballots;
  const onScale = Array.from({ length: scale.steps + 1 }, (_, level) => fraction(level, scale.steps));
  const { numerators, denominator } = overCommonDenominator([...onScale, ...winners.map((w) => blankValues[w])]);
  const values = numerators.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  const rankOfValue = new Map(values.map((value, rank) => [value, rank]));
  const rankOf = Int32Array.from(numerators, (value) => rankOfValue.get(value) ?? 0);
  function forEachRow(visit: (ranks: Int32Array, voters: number) => void): void {
    const ranks = new Int32Array(winners.length);
    for (let row = 0; row < counts.length; row++) {
      for (let next = 0; next < winners.length; next++) {
        const level = levels[row * candidates.length + winners[next]];
        const rank = rankOf[level > scale.steps ? level + next : level];
        let place = next;
        for (; place > 0 && ranks[place - 1] < rank; place--) ranks[place] = ranks[place - 1];
        ranks[place] = rank;
      }
      visit(ranks, counts[row]);
    }
  }
  return { values, unit: denominator, forEachRow };
}

/** By place j: the sum of every voter's j-th highest score, times the unit. */
function sumsByPlace({ values, forEachRow }: Scores, places: number): bigint[] {
  const votersAt = Array.from({ length: places }, () => new Uint32Array(values.length));
  forEachRow((ranks, voters) => {
    for (let place = 0; place < places; place++) votersAt[place][ranks[place]] += voters;
  });
  return votersAt.map((voters) => values.reduce((total, value, rank) => total + value * BigInt(voters[rank]), 0n));
}

/** How many voters have each x = Σ weights[j] × their j-th highest score, times the unit. */
function votersByTotal({ values, forEachRow }: Scores, weights: readonly bigint[]): Map<bigint, number> {
  const votersAt = new Map<bigint, number>();
  forEachRow((ranks, voters) => {
    let x = 0n;
    for (let place = 0; place < ranks.length; place++) x += weights[place] * values[ranks[place]];
    votersAt.set(x, (votersAt.get(x) ?? 0) + voters);
  });
  return votersAt;
}

/** The Q of a winner set, or of part of one. */
export function qualityOf(contest: Contest, winners: WinnerSet): Quality {
  const { rule, delta, weights } = contest.rules;
  const scores = scoresFor(contest, winners);
  const { unit } = scores;
  /** Σ amounts[j] / (j + Δ), from j = 0. */
  const discounted = (amounts: readonly Fraction[]): Quality => ({
    kind: "fraction",
    value: sum(amounts.map((amount, j) => divide(amount, add(fraction(j), delta)))),
  });
  if (rule === "harmonic") return discounted(sumsByPlace(scores, winners.length).map((total) => fraction(total, unit)));

  const whole = weights ? overCommonDenominator(weights).numerators : winners.map(() => 1n);
  const totals = votersByTotal(scores, whole);
  if (rule === "psi") {
    // Σ Ψ(Δ + x), left as a table until it is compared or rounded.
    const numerators = Array.from(totals.keys(), (x) => delta.n * unit + x * delta.d);
    return { kind: "digamma", terms: { numerators, denominator: delta.d * unit, counts: [...totals.values()] } };
  }
  // Σ F(x): a voter's x fills the weights in turn, and weight j when full is worth 1 / (j + Δ).
  const sizes = whole.map((weight) => weight * unit);
  const filled = sizes.map(() => 0n);
  for (const [x, voters] of totals) {
    for (let j = 0, left = x; left > 0n; left -= sizes[j++]) {
      filled[j] += BigInt(voters) * (left < sizes[j] ? left : sizes[j]);
    }
  }
  return discounted(filled.map((amount, j) => fraction(amount, sizes[j])));
}
