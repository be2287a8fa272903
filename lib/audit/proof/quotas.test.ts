import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import {
  allowedSets,
  contestOf,
  dice,
  many,
  noiseRows,
  optimalSets,
  partyLine,
} from "../../../test/search/elections.ts";
import { expectAbove, verdictOn } from "../../../test/search/proofs.ts";
import { listOf, smallContestWithQuotas, twinContest } from "../../../test/search/quotas.ts";
import { readBallots } from "../../readers/read.ts";
import { type Contest, createContest } from "../../quality/contest.ts";
import type { Quota } from "../../quality/rules.ts";
import { solve } from "../../search/solve.ts";
import { checkProof } from "../run/check-proof.ts";
import { decodeProof, type Multiplier, type Step } from "./format.ts";
import { encodeProof, type Proof } from "../write/proof.ts";
import { statedRules } from "../../../cli/commands/check-proof/stated-rules.ts";

// Quota 0 is at most 1 of the first ten, and quota 1 is at least 4 of the even ones.
const contest = contestOf(noiseRows(6, 60, 20), 9, {
  seats: 7,
  candidates: listOf({ Employer: "a".repeat(10) + "b".repeat(10), Gender: "wm".repeat(10) }),
  quotas: [
    { column: "Employer", value: "a", max: 1 },
    { column: "Gender", value: "w", min: 4 },
  ],
});
const [employer, women] = contest.rules.quotas;
let proof: Proof;
beforeAll(async () => {
  proof = (await solve(contest, { proof: true })).proof!;
});

const rejected = (reason: string) => ({ valid: false, reason: expect.stringContaining(reason) });
const under = (quotas: Quota[]): Contest => ({ ...contest, rules: { ...contest.rules, quotas } });
const headOf = (of: Proof) => JSON.parse(new TextDecoder().decode(encodeProof(of)));

test("a proof lists its quotas, even if there are none, and their order in the rules does not matter", () => {
  expect(headOf(proof)).toMatchObject({
    version: 3,
    subject: {
      quotas: [{ column: "Employer", value: "a", min: 0, max: 1, members: many(10, (c) => c) }, { max: null }],
    },
  });
  expect(checkProof(under([women, employer, women]), encodeProof(proof))).toMatchObject({ optimal: true });
  const { version, subject } = headOf({ ...proof, contest: under([]) });
  expect([version, subject.quotas]).toEqual([3, []]);
});

