import { afterAll, beforeAll, expect, test } from "vitest";
import { announcementFingerprint } from "../../audit/announcement/announcement.ts";
import { parseAnnouncementCopy } from "../../audit/announcement/copy.ts";
import { announcementAnswer, announcementDraftAnswer, countAnswer } from "../schemas-announcements.ts";
import { electionAnswer, marginsAnswer, sensitivityAnswer } from "../schemas.ts";
import { ballotForm, commissionApi, formExport, inSeconds, madeUpAnnouncement } from "../../../test/announcements.ts";
import { runWinnerset } from "../../../test/command.ts";
import { startSite } from "../../../test/site.ts";

const PATIENCE = { timeout: 100_000, interval: 250 };

let site, api;
beforeAll(async () => {
  site = await startSite();
  api = commissionApi(site.url);
}, 300_000);
afterAll(() => site?.stop());

const asStranger = (path, init) => fetch(`${site.url}/api/v1${path}`, init);
const upload = (settings, files) =>
  api.send("POST", "/elections", ballotForm(files, { settings: { deadline: inSeconds(3600), ...settings } }));

async function expectProblem(answer, status, detail) {
  expect(await (await answer).json()).toMatchObject({ status, detail: expect.stringMatching(detail) });
}

test("an announcement goes from draft to open contests that the verifier accepts", PATIENCE, async () => {
  const settings = madeUpAnnouncement([{}, {}, { candidates: [{ name: "Sole" }] }]);
  const [path, { contests }] = [`/announcements/${settings.slug}`, settings];
  const created = await api.send("POST", "/announcements", { ...settings, title: "Mistyped" });
  expect([created.status, created.headers.get("location")]).toEqual([201, `/api/v1${path}`]);
  announcementDraftAnswer.parse(await created.json());
  for (const hidden of [path, `${path}/signed`, `${path}/ballots.xlsx`])
    expect((await asStranger(hidden)).status).toBe(404);
  expect((await fetch(`${site.url}/a/${settings.slug}`)).status).toBe(404);
  expect((await api.send("PUT", path, settings)).status).toBe(200);

  const { fingerprint, title } = announcementAnswer.strict().parse(await api.post(`${path}/publish`));
  expect(title).toBe(settings.title);
  await expectProblem(api.send("PUT", path, settings), 409, /never changes/);
  await api.post(`${path}/withdrawals`, { contest: contests[0].slug, candidate: "Ed 1", reason: "Made up." });
  const copy = parseAnnouncementCopy(await (await asStranger(`${path}/signed`)).text());
  expect([announcementFingerprint(copy.announcement), copy.amendments.length]).toEqual([fingerprint, 1]);

  const files = { "a.csv": formExport(contests.slice(0, 2)), "b.csv": formExport(contests.slice(1, 2), { voters: 5 }) };
  const count = countAnswer.parse(await api.post(`${path}/count`, ballotForm(files)));
  expect(count.contests.map(({ voters }) => voters)).toEqual([40, 45]);
  await api.post(`${path}/count/open`, { deadline: inSeconds(3600), version: count.version });
  const statuses = async () => (await api.get(path)).contests.map(({ state, status }) => `${state} ${status}`);
  await expect.poll(statuses, PATIENCE).toEqual(["open optimal", "open optimal", "unopposed null"]);
  expect((await api.get("/announcements")).announcements).toMatchObject([{ fingerprint }]);
  const verified = await runWinnerset(["verify", `${site.url}/a/${settings.slug}`, "--announcement", fingerprint]);
  expect(verified).toMatchObject({ status: 0 });
});

test.each([
  ["POST", ""],
  ["PUT", "/x"],
  ["PATCH", "/x"],
  ["DELETE", "/x"],
  ...["publish", "withdrawals", "cancel", "count", "count/open"].map((path) => ["POST", `/x/${path}`]),
  ["GET", "/x/count"],
  ["DELETE", "/x/count"],
  ["DELETE", "/x/count/uploads/y"],
])("%s /announcements%s needs a token", async (method, path) => {
  expect((await asStranger(`/announcements${path}`, { method })).status).toBe(401);
});

