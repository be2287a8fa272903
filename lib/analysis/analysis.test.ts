import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sortedScores, voterShare } from "../../test/quality/definition.ts";
import {
  anyElection,
  anyFormula,
  bestSets,
  contestOf,
  election,
  partyLine,
  randomElection,
  range,
  SEEDED,
  subsets,
} from "../../test/quality/elections.ts";
import type { Contest } from "../quality/contest.ts";
import { compareFractions } from "../ballots/fraction.ts";
import { approximateValue, scoreSet } from "../quality/quality.ts";
import {
  arithmetic,
  ballotPage,
  builderFigures,
  compareSets,
  contributions,
  ejrPlus,
  representation,
  topTotals,
} from "./index.ts";

const q = (contest: Contest, set: readonly number[]) => approximateValue(scoreSet(contest, set));

const TOWN = election(9, "A B C D", [
  [4, 9, 8, 0, 0],
  [3, 5, 4, 9, null],
  [2, 0, 0, 0, 9],
  [1, null, 1, 1, 1],
]);

test("representation counts scores above the middle as liking, and never a blank", () => {
  expect(representation(contestOf(TOWN, { seats: 2 }), [0, 1])).toEqual({
    voters: 10,
    likeFrom: "5",
    none: 3,
    one: 3,
    several: 4,
    likeNoCandidate: 1,
    byCount: [3, 3, 4],
  });
});

test("each winner adds what Q would lose without them", () => {
  const contest = contestOf(TOWN, { seats: 2, rule: "psi" });
  expect(contributions(contest, [0, 1])).toEqual([
    { candidate: 0, adds: expect.closeTo(q(contest, [0, 1]) - q(contest, [1]), 9) },
    { candidate: 1, adds: expect.closeTo(q(contest, [0, 1]) - q(contest, [0]), 9) },
  ]);
});

test("the top totals follow the blank policy, the constraints and the lot", () => {
  const e = election(9, "A B C D", [
    [1, 9, 4, 4, 1],
    [1, null, 6, 6, 1],
  ]);
  const top = (options: object) => topTotals(contestOf(e, { seats: 2, ...options })).winners;
  expect(top({})).toEqual([0, 1]);
  expect(top({ lot: ["D", "C", "B", "A"] })).toEqual([0, 2]);
  expect(top({ blank: "lowest" })).toEqual([1, 2]);
  expect(top({ require: ["D"], exclude: ["A"] })).toEqual([1, 3]);
});

test("who gains and who loses follows each voter's exact share of Q", () => {
  fc.assert(
    fc.property(anyElection(true), anyFormula, fc.nat(), (e, formula, pick) => {
      const contest = contestOf(e, { seats: e.seats, ...formula });
      const sets = subsets(range(e.candidates.length), e.seats);
      const other = sets[pick % sets.length];
      const [before, after] = [e.set, other].map((set) =>
        sortedScores(e, contest.rules, set).map((scores) => voterShare(contest.rules, scores)),
      );
      const voters = (order: number) =>
        e.counts.reduce((total, count, i) => total + (compareFractions(after[i], before[i]) === order ? count : 0), 0);
      expect(compareSets(contest, e.set, other)).toMatchObject({ gain: voters(1), lose: voters(-1), same: voters(0) });
    }),
    { ...SEEDED, numRuns: 400 },
  );
});

test("a comparison says when the lot decides", () => {
  const contest = contestOf(partyLine([3, 1], 2), { seats: 2 });
  expect(compareSets(contest, [0, 2], [0, 1])).toMatchObject({
    better: "b",
    isTie: true,
    shared: [0],
    onlyA: [2],
    onlyB: [1],
  });
  expect(compareSets(contest, [0, 2], [2, 3])).toMatchObject({ better: "a", isTie: false });
  expect(compareSets(contest, [0, 2], [0, 2]).better).toBeNull();
});

describe("EJR+", () => {
  const approvals = anyElection(false).map((e) => ({
    ...e,
    top: 1,
    rows: e.rows.map((row) => row.map((s) => s! % 2)),
  }));

  test("agrees with a search through every group of ballots", () => {
    fc.assert(
      fc.property(approvals, (e) => {
        const voters = e.counts.reduce((a, b) => a + b);
        const groups = range(e.rows.length).flatMap((size) => subsets(range(e.rows.length), size + 1));
        const violated = groups.some((group) => {
          const deserved = Math.floor((group.reduce((total, i) => total + e.counts[i], 0) * e.seats) / voters);
          const agree = e.candidates.some((_, c) => !e.set.includes(c) && group.every((i) => e.rows[i][c] === 1));
          return agree && group.every((i) => e.set.filter((c) => e.rows[i][c] === 1).length < deserved);
        });
        expect(ejrPlus(contestOf(e, { seats: e.seats }), e.set)).toMatchObject({ applies: true, satisfied: !violated });
      }),
      SEEDED,
    );
  });

  test("holds for the best set at Δ = 1", () => {
    fc.assert(
      fc.property(approvals, (e) => {
        const contest = contestOf(e, { seats: e.seats, delta: "1" });
        expect(ejrPlus(contest, bestSets(contest)[0])).toEqual({ applies: true, satisfied: true });
      }),
      SEEDED,
    );
  });

  test("can fail for the best set at Δ = 1/2, and names the group", () => {
    const e = election(1, "R1 R2 R3 B G Y", [
      [9, 1, 1, 1, 0, 0, 0],
      [2, 0, 0, 0, 1, 0, 0],
      [2, 0, 0, 0, 0, 1, 0],
      [2, 0, 0, 0, 0, 0, 1],
    ]);
    const contest = contestOf(e, { seats: 5 });
    expect(bestSets(contest)[0]).toEqual([0, 1, 3, 4, 5]);
    expect(ejrPlus(contest, [0, 1, 3, 4, 5])).toEqual({
      applies: true,
      satisfied: false,
      group: { candidate: 2, voters: 9, deservedSeats: 3, votersNeeded: 9 },
    });
  });

  test("applies neither to scores nor to averaged blanks", () => {
    const blanks = election(1, "A B", [
      [1, 1, 0],
      [1, 0, 1],
      [1, null, 1],
    ]);
    expect(ejrPlus(contestOf(TOWN, { seats: 2, blank: "lowest" }), [0, 1])).toEqual({ applies: false });
    expect(ejrPlus(contestOf(blanks, { seats: 1 }), [0])).toEqual({ applies: false });
    expect(ejrPlus(contestOf(blanks, { seats: 1, blank: "lowest" }), [0]).applies).toBe(true);
  });
});

