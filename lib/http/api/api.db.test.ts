import { createHash } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readBallots } from "../../readers/read.ts";
import * as schemas from "../schemas.ts";
import { startSite } from "../../../test/site.ts";

const BALLOTS = 'Voter id,Left,Middle,"Right, Jr"\n' + "v1,9,5,0\nv2,0,5,9\nv3,9,5,0\nv4,0,5,9\n";
const SETTINGS = { title: "Made up", seats: 2, solver: "greedy", scale: "0..9", deadline: "2999-01-01T01:00:00+01:00" };

let site;
beforeAll(async () => {
  site = await startSite({ args: ["--no-worker"], env: { TZ: "Asia/Kathmandu" } });
}, 300_000);
afterAll(() => site?.stop());

const call = (path, init) => fetch(`${site.url}/api/v1/elections${path}`, init);
const get = async (path) => (await call(path)).json();
const post = (path, body) =>
  call(path, { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) });

function upload(settings, ballots = BALLOTS) {
  const body = new FormData();
  body.set("settings", JSON.stringify({ ...SETTINGS, ...settings }));
  body.set("ballots", new Blob([ballots]), "ballots.csv");
  return site.api.asCommission("", { method: "POST", body });
}

async function expectProblem(answer, status, detail) {
  const response = await answer;
  expect(response.headers.get("content-type")).toBe("application/problem+json");
  expect(await response.json()).toMatchObject({ status, detail: expect.stringMatching(detail) });
  expect(response.status).toBe(status);
}

test("an election goes from upload to a visitor's record", async () => {
  const created = await upload({ slug: "whole" });
  expect(created.status).toBe(201);
  expect(schemas.draftAnswer.parse(await created.json())).toMatchObject({ voters: 4, record: null });
  await expectProblem(call("/whole"), 404, /no published election/);
  await expectProblem(call("/whole/ballots.csv"), 404, /no published election/);
  expect(await (await site.api.asCommission("/whole")).json()).toMatchObject({ state: "draft" });

  expect((await site.api.asCommission("/whole/publish", { method: "POST" })).status).toBe(200);
  const election = schemas.electionAnswer.strict().parse(await get("/whole"));
  expect(election).toMatchObject({
    state: "open",
    status: "feasible",
    deadline: "2999-01-01T00:00:00.000Z",
    record: { winners: ["Left", "Middle"], qExact: "188/27" },
  });
  const manifest = await (await call("/whole/manifest")).text();
  expect(createHash("sha256").update(manifest).digest("hex")).toBe(election.fingerprint);

  const csv = await (await call("/whole/ballots.csv")).text();
  expect(csv).not.toMatch(/v\d/);
  expect((await readBallots(csv)).ballots).toMatchObject({ voters: 4, candidates: ["Left", "Middle", "Right, Jr"] });
  expect(await get("/whole/candidates/c3/best")).toMatchObject({ winners: ["Left", "Right, Jr"], status: "feasible" });

  const first = await post("/whole/submissions", { winners: ["c3", "Left"], name: "<b>Visitor</b>" });
  const entry = schemas.acknowledgementAnswer.parse(await first.json());
  expect([first.status, entry]).toMatchObject([201, { qExact: "8/1", isRecord: true, rank: 1 }]);
  const again = await post("/whole/submissions", { winners: ["Left", "Right, Jr"], name: "Second" });
  expect([again.status, await again.json()]).toEqual([200, entry]);
  expect(await get(`/whole/submissions/${entry.id}`)).toEqual(entry);
  expect(await get(`/whole/submissions/${entry.id}/receipt`)).toEqual(entry.receipt);
  expect(schemas.leaderboardAnswer.parse(await get("/whole/leaderboard"))).toMatchObject({
    best: [{ name: "<b>Visitor</b>" }, { source: "publication" }],
    records: [{ id: "1" }, { id: "2" }],
  });
  expect(await get("/whole/submissions?pageSize=1&page=2")).toMatchObject({ submissions: [{ id: "2" }], pages: 2 });
  expect((await get("")).elections).toMatchObject([{ slug: "whole" }]);
  await expectProblem(call("/whole/certificate"), 404, /still open/);
});

