import { expect, test } from "vitest";
import type { BestWithCandidate } from "@/lib/elections/views/candidate-best.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { judgeProspect } from "@/lib/elections/views/prospect.ts";
import { resolveRules } from "@/lib/quality/resolve-rules.ts";
import { answerOf } from "./answer.ts";

const NAMES = ["Ana", "Bo", "Cy"];
const OPEN = {
  state: "open",
  status: "feasible",
  rules: resolveRules(NAMES, { seats: 1 }),
  record: { winnerSet: [0], q: "10" },
  candidates: NAMES.map((name, index) => ({ id: `c${index + 1}`, name })),
  vacancies: [],
  fills: null,
};
const needing = (atLeast: number, atMost: number) => ({ supportersNeeded: { atLeast, atMost } });
const SHORT = {
  versusRecord: "short",
  q: "8",
  shortfall: "2",
  status: "feasible",
  upperBound: "11",
  isSearched: true,
  winnerSet: [1],
  ...needing(0, 4),
};
const TIED = { ...SHORT, versusRecord: "loses-by-lot", q: "10", shortfall: "0", upperBound: "10" };
const BARRING = resolveRules(NAMES, {
  seats: 1,
  candidates: NAMES.map((name) => ({ name, groups: { Team: name === "Bo" ? "red" : "blue" } })),
  quotas: [{ column: "Team", value: "blue", min: 1 }],
});

function judge(changes: object, bestWith: (object | null)[], candidate: number) {
  const election = { ...OPEN, ...changes } as unknown as ElectionView;
  const prospect = judgeProspect(election, bestWith as BestWithCandidate[]);
  return { ...answerOf(election, candidate, prospect), prospect: prospect.verdict };
}

test.each([
  ["an unfinished search", {}, SHORT, "Not ruled out", "needed at most 4 more supporters"],
  ["a search to come", {}, { ...SHORT, isSearched: false, supportersNeeded: null }, "Not known yet", "has yet to"],
  ["nothing yet", {}, null, "Not known yet", "has yet to"],
  ["a void election", { state: "void" }, null, "Not ruled out", "did not work out"],
  ["a finished search", {}, { ...SHORT, status: "optimal", ...needing(1, 1) }, "No", "needed 1 more supporter to"],
  [
    "a bound under the record",
    {},
    { ...SHORT, upperBound: "9.99999999999999999999", ...needing(2, 4) },
    "No",
    "2 to 4 more",
  ],
  ["a proved record", { status: "optimal" }, null, "No", "No set with them beats the record"],
  ["a tie that another set might win", {}, TIED, "Not ruled out", "loses by lot"],
  ["a proved tie", {}, { ...TIED, status: "optimal" }, "No", "loses by lot"],
  ["a tie won by lot", {}, { ...TIED, versusRecord: "beats" }, "Yes", "wins by lot. Nobody has submitted it yet"],
  [
    "a better set too late",
    { state: "certified" },
    { ...SHORT, versusRecord: "beats" },
    "Yes",
    "beats the winning set. Nobody submitted it in time",
  ],
  [
    "withdrawal",
    { rules: resolveRules(NAMES, { seats: 1, exclude: ["Bo"] }) },
    null,
    "Withdrawn",
    "no set may hold them",
  ],
  ["no free seat", { rules: resolveRules(NAMES, { seats: 1, require: ["Ana"] }) }, null, "No", "every seat"],
  ["a quota", { rules: BARRING }, null, "Barred by quota", "at least 1 whose Team is blue"],
])("the answer after %s agrees with the result's page", (_, election, best, verdict, reason) => {
  const answer = judge(election, [null, best, { ...SHORT, status: "optimal" }], 1);
  expect(answer).toMatchObject({ verdict, reason: expect.stringContaining(reason) });
  const expected = verdict === "Yes" ? /beatable/ : verdict.startsWith("Not ") ? /unknown/ : /proved|ruled-out/;
  expect(answer.prospect).toMatch(expected);
});

test("a winner is warned when the best set known leaves them out, while it can still be submitted", () => {
  const found = (q: string, winnerSet: number[]) => ({ versusRecord: "beats", q, winnerSet });
  const bestWith = [null, found("11", [0, 1]), found("12.5", [1, 2])];
  expect(judge({}, bestWith, 0)).toMatchObject({ tone: "warn", reason: expect.stringContaining("without them") });
  expect(judge({ state: "certified" }, bestWith, 0)).toMatchObject({ tone: "good", verdict: "Won" });
});
