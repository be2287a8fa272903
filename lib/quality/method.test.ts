// The small elections of docs/method.md.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  anyElection,
  bestSets,
  contestOf,
  type Election,
  election,
  FAMILIES,
  partyLine,
  range,
  SEEDED,
  winnersOf,
} from "../../test/quality/elections.ts";
import { compareFractions } from "../ballots/fraction.ts";
import { approximateValue, compareQuality, scoreSet } from "./quality.ts";
import type { RuleOptions } from "./rules.ts";

const EVERY_FORMULA = [
  { rule: "harmonic" as const, weights: undefined },
  { rule: "psi" as const, weights: undefined },
  ...FAMILIES.map((weights) => ({ rule: "weighted" as const, weights })),
];
const BOTH_RULES = ["harmonic", "psi"] as const;

/** The best sets by their names' first letters, without repeats. */
function lettersOf(of: Election, options: RuleOptions) {
  return [...new Set(winnersOf(of, options).map((names) => names.replace(/\B\w| /g, "")))];
}

describe.each(EVERY_FORMULA)("under $rule $weights", (formula) => {
  test.each([
    ["1/3", 4, 1],
    ["1/2", 3, 1],
    ["1", 2, 1],
    ["2", 3, 2],
  ])("the second of two seats ties at (Δ + 1) / (2Δ + 1) of the vote: Δ = %s, %i to %i", (delta, red, blue) => {
    const seatsWith = (extra: number) =>
      lettersOf(
        election(1, "R1 R2 B1", [
          [red * 1000 + extra, 1, 1, 0],
          [blue * 1000, 0, 0, 1],
        ]),
        { seats: 2, delta, ...formula },
      );
    expect([seatsWith(-1), seatsWith(0), seatsWith(1)]).toEqual([["RB"], ["RR", "RB"], ["RR"]]);
  });

  test("raising a score, or turning out, helps", () => {
    const oneSeat = (...more: [number, number, number][]) =>
      winnersOf(election(1, "A B", [[3, 1, 0], [2, 0, 1], ...more]), { seats: 1, ...formula });
    expect([oneSeat(), oneSeat([2, 0, 0]), oneSeat([2, 0, 1])]).toEqual([["A"], ["A"], ["B"]]);
  });

  test("clones are interchangeable", () => {
    const e = election(1, "A A2 B", [
      [3, 1, 1, 0],
      [2, 0, 0, 1],
    ]);
    expect(winnersOf(e, { seats: 2, ...formula })).toEqual(["A B", "A2 B"]);
  });

  test("the universal-liking condition fails", () => {
    const e = election(1, "U1 U2 R1 R2 R3 R4 B1", [
      [3, 1, 1, 1, 1, 1, 1, 0],
      [1, 1, 1, 0, 0, 0, 0, 1],
    ]);
    expect(lettersOf(e, { seats: 4, exclude: ["U1", "U2"], ...formula })).toEqual(["RRRB"]);
    expect(lettersOf(e, { seats: 6, ...formula })).toEqual(["UURRRR"]);
  });

  test("the common-rating condition fails", () => {
    const e = election(9, "U1 U2 R1 R2 R3 R4 B1", [
      [3, 8, 8, 9, 9, 9, 9, 0],
      [1, 8, 8, 0, 0, 0, 0, 9],
    ]);
    expect(lettersOf(e, { seats: 6, ...formula })).toEqual(["UURRRR"]);
  });

  test("the sub-faction condition fails", () => {
    const e = election(1, "P1 P2 L1 L2 L3 L4 M1 G1 G2", [
      [9, 1, 1, 1, 1, 1, 1, 0, 0, 0],
      [3, 1, 1, 0, 0, 0, 0, 1, 0, 0],
      [2, 0, 0, 0, 0, 0, 0, 0, 1, 1],
    ]);
    expect(lettersOf(e, { seats: 7, ...formula })).toEqual(["PPLLLLG"]);
  });

  test("free riding pays", () => {
    const withMinority = (forA: number) =>
      election(1, "A B C", [
        [1, 1, 0, 0],
        [3, 1, 1, 0],
        [2, forA, 0, 1],
      ]);
    expect(winnersOf(withMinority(1), { seats: 2, ...formula })).toEqual(["A B"]);
    expect(winnersOf(withMinority(0), { seats: 2, ...formula })).toEqual(["A C"]);
  });

  test("participation fails where blanks are averaged", () => {
    const before: Parameters<typeof election>[2] = [
      [1, 5, 6],
      [9, null, 6],
    ];
    expect(winnersOf(election(9, "X Y", before), { seats: 1, ...formula })).toEqual(["Y"]);
    expect(winnersOf(election(9, "X Y", [...before, [1, 8, 9]]), { seats: 1, ...formula })).toEqual(["X"]);
  });
});

