import { divide, type Fraction, fraction, multiply } from "../../ballots/fraction.ts";
import { comparePrecise } from "../../quality/quality.ts";
import type { RuleName } from "../../quality/rules.ts";

/** How far a rival's Q lies below the winners', and whether the lot would seat the rival if they drew level. */
export interface Gap {
  readonly size: Fraction;
  readonly winsTie: boolean;
}

export function overtakes(rule: RuleName, gain: Fraction, { size, winsTie }: Gap): boolean {
  const order = comparePrecise(rule, gain, size);
  return order > 0 || (order === 0 && winsTie);
}

/** The fewest ballots that put the rival ahead, if each is worth `step`. */
export function ballotsToClose(rule: RuleName, gap: Gap, step: Fraction): number {
  const { n, d } = divide(gap.size, step);
  let ballots = Math.max(0, Number(n / d));
  while (!overtakes(rule, multiply(step, fraction(ballots)), gap)) ballots++;
  return ballots;
}
