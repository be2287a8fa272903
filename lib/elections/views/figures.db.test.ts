import { afterAll, expect, test } from "vitest";
import { useTestDatabase } from "../../../test/database.ts";
import { publishElection } from "../../../test/elections.ts";
import { db } from "../../db/client.ts";
import { compute } from "../compute/in-threads.ts";
import { releaseSolver } from "../search/solver.ts";
import { recordStudyTurn, openQuestions } from "../search/study.ts";
import { viewOf } from "./election-view.ts";
import { figure, figureQuestions, soon } from "./figures.ts";
import { marginsOf } from "./margins.ts";
import { prospectOf } from "./prospect.ts";
import { sensitivityOf } from "./variants.ts";

useTestDatabase();
afterAll(releaseSolver);

// Greedy takes Middle and Left. Left with Right is better.
const GREEDY_FAILS = {
  ballots: "count,Left,Middle,Right\n6,9,6,0\n5,0,6,9\n",
  scale: "0..9",
  blank: "lowest",
  seats: 2,
  solver: "greedy",
};

async function studied(settings) {
  const election = await publishElection(settings);
  const view = await viewOf(election);
  for (const question of await openQuestions(view)) await question();
  await recordStudyTurn(view, true);
  return viewOf(election);
}

test("a page gets what the worker stored, and the same with no worker", async () => {
  const [view, unstudied] = [await viewOf(await publishElection()), await viewOf(await publishElection())];
  for (const question of await figureQuestions(view)) await question();
  expect(await figureQuestions(view)).toEqual([]);
  const { winnerSet } = view.record;
  expect(await figure(view, "portrait", winnerSet)).toEqual(await figure(unstudied, "portrait", winnerSet));

  const marked = { ...(await compute(view, "electorateBlocs")), forNobody: -1 };
  await db().figure.updateMany({ where: { electionId: view.id, key: { contains: "Blocs" } }, data: { value: marked } });
  expect(await figure(view, "electorateBlocs")).toEqual(marked);
});

test("a page does not wait for a large election's figures", async () => {
  const view = await viewOf(await publishElection());
  expect(await soon({ ...view, summary: { ...view.summary, patterns: 5_000_000 } }, new Promise(() => {}))).toBeNull();
});

test("once a better set is known the record is beatable, and other rules are measured against that set", async () => {
  expect((await prospectOf(await viewOf(await publishElection(GREEDY_FAILS)))).verdict).toBe("unknown");
  const view = await studied(GREEDY_FAILS);
  const { verdict, challengers } = await prospectOf(view);
  expect([verdict, view.record.winnerSet, challengers[0].winnerSet]).toEqual(["beatable", [0, 1], [0, 2]]);
  const variants = await sensitivityOf(view);
  expect(variants.find(({ kind }) => kind === "blank")).toMatchObject({ seated: [], unseated: [] });
  expect(variants.find(({ id }) => id === "method:greedy")).toMatchObject({ seated: [1], unseated: [2] });
});

test("an unproved record whose every rival is ruled out cannot perhaps be beaten", async () => {
  const view = await studied({ ...GREEDY_FAILS, seats: 1 });
  expect([view.status, (await prospectOf(view)).verdict]).toEqual(["feasible", "ruled-out"]);
});

test("supporters are counted against the record, whatever an earlier release stored with the margins", async () => {
  const view = await studied({ ...GREEDY_FAILS, seats: 1 });
  const where = { electionId_key: { electionId: view.id, key: "margins 1" } };
  const { value } = await db().figure.findUniqueOrThrow({ where });
  value.margins.supportersNeeded = [{ candidate: 0, atLeast: 2, atMost: 23 }];
  await db().figure.update({ where, data: { value } });
  // Middle has 66 points, Left 54 and Right 45, and a supporter gives 9.
  expect((await marginsOf(view)).supportersNeeded).toEqual([
    { candidate: 0, atLeast: 2, atMost: 2 },
    { candidate: 2, atLeast: 3, atMost: 3 },
  ]);
});
