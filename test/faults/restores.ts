// Loses a site under load, and restores it from a backup that was made under load too. Whatever either site signed
// must lie on one log.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { strFromU8, unzipSync } from "fflate";
import { waitUntil } from "../../lib/runtime/wait.ts";
import { commissionApi } from "../announcements.ts";
import { runWinnerset } from "../command.ts";
import { startSite, type Site } from "../site.ts";
import { ask, audit, distinctSets, submissionsUrl } from "../traffic.ts";
import { CANDIDATES, crowd, openElection, SEATS, type Tally } from "./crowd.ts";

const CLOSES_IN = 40;
/** What the people of the restored site do with each election. */
const FATES = ["caught up", "certified", "voided"] as const;
type Fate = (typeof FATES)[number];

/** Every log and certificate of one election that either site handed out. */
class Evidence {
  private readonly logs = new Set<string>();
  private readonly certificates = new Set<string>();
  latest = Buffer.alloc(0);

  constructor(readonly slug: string) {}

  async collect(site: Site): Promise<void> {
    const { status, body } = await ask(`${site.url}/api/v1/elections/${this.slug}/audit.zip`);
    assert.equal(status, 200, `The bundle of ${this.slug} got ${status}.`);
    const files = unzipSync(body);
    this.logs.add(strFromU8(files["log.jsonl"]));
    if (files["certificate.json"]) this.certificates.add(strFromU8(files["certificate.json"]));
    this.latest = body;
  }

  /** Gives the number of different logs. */
  check(): number {
    const [longest, ...others] = [...this.logs].sort((a, b) => b.length - a.length);
    for (const log of others) assert.ok(longest.startsWith(log), `The log of ${this.slug} has forked.`);
    assert.ok(this.certificates.size <= 1, `${this.slug} has two certificates.`);
    return this.logs.size;
  }
}

async function operate(site: Pick<Site, "dataDir">, ...args: string[]): Promise<void> {
  const { status, stderr } = await runWinnerset([...args, "--data-dir", site.dataDir]);
  assert.equal(status, 0, stderr);
}

/** Runs `work` while every election's bundle is downloaded over and over. */
async function watching<T>(site: Site, evidence: Evidence[], work: () => Promise<T>): Promise<T> {
  const collect = (): Promise<unknown> => Promise.all(evidence.map((one) => one.collect(site)));
  let isOver = false;
  const watch = async (): Promise<void> => {
    while (!isOver) await Promise.all([collect(), sleep(500)]);
  };
  const [result] = await Promise.all([work().finally(() => (isOver = true)), watch()]);
  await collect();
  return result;
}

async function restoreOnce(folder: string, round: number, tally: Tally): Promise<void> {
  const [backup, dataDir] = [path.join(folder, "site.gz"), path.join(folder, "restored")];
  const each = <T>(make: (fate: Fate, at: number) => Promise<T>): Promise<T[]> => Promise.all(FATES.map(make));
  let site = await startSite();
  try {
    const elections = await each((fate, at) =>
      openElection(site, 3 * round + at, fate === "certified" ? CLOSES_IN : 3600),
    );
    const evidence = elections.map(({ slug }) => new Evidence(slug));
    const [caughtUp, certified, voided] = evidence;
    let isOver = false;
    const load = (seed: number): ReturnType<typeof each<Awaited<ReturnType<typeof crowd>>>> =>
      each((_, at) =>
        crowd(site, evidence[at].slug, tally, { submitters: 3, pauseMs: 100, seed, isOver: () => isOver }),
      );
    const isCertified = async (): Promise<boolean> => (await site.api.election(certified.slug)).state === "certified";

    const [entered] = await watching(site, evidence, () =>
      Promise.all([
        load(1),
        sleep(2000)
          .then(() => operate(site, "backup", backup))
          .then(() => waitUntil(isCertified, 4 * CLOSES_IN))
          .finally(() => (isOver = true)),
      ]),
    );
    await site.stop();

    await operate({ dataDir }, "restore", backup);
    const files = [caughtUp, certified].map(({ slug, latest }) => {
      writeFileSync(path.join(folder, slug), latest);
      return path.join(folder, slug);
    });
    site = await startSite({ env: { WINNERSET_DATA_DIR: dataDir } });
    const receiptsOf = (at: number) => entered[at].map(({ receipt }) => receipt);
    const lost = await watching(site, evidence, async () => {
      const sizes = await each(async (_, at) => (await audit(site.url, evidence[at].slug, [])).log.size);
      assert.notEqual((await site.api.election(certified.slug)).state, "certified", "The backup came too late.");
      let isDecided = false;
      const knock = async (_: Fate, at: number): Promise<void> => {
        const nextSet = distinctSets(CANDIDATES, SEATS, 2);
        while (!isDecided) {
          const { status } = await ask(submissionsUrl(site.url, evidence[at].slug), { winners: nextSet() });
          assert.equal(status, 409, "A held election must take nothing.");
        }
      };
      const decide = async (): Promise<void> => {
        await operate(site, "catch-up", ...files);
        await commissionApi(site.url).post(`/elections/${voided.slug}/void`, { reason: "The disk was lost." });
      };
      await Promise.all([each(knock), decide().finally(() => (isDecided = true))]);

      await operate(site, "release", "--nothing-lost");
      isOver = false;
      const [[more]] = await Promise.all([load(3), sleep(3000).then(() => (isOver = true))]);
      assert.ok(more.length > 0, "The released election took nothing.");
      entered[0].push(...more);
      return sizes.map((size, at) => receiptsOf(at).filter(({ index }) => index >= size).length);
    });

    assert.ok(
      lost.every((count) => count > 0),
      "The backup lacked nothing, so the round shows nothing.",
    );
    assert.equal((await audit(site.url, caughtUp.slug, receiptsOf(0))).state, "open");
    assert.equal((await audit(site.url, certified.slug, receiptsOf(1))).state, "certified");
    assert.equal((await audit(site.url, voided.slug, [])).state, "void");
    const logs = evidence.reduce((sum, one) => sum + one.check(), 0);
    console.log(
      `Restored under load: ${lost[0] + lost[1]} lost submissions were brought back, ${lost[2]} went with a void election, and none of ${logs} signed logs forks.`,
    );
  } finally {
    await site.stop();
  }
}

export async function restoreInTurn(restores: number, tally: Tally): Promise<void> {
  for (let round = 1; round <= restores; round++) {
    const folder = mkdtempSync(path.join(tmpdir(), "winnerset-restore-"));
    await restoreOnce(folder, round, tally).finally(() =>
      rmSync(folder, { recursive: true, force: true, maxRetries: 10 }),
    );
  }
}