test("a draft takes its contest's rules, and refuses any that differ", PATIENCE, async () => {
  const quotas = [{ column: "Slate", value: "*", max: 1 }];
  const settings = madeUpAnnouncement([{ quotas, lotSeed: "7 7 1" }, { seats: 5 }]);
  const { fingerprint } = await api.announce(settings);
  const [contest, unopposed] = settings.contests;
  const own = { announcement: settings.slug, slug: contest.slug };
  const files = { "a.csv": formExport([contest]), "b.csv": formExport([contest], { voters: 5, seed: 2 }) };
  const differing = {
    ...{ title: "Other", seats: 1, rule: "psi", delta: "1", weights: "1,1", blank: "average", scale: "0..9" },
    ...{ require: ["c1"], exclude: ["c1"], lot: ["c1"], lotSeed: "7 7 2", quotas: [], signaturesRequired: 1 },
    candidates: contest.candidates.map(({ name }) => ({ name, groups: { Slate: "Red" } })),
  };
  for (const [name, value] of Object.entries(differing)) {
    await expectProblem(upload({ ...own, [name]: value }, files), 422, new RegExp(`^${name}: differs`));
  }
  await expectProblem(upload({ ...own, slug: "other" }, files), 422, /no contest "other"/);
  await expectProblem(upload({ ...own, slug: unopposed.slug }, files), 409, /unopposed/);
  await expectProblem(upload(own, { "a.csv": files["a.csv"].replace("Bo 1", "Robert") }), 422, /Bo 1/);

  const draft = await (await upload({ ...contest, ...own, delta: "0.5" }, files)).json();
  expect(draft).toMatchObject({ state: "draft", title: "District 1", seats: 2, voters: 45, exclude: [] });
  const withdrawal = { contest: contest.slug, candidate: "Ann 1", reason: "Made up." };
  await api.post(`/announcements/${settings.slug}/withdrawals`, withdrawal);
  expect(await api.get(`/elections/${contest.slug}`)).toMatchObject({ exclude: ["Ann 1"] });
  const election = electionAnswer.strict().parse(await api.post(`/elections/${contest.slug}/publish`));
  expect(election).toMatchObject({ quotas, exclude: ["Ann 1"], blank: "lowest", announcement: { fingerprint } });
  await expectProblem(upload(own, files), 409, /has its election already/);

  await api.post(`/elections/${contest.slug}/void`, { reason: "Made up." });
  await expectProblem(upload(own, files), 409, /give a new slug, and replaces/);
  expect((await upload({ ...own, slug: "again", replaces: contest.slug }, files)).status).toBe(201);
  expect(await api.post("/elections/again/publish")).toMatchObject({ announcement: { contest: contest.slug } });
});

test("an election from a file shows its quotas, what they changed, and its margins", PATIENCE, async () => {
  const settings = {
    ...{ slug: "board", title: "Made up", seats: 2, scale: "0..9", rename: { B: "Bo" } },
    candidates: [..."ABC"].map((name) => ({ name, groups: { Employer: name === "C" ? "Other" : "Acme" } })),
    quotas: [{ column: "Employer", value: "*", max: 1 }],
  };
  expect((await upload(settings, { "a.csv": "count,A,B,C\n9,9,8,1\n" })).status).toBe(201);
  expect(await api.post("/elections/board/publish")).toMatchObject({
    ...{ quotas: settings.quotas, blank: "lowest", announcement: null, record: { winners: ["A", "C"] } },
    candidates: [{ name: "A" }, { name: "Bo", groups: { Employer: "Acme" } }, { name: "C" }],
  });
  await expectProblem(site.api.submit("board", ["A", "Bo"]), 422, /has 2 whose Employer is Acme/);

  // Nine voters prefer A by a ninth, so one supporter brings Bo level, and the lot is against Bo.
  const margins = async () => (await asStranger("/elections/board/margins")).json();
  await expect.poll(margins, PATIENCE).toMatchObject({ runnerUp: { winners: ["Bo", "C"], status: "optimal" } });
  expect(marginsAnswer.strict().parse(await margins()).supportersNeeded).toEqual({ Bo: 2 });
  const sensitivity = async () => sensitivityAnswer.parse(await api.get("/elections/board/sensitivity"));
  await expect
    .poll(async () => (await sensitivity()).withoutQuotas, PATIENCE)
    .toMatchObject({
      ...{ winners: ["A", "Bo"], status: "optimal", seated: ["C"], unseated: ["Bo"], votersWorseOff: 9 },
    });

  const vacancy = { leaving: ["A"], reason: "Made up.", deadline: inSeconds(3600) };
  await expectProblem(api.send("POST", "/elections/board/vacancies", vacancy), 409, /certified/);
  await expectProblem(api.send("POST", "/elections/board/replacement", { replacement: "board" }), 422, /another/);
  expect(await (await api.send("PATCH", "/elections/board", { unlisted: true })).json()).toMatchObject({
    unlisted: true,
  });
});
