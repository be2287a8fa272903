// Converts between exact Q and the model's units, always towards the safe side.
import type { Contest } from "../../quality/contest.ts";
import { add, divide, type Fraction, fraction, multiply, ZERO } from "../../ballots/fraction.ts";
import { digamma } from "../../quality/precise/digamma.ts";
import { endsOf } from "../../quality/precise/interval.ts";
import { type Quality, roughEnds } from "../../quality/quality.ts";
import type { Model } from "./model.ts";

const BITS = 96;

export interface Units {
  /** A set whose bound is below this is worse than a set of the given quality. */
  barOf(quality: Quality): number;
  /** A number no lower than the Q that a bound stands for. */
  toQ(bound: number): Fraction;
}

/** Q itself is less than this far above its bar. */
export const BAR_GAP = 4;

export function unitsOf({ ballots, rules }: Contest, { perQ }: Model): Units {
  // The model's zero is the Q of the empty set.
  const perVoter = rules.rule === "psi" ? endsOf(digamma(rules.delta, BITS))[1] : ZERO;
  const zero = multiply(perVoter, fraction(ballots.voters));
  return {
    barOf(quality) {
      const { n, d } = roughEnds(quality)[0];
      // Two units short, so that a checker with less precision than ours agrees.
      return Number(((n * zero.d - zero.n * d) * perQ.n) / (d * zero.d * perQ.d)) - 2;
    },
    toQ: (bound) => add(zero, divide(fraction(bound), perQ)),
  };
}
