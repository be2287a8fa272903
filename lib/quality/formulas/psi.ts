import { formatShortDecimal } from "../decimal.ts";
import { fraction, subtract, toNumber } from "../../ballots/fraction.ts";
import { digamma, encloseDigammaSum } from "../precise/digamma.ts";
import { endsOf } from "../precise/interval.ts";
import { tallyTotals } from "../tally/totals.ts";
import type { Formula } from "./formula.ts";

const WORKINGS_BITS = 128;

/** Ψ(x) to about 14 digits, by the recurrence and the asymptotic series. */
function approximateDigamma(x: number): number {
  let below = 0;
  for (; x < 10; x++) below += 1 / x;
  const z = 1 / (x * x);
  const tail = z * (1 / 12 - z * (1 / 120 - z * (1 / 252 - z * (1 / 240 - z * (1 / 132 - (z * 691) / 32760)))));
  return Math.log(x) - 0.5 / x - tail - below;
}

/** Q = Σ over voters of Ψ(Δ + the voter's total score for the winners). */
export const psi: Formula = {
  isRational: false,

  weights: ({ seats }) => Array.from({ length: seats }, () => fraction(1)),

  score: (contest, winners) => ({ kind: "digamma", terms: tallyTotals(contest, winners) }),

  floatModel({ delta, seats }) {
    const shift = toNumber(delta);
    return { weights: new Array<number>(seats).fill(1), curve: (x) => approximateDigamma(shift + x), isLinear: false };
  },

  workings(contest, winners, mostRows) {
    const { denominator, numerators, counts } = tallyTotals(contest, winners);
    const commonestFirst = counts.map((_, row) => row).sort((a, b) => counts[b] - counts[a]);
    const shown = commonestFirst.slice(0, mostRows).sort((a, b) => (numerators[a] < numerators[b] ? -1 : 1));
    const rows = shown.map((row) => {
      const argument = { n: numerators[row], d: denominator };
      const [value] = endsOf(digamma(argument, WORKINGS_BITS));
      return [
        formatShortDecimal(subtract(argument, contest.rules.delta)),
        String(counts[row]),
        formatShortDecimal(value),
        formatShortDecimal({ n: value.n * BigInt(counts[row]), d: value.d }),
      ];
    });

    const rest = commonestFirst.slice(mostRows);
    if (rest.length > 0) {
      const terms = {
        denominator,
        numerators: rest.map((row) => numerators[row]),
        counts: rest.map((row) => counts[row]),
      };
      const voters = terms.counts.reduce((total, count) => total + count, 0);
      const [value] = endsOf(encloseDigammaSum(terms, 64));
      rows.push(["", String(voters), "", formatShortDecimal(value)]);
    }
    return {
      columns: ["total", "voters", "psi", "product"],
      rows,
      rarerTotals: rest.length,
    };
  },
};
