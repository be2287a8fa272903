// An announcement closed early, verified from its one file, and brought back from that file after a restore.
import { writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { waitUntil } from "../lib/runtime/wait.ts";
import { ballotForm, commissionApi, formExport, inSeconds, madeUpAnnouncement } from "./announcements.ts";
import { runWinnerset, useScratchFolder } from "./command.ts";
import { createDatabase } from "./database.ts";
import { startSite } from "./site.ts";

const scratch = useScratchFolder();
const newHome = async (name: string) => ({
  DATABASE_URL: await createDatabase("empty"),
  WINNERSET_DATA_DIR: scratch(name),
});

test("one file verifies every contest and vacancy, and restores their early closes", async () => {
  const env = await newHome("first");
  const site = await startSite({ env });
  onTestFinished(site.stop);
  const api = commissionApi(site.url);
  const settings = madeUpAnnouncement([{}, {}, { seats: 5 }], { slug: "town" });
  const [north, south] = settings.contests;
  await api.announce(settings);
  await api.post("/announcements/town/count", ballotForm({ "online.csv": formExport([north, south]) }));
  await api.post("/announcements/town/count/open", { deadline: inSeconds(3600) });
  expect(await runWinnerset(["backup", scratch("backup.gz")], env)).toMatchObject({ status: 0 });

  async function close(slug: string) {
    await waitUntil(async () => (await site.api.election(slug)).status === "optimal", 120);
    return api.post(`/elections/${slug}/close`);
  }
  const closed = await close(north.slug);
  expect(closed).toMatchObject({ state: "certified", closedEarlyAt: closed.certifiedAt });
  expect((await api.send("POST", `/elections/${north.slug}/close`)).status).toBe(409);
  await close(south.slug);
  const leaving = { leaving: closed.record.winners.slice(0, 1), reason: "Made up.", deadline: inSeconds(3600) };
  const filled = await close((await api.post(`/elections/${north.slug}/vacancies`, leaving)).slug);

  const file = scratch("town-audit.zip");
  writeFileSync(
    file,
    Buffer.from(await (await fetch(`${site.url}/api/v1/announcements/town/audit.zip`)).arrayBuffer()),
  );
  const certificate = await api.get(`/elections/${filled.slug}/certificate`);
  await site.stop();
  const { status, stdout } = await runWinnerset(["verify", file, "--json"]);
  const contests = [
    { state: "certified", status: "passed", winners: closed.record.winners, sitting: filled.record.winners },
    { state: "certified", status: "passed" },
    { state: "unopposed", status: "passed" },
  ];
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { final: true, contests }]);

  const restored = await newHome("second");
  for (const args of [
    ["restore", scratch("backup.gz")],
    ["catch-up", file],
    ["release", "--nothing-lost"],
  ]) {
    expect(await runWinnerset(args, restored)).toMatchObject({ status: 0 });
  }
  const again = await startSite({ env: restored, args: ["--no-worker"] });
  onTestFinished(again.stop);
  expect(await commissionApi(again.url).get(`/elections/${filled.slug}/certificate`)).toEqual(certificate);
  expect(await again.api.election(north.slug)).toMatchObject({ closedEarlyAt: closed.closedEarlyAt });
  const after = await runWinnerset(["verify", `${again.url}/a/town`, "--json"]);
  expect(JSON.parse(after.stdout)).toMatchObject({ final: true, contests });
}, 240_000);
