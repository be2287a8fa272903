// One site is backed up, carries on and is lost. These tests follow the site that is restored in its place, in order.
import { writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { verifyBundle, verifySource } from "../lib/audit/run/verify.ts";
import { waitUntil } from "../lib/runtime/wait.ts";
import { ballotForm, commissionApi, formExport, inSeconds, madeUpAnnouncement } from "./announcements.ts";
import { ADMIN_TOKEN } from "./api.ts";
import { openElection } from "./audit/made-up.ts";
import { editFile } from "./audit/recorder.ts";
import { installClock } from "./clock.ts";
import { runWinnerset, useScratchFolder } from "./command.ts";
import { createDatabase } from "./database.ts";
import { startSite, type Site } from "./site.ts";
import { audit } from "./traffic.ts";

const scratch = useScratchFolder();
const GREEDY_FAILS = { ballots: "count,Left,Middle,Right,Far\n5,9,5,0,0\n5,0,5,9,1\n", seats: 2, scale: "0..9" };
const BEST = ["Left", "Right"];
const LATER = "2099-01-01T00:00:00Z";
const reason = "A made-up reason.";
const town = madeUpAnnouncement(2, { slug: "town" });
const village = madeUpAnnouncement(1, { slug: "village" });
const [north, south] = town.contests;
const HELD = [
  ...["beaten", "doubted", "mistaken", "running", "untouched", "voided"].map((slug) => `/e/${slug}`),
  ...["/a/town", "/a/village", "/a/planned", "/e/drafted"],
];

let site: Site;
let api: ReturnType<typeof commissionApi>;
let env: Record<string, string>;
let clock: Awaited<ReturnType<typeof installClock>>;
let restored: Awaited<ReturnType<typeof runWinnerset>>;
const receipts = {};
const saved: Record<string, Buffer> = {};

const read = async (path: string) => Buffer.from(await (await fetch(`${site.url}/api/v1${path}`)).arrayBuffer());
const page = async (path: string) => (await fetch(site.url + path)).text();
const statusOf = async (path: string, body?: object) => (await api.send("POST", path, body)).status;
const release = (...addresses: string[]) => runWinnerset(["release", "--nothing-lost", ...addresses], env);

async function bring(file: Uint8Array) {
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
  const response = await fetch(`${site.url}/api/v1/holds/catch-up`, { method: "POST", headers, body: file });
  return { status: response.status, ...(await response.json()) };
}

async function start(args: string[]) {
  site = await startSite({ env, args });
  api = commissionApi(site.url);
}

async function newSiteAt(name: string) {
  env = { DATABASE_URL: await createDatabase("empty"), WINNERSET_DATA_DIR: scratch(name) };
  clock = await installClock(env.DATABASE_URL);
}

beforeAll(async () => {
  await newSiteAt("lost");
  await start([]);
  for (const slug of ["beaten", "voided", "doubted", "untouched", "mistaken"]) {
    await site.api.publish({ ...GREEDY_FAILS, slug, solver: "greedy", rule: slug === "beaten" ? "psi" : "harmonic" });
  }
  await site.api.publish({ ...GREEDY_FAILS, slug: "running", solver: "greedy", deadline: LATER });
  await api.announce(town);
  await api.announce(village);
  const draft = { slug: "drafted", title: "A made-up draft", seats: 2, deadline: inSeconds(3600) };
  await api.post("/elections", ballotForm({ "ballots.csv": GREEDY_FAILS.ballots }, { settings: draft }));
  await api.post(
    "/announcements",
    madeUpAnnouncement([{ slug: "planned-contest" }], { slug: "planned", votingOpens: LATER }),
  );
  saved.early = await read("/elections/beaten/audit.zip");
  expect(await runWinnerset(["backup", scratch("site.gz")], env)).toMatchObject({ status: 0 });

  for (const slug of ["beaten", "doubted", "mistaken"]) {
    receipts[slug] = (await (await site.api.submit(slug, BEST, "A made-up submitter")).json()).receipt;
  }
  saved.midway = await read("/elections/beaten/audit.zip");
  await api.post("/elections/voided/void", { reason });
  await site.api.publish({ slug: "recount", replaces: "voided" });
  await api.post("/announcements/town/withdrawals", { contest: north.slug, candidate: "Ann 1", reason });
  await api.post("/announcements/village/withdrawals", {
    contest: village.contests[0].slug,
    candidate: "Ann 1",
    reason,
  });
  await api.post("/announcements/town/count", ballotForm({ "online.csv": formExport([north]) }));
  await api.post("/announcements/town/count/open", { deadline: inSeconds(3600), partial: true });
  await api.announce(madeUpAnnouncement(1, { slug: "newer" }));
  await waitUntil(async () => (await site.api.election(north.slug)).status === "optimal", 120);
  await clock.serve(2);
  await api.post("/elections/beaten/vacancies", { leaving: ["Left"], reason, deadline: LATER });
  for (const slug of ["beaten", "beaten-vacancy", "voided", "doubted", "mistaken", north.slug]) {
    saved[slug] = await read(`/elections/${slug}/audit.zip`);
  }
  for (const slug of ["town", "village", "newer"]) saved[slug] = await read(`/announcements/${slug}/signed`);
  saved.certificate = await read("/elections/beaten/certificate");
  await site.stop();

  await newSiteAt("restored");
  await clock.skip(3);
  restored = await runWinnerset(["restore", scratch("site.gz")], env);
  await start([]);
}, 400_000);
afterAll(() => site?.stop());

test("the site certifies nothing, though the deadlines have passed", async () => {
  for (const slug of ["beaten", "voided"]) {
    expect((await site.api.election(slug)).state, slug).toBe("open");
    expect((await api.send("GET", `/elections/${slug}/certificate`)).ok, slug).toBe(false);
  }
  expect(await read("/elections/beaten/audit.zip")).toEqual(saved.early);
});

test("it takes no submission or extension, which would contradict a lost receipt", async () => {
  expect((await site.api.submit("running", ["Left", "Far"])).status).toBe(409);
  expect(await statusOf("/elections/running/extend", { deadline: "2099-06-01T00:00:00Z", reason })).toBe(409);
});

test("it neither counts nor amends an announcement that may have lost a withdrawal", async () => {
  expect(await statusOf("/announcements/town/count", ballotForm({ "online.csv": formExport([north]) }))).toBe(409);
  const withdrawal = { contest: north.slug, candidate: "Bo 1", reason };
  expect(await statusOf("/announcements/town/withdrawals", withdrawal)).toBe(409);
});

test("it publishes nothing at a draft's address, but does at a new one", async () => {
  expect(await statusOf("/announcements/planned/publish")).toBe(409);
  await expect(api.announce(madeUpAnnouncement([{ slug: "planned-contest" }]))).rejects.toThrow("on hold");
  expect((await api.get("/holds")).holds.map(({ address }) => address)).toEqual(HELD);
  await api.send("DELETE", "/elections/drafted");
  await expect(site.api.publish({ slug: "drafted", deadline: LATER })).rejects.toThrow("on hold");
  expect(await site.api.publish({ slug: "unrelated", deadline: LATER })).toMatchObject({ state: "open", hold: null });
});

test("the command lists what is held", () => {
  for (const address of HELD) expect(restored.stdout).toContain(address);
});

test("the site says so in public", async () => {
  for (const path of ["/e/beaten", "/e/beaten/embed", "/a/town"])
    expect(await page(path), path).toContain("restored from a backup");
  expect((await api.get("/announcements/town")).hold).toMatchObject({ cause: "restore" });
  expect((await site.api.election("beaten")).hold).toMatchObject({ cause: "restore" });
});

test("a foreign, changed or unreadable file is refused, and so is one that needs another first", async () => {
  const cases: [Uint8Array, string][] = [
    [await openElection().zip(), "another site"],
    [editFile(saved.beaten, "log.jsonl", (text) => text.replace('"public"', '"solver"')), "damaged or was changed"],
    [editFile(saved[north.slug], "proof.bin", () => null), "damaged or was changed"],
    [Buffer.from(String(saved.town).replace('Ann 1","contest', 'Bo 1","contest')), "damaged or was changed"],
    [Buffer.alloc(2 * 1024 ** 2), "not a zip"],
    [saved["beaten-vacancy"], "Bring the newest audit file"],
  ];
  for (const [file, words] of cases) {
    expect(await bring(file)).toMatchObject({ status: 422, detail: expect.stringContaining(words) });
  }
  expect(await read("/elections/beaten/audit.zip")).toEqual(saved.early);
  expect((await api.get("/announcements/town")).withdrawals).toEqual([]);
});

test("a newer audit file brings a log up to date, and leaves it held, since it may not be the newest", async () => {
  expect(await bring(saved.early)).toMatchObject({ status: 200, added: 0 });
  expect(await bring(saved.midway)).toMatchObject({ status: 200, address: "/e/beaten", added: 1 });
  expect(await site.api.election("beaten")).toMatchObject({
    state: "open",
    hold: { cause: "restore" },
    record: { winners: BEST },
  });
  const again = await site.api.submit("beaten", BEST, "A made-up submitter");
  expect(await again.json()).toMatchObject({ name: "A made-up submitter", receipt: receipts.beaten });
});

test("the operator's command takes files in any order, and gives back the very same history", async () => {
  const names = ["beaten-vacancy", "beaten", "voided", north.slug, "newer"];
  for (const name of names) writeFileSync(scratch(name), saved[name]);
  expect(await runWinnerset(["catch-up", ...names.map((name) => scratch(name))], env)).toMatchObject({ status: 0 });
  for (const slug of names.slice(0, -1)) expect(await read(`/elections/${slug}/audit.zip`), slug).toEqual(saved[slug]);
  for (const slug of ["town", "newer"]) expect(await read(`/announcements/${slug}/signed`)).toEqual(saved[slug]);
  expect(await read("/elections/beaten/certificate")).toEqual(saved.certificate);
  expect(await site.api.election("voided")).toMatchObject({ state: "void", void: { replacement: "recount" } });
  for (const path of ["/", "/e/voided", "/api/v1/elections/voided/feed.atom", "/api/v1/elections/voided/results.csv"]) {
    expect((await fetch(site.url + path)).status, path).toBe(200);
  }
  await expect(site.api.publish({ slug: "recount", deadline: LATER })).rejects.toThrow("on hold");
  expect(await site.api.election(north.slug)).toMatchObject({
    state: "certified",
    status: "optimal",
    hold: { cause: "restore" },
  });
  expect(await bring(saved.midway)).toMatchObject({ status: 200, added: 0 });
  expect(
    await statusOf(`/elections/${north.slug}/vacancies`, {
      leaving: [(await site.api.election(north.slug)).record.winners[0]],
      reason,
      deadline: LATER,
    }),
  ).toBe(409);
});

test("the commission voids and cancels without contradicting anything that was lost", async () => {
  const checkpoint = await read("/elections/doubted/checkpoint");
  await api.post("/elections/doubted/void", { reason });
  await site.api.publish({ slug: "doubted-again", replaces: "doubted", deadline: LATER });
  expect(await site.api.election("doubted")).toMatchObject({
    state: "void",
    hold: null,
    void: { replacement: "doubted-again" },
  });
  expect(await read("/elections/doubted/checkpoint")).toEqual(checkpoint);
  const checkpoints = [String(checkpoint)];
  expect((await verifyBundle(saved.doubted, { checkpoints })).ok).toBe(true);
  const report = await verifySource(`${site.url}/e/doubted`, { receipts: [JSON.stringify(receipts.doubted)] });
  expect([report.state, report.receipts[0].detail]).toEqual(["void", expect.stringContaining("has lost it, says so")]);
  expect((await bring(saved.doubted)).detail).toContain("voided after the restore");

  await api.post("/announcements/village/cancel", { reason });
  const cancelled = await verifySource(`${site.url}/a/village`, { announcementCopy: String(saved.village) });
  expect(cancelled.summary).not.toContain("cheating");
  expect((await verifySource(`${site.url}/a/village`)).summary).toContain("was cancelled");
  expect(await bring(saved.village)).toMatchObject({ status: 200, added: 0 });
});

test("the operator's word releases an election with the time that it lost, and then the rest", async () => {
  expect(await release("/e/untouched", "/e/mistyped")).toMatchObject({ status: 2 });
  expect(await release("/e/untouched")).toMatchObject({ status: 0 });
  const view = await api.get("/elections/untouched");
  expect(view).toMatchObject({ state: "open", hold: null, deadlineMoves: [{ outage: { to: expect.any(String) } }] });
  expect(await page("/e/untouched")).toContain("gave the lost time back");
  const { receipt } = await (await site.api.submit("untouched", BEST)).json();
  await clock.serve(1.5);
  expect(await audit(site.url, "untouched", [receipt])).toMatchObject({ final: true, result: { winners: BEST } });
  expect((await site.api.election("mistaken")).hold).not.toBeNull();

  expect((await release()).stdout).toContain("Nothing is on hold.");
  await api.post("/announcements/town/count", ballotForm({ "online.csv": formExport([south]) }));
  await api.post("/announcements/town/count/open", { deadline: LATER });
  expect(await verifySource(`${site.url}/a/town`, { announcementCopy: String(saved.town) })).toMatchObject({
    ok: true,
  });
});

test("after a release that was wrong, a file of the other history changes nothing", async () => {
  await site.api.submit("mistaken", ["Left", "Far"]);
  const before = await read("/elections/mistaken/audit.zip");
  expect(await bring(saved.mistaken)).toMatchObject({
    status: 409,
    detail: expect.stringContaining("different histories"),
  });
  expect(await read("/elections/mistaken/audit.zip")).toEqual(before);
});

test("a site that is stopped across a deadline gives the time back when it starts", async () => {
  const { now } = await api.get("/elections/unrelated");
  const deadline = new Date(Date.parse(now) + 3_600_000).toISOString();
  await site.stop();
  await start(["--no-worker"]);
  await site.api.publish({ ...GREEDY_FAILS, slug: "interrupted", deadline });
  await site.stop();
  await clock.skip(5);
  await start([]);
  const proved = { state: "open", status: "optimal", record: { winners: BEST }, deadlineMoves: [{ from: deadline }] };
  await expect.poll(() => site.api.election("interrupted"), { timeout: 120_000 }).toMatchObject(proved);
  await clock.serve(1);
  expect(await audit(site.url, "interrupted", [])).toMatchObject({ final: true, result: { winners: BEST } });
}, 400_000);

test("a database that was restored by other means can be put on hold", async () => {
  expect((await runWinnerset(["holds", "--all"], env)).stdout).toContain("/e/unrelated");
  expect((await site.api.submit("unrelated", ["c1", "c2", "c3"])).status).toBe(409);
});
