// A made-up vote of 100,000: loading the roll, casting, and opening on the command line. Then 10,000 in a browser.
// An argument sets another size for the first.
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../e2e/support/chromium.ts";
import { findEmbeddedPostgres } from "../lib/db/embedded.ts";
import { createPool } from "../lib/db/pool.ts";
import { boxKeyFile } from "../lib/envelopes/box-key.ts";
import { ADMIN_TOKEN, seededRandom } from "../test/api.ts";
import { startSite, WINNERSET } from "../test/site.ts";
import { ask, atRate } from "../test/traffic.ts";
import { announceVote, type Vote } from "../test/votes.ts";
import { report, reportAnswers } from "./load/figures.ts";

const VOTERS = Number(process.argv[2] ?? 100_000);
const IN_BROWSER = Math.ceil(VOTERS / 10);
const PER_SECOND = 300;
const RUSH_SECONDS = Math.min(60, Math.floor(VOTERS / PER_SECOND));
const CANDIDATES = 20;
const TARGET_SECONDS = { roll: 30, commandLine: 180, browser: 60 };

const site = await startSite({ env: { WINNERSET_RATE_LIMIT: "on" } });
const database = createPool(findEmbeddedPostgres(site.dataDir) ?? "", 1);
const random = seededRandom(24);

async function timed<Result>(what: string, work: () => Promise<Result>, target = Infinity): Promise<Result> {
  const start = performance.now();
  const result = await work();
  const seconds = (performance.now() - start) / 1000;
  report(what, `${seconds.toFixed(1)} s`, seconds <= target);
  return result;
}

async function inTurns<Item>(items: readonly Item[], work: (item: Item) => Promise<unknown>): Promise<void> {
  for (let first = 0; first < items.length; first += 200) await Promise.all(items.slice(first, first + 200).map(work));
}

/** Gives what each voter will send. Sealing is the voters' own work, so it is not timed. */
async function prepare(voters: number): Promise<{ vote: Vote; casts: object[]; keyFile: string }> {
  const candidates = Array.from({ length: CANDIDATES }, (_, at) => ({ name: `Candidate ${at + 1}` }));
  const vote = await announceVote(site.url, { contests: [{ candidates, seats: 5 }], opens: 3, closes: 86_400 });
  const roll = Array.from({ length: voters }, (_, at) => ({
    name: `Made-up Voter ${at}`,
    email: `voter${at}@example.org`,
  }));
  const added = await timed(`A roll of ${voters}, with its codes`, () => vote.addVoters(roll), TARGET_SECONDS.roll);
  const casts: object[] = [];
  await inTurns(added, async ({ code }) => {
    casts.push({ code, envelopes: (await vote.seal(candidates.map(() => Math.floor(6 * random())))).envelopes });
  });
  await sleep(Math.max(0, Date.parse(vote.votingOpens) - Date.now()));
  const keyFile = path.join(site.dataDir, `${randomUUID()}.key`);
  writeFileSync(keyFile, boxKeyFile(vote.key));
  return { vote, casts, keyFile };
}

async function castAndClose({ path: api, slug, slugs }: Vote, casts: readonly object[]): Promise<void> {
  await inTurns(casts, async (cast) => {
    if ((await ask(`${site.url}/api/v1${api}/votes`, cast)).status !== 201) throw new Error("A ballot was refused.");
  });
  // No route can bring a close forward. The box then differs from the announcement, which opening does not look at.
  await database.query(
    "UPDATE votes SET closes_at = now() FROM announcements WHERE id = announcement_id AND slug = $1",
    [slug],
  );
  await timed("Closing, and signing the box", () => ask(`${site.url}/api/v1${api}/boxes/${slugs[0]}`));
}

async function onCommandLine(): Promise<void> {
  const { vote, casts, keyFile } = await prepare(VOTERS);
  const answers = await atRate(PER_SECOND, RUSH_SECONDS, async () => {
    const cast = casts.pop() as { code: string };
    await ask(`${site.url}/api/v1${vote.path}/voter`, { code: cast.code });
    return ask(`${site.url}/api/v1${vote.path}/votes`, cast);
  });
  reportAnswers(`${PER_SECOND} votes a second, each after a look at its code`, answers, 201);
  await castAndClose(vote, casts);
  const command = [WINNERSET, "open-box", vote.page, "--key-file", keyFile, "--token", ADMIN_TOKEN];
  await timed(
    `open-box, ${VOTERS} envelopes`,
    () => promisify(execFile)(process.execPath, command),
    TARGET_SECONDS.commandLine,
  );
}

async function inBrowser(): Promise<void> {
  const { vote, casts, keyFile } = await prepare(IN_BROWSER);
  await castAndClose(vote, casts);
  const browser = await chromium.launch(await chromiumOptions());
  try {
    const page = await browser.newPage();
    await page.goto(site.signInUrl as string);
    for (const [label, text] of Object.entries({
      "Your name": "Made-up Clerk",
      "Email address": "clerk@example.org",
      Commission: "Made up",
    })) {
      await page.getByLabel(label).fill(text);
    }
    await page.getByLabel("Password", { exact: true }).fill(randomUUID());
    await page.getByRole("button", { name: "Create my account" }).click();
    await page.waitForURL("**/commission");
    await page.goto(`${site.url}/commission/announcements/${vote.slug}/count`, { waitUntil: "networkidle" });
    const open = async (): Promise<void> => {
      await page.locator("#boxKey").setInputFiles(keyFile);
      await page.getByText("The box is open").waitFor({ timeout: 600_000 });
    };
    await timed(`In Chromium, ${IN_BROWSER} envelopes`, open, TARGET_SECONDS.browser);
  } finally {
    await browser.close();
  }
}

try {
  console.log(`One contest of ${CANDIDATES} candidates, with rate limits on and one address`);
  await onCommandLine();
  await inBrowser();
} finally {
  await database.end();
  await site.stop();
}
