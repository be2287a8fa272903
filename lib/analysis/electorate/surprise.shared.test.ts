import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { caseFileFinder } from "../../../test/shared-cases.ts";
import { createContest } from "../../quality/contest.ts";
import { resolveRules } from "../../quality/resolve-rules.ts";
import { resolveWinnerSet } from "../../quality/winner-set.ts";
import { readBallots } from "../../readers/read.ts";
import { representation } from "../representation.ts";
import { surprise } from "./surprise.ts";

const find = caseFileFinder();

async function explain(file: string, scale: string, options: object, names: string[]) {
  const { ballots } = await readBallots(readFileSync(find(file)), { scale });
  const contest = createContest(ballots, resolveRules(ballots.candidates, { seats: 3, ...options }));
  const winners = resolveWinnerSet(ballots.candidates, contest.rules, names);
  return { contest, winners, ...surprise(contest, winners) };
}

test("on Westminster the gap in the chart is what the swap makes", async () => {
  const names = ["Mark_Clark", "Shannon_Bird", "Anita_Seitz"];
  const found = await explain("real/westminster-council.csv", "0..1", { blank: "lowest" }, names);
  const { contest, winners, winner, loser, swapped, reason } = found;
  const more = representation(contest, swapped.winnerSet).none - representation(contest, winners).none;
  expect([reason.reliance[winner] - reason.reliance[loser], more]).toEqual([512, 512]);
});

test("on the Brexit statements it is the averaged blanks that put 46 ahead of 1", async () => {
  const rules = { rule: "psi", blank: "average" };
  const { contest, winner, loser, reason } = await explain("real/polis-brexit.csv", "-1..1", rules, ["14", "19", "46"]);
  expect([winner, loser].map((one) => contest.ballots.candidates[one])).toEqual(["46", "1"]);
  expect(reason).toMatchObject({ kind: "blanks", isDecisive: true });
  expect(reason.counted[0]).toBeGreaterThan(reason.counted[1]);
});
