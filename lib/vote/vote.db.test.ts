import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ballotForm } from "../../test/announcements.ts";
import { ADMIN_TOKEN } from "../../test/api.ts";
import { installClock } from "../../test/clock.ts";
import { runWinnerset, useScratchFolder } from "../../test/command.ts";
import { createDatabase } from "../../test/database.ts";
import { startMailServer } from "../../test/mail-server.ts";
import { startSite } from "../../test/site.ts";
import { announceVote, madeUpVoters } from "../../test/votes.ts";
import { parseBox } from "../audit/box/box.ts";
import { readBoxKey } from "../envelopes/box-key.ts";
import { newCode } from "../envelopes/code.ts";
import { followBallots } from "../envelopes/follow-ballot.ts";
import { openBoxes } from "../envelopes/open-box.ts";
import { sealVote } from "../envelopes/voting.ts";

const PATIENCE = { timeout: 60_000, interval: 100 };
const [A, B] = [
  [5, 4, 0, null, 1],
  [0, 0, 5, 5, null],
];
const scratch = useScratchFolder();

let site, mail, clock, env;
let hours = 0;
beforeAll(async () => {
  mail = await startMailServer();
  const url = await createDatabase();
  clock = await installClock(url);
  env = { DATABASE_URL: url, WINNERSET_DATA_DIR: scratch("data"), WINNERSET_LOG_LEVEL: "debug", ...mail.env };
  site = await startSite({ env: { ...env, WINNERSET_RATE_LIMIT: "on", WINNERSET_METRICS_TOKEN: "metrics" } });
});
afterAll(() => Promise.all([site?.stop(), mail?.stop()]));

const now = () => Date.now() + hours * 3600_000;
const inHours = (more) => new Date(now() + more * 3600_000).toISOString();
/** Voting opens within the first hour, and closes within the second. */
const announce = (settings = {}) => announceVote(site.url, { now: now(), ...settings });
const nextHour = () => (hours++, clock.serve(1));
const problem = async (answer) => (await answer).json().then(({ status, detail }) => `${status} ${detail}`);
const openCount = (vote, more = {}) =>
  vote.api.send("POST", `${vote.path}/count/open`, { deadline: inHours(24), ...more });
const boxOf = async (vote, at = 0) => parseBox((await vote.api.get(`${vote.path}/boxes/${vote.slugs[at]}`)).box);
const fates = async (vote, ...receipts) =>
  (await followBallots(vote.site, vote.keys, receipts)).map(({ fate }) => fate);

async function backup() {
  const file = scratch(`${randomBytes(4).toString("hex")}.gz`);
  expect(await runWinnerset(["backup", file], env)).toMatchObject({ status: 0 });
  return String(gunzipSync(readFileSync(file)));
}

