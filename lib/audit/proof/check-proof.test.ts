import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import {
  allowedSets,
  contestOf,
  dice,
  many,
  names,
  noiseRows,
  optimalSets,
  partyLine,
  smallContest,
} from "../../../test/search/elections.ts";
import { expectAbove, expectProved, verdictOn } from "../../../test/search/proofs.ts";
import { readBallots } from "../../readers/read.ts";
import { type Contest, createContest } from "../../quality/contest.ts";
import type { RuleOptions } from "../../quality/rules.ts";
import { solve } from "../../search/solve.ts";
import { checkProof } from "../run/check-proof.ts";
import { decodeProof, type Step } from "./format.ts";
import { encodeProof, type Proof } from "../write/proof.ts";
import { drawLines } from "./lines.ts";
import { rankBallots } from "./ranked-ballots.ts";
import { statedRules } from "../../../cli/commands/check-proof/stated-rules.ts";
import { wholeRule } from "./whole-rule.ts";
import { asReleased } from "../../../test/audit/recorder.ts";

const rows = noiseRows(6, 60, 20);
const contest = contestOf(rows, 9, { seats: 7 });
let proof: Proof;
beforeAll(async () => {
  proof = (await solve(contest, { proof: true })).proof!;
});

const rejected = (reason: string | RegExp) => ({ valid: false, reason: expect.stringMatching(reason) });
const withSteps = (steps: readonly Step[]) => verdictOn({ ...proof, steps });
const asBytes = (value: unknown) => new TextEncoder().encode(typeof value === "string" ? value : JSON.stringify(value));
const asJson = () => JSON.parse(new TextDecoder().decode(encodeProof(proof)));

test("a proof holds whatever the order of the rows", () => {
  expect(proof.steps.map(({ kind }) => kind)).toEqual(expect.arrayContaining(["branch", "bound", "enumerate"]));
  expect(checkProof(contestOf(rows.toReversed(), 9, { seats: 7 }), encodeProof(proof))).toMatchObject({
    optimal: true,
  });
});

