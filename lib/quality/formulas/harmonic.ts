import type { Contest } from "../contest.ts";
import { formatShortDecimal } from "../decimal.ts";
import { divide, type Fraction, fraction, multiply, sum, toNumber } from "../../ballots/fraction.ts";
import type { WinnerSet } from "../rules.ts";
import { rankedSums } from "../tally/ranked-sums.ts";
import { scoreLadder } from "../tally/score-ladder.ts";
import type { Formula } from "./formula.ts";

/** 1 / (j − 1 + Δ) for j = 1..count. */
export function harmonicWeights(delta: Fraction, count: number): Fraction[] {
  return Array.from({ length: count }, (_, before) => fraction(delta.d, BigInt(before) * delta.d + delta.n));
}

function sumsByPlace(contest: Contest, winners: WinnerSet): { sums: readonly bigint[]; denominator: bigint } {
  const ladder = scoreLadder(contest, winners);
  const [everyone] = rankedSums(contest, winners, ladder, null);
  return { sums: everyone?.sums ?? [], denominator: ladder.denominator };
}

/** Q = Σ over voters, Σ over j of (the voter's j-th highest score among the winners) / (j − 1 + Δ). */
export const harmonic: Formula = {
  isRational: true,

  weights: ({ delta, seats }) => harmonicWeights(delta, seats),

  score(contest, winners) {
    const { sums, denominator } = sumsByPlace(contest, winners);
    const terms = harmonicWeights(contest.rules.delta, sums.length).map(({ n, d }, place) => ({
      n: n * sums[place],
      d,
    }));
    return { kind: "fraction", value: divide(sum(terms), fraction(denominator)) };
  },

  floatModel: ({ delta, seats }) => ({
    weights: harmonicWeights(delta, seats).map(toNumber),
    curve: (x) => x,
    isLinear: true,
  }),

  workings(contest, winners) {
    const { sums, denominator } = sumsByPlace(contest, winners);
    return {
      columns: ["place", "sum", "divisor", "quotient"],
      rows: harmonicWeights(contest.rules.delta, sums.length).map((weight, place) => {
        const total = { n: sums[place], d: denominator };
        const cells = [total, { n: weight.d, d: weight.n }, multiply(total, weight)];
        return [String(place + 1), ...cells.map((cell) => formatShortDecimal(cell))];
      }),
    };
  },
};
