import fc from "fast-check";
import { expect, test } from "vitest";
import {
  anyElection,
  anyFormula,
  bestSets,
  contestOf,
  election,
  randomElection,
  SEEDED,
} from "../../test/quality/elections.ts";
import { sensitivity, solveVariant, variantsOf } from "./sensitivity.ts";

const TRAP = election(1, "A B C", [
  [3, 1, 1, 0],
  [3, 1, 0, 1],
  [2, 0, 1, 0],
  [2, 0, 0, 1],
]);

test("the variants are everything but the election's own rules", () => {
  const idsOf = (options: object) =>
    variantsOf(contestOf(TRAP, { seats: 2, ...options }).rules)
      .map(({ id }) => id)
      .join(" ");
  const methods = "method:greedy method:rrv method:top-totals";
  expect(idsOf({})).toBe(`rule:psi delta:1/3 delta:1 delta:2 blank:lowest ${methods}`);
  expect(idsOf({ rule: "weighted", weights: "1,1", delta: "0.6", blank: "lowest" })).toBe(
    `rule:harmonic rule:psi delta:1/3 delta:1/2 delta:1 delta:2 blank:average ${methods}`,
  );
});

test("each changed rule gives the best set under that rule, proved", async () => {
  await fc.assert(
    fc.asyncProperty(anyElection(true), anyFormula, async (e, formula) => {
      const options = { seats: e.seats, require: [e.candidates[e.set[0]]], lot: e.candidates.toReversed(), ...formula };
      const entries = await sensitivity(contestOf(e, options), e.set);
      for (const entry of entries.filter(({ kind }) => kind !== "method")) {
        const changed = {
          ...options,
          [entry.kind]: entry.id.split(":")[1],
          ...(entry.kind === "rule" && { weights: undefined }),
        };
        expect(entry).toMatchObject({ status: "optimal", winners: bestSets(contestOf(e, changed))[0] });
      }
    }),
    { ...SEEDED, numRuns: 15 },
  );
});

test("the simpler methods show the seats that they change, and claim no proof", async () => {
  const entries = await sensitivity(contestOf(TRAP, { seats: 2 }), [1, 2]);
  expect(entries.slice(-3)).toMatchObject([1, 2, 3].map(() => ({ status: "procedure", seated: [0], unseated: [2] })));
});

test("a search that runs out of time is not called proved", async () => {
  const contest = contestOf(randomElection(1, 300, 90, 9, 0), { seats: 25 });
  expect((await solveVariant(contest, "delta:1", { timeLimitSeconds: 0.001 })).status).toBe("feasible");
});