test("only what is cast between the opening and the close counts, the last of each voter's, and a retry once", async () => {
  const vote = await announce();
  const [ann, bo, cy] = await vote.addVoters(madeUpVoters(3));
  await expect(vote.cast(ann.code, A)).rejects.toThrow(/not opened/);
  await nextHour();

  const [first, second, heldUp] = await Promise.all([vote.seal(A), vote.seal(B), vote.seal(A)]);
  const send = ({ code }, { envelopes }, after?) => vote.send({ code, envelopes, after });
  const twice = await Promise.all([send(ann, first, null), send(ann, first, null)]);
  expect(twice.map(({ status }) => status).sort()).toEqual([200, 201]);
  expect(await twice[0].json()).toEqual(await twice[1].json());
  expect(await problem(send(ann, heldUp, null))).toMatch(/409 Another ballot was cast/);
  expect((await send(ann, second)).status).toBe(201);
  expect(await problem(send(ann, first))).toMatch(/409 This envelope was handed in before/);
  expect(await problem(send(bo, second))).toMatch(/409 This envelope was handed in before/);
  const rush = await Promise.all([A, B, A, B].map(async (scores) => (await send(bo, await vote.seal(scores))).status));
  expect(rush).toEqual([201, 201, 201, 201]);
  expect(await vote.status(ann.code.toLowerCase())).toMatchObject({ voted: "online", castAt: expect.any(String) });
  for (const early of ["box.txt", `boxes/${vote.slugs[0]}`]) {
    expect(await problem(vote.api.send("GET", `${vote.path}/${early}`))).toMatch(/409 The box stays shut/);
  }
  expect(await problem(openCount(vote))).toMatch(/^4\d\d /);

  await nextHour();
  expect(await problem(send(cy, heldUp))).toMatch(/409 Voting closed/);
  expect((await send(ann, second)).status).toBe(200);
  const box = await boxOf(vote);
  expect((await send(ann, second)).status).toBe(200);
  expect([box.roll, box.envelopes.length, box.replaced.length]).toEqual([3, 2, 4]);
  expect(await vote.status(ann.code)).toMatchObject({ state: "closed", voted: "online", castAt: null });
  const each = await Promise.all([first, second, heldUp].map(({ receipt }) => fates(vote, receipt)));
  expect(each.flat()).toEqual(["replaced", "sealed", "missing"]);
  const extension = { votingCloses: inHours(5), reason: "Made up." };
  expect(await problem(vote.api.send("POST", `${vote.path}/extension`, extension))).toMatch(/409 .*the close is final/);
});

test("nothing that the site keeps holds a code, a tracker, or after the close a link or a time", async () => {
  const vote = await announce();
  const voters = await vote.addVoters([...madeUpVoters(2), { name: "Mailed", email: "secret@example.org" }]);
  await expect.poll(() => mail.mailsTo("secret@example.org").length, PATIENCE).toBe(1);
  const codes = [voters[0].code, voters[1].code, mail.mailsTo("secret@example.org")[0].code];
  await nextHour();
  const receipts = await Promise.all(codes.map((code) => vote.cast(code, A)));
  const hashes = receipts.map(({ ballots }) => ballots[0].envelope);
  const { castAt } = await vote.status(codes[0]);
  const secrets = [
    ...codes,
    ...codes.map((code) => code.replaceAll("-", "")),
    ...receipts.flatMap(({ trackers }) => Object.values(trackers)),
  ];
  const metrics = await (
    await fetch(`${site.url}/api/metrics`, { headers: { authorization: "Bearer metrics" } })
  ).text();
  const forCommission = JSON.stringify([
    await vote.api.get(`${vote.path}/roll`),
    await vote.api.get(vote.path),
    await vote.api.get(`${vote.path}/count`),
  ]);
  const during = await backup();
  const found = (needles, text) => needles.filter((needle) => text.includes(needle));
  const time = castAt.slice(11, 21);
  expect(found(secrets, during + metrics + site.output() + forCommission)).toEqual([]);
  expect(found([...hashes, time], metrics + forCommission)).toEqual([]);
  const linked = (text) =>
    text
      .split("\n")
      .filter(
        (row) => found(hashes, row).length > 0 && (voters.some(({ id }) => row.includes(id)) || row.includes(time)),
      );
  expect(linked(during)).toHaveLength(3);

  await nextHour();
  // Nobody looks, so the worker must close it.
  await expect.poll(async () => linked(await backup()), { ...PATIENCE, interval: 1000 }).toEqual([]);
  const after = await backup();
  const boxed = after.split("\n").filter((row) => row.includes("\\x") && found(hashes, row).length > 0);
  expect(boxed.map((row) => found(hashes, row)[0])).toEqual(hashes.toSorted());
  expect(found(secrets, after + site.output())).toEqual([]);
});