describe("a proof fails for", () => {
  test("other ballots", () => {
    const bytes = encodeProof(proof);
    const changed = rows.with(0, rows[0].with(3, (rows[0][3]! + 1) % 10));
    expect(checkProof(contestOf(changed, 9, { seats: 7 }), bytes)).toEqual(
      rejected("other ballots: it differs in the scores"),
    );
    expect(checkProof(contestOf(rows.slice(1), 9, { seats: 7 }), bytes)).toEqual(rejected("number of ballots"));
    expect(checkProof(contestOf(rows, 10, { seats: 7 }), bytes)).toEqual(rejected("scale"));
  });

  test("other ballots under a forged label", () => {
    expect(verdictOn({ ...proof, contest: contestOf(noiseRows(8, 60, 20), 9, { seats: 7 }) })).toEqual(
      rejected("^Step"),
    );
  });

  test.each<Partial<RuleOptions>>([
    { seats: 6 },
    { rule: "psi" },
    { delta: "1" },
    { blank: "lowest" },
    { require: ["N0"] },
    { exclude: ["N0"] },
    { lot: names(20).reverse() },
  ])("other rules: %j", (change) => {
    expect(checkProof(contestOf(rows, 9, { seats: 7, ...change }), encodeProof(proof))).toEqual(
      rejected("other rules"),
    );
  });

  test("any missing step, and a step too many", () => {
    const { steps } = proof;
    steps.forEach((step, i) => {
      if (step.kind !== "narrow") expect(withSteps(steps.toSpliced(i, 1)).valid, `step ${i}`).toBe(false);
    });
    expect(withSteps(steps.slice(0, -1))).toEqual(rejected("A leaf is missing"));
    expect(withSteps([...steps, { kind: "enumerate" }])).toEqual(rejected("complete before"));
  });

  test("every set one swap away", () => {
    for (const out of proof.winners) {
      for (const other of many(20, (c) => c).filter((c) => !proof.winners.includes(c))) {
        const winners = proof.winners.map((c) => (c === out ? other : c)).sort((a, b) => a - b);
        expect(verdictOn({ ...proof, winners })).toEqual(rejected("^Step"));
      }
    }
  });

  test("winners that the rules do not allow", () => {
    for (const winners of [proof.winners.slice(1), proof.winners.toReversed(), proof.winners.with(6, 20)]) {
      expect(verdictOn({ ...proof, winners })).toEqual(rejected("not a winner set"));
    }
  });

  test.each(["harmonic", "psi"] as const)("a tie against the lot: %s", async (rule) => {
    for (const tied of [
      partyLine([3], 30, { seats: 10, rule }),
      partyLine(
        many(30, () => 3),
        1,
        { seats: 10, rule },
      ),
    ]) {
      const honest = (await solve(tied, { proof: true })).proof!;
      expect(verdictOn({ ...honest, winners: honest.winners.with(9, 10) })).toEqual(rejected("by lot"));
    }
  });

  test("a weakened leaf", () => {
    const at = proof.steps.findIndex(({ kind }) => kind === "bound");
    expect(withSteps(proof.steps.with(at, { kind: "bound", shares: [], window: 1 }))).toEqual(rejected("not below"));
    expect(withSteps(proof.steps.with(at, { kind: "gains" }))).toEqual(rejected("add up to more"));
    const opened = withSteps(proof.steps.with(at, { kind: "open" }));
    expect(opened).toMatchObject({ valid: true, optimal: false });
    expectAbove(opened.valid ? opened.upperBound : "", contest, proof.winners);
  });

  test.each<[Step, string]>([
    [{ kind: "narrow", shares: [], window: 1, seat: [0], drop: [] }, "seats a candidate without cause"],
    [{ kind: "narrow", shares: [], window: 1, seat: [], drop: [0] }, "drops a candidate without cause"],
    [{ kind: "narrow", shares: [], window: 1, seat: [0], drop: [0] }, "not free"],
    [{ kind: "branch", candidate: 20 }, "not free"],
    [{ kind: "clones", group: [0, 1] }, "differently"],
    [{ kind: "clones", group: [1, 0] }, "order of the lot"],
    [{ kind: "bound", shares: [[0, 16_385]], window: 1 }, "out of place"],
    [{ kind: "bound", shares: many(8, (c) => [c, 16_384]), window: 1 }, "exceed the seats"],
    [{ kind: "bound", shares: [], window: 3 }, "malformed"],
    [{ kind: "bound", shares: [[0, -1]], window: 1 }, "malformed"],
    [{ kind: "trust" } as never, "malformed"],
  ])("the false step %j", (step, reason) => {
    expect(withSteps([step, { kind: "open" }])).toEqual(rejected(reason));
  });

  test("a bound under weights that allow none", () => {
    const convex = contestOf(rows, 9, { seats: 7, rule: "weighted", weights: "inverse-log" });
    expect(verdictOn({ ...proof, contest: convex })).toEqual(rejected("no bound is valid"));
  });
});

test("no set but the best passes as optimal, with its own proof or one of a single leaf", async () => {
  for (let seed = 20_000; seed < 20_060; seed++) {
    const small = smallContest(seed);
    const [best] = optimalSets(small);
    const honest = (await solve(small, { proof: true })).proof!;
    const others = allowedSets(small).filter((set) => set.join() !== best.join());
    for (const winners of [...optimalSets(small).slice(1, 2), ...dice(seed).shuffle(others).slice(0, 1)]) {
      for (const steps of [honest.steps, [{ kind: "enumerate" }], [{ kind: "gains" }]] as Step[][]) {
        expect(verdictOn({ contest: small, winners, steps }), `seed ${seed}`).not.toMatchObject({ optimal: true });
      }
    }
  }
}, 180_000);

