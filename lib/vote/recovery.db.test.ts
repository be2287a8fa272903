import { writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { commissionApi } from "../../test/announcements.ts";
import { installClock } from "../../test/clock.ts";
import { runWinnerset, useScratchFolder } from "../../test/command.ts";
import { createDatabase } from "../../test/database.ts";
import { startMailServer } from "../../test/mail-server.ts";
import { startSite } from "../../test/site.ts";
import { announceVote, madeUpVoters } from "../../test/votes.ts";
import { followBallots } from "../envelopes/follow-ballot.ts";
import { askStatus, castVote } from "../envelopes/voting.ts";

const PATIENCE = { timeout: 90_000, interval: 200 };
const A = [5, 4, 0, null, 1];
const scratch = useScratchFolder();
let mail;
beforeAll(async () => void (mail = await startMailServer()));
afterAll(() => mail?.stop());

async function newDatabase(name: string, kind: "migrated" | "empty" = "migrated") {
  return { DATABASE_URL: await createDatabase(kind), WINNERSET_DATA_DIR: scratch(name), ...mail.env };
}

async function serve(env, ...args: string[]) {
  const site = await startSite({ env, args });
  onTestFinished(site.stop);
  return site;
}

async function winnerset(env, ...args: string[]) {
  expect(await runWinnerset(args, env)).toMatchObject({ status: 0 });
}

test("mail that waits through a restart goes out, in the announcement's language, with a code that works", async () => {
  const env = await newDatabase("restart");
  const first = await serve(env, "--no-worker");
  const vote = await announceVote(first.url, { language: "de" });
  await vote.addVoters([{ name: "Made-up Voter", email: "waiting@example.org" }]);
  await first.stop();
  expect(mail.mailsTo("waiting@example.org")).toEqual([]);

  const { url: origin } = await serve(env);
  await expect.poll(() => mail.mailsTo("waiting@example.org").length, PATIENCE).toBe(1);
  const [{ code, subject }] = mail.mailsTo("waiting@example.org");
  const { default: german } = await import("../../messages/de.json");
  expect(subject).toBe(german.mail.subject.replace("{title}", "A made-up assembly"));
  expect(await askStatus({ origin, slug: vote.slug }, code)).toMatchObject({ state: "upcoming" });
});

test("a restored site holds its box, and signs no second one for a vote that the lost site counted or found inquorate", async () => {
  const env = await newDatabase("lost");
  const clock = await installClock(env.DATABASE_URL);
  const lost = await serve(env, "--no-worker");
  const [moved, counted] = [await announceVote(lost.url, { closes: 36_000 }), await announceVote(lost.url)];
  const [[early, later], [before, after]] = [
    await moved.addVoters(madeUpVoters(2)),
    await counted.addVoters(madeUpVoters(2)),
  ];
  const short = await announceVote(lost.url, { contests: [{ quorum: 2 }] });
  const [alone] = await short.addVoters(madeUpVoters(2));
  await clock.serve(1);
  await Promise.all([moved.cast(early.code, A), counted.cast(before.code, A)]);
  await winnerset(env, "backup", scratch("backup.gz"));
  const receipt = await counted.cast(after.code, A);
  await short.cast(alone.code, A);
  await clock.serve(1);
  await short.api.post(`${short.path}/openings`, { openings: await short.open() });
  await short.api.post(`${short.path}/count/open`, { deadline: "2090-01-01T00:00:00Z" });
  writeFileSync(scratch("inquorate.json"), await (await short.api.send("GET", `${short.path}/signed`)).text());
  await counted.api.post(`${counted.path}/openings`, { openings: await counted.open() });
  await counted.api.post(`${counted.path}/count/open`, { deadline: "2090-01-01T00:00:00Z" });
  const bundle = await counted.api.send("GET", `/elections/${counted.slugs[0]}/audit.zip`);
  writeFileSync(scratch("audit.zip"), Buffer.from(await bundle.arrayBuffer()));
  await lost.stop();

  const anew = await newDatabase("restored", "empty");
  await winnerset(anew, "restore", scratch("backup.gz"));
  await (await installClock(anew.DATABASE_URL)).skip(2);
  const { url: origin } = await serve(anew);
  const api = commissionApi(origin);
  const castLater = async () =>
    castVote({ origin, slug: moved.slug }, moved.keys, { code: later.code, after: null }, await moved.seal(A));
  await expect(castLater()).rejects.toThrow(/on hold/);
  expect((await api.send("POST", `${moved.path}/roll`, { voters: madeUpVoters(1, 3) })).status).toBe(409);
  expect((await api.get(counted.path)).vote.state).toBe("held");
  expect((await api.send("GET", `${counted.path}/boxes/${counted.slugs[0]}`)).status).toBe(409);

  await winnerset(anew, "catch-up", scratch("audit.zip"), scratch("inquorate.json"));
  await winnerset(anew, "release", "--nothing-lost");
  await castLater();
  expect(await askStatus({ origin, slug: moved.slug }, early.code)).toMatchObject({ voted: "online" });
  const followed = await followBallots({ origin, slug: counted.slug }, counted.keys, [receipt]);
  expect(followed.map(({ fate }) => fate)).toEqual(["counted"]);
  expect((await api.send("GET", `${counted.path}/box.txt`)).status).toBe(404);
  expect((await api.send("GET", `${short.path}/boxes/${short.slugs[0]}`)).status).toBe(404);
  await winnerset({}, "verify", `${origin}/a/${counted.slug}`);
});
