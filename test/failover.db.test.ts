// Commits that show on the primary, though its synchronous standby never stored them.
import { expect, test } from "vitest";
import { verifyBundle } from "../lib/audit/run/verify.ts";
import { db } from "../lib/db/client.ts";
import { isDatabaseUnavailable } from "../lib/db/unavailable.ts";
import { auditBundle, findCertificate } from "../lib/elections/ledger/audit-files.ts";
import { storeRanking } from "../lib/elections/ledger/ranking.ts";
import { submit } from "../lib/elections/submissions/accept.ts";
import { viewOf } from "../lib/elections/views/election-view.ts";
import { findSubmission } from "../lib/elections/views/leaderboard.ts";
import { waitUntil } from "../lib/runtime/wait.ts";
import { passDeadline, publishElection } from "./elections.ts";
import type { Replicated } from "./faults/replicated.ts";
import { useReplicatedDatabase } from "./replicated-database.ts";

let pair: Replicated;
useReplicatedDatabase((started) => (pair = started));

const outcomeOf = (work: Promise<unknown>) =>
  work.then(
    () => "answered",
    (error) => (isDatabaseUnavailable(error) ? "unavailable" : error),
  );

/** Starts `work` with the standby away, and returns once its commit is waiting. */
async function strand(work: () => Promise<unknown>) {
  pair.replication.cut();
  const outcome = outcomeOf(work());
  await expect.poll(() => pair.waiting(), { timeout: 60_000 }).toEqual(["COMMIT"]);
  return { outcome };
}

/** Cancels every commit that waits, which also spares the test the site's timeouts. */
async function whileCancelling(works: Promise<unknown>[]) {
  let outcomes;
  void Promise.all(works.map(outcomeOf)).then((all) => (outcomes = all));
  await waitUntil(async () => (await pair.endWaits("cancel"), outcomes !== undefined), 60);
  return outcomes;
}

const SURFACINGS = {
  "the primary restarts": () => pair.restartPrimary("crash"),
  "its wait is cancelled": () => pair.endWaits("cancel"),
  "its session is ended": () => pair.endWaits("terminate"),
};

test.each(Object.entries(SURFACINGS))("no receipt leaves for a commit that shows because %s", async (_, surface) => {
  const election = await publishElection({ solver: "greedy" });
  const send = (third: string) => submit(election.slug, { winners: ["c1", "c2", third] }, "test");
  const kept = await send("c3");
  const { outcome } = await strand(() => send("c4"));
  await surface();
  expect(await outcome).toBe("unavailable");
  const stored = `SELECT count(*)::int FROM submissions WHERE election_id = '${election.id}'`;
  expect(await pair.query(stored)).toEqual([{ count: 3 }]);

  const ways = [send("c4"), findSubmission(election, "3"), auditBundle(election), viewOf(election)];
  expect(await whileCancelling(ways)).toEqual(ways.map(() => "unavailable"));

  await pair.failOver();
  expect(await pair.query(stored)).toEqual([{ count: 2 }]);
  const later = [await send("c5"), await send("c4")];
  expect(later).toMatchObject([
    { id: "3", isNew: true },
    { id: "4", isNew: true },
  ]);
  const chunks = [];
  for await (const chunk of await auditBundle(election)) chunks.push(chunk);
  const receipts = [kept, ...later].map(({ receipt }) => JSON.stringify(receipt));
  expect(await verifyBundle(Buffer.concat(chunks), { receipts })).toMatchObject({ ok: true });
});

test("a certificate is held back until the standby has it", async () => {
  const election = await publishElection({ solver: "greedy", closesIn: 4 });
  await storeRanking(election, (await viewOf(election)).record.winnerSet, false);
  await passDeadline(election);
  const { outcome } = await strand(() => findCertificate(election));
  await pair.endWaits("cancel");
  expect([await outcome, await whileCancelling([findCertificate(election)])]).toEqual(["unavailable", ["unavailable"]]);

  await pair.awaitStandby();
  const certificate = await findCertificate(election);
  expect(await db().unconfirmedCommit.count()).toBe(0);
  await pair.failOver();
  expect(certificate).not.toBeNull();
  expect(await findCertificate(election)).toEqual(certificate);
});

test("what is durable can still be read while a commit waits for the standby", async () => {
  const election = await publishElection({ solver: "greedy" });
  const { outcome } = await strand(() => submit(election.slug, { winners: ["c1", "c2", "c3"] }, "test"));
  expect(await viewOf(election)).toMatchObject({ submissionCount: 1 });
  await pair.awaitStandby();
  expect(await outcome).toBe("answered");
});

test("every table that holds something lasting is behind the barrier", async () => {
  const rows = await pair.query(`
    SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind = 'r'
      AND oid NOT IN (SELECT tgrelid FROM pg_trigger WHERE tgname = 'unconfirmed') ORDER BY relname`);
  const exempt = ["_prisma_migrations", "pulse", "rate_limits", "runners", "unconfirmed_commits"];
  expect(rows.map(({ relname }) => relname)).toEqual(exempt);
});
