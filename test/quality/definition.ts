// Q straight from its definition, one voter at a time, to check the fast tallies against.
import {
  add,
  compareFractions,
  divide,
  type Fraction,
  fraction,
  multiply,
  overCommonDenominator,
  subtract,
  sum,
  ZERO,
} from "../../lib/ballots/fraction.ts";
import type { Quality } from "../../lib/quality/quality.ts";
import type { Rules, WinnerSet } from "../../lib/quality/rules.ts";
import type { Election } from "./elections.ts";

/** Each row's scores for the winners, in [0, 1], highest first. */
export function sortedScores({ rows, counts, top }: Election, rules: Rules, winners: WinnerSet): Fraction[][] {
  const means = winners.map((winner) => {
    const total = rows.reduce((all, row, i) => all + (row[winner] ?? 0) * counts[i], 0);
    const voters = rows.reduce((all, row, i) => all + (row[winner] === null ? 0 : counts[i]), 0);
    return rules.blank === "lowest" || voters === 0 ? ZERO : fraction(total, voters * top);
  });
  return rows.map((row) =>
    winners
      .map((winner, place) => (row[winner] === null ? means[place] : fraction(row[winner], top)))
      .sort((a, b) => compareFractions(b, a)),
  );
}

/** One voter's share of Q; under psi, the number that Ψ is taken of. */
export function voterShare(rules: Rules, scores: Fraction[]): Fraction {
  const divisor = (place: number) => add(rules.delta, fraction(place));
  if (rules.rule === "psi") return sum([rules.delta, ...scores]);
  if (rules.rule === "harmonic") return sum(scores.map((score, place) => divide(score, divisor(place))));
  let left = sum(scores.map((score, place) => multiply(score, rules.weights![place])));
  return sum(
    rules.weights!.map((weight, place) => {
      const used = compareFractions(left, weight) < 0 ? left : weight;
      left = subtract(left, used);
      return divide(divide(used, weight), divisor(place));
    }),
  );
}

export function qualityByDefinition(of: Election, rules: Rules, winners: WinnerSet): Quality {
  const shares = sortedScores(of, rules, winners).map((scores) => voterShare(rules, scores));
  if (rules.rule !== "psi") {
    return { kind: "fraction", value: sum(shares.map((share, i) => multiply(share, fraction(of.counts[i])))) };
  }
  return { kind: "digamma", terms: { ...overCommonDenominator(shares), counts: of.counts } };
}