test("the last column of the arithmetic adds up to Q, even when the table is cut short", () => {
  fc.assert(
    fc.property(anyElection(true), anyFormula, (e, formula) => {
      const table = arithmetic(contestOf(e, { seats: e.seats, ...formula }), e.set, 3);
      expect(table.rows.every((row) => row.length === table.columns.length)).toBe(true);
      expect(table.rows.reduce((total, row) => total + Number(row.at(-1)), 0)).toBeCloseTo(Number(table.q), 9);
    }),
    SEEDED,
  );
});

describe("the builder's figures", () => {
  test("match scoring each changed set exactly", () => {
    fc.assert(
      fc.property(anyElection(true), anyFormula, fc.nat(2), (e, formula, empty) => {
        const contest = contestOf(e, { seats: e.seats, ...formula });
        const chosen = e.set.slice(empty);
        const toggled = (...flips: number[]) =>
          q(
            contest,
            range(e.candidates.length).filter((c) => chosen.includes(c) !== flips.includes(c)),
          ) - q(contest, chosen);
        builderFigures(contest, chosen).hints.forEach((hint, c) => {
          const partners = range(e.candidates.length).filter((other) => chosen.includes(other) !== chosen.includes(c));
          const best = Math.max(...partners.map((other) => toggled(c, other)));
          expect(hint).toMatchObject({
            add: !chosen.includes(c) && empty > 0 ? expect.closeTo(toggled(c), 8) : null,
            remove: chosen.includes(c) ? expect.closeTo(toggled(c), 8) : null,
            swap: partners.length > 0 ? { change: expect.closeTo(best, 8) } : null,
          });
          if (hint.swap) expect(toggled(c, hint.swap.with)).toBeCloseTo(best, 8);
        });
      }),
      SEEDED,
    );
  });

  test("never offer to drop a required candidate or to seat an excluded one", () => {
    const { hints } = builderFigures(contestOf(TOWN, { seats: 3, require: ["A"], exclude: ["D"] }), [0, 1]);
    expect([hints[0], hints[3]]).toMatchObject([0, 3].map(() => ({ add: null, remove: null, swap: null })));
    expect(hints[2].swap?.with).toBe(1);
  });

  test("spare a pinned candidate", () => {
    const partnerOfC = (pinned: number[]) =>
      builderFigures(contestOf(TOWN, { seats: 2 }), [0, 1], pinned).hints[2].swap?.with;
    expect([[], [1], [0, 1]].map(partnerOfC)).toEqual([1, 0, undefined]);
  });

  test("measure the swaps shown on every ballot, though a sample chose them", () => {
    const contest = contestOf(randomElection(1, 5000, 200, 9, 0), { seats: 100 });
    const { hints, isEstimated } = builderFigures(contest, range(100));
    const swapped = [...range(100).filter((c) => c !== hints[150].swap!.with), 150];
    expect(isEstimated).toBe(false);
    expect(hints[150].swap!.change).toBeCloseTo(q(contest, swapped) - q(contest, range(100)), 7);
  }, 60_000);
});

describe("a page of ballots", () => {
  const contest = contestOf(TOWN, { seats: 1 });
  const countsOf = (query: Parameters<typeof ballotPage>[1]) =>
    ballotPage(contest, { order: "commonest", ...query }).rows.map(({ count }) => count);

  test("finds patterns by score or blank", () => {
    expect(ballotPage(contest, { conditions: [{ candidate: 3, is: "blank" }] })).toMatchObject({
      matchingPatterns: 1,
      matchingVoters: 3,
      rows: [{ count: 3, scores: ["5", "4", "9", null] }],
    });
    expect(countsOf({ conditions: [{ candidate: 0, is: "at-least", score: "4.5" }] })).toEqual([4, 3]);
    expect(countsOf({ conditions: [{ candidate: 0, is: "exactly", score: "4.5" }] })).toEqual([]);
    expect(
      countsOf({
        conditions: [
          { candidate: 1, is: "at-most", score: "4" },
          { candidate: 2, is: "exactly", score: "0" },
        ],
      }),
    ).toEqual([2]);
  });

  test("gives the last page for one past the end", () => {
    expect([1, 2, 9].map((page) => countsOf({ page, pageSize: 3 }))).toEqual([[4, 3, 2], [1], [1]]);
  });

  test("refuses a score off the scale", () => {
    expect(() => countsOf({ conditions: [{ candidate: 0, is: "exactly", score: "10" }] })).toThrow(
      '"A" must be from 0 to 9',
    );
  });
});
