// The recipe for Ψ that docs/formats.md gives to those who write a verifier, at the limits of what a manifest may hold.
import { expect, test } from "vitest";
import { LIMITS } from "../../ballots/limits.ts";
import { add, type Fraction, fraction, multiply, subtract, sum } from "../../ballots/fraction.ts";
import { encloseDigammaSum } from "./digamma.ts";
import { logarithm } from "./elementary.ts";
import { endsOf } from "./interval.ts";

const ONE = 10n ** 140n;

const bernoulli = [fraction(1)];
for (let m = 1; m <= 88; m++) {
  let binomial = 1n;
  const terms = bernoulli.map((value, k) => {
    if (k > 0) binomial = (binomial * BigInt(m + 2 - k)) / BigInt(k);
    return multiply(value, fraction(binomial));
  });
  bernoulli.push(multiply(sum(terms), fraction(-1, m + 1)));
}

const afterThePoint = ({ n, d }: Fraction) => (n * ONE) / d;
function significant(value: Fraction) {
  const unit = 10n ** BigInt(value.n > value.d ? String(value.n / value.d).length : 0);
  return (afterThePoint(value) / unit) * unit;
}

/** Ψ(x), in units of 10^-140. */
function byRecipe(x: Fraction, round: (value: Fraction) => bigint) {
  let total = 0n;
  for (; x.n <= 200n * x.d; x = add(x, fraction(1))) total -= round({ n: x.d, d: x.n });
  total += ((logarithm(x.n, x.d, 600n) * ONE) >> 600n) - round({ n: x.d, d: 2n * x.n });
  for (let k = 2n; k <= 88n; k += 2n) {
    const { n, d } = bernoulli[Number(k)];
    total -= round({ n: n * x.d ** k, d: d * k * x.n ** k });
  }
  return total;
}

/** Whether Q is right to so many places when the most voters all have the argument x. */
function isRight(x: Fraction, round: (value: Fraction) => bigint, places: bigint) {
  const [q] = endsOf(encloseDigammaSum({ denominator: x.d, numerators: [x.n], counts: [LIMITS.ballots] }, 500));
  const { n, d } = subtract(fraction(BigInt(LIMITS.ballots) * byRecipe(x, round), ONE), q);
  return (n < 0n ? -n : n) * 10n ** places < d;
}

const SMALLEST_TYPED = fraction(7n, 10n ** 24n - 2n);

test.each([
  ["1/2", fraction(1, 2)],
  ["the smallest Δ", SMALLEST_TYPED],
  ["a Δ that only a manifest could hold", fraction(7n, 10n ** 200n + 1n)],
  ["the highest total", fraction(502)],
])("140 digits after the point give Q to 128 places at %s", (_, x) => {
  expect(isRight(x, afterThePoint, 128n)).toBe(true);
});

test("140 significant digits do not give the 110 places that a tie needs", () => {
  expect(isRight(SMALLEST_TYPED, significant, 110n)).toBe(false);
});
