// npm run fixtures -- test/fixtures/release-N: saves one of each stored format, from a made-up election.
// A released folder is never made again: it is what later releases must still open.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { waitUntil } from "../lib/runtime/wait.ts";
import { madeUpBallots } from "../test/api.ts";
import { WINNERSET, cleanEnvironment, startSite } from "../test/site.ts";

const folder = process.argv[2];
if (!folder || existsSync(folder)) throw new Error("Name a folder that does not exist yet.");
const save = (name: string, content: string | Uint8Array): void => writeFileSync(path.join(folder, name), content);

const site = await startSite();
try {
  await waitUntil(() => site.output().includes("worker started"), 60);
  const ballots = madeUpBallots({ candidates: 12, voters: 60 });
  const certified = await site.api.publish({ slug: "made-up-certified", ballots, seats: 4, closesIn: 45 });
  const answer = await site.api.submit(certified.slug, ["c1", "c2", "c3", "c4"], "A made-up submitter");
  const { receipt } = await answer.json();
  // This one stays open, so that a later release must be able to add to its log.
  const open = await site.api.publish({ slug: "made-up-open", solver: "greedy", deadline: "2099-01-01T00:00:00Z" });
  await waitUntil(async () => (await site.api.election(certified.slug)).state === "certified", 90);
  const { state, status, fingerprint, record } = await site.api.election(certified.slug);
  if (state !== "certified" || status !== "optimal") throw new Error(`The election is ${state} and ${status}.`);

  mkdirSync(folder, { recursive: true });
  for (const [name, route] of [
    ["audit.zip", "audit.zip"],
    ["ballots.csv", "ballots.csv"],
    ["proof.bin", "proof"],
  ]) {
    const response = await fetch(`${site.url}/api/v1/elections/${certified.slug}/${route}`);
    if (!response.ok) throw new Error(`${route} was answered with status ${response.status}.`);
    save(name, new Uint8Array(await response.arrayBuffer()));
  }
  save("receipt.json", `${JSON.stringify(receipt)}\n`);
  const about = "Made-up data. The key in site.backup.gz was made for this folder and protects nothing.";
  const expected = {
    about,
    certified: certified.slug,
    open: open.slug,
    fingerprint,
    winners: record.winners,
    q: record.q,
  };
  save("expected.json", `${JSON.stringify(expected, null, 2)}\n`);
  execFileSync(
    process.execPath,
    [WINNERSET, "backup", path.join(folder, "site.backup.gz"), "--data-dir", site.dataDir],
    {
      env: cleanEnvironment(),
      stdio: "inherit",
    },
  );
} finally {
  await site.stop();
}
