// From a vote's box to its count, and what can go wrong on the way.
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { ballotForm } from "../../test/announcements.ts";
import { installClock } from "../../test/clock.ts";
import { runWinnerset, useScratchFolder } from "../../test/command.ts";
import { createDatabase } from "../../test/database.ts";
import { startSite } from "../../test/site.ts";
import { announceVote, madeUpVoters } from "../../test/votes.ts";
import { boxKeyFile } from "../envelopes/box-key.ts";

const PATIENCE = { timeout: 60_000, interval: 100 };
const [A, B] = [
  [5, 4, 0, null, 1],
  [0, 0, 5, 5, null],
];
const scratch = useScratchFolder();

let site, clock;
let hours = 0;
beforeAll(async () => {
  const url = await createDatabase();
  clock = await installClock(url);
  site = await startSite({ env: { DATABASE_URL: url, WINNERSET_DATA_DIR: scratch("data") } });
});
afterAll(() => site?.stop());

const now = () => Date.now() + hours * 3600_000;
const inHours = (more) => new Date(now() + more * 3600_000).toISOString();
const pass = (more) => ((hours += more), clock.serve(more));
const problem = async (answer) => (await answer).json().then(({ status, detail }) => `${status} ${detail}`);
const openCount = (vote, more = {}) =>
  vote.api.send("POST", `${vote.path}/count/open`, { deadline: inHours(2), ...more });
const states = async (vote) => (await vote.api.get(vote.path)).contests.map(({ state }) => state);
const sendOpenings = async (vote) => vote.api.post(`${vote.path}/openings`, { openings: await vote.open() });
const rowsOf = (trackers) => trackers.trimEnd().split("\n").slice(1);
const publishedRows = async (vote) => rowsOf((await vote.api.get(`${vote.path}/boxes/${vote.slugs[0]}`)).trackers);

/** Each of `online` is one voter's ballots, by contest. */
async function closedVote({ contests = 1, online = [[A], [B]], checkedIn = 0 } = {}) {
  const vote = await announceVote(site.url, { now: now(), contests });
  const voters = await vote.addVoters(madeUpVoters(online.length + checkedIn + 1));
  await pass(1);
  for (const [at, ballots] of online.entries()) await vote.cast(voters[at].code, ...ballots);
  for (const { id } of voters.slice(online.length + 1)) {
    await vote.api.send("POST", `${vote.path}/voters/${id}/check-in`, { paper: true });
  }
  await pass(1);
  return vote;
}

function papersForm({ copy }, rows, fields?) {
  const [{ title, candidates }] = copy.contests;
  const header = candidates.map((name) => `"${title} [${name}]"`).join();
  return ballotForm({ "papers.csv": [header, ...rows].join("\n") }, fields);
}

async function countWithPapers(vote, rows) {
  await sendOpenings(vote);
  await vote.api.post(`${vote.path}/count`, papersForm(vote, rows));
  expect((await openCount(vote)).status).toBe(200);
}

function openBox(vote, origin = site.url) {
  writeFileSync(scratch("box.key"), boxKeyFile(vote.key));
  return runWinnerset(["open-box", `${origin}/a/${vote.slug}`, "--key-file", scratch("box.key")]);
}

