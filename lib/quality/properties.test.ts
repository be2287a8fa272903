// What docs/method.md says always holds.
import fc from "fast-check";
import { expect, test } from "vitest";
import { sortedScores, voterShare } from "../../test/quality/definition.ts";
import {
  anyElection,
  anyFormula,
  bestSets,
  contestOf,
  type Election,
  FAMILIES,
  partyLine,
  range,
  SEEDED,
  subsets,
  winnersOf,
} from "../../test/quality/elections.ts";
import { harmonicWeights } from "./formulas/harmonic.ts";
import { compareFractions, formatFraction, fraction, multiply, parseFraction, subtract } from "../ballots/fraction.ts";
import { comparePrecise, compareQuality, describeQuality, preciseValue, scoreSet } from "./quality.ts";
import { BLANK_POLICIES } from "./rules.ts";

const anyBlank = fc.constantFrom(...BLANK_POLICIES);

/** Every way that a divisor method can share out the seats: each goes to a highest votes / (seats held + Δ). */
function divisorSeats(votes: number[], seats: number, delta: string, held = votes.map(() => 0)): string[] {
  if (seats === 0) return [held.join()];
  const { n, d } = parseFraction(delta)!;
  const quotients = votes.map((count, party) => fraction(count, BigInt(held[party]) * d + n));
  return range(votes.length)
    .filter((party) => quotients.every((other) => compareFractions(quotients[party], other) >= 0))
    .flatMap((party) => divisorSeats(votes, seats - 1, delta, held.with(party, held[party] + 1)));
}

test.each([
  { rule: "harmonic" as const, weights: undefined },
  { rule: "psi" as const, weights: undefined },
  ...FAMILIES.map((weights) => ({ rule: "weighted" as const, weights })),
])(
  "party-line ballots give the Sainte-Laguë and d'Hondt seats under $rule $weights",
  (formula) => {
    const anyVotes = fc.array(fc.integer({ min: 1, max: 24 }), { minLength: 2, maxLength: 3 });
    fc.assert(
      fc.property(anyVotes, fc.integer({ min: 1, max: 4 }), (votes, seats) => {
        for (const delta of ["1/2", "1"]) {
          const shares = bestSets(contestOf(partyLine(votes, seats), { seats, delta, ...formula })).map((set) =>
            votes.map((_, party) => set.filter((c) => Math.floor(c / seats) === party).length).join(),
          );
          expect(new Set(shares)).toEqual(new Set(divisorSeats(votes, seats, delta)));
        }
      }),
      { ...SEEDED, numRuns: 15 },
    );
  },
  60_000,
);

test("monotonicity: raising a score raises Q for every set with that candidate, and for no other", () => {
  fc.assert(
    fc.property(anyElection(true), anyFormula, anyBlank, fc.nat(), (e, formula, blank, pick) => {
      const raised = pick % e.candidates.length;
      const score = e.rows[0][raised];
      fc.pre(score !== null && score < e.top);
      const after = { ...e, rows: e.rows.with(0, e.rows[0].with(raised, score! + 1)) };
      const [was, is] = [e, after].map((of) => contestOf(of, { seats: e.seats, blank, ...formula }));
      for (const set of subsets(range(e.candidates.length), e.seats)) {
        expect(compareQuality(scoreSet(is, set), scoreSet(was, set))).toBe(set.includes(raised) ? 1 : 0);
      }
    }),
    SEEDED,
  );
});

test("participation: where blanks are not averaged, voting never gives voters a set that they like less", () => {
  fc.assert(
    fc.property(anyElection(true), anyFormula, (e, formula) => {
      fc.pre(e.rows.length > 1);
      const options = { seats: e.seats, blank: "lowest" as const, ...formula };
      const contest = contestOf(e, options);
      const without = contestOf({ ...e, rows: e.rows.slice(1), counts: e.counts.slice(1) }, options);
      const [voting, absent] = [contest, without].map((of) =>
        voterShare(contest.rules, sortedScores(e, contest.rules, bestSets(of)[0])[0]),
      );
      expect(compareFractions(voting, absent)).not.toBe(-1);
    }),
    SEEDED,
  );
});

