import { compareFractions, type Fraction } from "../../ballots/fraction.ts";
import { comparePrecise, WIDTHS } from "../../quality/quality.ts";
import { type Rules, type WinnerSet, compareByLot } from "../../quality/rules.ts";

/** A winner set with its Q, in the form that the database holds. */
export interface ScoredSet {
  readonly winners: WinnerSet;
  readonly q: string;
  readonly qExact: string | null;
  readonly qPrecise: string;
}

export interface Ranked {
  readonly winners: WinnerSet;
  readonly value: Fraction;
}

export function toRanked({ winners, qPrecise }: Pick<ScoredSet, "winners" | "qPrecise">): Ranked {
  // It was stored in lowest terms, and reducing it again would be most of the cost.
  const [n, d] = qPrecise.split("/").map(BigInt);
  return { winners, value: { n, d } };
}

/** Whether `a` would be seated before `b`: by exact Q, then by lot, and never by arrival. */
export function beats(rules: Rules, a: Ranked, b: Ranked): boolean {
  const byQuality = comparePrecise(rules.rule, a.value, b.value);
  return byQuality === 0 ? compareByLot(rules.lot, a.winners, b.winners) < 0 : byQuality > 0;
}

/** Whether psi values are so close, without being the same, that `beats` may not order them beside a third. */
export function nearlyTie({ rule }: Rules, a: Ranked, b: Ranked): boolean {
  return (
    rule === "psi" &&
    comparePrecise(rule, a.value, b.value, WIDTHS.near) === 0 &&
    comparePrecise(rule, a.value, b.value, WIDTHS.same) !== 0
  );
}

/** Best first, whatever their order: those that tie with the highest Q go by lot, and then the rest likewise. */
export function inRankOrder<Set extends Ranked>({ rule, lot }: Rules, sets: readonly Set[]): Set[] {
  const tiers: Set[][] = [];
  for (const set of sets.toSorted((a, b) => compareFractions(b.value, a.value))) {
    const tier = tiers.at(-1);
    if (tier && comparePrecise(rule, tier[0].value, set.value) === 0) tier.push(set);
    else tiers.push([set]);
  }
  return tiers.flatMap((tier) => tier.sort((a, b) => compareByLot(lot, a.winners, b.winners)));
}
