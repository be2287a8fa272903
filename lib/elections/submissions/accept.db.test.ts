import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, expect, test } from "vitest";
import { madeUpBallots } from "../../../test/api.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { combinations, passDeadline, publishElection } from "../../../test/elections.ts";
import { db } from "../../db/client.ts";
import { pool } from "../../db/pool.ts";
import { compareQuality, scoreSet } from "../../quality/quality.ts";
import { compareByLot } from "../../quality/rules.ts";
import { contestOf } from "../compute/in-threads.ts";
import { findCertificate } from "../ledger/audit-files.ts";
import { currentStatus } from "../views/status.ts";
import { bestSubmissions, listSubmissions, recordHistory } from "../views/leaderboard.ts";
import { submit } from "./accept.ts";
import { viewOf } from "../views/election-view.ts";

// Far from UTC, so that a time read in the wrong zone is hours out.
process.env.TZ = "Pacific/Kiritimati";
const database = useTestDatabase();

const TWELVE = madeUpBallots({ candidates: 12 });
const CLONES = "A,B,C,D\n1,1,1,1\n1,1,1,1\n0,0,0,0\n";

const enter = (election, winners, name) => submit(election.slug, { winners, name }, "test");
const allSets = (election) => [...combinations(election.manifest.candidates, election.rules.seats)];

async function bestFirst(election, entries) {
  const contest = await contestOf(election);
  return entries.toSorted(
    (a, b) =>
      compareQuality(scoreSet(contest, b.winnerSet), scoreSet(contest, a.winnerSet)) ||
      compareByLot(election.rules.lot, a.winnerSet, b.winnerSet),
  );
}

beforeAll(async () => {
  await pool().query(`ALTER DATABASE ${new URL(database.url).pathname.slice(1)} SET timezone = 'America/St_Johns'`);
  // Starts the threads, which a busy machine may take longer over than a short election lasts.
  await publishElection();
});