describe("a proof fails for", () => {
  const changes: [string, Quota[], string][] = [
    ["a dropped quota", [women], "lacks the quota of at most 1 whose Employer is a"],
    ["no quotas", [], "lacks the quota"],
    ["a looser limit", [{ ...employer, max: 2 }, women], "lacks the quota"],
    ["a changed group", [{ ...employer, members: [10, 11] }, women], "has other members for the quota"],
  ];

  test.each(changes)("%s, honestly stated or not", async (_, quotas, reason) => {
    const other = (await solve(under(quotas), { proof: true })).proof!;
    expect(other.winners).not.toEqual(proof.winners);
    expect(checkProof(contest, encodeProof(other))).toEqual(rejected(reason));
    expect(verdictOn({ ...other, contest })).toEqual(rejected("not a winner set"));
    expect(verdictOn({ ...proof, contest: under(quotas) }).valid).toBe(false);
  });

  test("a quota that the rules do not have", () => {
    expect(checkProof(under([women]), encodeProof(proof))).toEqual(rejected("adds the quota"));
  });

  test("bounds without their multipliers", () => {
    const steps = proof.steps.map((step) => ("window" in step ? { ...step, multipliers: [] } : step));
    expect(verdictOn({ ...proof, steps })).toEqual(rejected("Step"));
  });

  const HUGE = Number.MAX_SAFE_INTEGER;
  const bound = (...multipliers: Multiplier[]): Step => ({ kind: "bound", shares: [], window: 1, multipliers });
  test.each<[Step, string]>([
    [bound([0, 0, -(2 ** 50)]), "malformed"],
    [bound([0, -1, 0]), "malformed"],
    [bound([0, 2 ** 53, 0]), "malformed"],
    [bound([0, 1, 0], [0, 1, 0]), "malformed"],
    [bound([2, 1, 0]), "for no quota"],
    [bound([1, 2 ** 50, 0]), "upper limit that is not there"],
    [bound([0, HUGE, HUGE], [1, 0, HUGE]), "not below"],
    [{ kind: "clash", multipliers: [] }, "do not show"],
    [
      {
        kind: "clash",
        multipliers: [
          [0, HUGE, 0],
          [1, 0, HUGE],
        ],
      },
      "do not show",
    ],
    [{ kind: "force", multipliers: [[0, 1, 0]], seat: [], drop: [0] }, "drops a candidate without cause"],
    [{ kind: "force", multipliers: [[1, 0, HUGE]], seat: [0], drop: [] }, "seats a candidate without cause"],
    [{ kind: "gains", multipliers: [[0, "-1", "0"]], denominator: "1" }, "malformed"],
    [{ kind: "gains", multipliers: [[0, "1", "0"]], denominator: "0" }, "malformed"],
    [{ kind: "gains", multipliers: [[0, "1", "0"]] }, "malformed"],
    [{ kind: "gains", floors: [1] }, "scores its clones differently"],
    [{ kind: "gains", floors: [2] }, "no quota"],
    [{ kind: "count", group: [0, 20], atLeast: 1 }, "no candidate's index"],
    [{ kind: "count", group: [0, 1], atLeast: 0 }, "malformed"],
  ])("the false step %j", (step, reason) => {
    expect(verdictOn({ ...proof, steps: [step, { kind: "open" }] })).toEqual(rejected(reason));
  });

  const alike = partyLine([3], 4, {
    seats: 2,
    candidates: listOf({ Gender: "mmww" }),
    quotas: [{ column: "Gender", value: "w", min: 1 }],
  });
  const atLeast = (group: number[], count: number): Step => ({ kind: "count", group, atLeast: count });
  test.each<[Step[], string]>([
    [[{ kind: "clones", group: [1, 2] }], "a quota counts its clones differently"],
    [[atLeast([0, 2], 1), { kind: "gains", floors: [0, 1] }], "floors overlap"],
    [[atLeast([0, 1], 2), { kind: "gains", floors: [0, 1] }], "floors exceed the seats"],
    [[atLeast([0, 1], 3), { kind: "gains", floors: [1] }], "cannot be met"],
    [[atLeast([0, 1], 1), { kind: "enumerate" }], "A leaf is missing"],
    [many(2001, () => atLeast([0], 1)), "below 2,000 other counts"],
  ])("candidates who are scored alike: case %#", (steps, reason) => {
    expect(verdictOn({ contest: alike, winners: [0, 2], steps })).toEqual(rejected(reason));
  });
});

test("no other set passes as optimal, with the best set's steps, and no multipliers put a bound below the best", async () => {
  for (let seed = 30_000; seed < 30_080; seed++) {
    const small = seed % 8 === 0 ? twinContest(seed) : smallContestWithQuotas(seed);
    const { below, shuffle } = dice(seed);
    const [best, ...ties] = optimalSets(small);
    const honest = (await solve(small, { proof: true })).proof!;
    const others = shuffle(allowedSets(small).filter((set) => set.join() !== best.join()));
    for (const winners of [...ties.slice(0, 1), ...others.slice(0, 1)]) {
      expect(verdictOn({ ...honest, winners }), `seed ${seed}`).not.toMatchObject({ optimal: true });
      const price = () => below(2) * 2 ** (40 + below(13));
      const multipliers = small.rules.quotas.map(({ max }, i): Multiplier => [i, max === null ? 0 : price(), price()]);
      const lines: Step = { kind: "narrow", shares: [], window: 1, multipliers, seat: [], drop: [] };
      const verdict = verdictOn({ contest: small, winners, steps: [lines, { kind: "open" }] });
      if (verdict.valid) expectAbove(verdict.upperBound, small, best, `seed ${seed}`);
      else expect(verdict.reason).toContain("no bound is valid");
    }
  }
}, 180_000);

test("the test vector with quotas in docs/proof-format.md is valid and finished", async () => {
  const page = readFileSync("docs/proof-format.md", "utf8");
  const blocks = [...page.slice(page.indexOf("## Test vector")).matchAll(/```\w+\n(.*?)```/gs)].map(([, text]) => text);
  const { ballots } = await readBallots(blocks[0], { scale: "0..5" });
  const [first, change] = [blocks[1], blocks[3]].map((text) => JSON.parse(text));
  const file = { ...first, ...change, subject: { ...first.subject, ...change.subject } };
  const bytes = new TextEncoder().encode(JSON.stringify(file));
  const rules = statedRules(decodeProof(bytes).subject, ballots.candidates);
  expect(checkProof(createContest(ballots, rules), bytes)).toMatchObject({ valid: true, optimal: true });
});