test("bad envelopes are spoilt, paper joins the count, and all of it adds up for the verifier", async () => {
  const vote = await announce({ contests: 2 });
  const north = madeUpVoters(6).map((voter) => ({ ...voter, contests: [vote.slugs[0]] }));
  const [junk, offScale, misplaced, paper, lost, ann, both] = await vote.addVoters([...north, ...madeUpVoters(1, 7)]);
  await nextHour();
  const [late] = await vote.addVoters(madeUpVoters(1, 8));
  const [contest, other] = vote.copy.contests;
  const { envelope } = (await vote.seal(A)).envelopes[0];
  const sendAs = ({ code }, bytes) => vote.send({ code, envelopes: [{ contest: contest.slug, envelope: bytes }] });
  const sealFor = async (to, scores) => (await sealVote(vote.keys, [{ contest: to, scores }])).envelopes[0].envelope;
  expect(await problem(sendAs(junk, envelope.slice(4)))).toMatch(/422 Every envelope of .* has \d+ bytes/);
  const spoilt = await Promise.all([
    sendAs(junk, randomBytes(Buffer.from(envelope, "base64").length).toString("base64")),
    sendAs(offScale, await sealFor({ ...contest, scale: { min: "0", max: "9" } }, [9, 0, 0, 0, 0])),
    sendAs(misplaced, await sealFor(other, A)),
  ]);
  expect(spoilt.map(({ status }) => status)).toEqual([201, 201, 201]);
  await expect(vote.cast(ann.code, A, B)).rejects.toThrow(/no vote in the contest/);
  const receipts = [await vote.cast(ann.code, A), await vote.cast(both.code, A, B), await vote.cast(late.code, B, B)];

  const checkIn = ({ id }, isIn = true) => vote.api.send("POST", `${vote.path}/voters/${id}/check-in`, { paper: isIn });
  expect(await problem(checkIn(ann))).toMatch(/409 .*has voted online/);
  expect((await checkIn(paper)).status).toBe(204);
  expect(await problem(checkIn(paper))).toMatch(/409 .*no second paper/);
  await expect(vote.cast(paper.code, A)).rejects.toThrow(/checked in for a paper/);
  await vote.api.post(`${vote.path}/voters/${lost.id}/code`, { by: "hand" });
  await expect(vote.cast(lost.code, A)).rejects.toThrow(/not on the roll/);
  await vote.api.post(`${vote.path}/extension`, { votingCloses: inHours(1.5), reason: "Made up." });
  await nextHour();
  expect(await vote.status(ann.code)).toMatchObject({ state: "open" });
  await nextHour();
  expect(await boxOf(vote)).toMatchObject({ roll: 8, lateVoters: 1, replacedCodes: 1 });
  expect(await boxOf(vote, 1)).toMatchObject({ roll: 2, lateVoters: 1, replacedCodes: 0 });

  const papers = `${contest.candidates.map((name) => `"${contest.title} [${name}]"`).join()}\n1,2,3,3,5\n0,0,0,5,5\n`;
  await vote.api.post(`${vote.path}/count`, ballotForm({ "papers.csv": papers }));
  expect(await problem(openCount(vote, { partial: true }))).toMatch(/422 .*box is not opened/s);
  const openings = await vote.open();
  expect(openings.map((opening) => opening.spoilt)).toEqual([3, 0]);
  const short = [{ ...openings[0], spoilt: 2 }];
  expect(await problem(vote.api.send("POST", `${vote.path}/openings`, { openings: short }))).toMatch(
    /422 .*6 envelopes/,
  );
  await vote.api.post(`${vote.path}/openings`, { openings });
  expect(await problem(openCount(vote))).toMatch(/422 .*2 paper ballots.*1 voter/s);
  expect(await problem(checkIn(ann))).toMatch(/409 .*has voted online/);
  expect((await checkIn(lost)).status).toBe(204);
  expect((await openCount(vote)).ok).toBe(true);

  expect((await vote.api.get(vote.path)).contests.map(({ voters }) => voters)).toEqual([5, 2]);
  expect(await fates(vote, receipts[1])).toEqual(["counted", "counted"]);
  expect(await runWinnerset(["verify", vote.page])).toMatchObject({ status: 0 });
  expect(await problem(vote.api.send("DELETE", `${vote.path}/roll`))).toMatch(/409 The roll is kept/);
  await clock.serve(25);
  hours += 25;
  await expect
    .poll(async () => (await vote.api.get(vote.path)).contests.map(({ state }) => state), PATIENCE)
    .toEqual(["certified", "certified"]);
  expect((await vote.api.send("DELETE", `${vote.path}/roll`)).status).toBe(204);
  expect(await backup()).not.toContain(late.id);
  expect(await fates(vote, receipts[2])).toEqual(["counted", "counted"]);
});

