import { expect, test } from "vitest";
import { announce } from "../../../test/counts.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { publishElection } from "../../../test/elections.ts";
import { pool } from "../../db/pool.ts";
import { extendDeadline, voidElection } from "../ledger/administration.ts";
import { submit } from "../submissions/accept.ts";
import { listElections } from "./election-view.ts";
import { findSubmission } from "./leaderboard.ts";

useTestDatabase();

test("a first list of many elections takes a few queries, not some for each", async () => {
  await (await announce(12)).count();
  let queries = 0;
  const count = () => queries++;
  pool().on("acquire", count);
  expect(await listElections()).toHaveLength(12);
  pool().off("acquire", count);
  expect(queries).toBeLessThan(12);
});

test("each election in a list has its own record, events, ballots and listing", async () => {
  const beaten = await publishElection({ ballots: "count,A,B,C\n6,9,6,0\n5,0,6,9\n", seats: 2, contact: "Clerk" });
  const [moved, voided] = [await publishElection(), await publishElection()];
  const { id } = await submit(beaten.slug, { winners: ["A", "C"], name: "Ada" }, "test");
  await extendDeadline("default", moved.slug, { deadline: "2999-01-01T00:00:00Z", reason: 'A "power" cut' });
  await voidElection("default", voided.slug, { reason: "Made up." });

  const views = await listElections({ standalone: true });
  expect(views).toMatchObject([
    { slug: voided.slug, contact: null, deadlineMoves: [], voided: { reason: "Made up." } },
    { slug: moved.slug, record: { id: "1" }, deadlineMoves: [{ reason: 'A "power" cut' }], voided: null },
    { slug: beaten.slug, contact: "Clerk", summary: { voters: 11 }, deadlineMoves: [] },
  ]);
  expect({ ...views[2].record, receipt: expect.anything() }).toEqual(await findSubmission(beaten, id));
});