describe.each(BOTH_RULES)("under %s", (rule) => {
  test("one more seat can unseat a winner", () => {
    const e = election(1, "A B C", [
      [3, 1, 1, 0],
      [3, 1, 0, 1],
      [2, 0, 1, 0],
      [2, 0, 0, 1],
    ]);
    expect([1, 2].map((seats) => winnersOf(e, { seats, rule }))).toEqual([["A"], ["B C"]]);
  });

  test("half of the voters take all ten seats from twenty small parties", () => {
    const contest = contestOf(partyLine([20, ...range(20).map(() => 1)], 10), { seats: 10, rule });
    // The small parties are alike and none would get a second seat first, so these are all the rivals.
    for (const lost of range(10).map((n) => n + 1)) {
      const rival = [...range(10 - lost), ...range(lost).map((party) => 10 * (party + 1))];
      expect(compareQuality(scoreSet(contest, range(10)), scoreSet(contest, rival))).toBe(1);
    }
  });
});

test("the ballot (9, 5, 3) counts as 3 × (1, 1, 1) + 2 × (1, 1, 0) + 4 × (1, 0, 0)", () => {
  const whole = contestOf(election(9, "A B C", [[9, 9, 5, 3]]), { seats: 2 });
  const split = contestOf(
    election(1, "A B C", [
      [3, 1, 1, 1],
      [2, 1, 1, 0],
      [4, 1, 0, 0],
    ]),
    { seats: 2 },
  );
  for (const set of [
    [0, 1],
    [0, 2],
    [1, 2],
  ])
    expect(scoreSet(split, set)).toEqual(scoreSet(whole, set));
});

test("psi is not score voting for one seat", () => {
  const e = election(9, "A B", [
    [1, 9, 4],
    [1, 0, 4],
  ]);
  expect(BOTH_RULES.map((rule) => winnersOf(e, { seats: 1, rule }))).toEqual([["A"], ["B"]]);
});

test("psi loses proportionality when voters leave the top of the scale unused", () => {
  const scoring = (top: number) =>
    election(9, "R1 R2 B1", [
      [3, top, top, 0],
      [2, 0, 0, top],
    ]);
  expect(BOTH_RULES.map((rule) => lettersOf(scoring(9), { seats: 2, rule }))).toEqual([["RB"], ["RB"]]);
  expect(BOTH_RULES.map((rule) => lettersOf(scoring(1), { seats: 2, rule }))).toEqual([["RB"], ["RR"]]);
});

test("log-power weights rise at first once P is above about 2.505", () => {
  const firstStep = (power: string) => {
    const { weights } = contestOf(partyLine([1, 1], 2), {
      seats: 2,
      rule: "weighted",
      weights: `log-power:${power}`,
    }).rules;
    return compareFractions(weights![1], weights![0]);
  };
  expect([firstStep("2.504"), firstStep("2.506")]).toEqual([-1, 1]);
});

test("the paper's F ≈ ln, taken literally, gives one voter in a million a seat; the exact F does not", () => {
  const votes = [999_999, 1];
  const literal = (seats: number[]) => votes[0] * Math.log(seats[0]) + votes[1] * Math.log(seats[1]);
  expect(literal([1, 1])).toBeGreaterThan(literal([2, 0]));
  expect(winnersOf(partyLine(votes, 2), { seats: 2, rule: "weighted", weights: "power:0" })).toEqual(["P0-0 P0-1"]);
});

test("psi's Q is concave in how far each candidate is elected", () => {
  const anyShares = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(anyElection(false), anyShares, anyShares, (e, a, b) => {
      const qAt = (eighths: number[]) => {
        const rows = e.rows.map((row) => [...row.map((score, c) => score! * eighths[c]), 0]);
        const scaled = { ...e, rows, top: 8 * e.top, candidates: [...e.candidates, "Spare"] };
        const everyone = range(e.candidates.length);
        return approximateValue(scoreSet(contestOf(scaled, { seats: everyone.length, rule: "psi" }), everyone));
      };
      const ends = qAt(a.map((share) => 2 * share)) + qAt(b.map((share) => 2 * share));
      expect(2 * qAt(a.map((share, c) => share + b[c]))).toBeGreaterThan(ends - 1e-9);
    }),
    SEEDED,
  );
});

test.each(BOTH_RULES)("greedy gets at least 1 − 1/e of the best gain in %s Q", (rule) => {
  fc.assert(
    fc.property(anyElection(false), (e) => {
      const contest = contestOf(e, { seats: e.seats, rule });
      const gain = (set: readonly number[]) =>
        approximateValue(scoreSet(contest, set)) - approximateValue(scoreSet(contest, []));
      let greedy: number[] = [];
      while (greedy.length < e.seats) {
        const options = range(e.candidates.length)
          .filter((c) => !greedy.includes(c))
          .map((c) => [...greedy, c]);
        greedy = options.reduce((best, set) => (gain(set) > gain(best) ? set : best));
      }
      expect(gain(greedy)).toBeGreaterThanOrEqual((1 - 1 / Math.E) * gain(bestSets(contest)[0]));
    }),
    { ...SEEDED, numRuns: 40 },
  );
});
