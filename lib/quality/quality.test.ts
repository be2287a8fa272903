import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { qualityByDefinition } from "../../test/quality/definition.ts";
import {
  anyElection,
  anyFormula,
  contestOf,
  election,
  randomElection,
  range,
  SEEDED,
} from "../../test/quality/elections.ts";
import { compareFractions, fraction, parseFraction, subtract } from "../ballots/fraction.ts";
import { encloseDigammaSum } from "./precise/digamma.ts";
import {
  comparePrecise,
  compareQuality,
  describeQuality,
  preciseValue,
  roundUpQuality,
  satisfaction,
  scoreSet,
} from "./quality.ts";
import { BLANK_POLICIES } from "./rules.ts";

const FORMULAS = [
  { rule: "harmonic" },
  { rule: "psi" },
  { rule: "weighted", weights: "power:0" },
  { rule: "weighted", weights: "inverse-log" },
] as const;

describe("Q equals its definition", () => {
  test("on small elections, for full and partial sets", () => {
    fc.assert(
      fc.property(anyElection(true), anyFormula, fc.constantFrom(...BLANK_POLICIES), (e, formula, blank) => {
        const contest = contestOf(e, { seats: e.seats, blank, ...formula });
        for (const set of [e.set, e.set.slice(1)]) {
          expect(describeQuality(scoreSet(contest, set))).toEqual(
            describeQuality(qualityByDefinition(e, contest.rules, set)),
          );
        }
      }),
      SEEDED,
    );
  });

  test.each([
    { voters: 1100, seats: 1, top: 100, blanks: 0.1 },
    { voters: 1100, seats: 7, top: 9, blanks: 0 },
    { voters: 700, seats: 15, top: 1, blanks: 0 },
    { voters: 700, seats: 8, top: 9, blanks: 0.2 },
    { voters: 450, seats: 26, top: 2, blanks: 0.02 },
    { voters: 450, seats: 4, top: 10_000, blanks: 0.2 },
    { voters: 450, seats: 64, top: 2, blanks: 0 },
    { voters: 4, seats: 500, top: 10_000, blanks: 0.3 },
  ])(
    "on $voters ballots, $seats seats, a scale of $top steps and blanks at $blanks",
    ({ voters, seats, top, blanks }) => {
      const e = randomElection(seats, voters, seats + 3, top, blanks);
      const set = range(seats).map((place) => place + 2);
      for (const formula of FORMULAS) {
        const contest = contestOf(e, { seats, ...formula });
        expect(compareQuality(scoreSet(contest, set), qualityByDefinition(e, contest.rules, set))).toBe(0);
      }
    },
    60_000,
  );

  test("where a voter is nearer to a corner of F than floats can tell", () => {
    const e = election(2, "A B C D", [
      [1, 2, 1, 1, 0],
      [2, 1, 1, 1, 0],
      [3, 1, 1, 0, 0],
    ]);
    for (const weights of ["1,1.00000000000000000001,1", "1,0.99999999999999999999,0.00000000000000000003"]) {
      const contest = contestOf(e, { seats: 3, rule: "weighted", weights });
      expect(scoreSet(contest, [0, 1, 2])).toEqual(qualityByDefinition(e, contest.rules, [0, 1, 2]));
    }
  });
});

test("a blank is the candidate's exact mean, or the lowest score if nobody scored them", () => {
  const e = election(9, "A B C", [
    [2, 9, null, 3],
    [1, 2, null, 3],
    [5, null, null, 3],
  ]);
  expect(contestOf(e, { seats: 1 }).blankValues.slice(0, 2)).toEqual([fraction(20, 27), fraction(0)]);
  expect(contestOf(e, { seats: 1, blank: "lowest" }).blankValues[0]).toEqual(fraction(0));
});

describe("psi's ties", () => {
  const hidden = contestOf(
    election(4, "A B", [
      [1, 0, 1],
      [1, 2, 1],
      [1, 3, 1],
    ]),
    { seats: 1, rule: "psi", delta: "1/4" },
  );
  const [a, b] = [scoreSet(hidden, [0]), scoreSet(hidden, [1])];

  test("unlike tables can tie: Ψ(1/4) + Ψ(3/4) + Ψ(1) = 3Ψ(1/2)", () => {
    expect(compareQuality(a, b)).toBe(0);
    expect(comparePrecise("psi", preciseValue(a), preciseValue(b))).toBe(0);
    expect(describeQuality(a)).toEqual({ q: "-5.890530078064270438322928998996266701579", qExact: null });
  });

  // Ψ'(1) is about 1.64.
  test.each([
    [20n, 1],
    [100n, 1],
    [101n, 0],
  ])("Ψ(1 + 10^-%i) against Ψ(1) gives %i", (places, expected) => {
    const at = (offset: bigint) =>
      ({
        kind: "digamma",
        terms: { denominator: 10n ** places, numerators: [10n ** places + offset], counts: [1] },
      }) as const;
    expect(compareQuality(at(1n), at(0n))).toBe(expected);
    expect(compareQuality(at(0n), at(1n))).toBe(0 - expected);
    expect(comparePrecise("psi", preciseValue(at(1n)), preciseValue(at(0n)))).toBe(expected);
  });

  test("a difference of exactly 10^-100 is no tie", () => {
    const at = (x: bigint) => ({ kind: "digamma", terms: { denominator: 1n, numerators: [x], counts: [1] } }) as const;
    expect(compareQuality(at(10n ** 100n + 1n), at(10n ** 100n))).toBe(1);
  });

  test("fractions tie only when they are equal", () => {
    expect(comparePrecise("harmonic", fraction(1n, 10n ** 200n), fraction(0))).toBe(1);
  });

  test("the precise value is within 10^-110", () => {
    if (a.kind !== "digamma") throw new Error("Psi gives a digamma sum.");
    const { n, d } = subtract(fraction(encloseDigammaSum(a.terms, 600).high, 1n << 600n), preciseValue(a));
    expect(n >= 0n && n * 10n ** 110n < d).toBe(true);
  });
});

test("the rounded-up Q is never below Q, though q may be", () => {
  fc.assert(
    fc.property(anyElection(true), anyFormula, (e, formula) => {
      const quality = scoreSet(contestOf(e, { seats: e.seats, ...formula }), e.set);
      expect(compareFractions(parseFraction(roundUpQuality(quality))!, preciseValue(quality))).not.toBe(-1);
    }),
    SEEDED,
  );
});

test.each(FORMULAS)("satisfaction under $rule is 0 for no winner liked and 1 for one top mark", (formula) => {
  const contest = contestOf(election(9, "A B C", [[7, 9, 0, 0]]), { seats: 2, delta: "1/3", ...formula });
  const of = (set: number[]) => satisfaction(contest.rules, 7, describeQuality(scoreSet(contest, set)).q);
  expect(of([1, 2])).toBeCloseTo(0, 12);
  expect(of([0, 1])).toBeCloseTo(1, 12);
});
