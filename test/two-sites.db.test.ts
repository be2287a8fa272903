// Two web processes and two workers on one database, with rate limits on, as if behind a proxy.
import { mkdirSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pool } from "../lib/db/pool.ts";
import { generateSiteKey, siteSigner } from "../lib/runtime/site-key.ts";
import { madeUpBallots } from "./api.ts";
import { runWinnerset, useScratchFolder } from "./command.ts";
import { useTestDatabase } from "./database.ts";
import { startSite, type Site } from "./site.ts";
import { acknowledgement, ask, audit, distinctSets, submissionsUrl, warmUp, type Answer } from "./traffic.ts";

const database = useTestDatabase();
const scratch = useScratchFolder();
const PATIENCE = { timeout: 60_000, interval: 200 };
const ballots = madeUpBallots({ candidates: 24, voters: 300, seed: 2 });
let sites: Site[] = [];

beforeAll(async () => {
  const env = { ...database.env, WINNERSET_RATE_LIMIT: "on", WINNERSET_TRUSTED_PROXIES: "127.0.0.1" };
  const elsewhere = { WINNERSET_DATA_DIR: scratch("second"), WINNERSET_SITE_KEY: siteSigner().text };
  sites = await Promise.all([startSite({ env }), startSite({ env: { ...env, ...elsewhere } })]);
});
afterAll(() => Promise.all(sites.map((site) => site.stop())));

const submit = (turn: number, slug: string, winners: string[], address: string) =>
  ask(submissionsUrl(sites[turn % 2].url, slug), { winners }, { "x-forwarded-for": address });
const receiptsOf = (answers: Answer[]) =>
  answers.filter(({ status }) => status === 201).map((answer) => acknowledgement(answer).receipt);

test("a process without the site's key does not start, and says what to do", async () => {
  mkdirSync(scratch("wrong"));
  writeFileSync(scratch("wrong", "site.key"), generateSiteKey().text);
  for (const [folder, fault] of [
    ["missing", "whose key is not at"],
    ["wrong", "is not the key of this database's site"],
  ]) {
    const { status, stderr } = await runWinnerset(["serve", "--port", "0", "--data-dir", scratch(folder)], {
      DATABASE_URL: database.url,
    });
    expect(status).toBe(2);
    expect(stderr).toMatch(new RegExp(`${fault}[^]*WINNERSET_SITE_KEY`));
  }
});

test("they keep one log, and give one receipt for a set sent to both", async () => {
  const { slug } = await sites[0].api.publish({ ballots, seats: 6 });
  const sets = Array.from({ length: 40 }, distinctSets(24, 6));
  const pairs = await Promise.all(
    sets.map((winners) => Promise.all([0, 1].map((turn) => submit(turn, slug, winners, "192.0.2.1")))),
  );
  for (const [one, other] of pairs) {
    expect([one.status, other.status].sort()).toEqual([200, 201]);
    expect(acknowledgement(one).receipt).toEqual(acknowledgement(other).receipt);
  }
  await expect.poll(async () => (await sites[1].api.election(slug)).status, PATIENCE).toBe("optimal");
  const [one, other] = await Promise.all(sites.map(({ url }) => audit(url, slug, receiptsOf(pairs.flat()))));
  expect(one.checkpoint).toBe(other.checkpoint);
});

test("a client flooding both until the deadline gets one allowance, and cannot keep a record out", async () => {
  writeFileSync(scratch("ballots.csv"), ballots);
  const best = JSON.parse((await runWinnerset(["solve", scratch("ballots.csv"), "--seats", "6", "--json"])).stdout);
  const nextSet = distinctSets(24, 6);
  const practice = await sites[0].api.publish({ ballots, seats: 6, solver: "greedy" });
  const startedAt = Date.now();
  const burst = await Promise.all(
    Array.from({ length: 120 }, (_, turn) => submit(turn, practice.slug, nextSet(), "192.0.2.66")),
  );
  expect(receiptsOf(burst)).toHaveLength(120);

  const closesIn = 6 + 10 * (await warmUp(sites[0]));
  const { slug, deadline, record } = await sites[0].api.publish({ ballots, seats: 6, solver: "greedy", closesIn });
  expect(record.winners).not.toEqual(best.winners);
  const answers: Answer[] = [];
  const flood = Array.from({ length: 32 }, async (_, turn) => {
    while (Date.now() < Date.parse(deadline) && answers.length < 20_000) {
      answers.push(await submit(turn, slug, nextSet(), "192.0.2.66"));
    }
  });
  await expect.poll(() => answers.some(({ status }) => status === 429), { ...PATIENCE, interval: 10 }).toBe(true);
  const honest = await submit(0, slug, best.winners, "192.0.2.2");
  await Promise.all(flood);

  expect([honest.status, acknowledgement(honest).isRecord]).toEqual([201, true]);
  const refused = answers.filter(({ status }) => status === 429);
  expect(refused.every(({ headers }) => Number(headers["retry-after"]) >= 1)).toBe(true);
  expect(answers.length - refused.length).toBeLessThanOrEqual(1 + (2 * (Date.now() - startedAt)) / 1000);

  await expect.poll(async () => (await sites[1].api.election(slug)).state, PATIENCE).toBe("certified");
  const report = await audit(sites[1].url, slug, receiptsOf([honest, ...answers]));
  expect([report.final, report.result!.winners]).toEqual([true, best.winners]);
});

test("no submitter's address reaches a log or a table", async () => {
  const { slug } = await sites[0].api.publish();
  expect((await submit(0, slug, ["c1", "c2", "c3"], "192.0.2.77")).status).toBeOneOf([200, 201]);
  const { rows } = await pool().query("SELECT schema_to_xml('public', false, false, '')::text AS everything");
  expect(rows[0].everything).toContain(slug);
  expect([rows[0].everything, ...sites.map((site) => site.output())].join()).not.toContain("192.0.2.");
});
