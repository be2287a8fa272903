import { expect } from "vitest";
import { examineProof } from "../../lib/audit/proof/check-proof.ts";
import { checkProof } from "../../lib/audit/run/check-proof.ts";
import { encodeProof, type Proof } from "../../lib/audit/write/proof.ts";
import type { Contest } from "../../lib/quality/contest.ts";
import { compareFractions, parseFraction } from "../../lib/ballots/fraction.ts";
import { preciseValue, scoreSet } from "../../lib/quality/quality.ts";
import { OpenSeats } from "../../lib/quality/quotas/open-seats.ts";
import type { WinnerSet } from "../../lib/quality/rules.ts";
import { assembleProof, openSearcher, ROOT_NODE, type Slice } from "../../lib/search/searcher.ts";
import { solve } from "../../lib/search/solve.ts";
import { optimalSets } from "./elections.ts";

export const verdictOn = (proof: Proof) => checkProof(proof.contest, encodeProof(proof));

export function expectProved(proof: Proof | undefined, winners: WinnerSet, message?: string) {
  for (const check of [checkProof, examineProof]) {
    expect(check(proof!.contest, encodeProof(proof!)), message).toMatchObject({ valid: true, optimal: true, winners });
  }
}

export function expectAbove(upperBound: string, contest: Contest, winners: WinnerSet, message?: string) {
  const q = preciseValue(scoreSet(contest, winners));
  expect(compareFractions(parseFraction(upperBound)!, q), message).toBeGreaterThanOrEqual(0);
}

/** One node a slice, through JSON, from a poor first record, as a queue might run it. */
export async function inSlices(contest: Contest, exhaustive: boolean): Promise<Proof> {
  const searcher = openSearcher(contest);
  const open = new OpenSeats(contest.rules);
  let record = open.fill(open.choice.free.toReversed());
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

/** Solves in one of several ways, by the seed, and compares with plain enumeration. */
export async function expectAgreement(contest: Contest, seed: number) {
  const sets = optimalSets(contest);
  const message = `seed ${seed}`;
  if (seed % 5 === 0) {
    expectProved(await inSlices(contest, seed % 15 === 0), sets[0], message);
    return;
  }
  const allTies = seed % 2 === 0;
  const solution = await solve(contest, { proof: true, allTies, method: seed % 7 === 0 ? "exhaustive" : "auto" });
  expect(solution, message).toMatchObject({ status: "optimal", winners: sets[0] });
  expect(solution.ties, message).toEqual(allTies ? sets : undefined);
  expectProved(solution.proof, sets[0], message);
}