test.each([
  [{}, "A,B,C\n1,2,3\n4,12,6\n", /row 3.*column B|B3|column B.*row 3/is],
  [{}, "A,B,A\n1,2,3\n", /"A"/],
  [{}, "A,B,C\n", /no ballots/i],
  [{}, "A,B,C\n,,\n,,\n", /no (scores|ballots)/i],
  [{ seats: 3 }, BALLOTS, /fewer seats than candidates/],
  [{ deadline: "2020-01-01T00:00:00Z" }, BALLOTS, /in the past/],
  [{ seat: 2 }, BALLOTS, /"seat"/],
])("an upload with %j and %j is refused, and leaves no draft", async (settings, ballots, detail) => {
  await expectProblem(upload({ slug: "refused", ...settings }, ballots), 422, detail);
  expect((await site.api.asCommission("/refused")).status).toBe(404);
});

test("bad requests get problem details that name the cause", async () => {
  const { slug } = await site.api.publish({ exclude: ["c8"] });
  await expectProblem(post(`/${slug}/submissions`, "{winners"), 400, /not valid JSON/);
  await expectProblem(post(`/${slug}/submissions`, "[".repeat(5000) + "]".repeat(5000)), 400, /nested past/);
  await expectProblem(post(`/${slug}/submissions`, { winners: ["x".repeat(70_000)] }), 413, /64 KiB/);
  await expectProblem(post(`/${slug}/submissions`, {}), 422, /winners: is missing/);
  await expectProblem(post(`/${slug}/submissions`, { winners: ["c1", "c2", "Nobody"] }), 422, /"Nobody"/);
  await expectProblem(call(`/${slug}/submissions?page=0`), 422, /page/);
  await expectProblem(call(`/${slug}/submissions/99999999999999`), 404, /no such submission/);
  await expectProblem(call(`/${slug}/candidates/c8/best`), 422, /"Candidate 8": they are excluded/);
  await expectProblem(call("/nul%00byte"), 404, /no published election/);
  await expectProblem(call(`/${slug}/no-such-route`), 404, /no such route/);

  await site.api.asCommission(`/${slug}/void`, { method: "POST", body: JSON.stringify({ reason: "A test" }) });
  await expectProblem(post(`/${slug}/submissions`, { winners: ["c1", "c2", "c3"] }), 409, /void/);
});

test("scoring and improving answer without submitting, and keep the pinned", async () => {
  const { slug } = await site.api.publish({ ballots: BALLOTS, seats: 2 });
  const scored = schemas.scoreAnswer.parse(await (await post(`/${slug}/score`, { winners: ["Left"] })).json());
  expect(scored).toMatchObject({ qExact: "4/1", isFull: false });
  expect(scored.hints[2].add).toBeCloseTo(4);
  const improved = await post(`/${slug}/improve`, { winners: [], pinned: ["Middle"] });
  expect(await improved.json()).toMatchObject({ winners: ["Left", "Middle"], qExact: "188/27" });
  expect(await get(`/${slug}`)).toMatchObject({ submissionCount: 1 });
});

test("a live viewer hears of a new record", async () => {
  const { slug } = await site.api.publish({ ballots: BALLOTS, seats: 2 });
  const standings = [];
  for await (const text of (await call(`/${slug}/events`)).body.pipeThrough(new TextDecoderStream())) {
    for (const [, data] of text.matchAll(/^data: (.*)$/gm))
      standings.push(schemas.standingAnswer.parse(JSON.parse(data)));
    if (standings.length === 1) await site.api.submit(slug, ["c1", "c3"]);
    if (standings.length === 2) break;
  }
  expect(standings.map(({ record }) => record.qExact)).toEqual(["188/27", "8/1"]);
});