test("clones tie", () => {
  fc.assert(
    fc.property(anyElection(true), anyFormula, anyBlank, (e, formula, blank) => {
      const cloned = {
        ...e,
        candidates: [...e.candidates, "Clone"],
        rows: e.rows.map((row) => [...row, row[e.set[0]]]),
      };
      const contest = contestOf(cloned, { seats: e.seats, blank, ...formula });
      expect(
        compareQuality(scoreSet(contest, e.set), scoreSet(contest, [...e.set.slice(1), e.candidates.length])),
      ).toBe(0);
    }),
    SEEDED,
  );
});

/** Each ballot becomes one approval ballot a step of the scale, so the transform has `top` times the voters. */
function kotzePereira({ candidates, rows, counts, top }: Election): Election {
  return {
    candidates,
    top: 1,
    rows: rows.flatMap((row) => range(top).map((step) => row.map((score) => Number(score! > step)))),
    counts: counts.flatMap((count) => range(top).map(() => count)),
  };
}

test("harmonic Q equals the Q of its Kotze-Pereira transform, which is psi's less Ψ(Δ) a voter", () => {
  fc.assert(
    fc.property(anyElection(false), anyFormula, (e, { delta }) => {
      const q = (of: Election, rule: "harmonic" | "psi", set: number[]) =>
        preciseValue(scoreSet(contestOf(of, { seats: e.seats, rule, delta }), set));
      const expected = multiply(q(e, "harmonic", e.set), fraction(e.top));
      const layers = kotzePereira(e);
      expect(q(layers, "harmonic", e.set)).toEqual(expected);
      expect(comparePrecise("psi", subtract(q(layers, "psi", e.set), q(layers, "psi", [])), expected)).toBe(0);
    }),
    SEEDED,
  );
});

test("one seat under harmonic is score voting", () => {
  fc.assert(
    fc.property(anyElection(false), anyFormula, (e, { delta }) => {
      const totals = e.candidates.map((_, c) => e.rows.reduce((total, row, i) => total + row[c]! * e.counts[i], 0));
      expect(winnersOf(e, { seats: 1, delta })).toEqual(
        e.candidates.filter((_, c) => totals[c] === Math.max(...totals)),
      );
    }),
    SEEDED,
  );
});

test("the order of rows, and of columns under a fixed lot, changes nothing", () => {
  const shuffled = (length: number) => fc.shuffledSubarray(range(length), { minLength: length });
  const anyShuffle = anyElection(true).chain((e) =>
    fc.tuple(fc.constant(e), shuffled(e.rows.length), shuffled(e.candidates.length)),
  );
  fc.assert(
    fc.property(anyShuffle, anyFormula, anyBlank, ([e, rows, columns], formula, blank) => {
      const moved = {
        top: e.top,
        candidates: columns.map((c) => e.candidates[c]),
        rows: rows.map((i) => columns.map((c) => e.rows[i][c])),
        counts: rows.map((i) => e.counts[i]),
      };
      const [before, after] = [e, moved].map((of) => {
        const contest = contestOf(of, { seats: e.seats, blank, lot: e.candidates, ...formula });
        const sets = bestSets(contest);
        return {
          ...describeQuality(scoreSet(contest, sets[0])),
          sets: sets.map((set) => set.map((c) => of.candidates[c]).sort()),
        };
      });
      expect(after).toEqual(before);
    }),
    SEEDED,
  );
});

test("the weights 1 / (j − 1 + Δ) give harmonic Q itself", () => {
  fc.assert(
    fc.property(anyElection(true), anyFormula, (e, { delta }) => {
      const harmonic = contestOf(e, { seats: e.seats, delta });
      const weights = harmonicWeights(harmonic.rules.delta, e.seats).map(formatFraction).join();
      const weighted = contestOf(e, { seats: e.seats, delta, rule: "weighted", weights });
      expect(scoreSet(weighted, e.set)).toEqual(scoreSet(harmonic, e.set));
    }),
    SEEDED,
  );
});

test("shrinking every score by one factor changes nothing under harmonic", () => {
  fc.assert(
    fc.property(anyElection(true), (e) => {
      expect(winnersOf({ ...e, top: 7 * e.top }, { seats: e.seats })).toEqual(winnersOf(e, { seats: e.seats }));
    }),
    SEEDED,
  );
});