test.each(["harmonic", "psi"])("100 simultaneous submissions leave the right record and ranks: %s", async (rule) => {
  const election = await publishElection({ ballots: TWELVE, scale: "0..9", rule });
  const greedy = (await viewOf(election)).record;
  const sets = allSets(election).filter((set) => set.join() !== greedy.winners.join());
  const entries = await Promise.all(sets.slice(-100).map((set) => enter(election, set)));

  const expected = await bestFirst(election, [greedy, ...entries]);
  const { submissions, total } = await bestSubmissions(election, { pageSize: 200 });
  expect(total).toBe(101);
  expect(submissions.map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
  expect(submissions.map(({ rank }) => rank)).toEqual(expected.map((_, at) => at + 1));
  expect((await viewOf(election)).record.winners).toEqual(expected[0].winners);
  expect((await currentStatus(election)).logSize).toBe(102);
});

test("one set sent by many at once is entered once, and all get its first receipt", async () => {
  const election = await publishElection({ ballots: CLONES, seats: 2 });
  const answers = await Promise.all(
    Array.from({ length: 20 }, (_, at) => enter(election, ["D", "c3"], `Sender ${at}`)),
  );
  const first = answers.filter(({ isNew }) => isNew);
  expect(first).toHaveLength(1);
  for (const answer of answers) expect(answer).toEqual({ ...first[0], isNew: answer.isNew });
});

test("ties go by the lot, whatever the order of arrival", async () => {
  const election = await publishElection({ ballots: CLONES, seats: 2, lot: ["D", "B", "C", "A"] });
  for (const set of [
    ["A", "C"],
    ["C", "D"],
    ["A", "B"],
    ["A", "D"],
    ["B", "C"],
  ])
    await enter(election, set);
  const { submissions } = await bestSubmissions(election);
  expect(submissions.map(({ winners }) => winners.join(""))).toEqual(["BD", "CD", "AD", "BC", "AB", "AC"]);
  expect(new Set(submissions.map(({ qExact }) => qExact))).toEqual(new Set(["16/3"]));
});

test("a visitor takes the record from the greedy set, and the history shows both", async () => {
  // Greedy starts with the compromise, and the two favourites beat it.
  const ballots = "count,Left,Middle,Right\n5,9,5,0\n5,0,5,9\n";
  const election = await publishElection({ ballots, seats: 2, solver: "greedy" });
  const entry = await enter(election, ["Right", "Left"], "A visitor");
  expect(entry).toMatchObject({ isNew: true, isRecord: true, rank: 1, qExact: "20/1", winners: ["Left", "Right"] });
  expect(await recordHistory(election)).toMatchObject([
    { source: "publication", winners: ["Left", "Middle"], rank: 2, isRecord: false },
    { source: "public", name: "A visitor", rank: 1 },
  ]);
});

test("with no worker, each submission that races the deadline is either counted or refused", async () => {
  const election = await publishElection({ ballots: madeUpBallots({ candidates: 30 }), closesIn: 4 });
  const { deadline } = await currentStatus(election);
  expect(new Date(deadline).toISOString()).toBe(election.manifest.deadline);
  const sets = allSets(election);
  const acknowledged = [(await viewOf(election)).record, await enter(election, sets.pop())];
  await sleep(Math.max(0, deadline - Date.now() - 400));

  const refusals = await Promise.all(
    Array.from({ length: 20 }, async () => {
      for (;;) {
        try {
          acknowledged.push(await enter(election, sets.pop()));
          await sleep(5);
        } catch (error) {
          return error.kind;
        }
      }
    }),
  );

  expect(new Set(refusals)).toEqual(new Set(["conflict"]));
  const { submissions } = await listSubmissions(election, { pageSize: sets.length + acknowledged.length });
  expect(new Set(submissions.map(({ id }) => id))).toEqual(new Set(acknowledged.map(({ id }) => id)));
  for (const { submittedAt } of submissions) expect(Date.parse(submittedAt)).toBeLessThan(deadline);
  expect((await findCertificate(election)).winners).toEqual((await bestFirst(election, acknowledged))[0].winners);
  expect(await db().logEntry.count({ where: { electionId: election.id, kind: "close" } })).toBe(1);
});

test("a submission that waits for the election's lock until after the deadline is refused", async () => {
  const election = await publishElection({ ballots: CLONES, seats: 2, closesIn: 4 });
  const holder = await pool().connect();
  await holder.query("BEGIN");
  await holder.query("SELECT FROM elections WHERE id = $1 FOR UPDATE", [election.id]);
  const outcome = enter(election, ["C", "D"]).catch((error) => error);
  await sleep(Date.parse(election.manifest.deadline) - Date.now() + 50);
  await holder.query("COMMIT");
  holder.release();
  expect(await outcome).toMatchObject({ kind: "conflict" });
  expect((await currentStatus(election)).submissionCount).toBe(1);
});

test("after the deadline a retry gets its first receipt, and anyone else is refused", async () => {
  const election = await publishElection({ ballots: CLONES, seats: 2, closesIn: 4 });
  const first = await enter(election, ["C", "D"], "Retrier");
  await passDeadline(election);
  expect(await enter(election, ["C", "D"], "Retrier")).toMatchObject({ isNew: false, receipt: first.receipt });
  await expect(enter(election, ["C", "D"], "Latecomer")).rejects.toThrow("closed by its deadline");
  await expect(enter(election, ["A", "B"])).rejects.toThrow("closed by its deadline");
  await expect(enter(election, ["A", "D"])).rejects.toThrow("closed by its deadline");
});

test.each([
  [["A"], undefined, /exactly 2/],
  [["A", "A"], undefined, /"A" is named twice/],
  [["A", "Zed"], undefined, /"Zed" .* not a candidate/],
  [["A", "D"], undefined, /"D" is excluded/],
  [["B", "C"], undefined, /"A" is required/],
  [["A", "C"], "The  S O L V E R", /could be taken for the solver/],
  [["A", "C"], "election commission", /could be taken for the solver/],
  [["A", "C"], "nul\0byte", /name: must be one line/],
  [["A", "C"], "half \ud800 a pair", /name: must be one line/],
  [["A", "C"], "x".repeat(61), /name: must have at most 60/],
])("%j named %j is refused, and nothing is stored", async (winners, name, message) => {
  const election = await publishElection({ ballots: CLONES, seats: 2, require: ["A"], exclude: ["D"] });
  await expect(enter(election, winners, name)).rejects.toThrow(message);
  expect(await currentStatus(election)).toMatchObject({ submissionCount: 1, logSize: 2 });
});

test("submissions page in either order", async () => {
  const election = await publishElection({ ballots: CLONES, seats: 2 });
  for (const set of allSets(election)) await enter(election, set);
  const ids = async (paging) => (await listSubmissions(election, paging)).submissions.map(({ id }) => id).join();
  expect(await ids({ pageSize: 4, page: 2 })).toBe("5,6");
  expect(await ids({ pageSize: 4, order: "newest" })).toBe("6,5,4,3");
  expect(await ids({ pageSize: 4, order: "newest", page: 2 })).toBe("2,1");
  expect(await ids({ pageSize: 4, page: 3 })).toBe("");
});
