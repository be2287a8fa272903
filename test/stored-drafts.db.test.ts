// Drafts as the last release stored them become plans, with their ballots and the rules that their review showed.
import { beforeAll, expect, test } from "vitest";
import { readCounting } from "../lib/announcements/count/counting.ts";
import { proposalOf } from "../lib/announcements/count/planned.ts";
import { receiveCount } from "../lib/announcements/count/receive.ts";
import { publishPlan } from "../lib/announcements/count/single.ts";
import { migrate, readMigrations } from "../lib/db/migrate.ts";
import { pool } from "../lib/db/pool.ts";
import { presentDraft } from "../lib/http/present.ts";
import { readBallotFiles } from "../lib/readers/combine.ts";
import { prepareBallots } from "../lib/uploads/prepare.ts";
import { ballotForm, inSeconds } from "./announcements.ts";
import { verifyElection } from "./counts.ts";
import { useTestDatabase } from "./database.ts";

useTestDatabase();

const FILE = "id,Ada,Bo,Zed\na,5,0,\nb,4,1,\nc,0,3,5\n";
const rules = (slug: string) => ({ title: "Made up", slug, seats: 1, deadline: inSeconds(3600) });
const DRAFTS = {
  average: rules("average"),
  lowest: {
    ...rules("lowest"),
    blank: "lowest",
    candidates: [
      { name: "Zed", about: "New" },
      { name: "c1", groups: { Team: "Red" } },
    ],
  },
  bare: {},
};
const { ballots, report } = await readBallotFiles([{ name: "old.csv", source: FILE }], { scale: "0..5" });
const { sha256, summary, blob } = prepareBallots(ballots);

beforeAll(async () => {
  await pool().query("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
  await migrate(pool(), readMigrations().slice(0, 6));
  await pool().query("INSERT INTO commissions (id, name) VALUES ('old', 'Made-up Commission')");
  for (const [id, settings] of Object.entries(DRAFTS)) {
    await pool().query("INSERT INTO ballot_sets (id, sha256, summary) VALUES ($1, $2, $3)", [id, sha256, summary]);
    await pool().query("INSERT INTO ballot_chunks (ballot_set_id, position, bytes) VALUES ($1, 0, $2)", [id, blob]);
    await pool().query(
      "INSERT INTO drafts (id, commission_id, ballot_set_id, slug, settings, report) VALUES ($1, 'old', $1, $2, $3, $4)",
      [id, settings.slug, settings, id === "lowest" ? null : report],
    );
  }
  await migrate(pool());
});

test("a draft shows what was read", async () => {
  const draft = await presentDraft(await readCounting("old", { plan: "average" }));
  expect(draft).toMatchObject({ voters: 3, uniqueBallots: 3, report: { files: [{ name: "old.csv" }] } });
  expect(draft.warnings.join()).toMatch(/Dropped 1 column.*"Zed" \(1 of 3\)/);
});

test.each([
  ["average", "Zed", []],
  ["lowest", "Ada", [{ column: "Team", values: ["Red", null, null] }]],
])("the draft that was reviewed with blanks as %s opens so, with the same ballots", async (blank, winner, groups) => {
  const election = await publishPlan("old", blank);
  expect(election.manifest).toMatchObject({ blank, groups, ballotsSha256: sha256, candidates: ["Ada", "Bo", "Zed"] });
  expect(await verifyElection(election)).toMatchObject({ failures: [], result: { winners: [winner] } });
});

test("one without rules proposes its candidates, and its file cannot come in a second time", async () => {
  const counting = await readCounting("old", { plan: "bare" });
  expect([counting.plan.settings, proposalOf(counting.uploads).candidates]).toEqual([{}, ["Ada", "Bo", "Zed"]]);
  const again = new Request("http://localhost/", { method: "POST", body: ballotForm({ "old.csv": FILE }) });
  await expect(receiveCount("old", { plan: "bare" }, again)).rejects.toThrow("could count twice");
});
