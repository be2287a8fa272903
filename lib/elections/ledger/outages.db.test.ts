import { beforeAll, beforeEach, expect, test } from "vitest";
import { beforeVersion3 } from "../../../test/audit/recorder.ts";
import { installClock } from "../../../test/clock.ts";
import { verifyElection } from "../../../test/counts.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { publishElection } from "../../../test/elections.ts";
import { db } from "../../db/client.ts";
import { closePool } from "../../db/pool.ts";
import { releaseHolds } from "../../restoring/holds.ts";
import { computeAfresh } from "../compute/in-threads.ts";
import { listingOf } from "../listing.ts";
import { openElection, openingSetOf, planElection } from "../opening/open-election.ts";
import { agenda } from "../search/agenda.ts";
import { acceptProof } from "../search/conclude.ts";
import { submit, submitAsSolver } from "../submissions/accept.ts";
import { viewOf } from "../views/election-view.ts";
import { extendDeadline, voidElection } from "./administration.ts";
import { leavePulse } from "./outages.ts";

const database = useTestDatabase();

const GREEDY_FAILS = "count,Left,Middle,Right\n5,9,5,0\n5,0,5,9\n";
const BEST = { winners: ["Left", "Right"] };
const HOUR = 3_600_000;

let clock: Awaited<ReturnType<typeof installClock>>;
const skip = (hours: number) => clock.skip(hours);
const serve = (hours: number) => clock.serve(hours);

beforeAll(async () => {
  clock = await installClock(database.url);
  await closePool();
});
beforeEach(() => leavePulse());

/** Its deadline is ten hours away. */
async function opened(inVersion = (manifest) => manifest) {
  // An election can be written in an earlier version only beside one that lends it its ballots.
  const { commissionId, ballotSetId, manifest } = await publishElection({
    ballots: GREEDY_FAILS,
    seats: 2,
    closesIn: 36_000,
  });
  await voidElection(commissionId, manifest.slug, { reason: "Made up." });
  const planned = await planElection({
    ...{
      commissionId,
      ballotSetId,
      solver: "auto",
      isDemo: false,
      about: [],
      listing: listingOf({}),
    },
    manifest: inVersion({ ...manifest, slug: `${manifest.slug}-own` }),
  });
  const opening = await openingSetOf(planned);
  await db().$transaction((transaction) => openElection(transaction, planned, opening));
  await serve(0);
  return planned.election;
}

const hoursLeft = ({ deadline, now }) => (Date.parse(deadline) - Date.parse(now)) / HOUR;
const choresOf = async ({ slug }) => (await agenda()).filter((chore) => chore.slug === slug).map(({ kind }) => kind);

test("an outage across the deadline gives the lost time back, in public, and the better set wins", async () => {
  const election = await opened();
  await serve(7);
  await skip(20);
  // A worker or a command may be back before the site is.
  expect([(await viewOf(election)).state, await choresOf(election)]).toEqual(["open", []]);
  await expect(submit(election.slug, BEST, "test")).rejects.toMatchObject({ kind: "unavailable" });

  await leavePulse();
  const view = await viewOf(election);
  expect(view).toMatchObject({
    state: "open",
    deadlineMoves: [{ from: election.manifest.deadline, outage: { to: expect.any(String) } }],
  });
  expect(hoursLeft(view)).toBeCloseTo(3, 1);
  expect(await choresOf(election)).toContain("search");
  await submit(election.slug, BEST, "test");
  await serve(3.1);
  expect(await viewOf(election)).toMatchObject({ state: "certified", record: BEST });
  expect(await verifyElection(election)).toMatchObject({
    final: true,
    warnings: [expect.stringContaining("gave the lost time back")],
  });
});

test("an outage that began before the publication counts from the log's first entry", async () => {
  const election = await opened();
  await db().$executeRaw`UPDATE pulse SET seen_at = seen_at - interval '1 hour'`;
  await skip(20);
  await leavePulse();
  expect(hoursLeft(await viewOf(election))).toBeCloseTo(10, 1);
  await serve(10.1);
  expect(await verifyElection(election)).toMatchObject({ ok: true, final: true });
});

test("a proved record closes as it is", async () => {
  const election = await opened();
  const proof = await computeAfresh(election, "solveChecked");
  await submitAsSolver(election, proof.winners);
  await acceptProof(election, proof);
  await skip(20);
  expect(await viewOf(election)).toMatchObject({ state: "certified", record: BEST, deadlineMoves: [] });
});

test.each([
  ["ends just before the deadline leaves as long as it took", 1, 8.5, 8],
  ["leaves more time than it took moves nothing", 1, 2, null],
  ["begins after the deadline moves nothing", 11, 5, null],
])("an outage that %s", async (_, served, away, left) => {
  const election = await opened();
  await serve(served);
  await skip(away);
  await leavePulse();
  await serve(Math.max(0, 10.01 - served - away));
  const view = await viewOf(election);
  if (left === null) expect(view).toMatchObject({ state: "certified", deadlineMoves: [] });
  else expect(hoursLeft(view)).toBeCloseTo(left, 1);
  expect((await verifyElection(election)).failures).toEqual([]);
});

test("a second outage within the time given back is made good too, once, however many look", async () => {
  const election = await opened();
  await serve(7);
  for (let outages = 0; outages < 2; outages++) {
    await skip(20);
    await Promise.all([leavePulse(), leavePulse()]);
    await serve(1);
  }
  const [view] = await Promise.all([1, 2, 3].map(() => viewOf(election)));
  expect([view.deadlineMoves.length, hoursLeft(view)]).toEqual([2, expect.closeTo(1, 1)]);
  await extendDeadline("default", election.slug, {
    deadline: new Date(Date.parse(view.now) + 5 * HOUR).toISOString(),
    reason: "More",
  });
  expect((await viewOf(election)).deadlineMoves.map(({ outage }) => outage !== null)).toEqual([true, true, false]);
  expect((await verifyElection(election)).failures).toEqual([]);
});

test("an election of version 1 goes on hold, until it is voided or the operator names it", async () => {
  const [voided, closed] = [await opened(beforeVersion3), await opened(beforeVersion3)];
  await skip(20);
  await leavePulse();
  await expect(submit(voided.slug, BEST, "test")).rejects.toThrow("on hold");
  for (const election of [voided, closed]) {
    expect(await viewOf(election)).toMatchObject({
      state: "open",
      hold: { cause: "outage" },
      manifest: { version: 1 },
    });
    expect(await choresOf(election)).toEqual([]);
  }
  expect(await releaseHolds()).toEqual([]);

  await voidElection("default", voided.slug, { reason: "Nobody could submit." });
  await releaseHolds([`/e/${closed.slug}`]);
  expect(await verifyElection(voided)).toMatchObject({ ok: true, state: "void", log: { size: 3 } });
  expect(await verifyElection(closed)).toMatchObject({ final: true, log: { size: 3 } });
});