test("the roll says who may vote, and spoilt envelopes and papers count towards the quorum", async () => {
  await expect(announce({ contests: [{ eligible: 6 }] })).rejects.toThrow(/The roll says how many/);
  const vote = await announce({ contests: [{ quorum: "1/2" }, { quorum: "1/2" }, { quorum: 1 }] });
  const [ann, junk, paper] = await vote.addVoters(madeUpVoters(6));
  await nextHour();
  await vote.cast(ann.code, A, B);
  const [{ contest, envelope }] = (await vote.seal(A)).envelopes;
  const noise = randomBytes(Buffer.from(envelope, "base64").length).toString("base64");
  await vote.send({ code: junk.code, envelopes: [{ contest, envelope: noise }] });
  await vote.api.send("POST", `${vote.path}/voters/${paper.id}/check-in`, { paper: true });
  await nextHour();
  await vote.api.post(`${vote.path}/openings`, { openings: await vote.open() });
  expect(await problem(openCount(vote, { spoilt: { [contest]: 2 } }))).toMatch(/422 .*2 paper ballots.*1 voter/s);
  expect(await problem(openCount(vote, { spoilt: { [contest]: 1 } }))).toMatch(/422 .*missing paper ballots/);
  expect((await openCount(vote, { spoilt: { [contest]: 1 }, missingPapers: true })).ok).toBe(true);
  expect((await vote.api.get(vote.path)).contests).toMatchObject([
    {
      state: "open",
      turnout: { eligible: 6, cast: 3, spoilt: 2 },
      inputs: { sources: [{ format: "box", ballots: 1 }] },
    },
    { state: "inquorate", turnout: { eligible: 6, cast: 1 } },
    { state: "inquorate", turnout: { eligible: 6, cast: 0 } },
  ]);
  expect(await runWinnerset(["verify", vote.page])).toMatchObject({ status: 0 });
});

