import { describe, expect, test } from "vitest";
import { contestOf, many, noiseRows, optimalSets, smallContest, spatialRows } from "../../test/search/elections.ts";
import { expectAgreement, expectProved, inSlices } from "../../test/search/proofs.ts";
import { solve } from "./solve.ts";

const BATCH = 100;

describe("seeded small elections agree with plain enumeration, and have proofs that check", () => {
  test.each(many(20, (batch) => batch * BATCH))("from seed %i", { timeout: 180_000 }, async (first) => {
    for (let seed = first; seed < first + BATCH; seed++) {
      await expectAgreement(smallContest(seed), seed);
    }
  });
});

describe("elections too large to enumerate at the root are closed by bounds, and still agree", () => {
  const formulas = [{ rule: "harmonic" }, { rule: "psi" }, { rule: "weighted", weights: "power:1/2" }] as const;
  test.each(formulas)("$rule", { timeout: 180_000 }, async (formula) => {
    const kinds: string[] = [];
    for (let seed = 0; seed < 12; seed++) {
      const rows = (seed % 2 ? noiseRows : spatialRows)(seed, 24, 13, seed % 3 ? 9 : 100);
      if (seed % 4 === 0) rows.forEach((row, voter) => (row[voter % 5] = null));
      const contest = contestOf(rows, seed % 3 ? 9 : 100, { seats: 6, ...formula });
      const [best] = optimalSets(contest);
      for (const proof of [(await solve(contest, { proof: true })).proof!, await inSlices(contest, false)]) {
        expectProved(proof, best, `seed ${seed}`);
        kinds.push(...proof.steps.map((step) => (step.kind === "narrow" && step.drop.length > 0 ? "drop" : step.kind)));
      }
    }
    expect(kinds).toEqual(expect.arrayContaining(["drop", "branch", "enumerate"]));
  });
});
