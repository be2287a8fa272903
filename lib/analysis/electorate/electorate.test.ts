import fc from "fast-check";
import { expect, test } from "vitest";
import { seededRandom } from "../../../test/api.ts";
import { ballotsFromScores } from "../../ballots/build.ts";
import { summarizeBallots } from "../../ballots/summary.ts";
import { createContest } from "../../quality/contest.ts";
import { resolveRules } from "../../quality/resolve-rules.ts";
import { electorateBlocs } from "./blocs.ts";
import { likedBy } from "./liking.ts";
import { portrait } from "./portrait.ts";
import { roundShares } from "./shares.ts";

type Row = (number | null)[];

function contestOf(rows: Row[], seats: number) {
  const names = rows[0].map((_, index) => `Name ${index}`);
  return createContest(ballotsFromScores(names, rows, "0..4"), resolveRules(names, { seats }));
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
const times = (count: number, row: Row) => Array<Row>(count).fill(row);
const likes = (score: number | null) => score !== null && score > 2;
const ALL = [0, 1, 2, 3, 4];
const anyRows = fc
  .array(fc.array(fc.constantFrom(0, 0, 1, 2, 3, 4, null), { minLength: 5, maxLength: 5 }), {
    minLength: 1,
    maxLength: 40,
  })
  .map((rows): Row[] => [...rows, [4, 0, 0, 0, 1]]);

test("shares, likings and reliance follow their definitions, voter by voter", () => {
  fc.assert(
    fc.property(anyRows, fc.subarray(ALL, { minLength: 1, maxLength: 4 }), (rows, winners) => {
      const contest = contestOf(rows, winners.length);
      const { represented, unserved, reliance } = portrait(contest, winners);
      const pointsOf = (row: Row) => sum(winners.map((winner) => row[winner] ?? 0));
      winners.forEach((winner, place) => {
        expect(represented[place]).toBeCloseTo(sum(rows.map((row) => (row[winner] ?? 0) / (pointsOf(row) || 1))), 9);
      });
      expect(unserved).toBe(rows.filter((row) => pointsOf(row) === 0).length);
      expect(sum(represented) + unserved).toBeCloseTo(rows.length, 9);
      for (const candidate of ALL) {
        const liking = rows.filter((row) => likes(row[candidate]));
        const relying = liking.filter((row) => winners.every((winner) => winner === candidate || !likes(row[winner])));
        expect(likedBy(summarizeBallots(contest.ballots), candidate)).toBe(liking.length);
        expect(reliance[candidate]).toBe(relying.length);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("the top totals are compared only where they differ", () => {
  const contest = contestOf([...times(12, [4, 4, 0]), ...times(10, [0, 0, 4])], 2);
  expect(portrait(contest, [0, 1]).topTotals).toBeNull();
  expect(portrait(contest, [0, 2]).topTotals).toMatchObject({
    liking: { none: 10 },
    comparison: { better: "a", onlyB: [1] },
  });
});

test("every voter is in one bloc, scattered, or for nobody", () => {
  fc.assert(
    fc.property(anyRows, (rows) => {
      const { blocs, forNobody, scattered } = electorateBlocs(contestOf(rows, 2));
      expect(forNobody).toBe(rows.filter((row) => row.every((score) => !score)).length);
      expect(sum(blocs.map(({ voters }) => voters)) + forNobody + scattered).toBe(rows.length);
      for (const candidate of ALL) {
        const outside =
          rows.filter((row) => likes(row[candidate])).length - sum(blocs.map((bloc) => bloc.likedBy[candidate]));
        expect(outside).toBeGreaterThanOrEqual(0);
        expect(outside).toBeLessThanOrEqual(scattered);
      }
    }),
    { seed: 2, numRuns: 100 },
  );
});

test("noisy parties come out as blocs of exactly their sizes, also from a sample", () => {
  const random = seededRandom(1);
  const sizes = [3000, 1500, 900, 400];
  const rows = sizes.flatMap((size, party) =>
    Array.from({ length: size }, () =>
      Array.from({ length: 16 }, (_, candidate) => (candidate % 4 === party ? 3 : 0) + Number(random() < 0.3)),
    ),
  );
  const contest = contestOf(rows, 4);
  expect(contest.ballots.counts.length).toBeGreaterThan(2000);
  const { blocs } = electorateBlocs(contest);
  expect(blocs.map(({ voters }) => voters)).toEqual(sizes);
  expect(blocs[2].likedBy.slice(0, 4)).toEqual([0, 0, 900, 0]);
});

test("voters with no favourite in common are not passed off as a bloc", () => {
  const only = (favourite: number) => Array.from({ length: 60 }, (_, candidate) => (candidate === favourite ? 4 : 0));
  const loners = Array.from({ length: 59 }, (_, index) => only(index + 1));
  expect(electorateBlocs(contestOf([...times(100, only(0)), ...loners], 2))).toMatchObject({
    blocs: [{ voters: 100 }],
    scattered: 59,
  });
});

test("voters who agree are one bloc, however strongly they score", () => {
  const { blocs } = electorateBlocs(contestOf([...times(5, [4, 2, 0]), ...times(5, [2, 1, 0])], 1));
  expect(blocs).toEqual([{ voters: 10, likedBy: [5, 0, 0] }]);
});

test("rounded shares still add up", () => {
  expect(roundShares([1, 1, 1], 100)).toEqual([34, 33, 33]);
  expect(roundShares([2.6, 0, 2.7, 4.7], 10)).toEqual([2, 0, 3, 5]);
  expect(roundShares([0, 0], 0)).toEqual([0, 0]);
});