/** The site as it would be if it changed its answers. With null, the answer is lost. */
async function siteThatAnswers(change: (path: string, body: Buffer) => Buffer | string | null) {
  const server = createServer(async (request, response) => {
    const body = request.method === "POST" ? await buffer(request) : undefined;
    const answer = await fetch(site.url + request.url, { method: request.method, body });
    const changed = change(request.url, Buffer.from(await answer.arrayBuffer()));
    if (changed === null) response.destroy();
    else response.writeHead(answer.status).end(changed);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

test("what is published does not tell the papers from the envelopes, nor does a recount", async () => {
  const vote = await closedVote({ checkedIn: 3 });
  const papers = ["1,2,3,3,5", "1,2,3,3,5", A.join()];
  await countWithPapers(vote, papers);
  const rows = await publishedRows(vote);
  expect(rows.map((row) => row.slice(33)).sort()).toEqual([...papers, A.join(), B.join()].sort());
  expect(new Set(rows.map((row) => row.slice(0, 32))).size).toBe(5);
  expect(await runWinnerset(["verify", vote.page])).toMatchObject({ status: 0 });
  expect(await openBox(vote)).toMatchObject({ status: 0, stdout: expect.stringContaining("2 ballots") });
  expect(await sendOpenings(vote)).toEqual({ added: [], confirmed: vote.slugs });

  await vote.api.post(`/elections/${vote.slugs[0]}/void`, { reason: "Made up." });
  await countWithPapers(vote, papers.toReversed());
  expect(await publishedRows(vote)).toEqual(rows);
});

test.each([
  ["0..1", [1, null, null, 1, null], ",1,,1"],
  ["0..5", [5, null, 0, 1, null], "0,3,,1"],
])("on the scale %s, a paper leaves empty what an envelope does", async (scale, online, paper) => {
  const vote = await closedVote({ contests: [{ scale }], online: [[online]], checkedIn: 1 });
  const [{ slug, candidates }] = vote.copy.contests;
  await vote.api.post(`${vote.path}/withdrawals`, { contest: slug, candidate: candidates[4], reason: "Made up." });
  await sendOpenings(vote);
  await vote.api.post(`${vote.path}/count`, ballotForm({ "papers.csv": `${candidates.slice(0, 4).join()}\n${paper}` }));
  expect((await openCount(vote)).status).toBe(200);
  expect((await publishedRows(vote)).map((row) => row.slice(33)).sort()).toEqual([`${paper},`, online.join()]);
});

test("a paper with a score that no envelope could hold is counted all the same", async () => {
  const vote = await closedVote({ checkedIn: 2 });
  await countWithPapers(vote, ["1,2.5,3,3,5", "0,0,0,5,5"]);
  expect([(await vote.api.get(vote.path)).contests[0].voters, (await publishedRows(vote)).length]).toEqual([4, 3]);
  expect(await runWinnerset(["verify", vote.page])).toMatchObject({ status: 0 });
});

test("a second opening catches a site that counts other ballots than it shows, or hides a box", async () => {
  const vote = await closedVote({ contests: 2, online: [[A, B]] });
  const [first, second] = await vote.open();
  const altered = { ...second, trackers: second.trackers.replace(B.join(), A.join()) };
  await vote.api.post(`${vote.path}/openings`, { openings: [first, altered] });
  expect((await openCount(vote)).status).toBe(200);

  const showingTheTruth = await siteThatAnswers((path, body) =>
    path.endsWith(`/boxes/${second.contest}`)
      ? JSON.stringify({ ...JSON.parse(String(body)), trackers: second.trackers })
      : body,
  );
  const hidingTheBox = await siteThatAnswers((path, body) =>
    path.endsWith("/box.txt") ? String(body).split("\n").toSpliced(1, 1).join("\n") : body,
  );
  const tracker = rowsOf(second.trackers)[0].slice(0, 32);
  const [shown, hidden] = [await openBox(vote, showingTheTruth), await openBox(vote, hidingTheBox)];
  expect([shown.status, hidden.status]).toEqual([1, 1]);
  expect([shown.stdout, hidden.stdout]).toEqual([expect.stringContaining(tracker), expect.stringMatching(/not give/)]);
  expect(shown.stdout).toContain((await vote.api.get(`/elections/${first.contest}`)).fingerprint);
});

test("a recount after the roll is deleted still asks for the papers, and takes them", async () => {
  const vote = await closedVote({ checkedIn: 2 });
  const papers = ["1,2,3,3,5", "0,0,0,5,5"];
  await countWithPapers(vote, papers);
  await pass(3);
  await expect.poll(() => states(vote), PATIENCE).toEqual(["certified"]);
  expect((await vote.api.send("DELETE", `${vote.path}/roll`)).status).toBe(204);
  await vote.api.post(`/elections/${vote.slugs[0]}/void`, { reason: "Made up." });
  await sendOpenings(vote);
  expect(await problem(openCount(vote))).toMatch(/422 .*missing paper ballots/);
  await countWithPapers(vote, papers);
  expect((await vote.api.get(vote.path)).contests[0].voters).toBe(4);
});

test("a contest in which nobody voted can wait for papers, and ends once no other is left", async () => {
  const vote = await closedVote({ contests: 2 });
  await sendOpenings(vote);
  expect(await problem(openCount(vote))).toMatch(/422 There are no ballots for "District 2"/);
  expect((await openCount(vote, { partial: true })).status).toBe(200);
  await sendOpenings(vote);
  expect(await problem(openCount(vote, { partial: true }))).toMatch(/422 No contest has ballots/);
  expect((await openCount(vote)).status).toBe(200);
  await pass(3);
  await expect.poll(() => states(vote), PATIENCE).toEqual(["certified", "inquorate"]);
  expect(JSON.parse((await runWinnerset(["verify", vote.page, "--json"])).stdout)).toMatchObject({ final: true });
  expect((await vote.api.send("DELETE", `${vote.path}/roll`)).status).toBe(204);
});

test("a key holder cannot end a contest by calling every envelope spoilt", async () => {
  const vote = await closedVote();
  const [opening] = await vote.open();
  const openings = [{ ...opening, trackers: `${opening.trackers.split("\n")[0]}\n`, spoilt: 2 }];
  await vote.api.post(`${vote.path}/openings`, { openings });
  expect(await problem(openCount(vote))).toMatch(/422 No contest has ballots/);
});

test("a contest whose vote is on the site has no draft of its own", async () => {
  const vote = await closedVote({ checkedIn: 1 });
  const settings = { announcement: vote.slug, slug: vote.slugs[0], deadline: inHours(2) };
  const sending = vote.api.send("POST", "/elections", papersForm(vote, ["1,2,3,3,5"], { settings }));
  expect(await problem(sending)).toMatch(/409 .*held on this site/);
});

test("a second try that is refused leaves the receipt of a first whose answer was lost", async () => {
  const vote = await announceVote(site.url, { now: now() });
  const [{ code }] = await vote.addVoters(madeUpVoters(1));
  await pass(1);
  writeFileSync(scratch("ballot.json"), JSON.stringify({ [vote.slugs[0]]: { "Ann 1": 5 } }));
  const flags = ["--code", code, "--ballot", scratch("ballot.json"), "--out", scratch("mine.json")];
  const cast = (origin) => runWinnerset(["vote", `${origin}/a/${vote.slug}`, ...flags]);
  const lost = await cast(await siteThatAnswers((path, body) => (path.endsWith("/votes") ? null : body)));
  await pass(1);
  expect(await cast(site.url)).toMatchObject({ status: 2, stderr: expect.stringMatching(/Voting closed/) });

  const kept = readdirSync(scratch(".")).filter((name) => name.startsWith("mine.json"));
  expect(kept).toHaveLength(1);
  expect(lost.stderr).toContain(kept[0]);
  await sendOpenings(vote);
  await openCount(vote);
  expect(await runWinnerset(["verify", vote.page, "--vote", scratch(kept[0])])).toMatchObject({ status: 0 });
});
