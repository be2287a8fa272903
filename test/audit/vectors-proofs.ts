// The contents of docs/vectors/proofs.json. The steps are written out, so that no change of the search can lose a kind.
import { checkProof } from "../../lib/audit/run/check-proof.ts";
import { encodeProof } from "../../lib/audit/write/proof.ts";
import type { LinesAt, Step } from "../../lib/audit/proof/format.ts";
import { ballotsFromScores } from "../../lib/ballots/build.ts";
import { createContest } from "../../lib/quality/contest.ts";
import { resolveRules } from "../../lib/quality/resolve-rules.ts";
import type { RuleOptions } from "../../lib/quality/rules.ts";
import { asReleased, csvOf } from "./recorder.ts";

interface Case {
  readonly name: string;
  readonly note: string;
  readonly rules?: Partial<RuleOptions>;
  readonly winners: readonly number[];
  readonly steps: readonly Step[];
}

const NAMES = ["Ada", "Ben", "Cleo", "Dev", "Eve"];
const [ADA, BEN, CLEO, DEV, EVE] = NAMES.keys();
/** Those of docs/proof-format.md. Cleo and Dev are clones. */
const BALLOTS = ballotsFromScores(
  NAMES,
  [
    [5, 4, 0, 0, 1],
    [0, 1, 5, 5, 0],
    [3, null, 2, 2, 0],
    [1, 0, 0, 0, 5],
  ],
  "0..5",
  [4, 3, 2, 1],
);

function quotaOn(members: readonly number[], limits: { min?: number; max?: number }): Partial<RuleOptions> {
  return {
    candidates: NAMES.map((name, at) => ({ name, groups: { Ward: members.includes(at) ? "Hill" : "Vale" } })),
    quotas: [{ column: "Ward", value: "Hill", ...limits }],
  };
}

const PLAIN = { winners: [ADA, CLEO] };
const AT_MOST_ONE = { rules: quotaOn([ADA, CLEO, DEV], { max: 1 }), winners: [BEN, CLEO] };
const A_CLONE = { rules: quotaOn([CLEO, DEV], { min: 1 }), winners: [ADA, CLEO] };
const A_CLONE_OF_THREE = { rules: { ...A_CLONE.rules, seats: 3 }, winners: [ADA, BEN, CLEO] };
const WITH_EVE = { rules: quotaOn([EVE], { min: 1 }), winners: [ADA, EVE] };

const [ENUMERATE, GAINS, OPEN] = [{ kind: "enumerate" }, { kind: "gains" }, { kind: "open" }] as const;
const ON_ADA: Step = { kind: "branch", candidate: ADA };
const lines = (window: number, shares: Record<number, number>): LinesAt => ({
  shares: Object.entries(shares).map(([candidate, share]) => [Number(candidate), share]),
  window,
});
const AT_ROOT = lines(2048, { [ADA]: 15_000, [BEN]: 2000, [CLEO]: 15_768 });
const WITHOUT_ADA = lines(1, { [BEN]: 16_384, [CLEO]: 16_384 });
const DROP_EVE: Step = { kind: "narrow", ...AT_ROOT, seat: [], drop: [EVE] };
const BY_LINES: Step[] = [DROP_EVE, ON_ADA, GAINS, { kind: "bound", ...WITHOUT_ADA }];
const dropping = (drop: number[]): Step => ({ kind: "force", multipliers: [[0, 1, 0]], seat: [], drop });
const seating = (seat: number[]): Step => ({ kind: "force", multipliers: [[0, 0, 1]], seat, drop: [] });
const pricedOver = (denominator: string): Step => ({ kind: "gains", multipliers: [[0, "9", "0"]], denominator });
const BY_FLOOR: Step[] = [ON_ADA, ENUMERATE, { kind: "gains", floors: [0] }];
const FLOOR_AND_PRICE: Step = { kind: "gains", floors: [0], multipliers: [[0, "0", "13"]], denominator: "2" };
const byCount = (atLeast: number): Step[] => [
  { kind: "count", group: [ADA, CLEO, DEV], atLeast },
  {
    kind: "clash",
    multipliers: [
      [0, 1, 0],
      [1, 0, 1],
    ],
  },
  ENUMERATE,
];

