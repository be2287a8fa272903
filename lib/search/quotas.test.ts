import { describe, expect, test } from "vitest";
import {
  allowedSets,
  contestOf,
  many,
  names,
  noiseRows,
  optimalSets,
  partyLine,
  spatialRows,
} from "../../test/search/elections.ts";
import { expectAbove, expectAgreement, expectProved, inSlices, verdictOn } from "../../test/search/proofs.ts";
import { listOf, smallContestWithQuotas, twinContest, underQuotas } from "../../test/search/quotas.ts";
import type { Contest } from "../quality/contest.ts";
import { compareQuality, scoreSet } from "../quality/quality.ts";
import { ascending, without } from "./sets.ts";
import { openSearcher, ROOT_NODE } from "./searcher.ts";
import { METHODS, solve } from "./solve.ts";

const BATCH = 500;

describe("seeded small elections under overlapping quotas agree with plain enumeration, and have proofs that check", () => {
  test.each(many(4, (batch) => batch * BATCH))("from seed %i", { timeout: 180_000 }, async (first) => {
    for (let seed = first; seed < first + BATCH; seed++) {
      await expectAgreement(smallContestWithQuotas(seed), seed);
    }
  });
});

describe("elections too large to enumerate at the root are closed by multipliers, and still agree", () => {
  const formulas = [{ rule: "harmonic" }, { rule: "psi" }, { rule: "weighted", weights: "power:1/2" }] as const;
  test.each(formulas)("$rule", { timeout: 180_000 }, async (formula) => {
    const kinds = new Set<string>();
    for (let seed = 0; seed < 12; seed++) {
      const rows = (seed % 2 ? noiseRows : spatialRows)(seed, 24, 13);
      const contest = underQuotas(contestOf(rows, 9, { seats: 6, ...formula }), seed);
      const [best] = optimalSets(contest);
      for (const proof of [(await solve(contest, { proof: true })).proof!, await inSlices(contest, false)]) {
        expectProved(proof, best, `seed ${seed}`);
        for (const step of proof.steps) if ("multipliers" in step) kinds.add(step.kind);
      }
    }
    expect([...kinds]).toEqual(expect.arrayContaining(["narrow", "force"]));
  });
});

test("candidates who are scored alike in different groups are settled by their number, and still agree", async () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < 40; seed++) {
    const contest = twinContest(seed);
    const [sets, message] = [optimalSets(contest), `seed ${seed}`];
    const solution = await solve(contest, { proof: true, allTies: seed % 2 === 0 });
    expect(solution.ties, message).toEqual(seed % 2 === 0 ? sets.slice(0, 1000) : undefined);
    for (const proof of [solution.proof!, await inSlices(contest, false)]) {
      expectProved(proof, sets[0], message);
      for (const step of proof.steps) seen.add("floors" in step ? "floors" : step.kind);
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(["count", "floors", "clash"]));
}, 180_000);

/** One decision at a time, by exact Q and the lot, among those that leave some allowed set. */
function stepwise(contest: Contest, direction: "add" | "drop") {
  const { lot, require, exclude, seats } = contest.rules;
  const sets = allowedSets(contest);
  const within = (part: readonly number[], whole: readonly number[]) => part.every((c) => whole.includes(c));
  let set = ascending(direction === "add" ? require : without(lot, exclude));
  while (set.length !== seats) {
    const current = set;
    set = (direction === "add" ? lot : lot.toReversed())
      .map((c) => ascending(direction === "add" ? new Set([...current, c]) : without(current, [c])))
      .filter((next) => next.length !== current.length)
      .filter((next) => sets.some((full) => (direction === "add" ? within(next, full) : within(full, next))))
      .reduce((a, b) => (compareQuality(scoreSet(contest, b), scoreSet(contest, a)) > 0 ? b : a));
  }
  return set;
}