describe("bad input is turned down with a reason", () => {
  test("bytes that are no proof", () => {
    const bytes = encodeProof(proof);
    expect(checkProof(contest, bytes.subarray(0, -9))).toEqual(rejected("cut short"));
    expect(checkProof(contest, asBytes("[".repeat(100_000)))).toEqual(rejected("not JSON"));
    expect(checkProof(contest, asBytes(null))).toEqual(rejected('not in the format "winnerset-proof"'));
    expect(checkProof(contest, asBytes({ ...asJson(), version: 2 }))).toEqual(rejected("version 2"));
    for (const field of ["subject", "winners", "steps"]) {
      for (const value of [null, 1, "x", [null], {}])
        expect(checkProof(contest, asBytes({ ...asJson(), [field]: value })).valid).toBe(false);
    }
  });

  test.each([
    ["a repeated key", '"winners":', '"winners":[0],"winners":', 'key "winners" twice'],
    ["a repeated key in other letters", '"seats":', '"s\\u0065ats":1,"seats":', 'key "seats" twice'],
    ["a repeated key in a step", '{"kind":', '{"kind":"open","kind":', 'key "kind" twice'],
    ["a byte order mark", "{", "\ufeff{", "byte order mark"],
    ["an object for a list", '"require":[]', '"require":{}', "malformed at subject.require"],
    ["a number that only rounds to a whole one", '"seats":7', '"seats":7.00000000000000000001', "point or an exponent"],
    ["an exponent", '"seats":7', '"seats":7e0', "point or an exponent"],
    ["a negative zero", '"lot":[0', '"lot":[-0', "starts with -0"],
    ["quotas in version 1", '"lot":', '"quotas":[],"lot":', "does not fit version 1"],
    ["multipliers in version 1", '"window":', '"multipliers":[],"window":', "malformed"],
    ["a later version", '"version":1', '"version":4', "reads only these: 1, 2, 3"],
  ])("%s", (_, from, to, reason) => {
    const text = new TextDecoder().decode(asReleased(encodeProof(proof)));
    expect(checkProof(contest, asBytes(text.replace(from, to)))).toEqual(rejected(reason));
  });

  test("but not for spacing, the order of keys, unknown fields, or text that looks like JSON", () => {
    const { steps, ...head } = asJson();
    const loose = { steps, note: ['\\"a":1.5, {"a":', { steps: true }], ...head };
    expect(checkProof(contest, asBytes(JSON.stringify(loose, null, 2)))).toMatchObject({ optimal: true });
  });

  test("work without end", () => {
    const large = contestOf(noiseRows(1, 10, 60), 9, { seats: 20 });
    expect(verdictOn({ contest: large, winners: many(20, (c) => c), steps: [{ kind: "enumerate" }] })).toEqual(
      rejected("10,000,000"),
    );
    expect(checkProof(contest, encodeProof(proof), { timeLimitSeconds: 0 })).toEqual(rejected("limit of 0 s"));
  });

  test("a very long chain of steps needs no deep stack", () => {
    expectProved(
      { ...proof, steps: [...many<Step>(50_000, () => ({ kind: "clones", group: [0] })), ...proof.steps] },
      proof.winners,
    );
  });
});

test("the test vector of docs/proof-format.md gives the figures printed there", async () => {
  const page = readFileSync("docs/proof-format.md", "utf8");
  const blocks = [...page.slice(page.indexOf("## Test vector")).matchAll(/```\w+\n(.*?)```/gs)].map(([, text]) => text);
  const { ballots } = await readBallots(blocks[0], { scale: "0..5" });
  const bytes = asBytes(blocks[1]);
  const decoded = decodeProof(bytes);
  const rules = statedRules(decoded.subject, ballots.candidates);
  expect(checkProof(createContest(ballots, rules), bytes)).toMatchObject({ valid: true, optimal: true });

  const figures = JSON.parse(blocks[2]);
  expect(figures).toHaveLength(4);
  for (const { rule, blank, constant, gains } of figures) {
    const weights =
      rule === "weighted"
        ? [
            { n: 1n, d: 1n },
            { n: 2n, d: 3n },
          ]
        : null;
    const variant: Contest = createContest(ballots, { ...rules, rule, blank, weights });
    const whole = wholeRule(variant);
    const lines = drawLines(
      rankBallots(variant, whole.top),
      whole,
      { chosen: [], free: rules.lot },
      decoded.steps[0] as never,
    );
    expect(lines).toEqual({ constant, gains });
  }
});
