import { beforeAll, expect, test } from "vitest";
import { madeUpAnnouncement } from "../../test/announcements.ts";
import { madeUpBallots } from "../../test/api.ts";
import { runWinnerset } from "../../test/command.ts";
import { enrol } from "../../test/commissioners.ts";
import { useTestDatabase } from "../../test/database.ts";
import { createDraft, publish, publishElection } from "../../test/elections.ts";
import { withdrawCandidate } from "../announcements/amend.ts";
import { findAnnouncement } from "../elections/announcement.ts";
import { createAnnouncementDraft } from "../announcements/drafts.ts";
import { publishAnnouncement } from "../announcements/publish.ts";
import { db } from "../db/client.ts";
import { pool } from "../db/pool.ts";
import { onFirstStart } from "../db/site-identity.ts";
import { readBallots } from "../readers/read.ts";
import { prepareBallots } from "../uploads/prepare.ts";
import { findPublished } from "../elections/election.ts";
import { voidElection } from "../elections/ledger/administration.ts";
import { fillVacancy } from "../elections/vacancies/fill.ts";
import { getElection } from "../elections/views/election-view.ts";
import { DEMO_ANNOUNCEMENT } from "./announcement.ts";
import { deleteDemos } from "./delete.ts";
import { seedDemoElections } from "./seed.ts";

const database = useTestDatabase();
const deadline = "2090-01-01T00:00:00Z";

async function everyRow() {
  const tables = await pool().query(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename NOT IN ('site', 'pulse')",
  );
  const selects = tables.rows.map(({ tablename }) => `SELECT '${tablename} ' || t::text AS row FROM ${tablename} t`);
  const { rows } = await pool().query(`${selects.join(" UNION ALL ")} ORDER BY 1`);
  return rows.map(({ row }) => row);
}

async function publishAsDemoCommission(settings: object) {
  const ballots = prepareBallots((await readBallots(madeUpBallots())).ballots);
  return publish("demo", (await createDraft("demo", ballots, { title: "Real", seats: 2, deadline, ...settings })).id);
}

beforeAll(async () => {
  const { commissionId } = await publishElection({ slug: "demo-in-name-only" });
  const { slug, contests } = (await createAnnouncementDraft(commissionId, madeUpAnnouncement(1))).settings;
  await publishAnnouncement(commissionId, slug);
  const candidate = (await findAnnouncement(slug))!.contests[0].candidates[0];
  await withdrawCandidate(commissionId, slug, { contest: contests[0].slug, candidate, reason: "Ill" });
});

test("the command leaves the database as it was before the demos, and no start adds them again", async () => {
  const before = await everyRow();
  await seedDemoElections();
  const leaving = (await getElection("demo-book-prize"))!.record.winners.slice(0, 1);
  await fillVacancy("demo", "demo-book-prize", { leaving, reason: "Made up", deadline });
  const held = ["/e/demo-town-council", `/a/${DEMO_ANNOUNCEMENT.slug}`];
  await db().hold.createMany({ data: held.map((address) => ({ address, cause: "restore", since: new Date() })) });
  expect(await findAnnouncement(DEMO_ANNOUNCEMENT.slug)).not.toBeNull();

  const { stdout } = await runWinnerset(["delete-demos"], database.env);
  expect(stdout).toBe("Deleted the demos. Elections: 8. Announcements: 2.\n");
  expect(await everyRow()).toEqual(before);
  // This process has read them, as a running site would have.
  expect([await findPublished("demo-book-prize"), await findAnnouncement(DEMO_ANNOUNCEMENT.slug)]).toEqual([
    null,
    null,
  ]);

  await onFirstStart(seedDemoElections);
  expect((await runWinnerset(["delete-demos"], database.env)).stdout).toBe("This site has no demos.\n");
  expect(await everyRow()).toEqual(before);
});

test.each([
  "DELETE FROM elections",
  "DELETE FROM submissions",
  "DELETE FROM log_entries",
  "DELETE FROM announcements",
  "DELETE FROM amendments",
  "UPDATE elections SET is_demo = true",
  "UPDATE announcements SET is_demo = true",
])("for what is real, the database refuses %s", async (sql) => {
  await expect(pool().query(sql)).rejects.toThrow(/is refused/);
});

test("real work by a member of the demos' commission stays, and so does a demo that it replaces", async () => {
  await seedDemoElections();
  const { member } = await enrol({ commissionId: "demo" });
  await publishAsDemoCommission({ slug: "real" });
  expect(await deleteDemos()).toEqual({ elections: 7, announcements: 2, isCommissionKept: true });
  expect(await getElection("real")).toMatchObject({ state: "open" });
  expect(await db().user.count({ where: { id: member.userId } })).toBe(1);

  await seedDemoElections();
  await voidElection("demo", "demo-town-council", { reason: "Made up" });
  await publishAsDemoCommission({ slug: "real-again", replaces: "demo-town-council" });
  const before = await everyRow();
  await expect(deleteDemos()).rejects.toThrow("real-again replaces the demo demo-town-council");
  expect(await everyRow()).toEqual(before);
});
