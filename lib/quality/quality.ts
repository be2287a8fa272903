import type { Contest } from "./contest.ts";
import { FORMULAS } from "./formulas/index.ts";
import { compareFractions, type Fraction, toNumber } from "../ballots/fraction.ts";
import type { RuleName, Rules, WinnerSet } from "./rules.ts";
import { type Quality, signBeyond, WIDTHS } from "./value.ts";

export * from "./value.ts";

/** The exact Q of a winner set, or of part of one. It does not check the constraints: `resolveWinnerSet` does. */
export function scoreSet(contest: Contest, winners: WinnerSet): Quality {
  return FORMULAS[contest.rules.rule].score(contest, winners);
}

/** Like `compareQuality`, for two results of `preciseValue`. */
export function comparePrecise(rule: RuleName, a: Fraction, b: Fraction, width: Fraction = WIDTHS.tie): -1 | 0 | 1 {
  if (FORMULAS[rule].isRational) return compareFractions(a, b);
  return signBeyond({ n: a.n * b.d - b.n * a.d, d: a.d * b.d }, width);
}

/** Q per voter, on a scale where 0 is "no winner I like" and 1 is "one winner I gave top marks". */
export function satisfaction(rules: Rules, voters: number, q: string): number {
  const { curve } = FORMULAS[rules.rule].floatModel(rules);
  return Math.max(0, toNumber(rules.delta) * (Number(q) / voters - curve(0)));
}