test("the command line votes, opens and checks, and a swapped ballot is caught twice", async () => {
  const made = await runWinnerset(["box-key", "--out", scratch("box.key")]);
  expect(made.stdout).toMatch(/^age1\w{58}\n$/);
  expect(await runWinnerset(["box-key", "--out", scratch("box.key")])).toMatchObject({ status: 2 });
  const vote = await announce({ boxKey: made.stdout.trim() });
  const [ann, bo] = await vote.addVoters(madeUpVoters(2));
  await nextHour();
  const cast = (code, scores, out) => {
    writeFileSync(scratch("ballot.json"), JSON.stringify({ [vote.slugs[0]]: scores }));
    return runWinnerset(["vote", vote.page, "--code", code, "--ballot", scratch("ballot.json"), "--out", scratch(out)]);
  };
  for (const [scores, message] of [
    [{ "Ann 1": 6 }, /whole number from 0 to 5/],
    [{ Nobody: 1 }, /no candidate "Nobody"/],
  ] as const) {
    expect(await cast(ann.code, scores, "ann.json")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  }
  expect(await cast(ann.code, { "Ann 1": 1 }, "box.key")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Nothing was cast/),
  });
  expect(await cast(ann.code, { "Ann 1": 1 }, "replaced.json")).toMatchObject({ status: 0 });
  expect(await cast(ann.code, { "ann 1": 5, "Bo 1": 3 }, "ann.json")).toMatchObject({ status: 0 });
  expect(await cast(bo.code, { "Cy 1": 5 }, "bo.json")).toMatchObject({ status: 0 });
  await nextHour();

  const openBox = (...token) => runWinnerset(["open-box", vote.page, "--key-file", scratch("box.key"), ...token]);
  const verify = async (receipt) => (await runWinnerset(["verify", vote.page, "--vote", scratch(receipt)])).status;
  expect(await openBox("--token", ADMIN_TOKEN)).toMatchObject({ status: 0 });
  expect(await verify("ann.json")).toBe(1);
  // A key holder gives Bo's five points to another candidate.
  const [honest] = await openBoxes(vote.site, vote.copy, await readBoxKey(readFileSync(scratch("box.key"), "utf8")));
  const swapped = { openings: [{ ...honest, trackers: honest.trackers.replace(",,,5,,\n", ",,,,5,\n") }] };
  expect(await problem(vote.api.send("POST", `${vote.path}/openings`, swapped))).toMatch(/409 .*differs/);
  await vote.api.send("DELETE", `${vote.path}/count`);
  await vote.api.post(`${vote.path}/openings`, swapped);
  expect(await openBox("--token", ADMIN_TOKEN)).toMatchObject({ status: 1 });
  expect((await openCount(vote)).ok).toBe(true);
  expect(await Promise.all(["ann.json", "bo.json", "replaced.json"].map(verify))).toEqual([0, 1, 1]);
  const { trackers } = JSON.parse(readFileSync(scratch("bo.json"), "utf8"));
  expect(await openBox()).toMatchObject({ status: 1, stdout: expect.stringContaining(trackers[vote.slugs[0]]) });

  await vote.api.post(`/elections/${vote.slugs[0]}/void`, { reason: "A ballot was swapped." });
  expect(await openBox("--token", ADMIN_TOKEN)).toMatchObject({ status: 0 });
  expect((await openCount(vote)).ok).toBe(true);
  expect([await verify("bo.json"), (await openBox()).status]).toEqual([0, 0]);
});

test("repeats and bad addresses are queried, and nobody is added until they are answered", async () => {
  const vote = await announce();
  const add = (voters, answers?) => vote.api.send("POST", `${vote.path}/roll`, { voters, answers, codes: "later" });
  await add([{ name: "Ann Example", email: "ann@example.org" }]);
  const voters = [
    { name: "ann  example", email: "ANN@example.org" },
    { name: "Bo Example", email: "ann@example.org" },
    { name: "Ann Example", email: "other@example.org" },
    { name: "Cy Example", email: "cy@example" },
    { name: "Cy Example" },
  ];
  const { queries } = await vote.api.post(`${vote.path}/roll/check`, { voters });
  expect(queries.map(({ kind }) => kind)).toEqual(["sameVoter", "sameAddress", "sameName", "badAddress", "sameVoter"]);
  expect(await problem(add(voters, { sameVoter: "skip" }))).toMatch(/422 Nobody was added/);
  expect(await problem(add([{ name: "Di", contests: ["nowhere"] }]))).toMatch(/422 .*no contest here/);
  expect(await problem(add([{ name: "Di\r\nBcc: x@example.org" }]))).toMatch(/422 .*one line/);
  await add(voters, { sameVoter: "skip", sameAddress: "add", sameName: "add", badAddress: "add" });
  const listed = (await vote.api.get(`${vote.path}/roll`)).voters;
  expect(listed.map(({ email }) => email)).toEqual(["ann@example.org", "ann@example.org", "other@example.org", null]);

  const remove = ({ id }) => vote.api.send("DELETE", `${vote.path}/voters/${id}`);
  expect((await remove(listed[0])).status).toBe(204);
  await nextHour();
  expect(await problem(remove(listed[1]))).toMatch(/409 Nobody leaves the roll/);
  expect((await vote.api.get(vote.path)).vote).toMatchObject({
    state: "open",
    roll: 3,
    lateVoters: 0,
    votedOnline: null,
  });
});