test("every quick method ends in an allowed set, with a true bound, and does what it says", async () => {
  for (let seed = 5000; seed < 5150; seed++) {
    const contest = smallContestWithQuotas(seed);
    const [sets, [best], message] = [allowedSets(contest), optimalSets(contest), `seed ${seed}`];
    for (const method of ["greedy", "reverse-greedy", "rrv", "local"] as const) {
      const start = contest.rules.lot.slice(-contest.rules.seats);
      const { winners, quality, upperBound, proof } = await solve(contest, { method, start, proof: true });
      expect(sets, message).toContainEqual(winners);
      expectAbove(upperBound, contest, best, message);
      expect(verdictOn(proof!).valid, message).toBe(true);
      if (method === "greedy") expect(winners, message).toEqual(stepwise(contest, "add"));
      if (method === "reverse-greedy" && contest.rules.rule === "psi")
        expect(winners, message).toEqual(stepwise(contest, "drop"));
      if (method !== "local") continue;
      for (const near of sets.filter((set) => without(set, winners).length === 1))
        expect(compareQuality(scoreSet(contest, near), quality), message).toBeLessThanOrEqual(0);
    }
  }
}, 180_000);

describe("where seating the favourite is a dead end that no single quota shows", () => {
  // N0 leaves only N3 under both quotas, and then the third seat to nobody.
  const contest = contestOf([[9, 3, 2, 8, 1]], 9, {
    seats: 3,
    candidates: listOf({ Employer: "aabcc", Town: "xyxzz" }),
    quotas: ["Employer", "Town"].map((column) => ({ column, value: "*", max: 1 })),
  });

  test.each(METHODS)("%s passes them over, also with no time", async (method) => {
    expect((await solve(contest, { method })).winners).toEqual([1, 2, 3]);
    expect(allowedSets(contest)).toContainEqual((await solve(contest, { method, timeLimitSeconds: 0 })).winners);
  });

  test("a search that must hold them names the quotas that bar them", async () => {
    await expect(solve({ ...contest, rules: { ...contest.rules, require: [0] } })).rejects.toThrow(
      /required candidates: at most 1 from each Employer; at most 1 from each Town/,
    );
  });

  test("a slice refuses a record that breaks a quota", async () => {
    await expect(openSearcher(contest).explore({ node: ROOT_NODE, record: [0, 1, 3], seconds: 1 })).rejects.toThrow(
      "The record has 2 whose Employer is a",
    );
  });
});

describe.each(["harmonic", "psi"] as const)("vast ties under %s", (rule) => {
  test("are closed by exact multipliers where a quota costs something", async () => {
    // Each candidate has voters of their own: three for a man, two for a woman.
    const contest = partyLine(
      many(60, (c) => (c < 30 ? 3 : 2)),
      1,
      {
        seats: 10,
        rule,
        candidates: listOf({ Gender: "m".repeat(30) + "w".repeat(30), Town: "xyz".repeat(20) }),
        quotas: [
          { column: "Gender", value: "w", min: 4 },
          { column: "Town", value: "x", max: 1 },
        ],
      },
    );
    const { proof } = await solve(contest, { proof: true });
    expectProved(proof, [0, 1, 2, 4, 5, 7, 31, 32, 34, 35]);
    expect(proof!.steps.some((step) => step.kind === "gains" && step.multipliers)).toBe(true);
  });

  test("on party lines under three crossing quotas take few steps, and keep the divisor method's seats", async () => {
    const column = (kinds: number, step: number) => many(110, (c) => `g${Math.floor(c / step) % kinds}`);
    const contest = partyLine([500, 300, 170, 90, 40], 22, {
      seats: 12,
      rule,
      candidates: listOf({ Employer: column(7, 1), Gender: column(3, 2), Region: column(4, 5) }),
      quotas: [
        { column: "Employer", value: "*", max: 2 },
        { column: "Gender", value: "g0", min: 6 },
        { column: "Region", value: "*", min: 3 },
      ],
    });
    const { winners, proof } = await solve(contest, { proof: true });
    expect(winners.map((winner) => Math.floor(winner / 22)).join("")).toBe("000000111223");
    expectProved(proof, winners);
    expect(proof!.steps.length).toBeLessThan(1000);
  });

  test("among clones respect their groups, and the lot", async () => {
    const contest = partyLine([5, 3], 20, {
      seats: 8,
      rule,
      lot: names(40).reverse(),
      candidates: listOf({ Gender: ("w".repeat(10) + "m".repeat(10)).repeat(2) }),
      quotas: [{ column: "Gender", value: "w", min: 4 }],
    });
    expectProved((await solve(contest, { proof: true })).proof, [6, 7, 8, 9, 19, 37, 38, 39]);
  });
});