const CASES: readonly Case[] = [
  { name: "lines-harmonic", note: "narrow, branch, gains and bound.", ...PLAIN, steps: BY_LINES },
  { name: "lines-psi", note: "The same under psi.", ...PLAIN, rules: { rule: "psi" }, steps: BY_LINES },
  {
    name: "lines-weighted",
    note: "The same under the weighted rule.",
    ...PLAIN,
    rules: { rule: "weighted", weights: "1,2/3" },
    steps: BY_LINES,
  },
  {
    name: "lines-priced",
    note: "With Ada seated, the bound holds only with its multiplier.",
    ...AT_MOST_ONE,
    steps: [ON_ADA, { kind: "bound", shares: [], window: 1, multipliers: [[0, 2 ** 46, 0]] }, ENUMERATE],
  },
  {
    name: "clones",
    note: "With Cleo dropped, so is Dev.",
    ...PLAIN,
    steps: [{ kind: "branch", candidate: CLEO }, ENUMERATE, { kind: "clones", group: [CLEO, DEV] }, ENUMERATE],
  },
  {
    name: "open-unfinished",
    note: "The narrow step gives the open node its bound.",
    ...PLAIN,
    steps: [DROP_EVE, OPEN],
  },
  { name: "open-root", note: "The bound is that of voters who score every winner top.", ...PLAIN, steps: [OPEN] },
  {
    name: "open-closed",
    note: "The open node's bound is below the bar, so the proof is finished.",
    ...PLAIN,
    steps: [ON_ADA, GAINS, { kind: "narrow", ...WITHOUT_ADA, seat: [], drop: [] }, OPEN],
  },
  { name: "count-clash", note: "Two or more of the group clash with the quota.", ...AT_MOST_ONE, steps: byCount(2) },
  {
    name: "force-drop",
    note: "With Ada seated, the quota drops Cleo and Dev. Only then does gains hold.",
    ...AT_MOST_ONE,
    steps: [ON_ADA, dropping([CLEO, DEV]), GAINS, ENUMERATE],
  },
  {
    name: "force-seat",
    note: "The quota seats Eve. Only then does gains hold.",
    ...WITH_EVE,
    steps: [seating([EVE]), GAINS],
  },
  {
    name: "gains-multipliers",
    note: "With Ada seated, gains holds only with its multiplier.",
    ...AT_MOST_ONE,
    steps: [ON_ADA, pricedOver("2"), ENUMERATE],
  },
  {
    name: "gains-floors",
    note: "With Ada dropped, gains holds only with its floor.",
    ...A_CLONE_OF_THREE,
    steps: BY_FLOOR,
  },
  { name: "gains-both", note: "It needs both fields, and x is exactly 0.", ...A_CLONE, steps: [FLOOR_AND_PRICE] },
  {
    name: "forged-lot",
    note: "Step 1 fails: x is 0, but the set with Cleo is earlier by lot.",
    ...A_CLONE,
    winners: [ADA, DEV],
    steps: [FLOOR_AND_PRICE],
  },
  {
    name: "forged-floor",
    note: "Step 3 fails: the floor's members are not scored alike.",
    ...A_CLONE_OF_THREE,
    rules: { ...quotaOn([CLEO, EVE], { min: 1 }), seats: 3 },
    steps: BY_FLOOR,
  },
  {
    name: "forged-denominator",
    note: "Step 2 fails: over this denominator the multiplier is too small.",
    ...AT_MOST_ONE,
    steps: [ON_ADA, pricedOver("20"), ENUMERATE],
  },
  {
    name: "forged-force-drop",
    note: "Step 2 fails: the quota does not drop Ben.",
    ...AT_MOST_ONE,
    steps: [ON_ADA, dropping([BEN]), ENUMERATE, ENUMERATE],
  },
  {
    name: "forged-force-seat",
    note: "Step 1 fails: the quota wants Cleo or Dev, and seats neither.",
    ...A_CLONE,
    steps: [seating([CLEO]), ENUMERATE],
  },
  { name: "forged-clash", note: "Step 2 fails: one of the group is allowed.", ...AT_MOST_ONE, steps: byCount(1) },
  { name: "forged-leaf", note: "No step covers the sets without Ada.", ...PLAIN, steps: [ON_ADA, OPEN] },
  { name: "lines-3", note: "Version 3, with an empty list of quotas.", ...PLAIN, steps: BY_LINES },
  { name: "count-clash-3", note: "Version 3, with a quota.", ...AT_MOST_ONE, steps: byCount(2) },
];

export function proofVectors() {
  const cases = CASES.map(({ name, note, rules, winners, steps }) => {
    const contest = createContest(BALLOTS, resolveRules(NAMES, { seats: 2, blank: "average", ...rules }));
    const latest = encodeProof({ contest, winners, steps });
    const bytes = name.endsWith("-3") ? latest : asReleased(latest);
    const verdict = checkProof(contest, bytes);
    return {
      name,
      note,
      valid: verdict.valid,
      ...(verdict.valid && { optimal: verdict.optimal }),
      ...(verdict.valid && !verdict.optimal && { upperBound: verdict.upperBound }),
      proof: JSON.parse(new TextDecoder().decode(bytes)) as { steps: Step[] },
    };
  });
  return { ballots: csvOf(BALLOTS).toString(), cases };
}
