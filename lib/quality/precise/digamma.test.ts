import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fraction } from "../../ballots/fraction.ts";
import { digamma, encloseDigammaSum } from "./digamma.ts";

// The constants are worked out here by other means than the code under test, with 100 bits to spare.
const BITS = 700;
const SPARE = 100n;
const SHIFT = BigInt(BITS) + SPARE;
const ONE = 1n << SHIFT;

const times = (a: bigint, b: bigint) => (a * b) >> SHIFT;
const over = (a: bigint, b: bigint) => (a << SHIFT) / b;

function sqrt(x: bigint) {
  let root = x + ONE;
  for (let next = (root + over(x, root)) / 2n; next < root; next = (root + over(x, root)) / 2n) root = next;
  return root;
}

/** Mercator's series, after eight square roots. */
function ln(x: bigint) {
  for (let i = 0; i < 8; i++) x = sqrt(x);
  let total = 0n;
  for (let k = 1n, power = x - ONE; k < 200n; k++, power = -times(power, x - ONE)) total += power / k;
  return 256n * total;
}

function arccot(n: bigint) {
  let total = 0n;
  for (let k = 1n, power = ONE / n; power !== 0n; k += 2n, power /= -n * n) total += power / k;
  return total;
}

/** Brent and McMillan's algorithm, which errs by about e^(−4n). */
function eulerGamma(n = 150n) {
  let [a, b] = [-ln(n * ONE), ONE];
  let [top, bottom] = [a, b];
  for (let k = 1n; b > 0n; k++) {
    b = (b * n * n) / (k * k);
    a = ((a * n * n) / k + b) / k;
    [top, bottom] = [top + a, bottom + b];
  }
  return over(top, bottom);
}

const PI = 16n * arccot(5n) - 4n * arccot(239n);
const GAMMA = eulerGamma();
const [LN2, LN3, LN5] = [2n, 3n, 5n].map((n) => ln(n * ONE));
const [ROOT2, ROOT3, ROOT5] = [2n, 3n, 5n].map((n) => sqrt(n * ONE));

function encloses(n: number, d: number, value: bigint, bits = BITS) {
  const { low, high } = digamma(fraction(n, d), bits);
  const shift = SHIFT - BigInt(bits);
  return high - low <= 2n && low << shift <= value && value <= high << shift;
}

describe("the closed forms in the paper's appendix", () => {
  const [below, above] = [(5n * ONE - ROOT5) / 8n, (5n * ONE + ROOT5) / 8n];
  const fifth = (last: bigint) =>
    times(ROOT5 - ONE, ln(below)) / 4n -
    times(ROOT5 + ONE, ln(above)) / 4n -
    (LN2 + LN5) -
    over(PI, 8n * sqrt(below)) -
    over(times(ROOT5, PI), 8n * sqrt(last)) -
    GAMMA;

  test.each([
    [1, -GAMMA],
    [2, -2n * LN2 - GAMMA],
    [3, -over(PI, 2n * ROOT3) - (3n * LN3) / 2n - GAMMA],
    [4, -PI / 2n - 3n * LN2 - GAMMA],
    [5, fifth(below)],
    [6, -times(PI, ROOT3) / 2n - 2n * LN2 - (3n * LN3) / 2n - GAMMA],
    [8, -PI / 2n - 4n * LN2 - over(PI + ln(2n * ONE + ROOT2) - ln(2n * ONE - ROOT2), ROOT2) - GAMMA],
  ])("Ψ(1/%i) is enclosed at every precision", (d, value) => {
    for (const bits of [1, 8, 40, 53, 160, 368, BITS]) expect(encloses(1, d, value, bits)).toBe(true);
  });

  test("Ψ(1/5) as printed, with L+ under the last root, is wrong", () => {
    expect(Number((fifth(above) * 10_000n) / ONE)).toBe(-47184);
    expect(Number((fifth(below) * 10_000n) / ONE)).toBe(-52890);
  });

  const third = (times(PI, ROOT3) - 3n * LN3) / 4n;
  const quarter = (PI - 2n * LN2) / 4n;
  test.each([
    [0, 1, 0n],
    [1, 1, ONE],
    [2, 1, (4n * ONE) / 3n],
    [3, 1, (23n * ONE) / 15n],
    [4, 1, (176n * ONE) / 105n],
    [5, 1, (563n * ONE) / 315n],
    [1, 2, LN2],
    [3, 2, LN2 + ONE / 2n],
    [5, 2, LN2 + (3n * ONE) / 4n],
    [1, 3, third],
    [2, 3, 3n * ONE - (times(PI, ROOT3) + 3n * LN3) / 4n],
    [4, 3, third + (3n * ONE) / 5n],
    [1, 4, quarter],
    [3, 4, 2n * ONE - (PI + 2n * LN2) / 4n],
    [5, 4, quarter + (2n * ONE) / 3n],
    [1, 6, (over(PI, ROOT3) + 4n * LN2 - 3n * LN3) / 4n],
    [5, 6, (6n * ONE - over(PI, ROOT3) + 4n * LN2 - 3n * LN3) / 4n],
  ])("Simmons's F(%i/%i) = (Ψ(x + 1/2) − Ψ(1/2)) / 2 is as printed", (n, d, value) => {
    expect(encloses(2 * n + d, 2 * d, 2n * value - 2n * LN2 - GAMMA)).toBe(true);
  });

  test.each([2, 30, 121, 502, 3000])("Ψ(%i) is a harmonic number less γ", (n) => {
    let harmonic = 0n;
    for (let k = 1n; k < n; k++) harmonic += ONE / k;
    for (const bits of [40, BITS]) expect(encloses(n, 1, harmonic - GAMMA, bits)).toBe(true);
  });
});

const positive = fc.bigInt({ min: 1n, max: 10n ** 12n });

test("the doubling formula 2Ψ(2x) − Ψ(x) − Ψ(x + 1/2) = ln 4 holds for tiny and huge x", () => {
  fc.assert(
    fc.property(positive, positive, (n, d) => {
      const terms = { denominator: 2n * d, numerators: [4n * n, 2n * n, 2n * n + d], counts: [2, -1, -1] };
      const { low, high } = encloseDigammaSum(terms, BITS);
      expect(low << SPARE <= 2n * LN2 && 2n * LN2 <= high << SPARE && high - low <= 2n).toBe(true);
    }),
    { seed: 1895, numRuns: 200 },
  );
});

test("a sum that shares evaluations agrees with its terms taken one by one", () => {
  const row = fc.tuple(fc.bigInt({ min: 1n, max: 3000n }), fc.integer({ min: -1e6, max: 1e6 }));
  fc.assert(
    fc.property(fc.array(row, { maxLength: 20 }), (rows) => {
      const terms = { denominator: 6n, numerators: rows.map(([n]) => n), counts: rows.map(([, count]) => count) };
      const apart = rows.reduce((total, [n, count]) => total + BigInt(count) * digamma(fraction(n, 6), 200).low, 0n);
      const { low, high } = encloseDigammaSum(terms, 64);
      const slack = 1n << 32n;
      expect((low << 136n) - slack <= apart && apart <= (high << 136n) + slack).toBe(true);
    }),
    { seed: 1895, numRuns: 60 },
  );
});

test("refuses a number that is not positive", () => {
  expect(() => digamma(fraction(0), 10)).toThrow("positive");
});