test("mail brings each code, shows what failed, and reminds those who have not voted", async () => {
  const vote = await announce({ title: "<b>Made-up</b> club" });
  const emails = ["ann@example.org", "bo@example.org", "nobody@example.org", "slow@example.org"];
  mail.deferred.add(emails[3]);
  const added = await vote.addVoters(emails.map((email, at) => ({ name: `"Voter ${at}" <x@example.org>, y`, email })));
  expect(added.map(({ code }) => code)).toEqual(emails.map(() => undefined));
  const states = async () =>
    (await vote.api.get(`${vote.path}/roll`)).voters.map((voter) => [
      voter.handedOut,
      voter.mail,
      voter.mailError?.match(/\d{3}/)[0],
    ]);
  await expect.poll(states, PATIENCE).toEqual([
    ["mail", null, undefined],
    ["mail", null, undefined],
    [null, "failed", "550"],
    ["mail", "waiting", "451"],
  ]);
  const [letter] = mail.mailsTo(emails[0]);
  expect(letter).toMatchObject({
    to: [emails[0]],
    html: false,
    subject: "Your ballot for <b>Made-up</b> club",
    link: `${vote.page}/vote#${letter.code}`,
  });

  mail.deferred.clear();
  await vote.api.post(`${vote.path}/voters/${added[2].id}/code`, { by: "mail", email: "somebody@example.org" });
  await nextHour();
  await expect.poll(states, PATIENCE).toEqual(emails.map(() => ["mail", null, undefined]));
  await vote.cast(letter.code, A);
  expect(await vote.api.post(`${vote.path}/roll/reminders`)).toEqual({ reminded: 3 });
  await expect.poll(() => mail.mailsTo(emails[1]).length, PATIENCE).toBe(2);
  for (const { code } of mail.mailsTo(emails[1])) await vote.cast(code, B);
  await nextHour();
  expect(mail.mailsTo(emails[0])).toHaveLength(1);
  expect(await boxOf(vote)).toMatchObject({ replacedCodes: 0, envelopes: { length: 2 }, replaced: { length: 1 } });
});

test("a cancelled vote keeps no envelope", async () => {
  const vote = await announce();
  const [{ code }] = await vote.addVoters(madeUpVoters(1));
  await nextHour();
  const { ballots } = await vote.cast(code, A);
  await vote.api.post(`${vote.path}/cancel`, { reason: "Made up." });
  await expect(vote.cast(code, A)).rejects.toThrow(/cancelled/);
  expect(await backup()).not.toContain(ballots[0].envelope);
});

test.each([
  [{ boxKey: undefined }, /votingCloses and boxKey/],
  [{ boxKey: `age1${"q".repeat(58)}` }, /boxKey/],
  [{ closes: 60 }, /after votingOpens/],
  [{ contests: [{ scale: "0..2.5" }] }, /whole numbers/],
  [{ contests: [{ scale: "0..1000" }] }, /whole numbers/],
])("a vote with %j cannot be announced", (settings, message) => expect(announce(settings)).rejects.toThrow(message));

test("guessing is rate limited, and 500 members behind the same address vote all the same", async () => {
  const vote = await announce();
  const voters = await vote.addVoters(madeUpVoters(500));
  await nextHour();
  const guesses = await Promise.all(
    Array.from({ length: 40 }, () => vote.status(newCode()).catch(({ status }) => status)),
  );
  expect(new Set(guesses)).toEqual(new Set([403, 429]));
  for (let first = 0; first < 500; first += 50) {
    await Promise.all(
      voters.slice(first, first + 50).map(async ({ code }) => {
        expect((await fetch(`${vote.page}/vote`)).status).toBe(200);
        await vote.cast(code, A);
      }),
    );
  }
  expect((await vote.api.get(`${vote.path}/roll?only=online`)).total).toBe(500);
});
