import { describe, expect, test } from "vitest";
import { contestOf, many, noiseRows, optimalSets, smallContest, spatialRows } from "../../test/search/elections.ts";
import { expectProved } from "../../test/search/proofs.ts";
import type { Proof } from "../audit/proof/steps.ts";
import type { Contest } from "../quality/contest.ts";
import { assembleProof, openSearcher, ROOT_NODE, type Slice } from "./searcher.ts";
import { solve } from "./solve.ts";

const BATCH = 100;

/** One node a slice, through JSON, from a poor first record, as a queue might run it. */
async function inSlices(contest: Contest, exhaustive: boolean): Promise<Proof> {
  const searcher = openSearcher(contest);
  const { lot, require, exclude, seats } = contest.rules;
  const latest = lot.filter((c) => !require.includes(c) && !exclude.includes(c)).reverse();
  let record: readonly number[] = [...require, ...latest].slice(0, seats).sort((a, b) => a - b);
  const [nodes, parts] = [[ROOT_NODE], [] as Parameters<typeof assembleProof>[2][number][]];
  for (const node of nodes) {
    const slice: Slice = JSON.parse(JSON.stringify(await searcher.explore({ node, record, seconds: 0, exhaustive })));
    record = slice.best;
    parts.push({ node, tree: slice.tree });
    nodes.push(...slice.open.map((part) => part.node));
  }
  searcher.close();
  return assembleProof(contest, record, parts.reverse());
}

describe("seeded small elections agree with plain enumeration, and have proofs that check", () => {
  test.each(many(20, (batch) => batch * BATCH))("from seed %i", { timeout: 180_000 }, async (first) => {
    for (let seed = first; seed < first + BATCH; seed++) {
      const contest = smallContest(seed);
      const sets = optimalSets(contest);
      const message = `seed ${seed}`;
      if (seed % 5 === 0) {
        expectProved(await inSlices(contest, seed % 15 === 0), sets[0], message);
        continue;
      }
      const allTies = seed % 2 === 0;
      const solution = await solve(contest, { proof: true, allTies, method: seed % 7 === 0 ? "exhaustive" : "auto" });
      expect(solution, message).toMatchObject({ status: "optimal", winners: sets[0] });
      expect(solution.ties, message).toEqual(allTies ? sets : undefined);
      expectProved(solution.proof, sets[0], message);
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
