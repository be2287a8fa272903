// npm run fixtures -- test/fixtures/release-N: saves one of each stored format, from a made-up election.
// A released folder is never made again: it is what later releases must still open.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { waitUntil } from "../lib/runtime/wait.ts";
import {
  ballotForm,
  commissionApi,
  formExport,
  inSeconds,
  madeUpAnnouncement,
  typedWorkbook,
} from "../test/announcements.ts";
import type { ElectionView } from "../test/api.ts";
import { WINNERSET, cleanEnvironment, startSite } from "../test/site.ts";

const folder = process.argv[2];
if (!folder || existsSync(folder)) throw new Error("Name a folder that does not exist yet.");
const save = (name: string, content: string | Uint8Array): void => writeFileSync(path.join(folder, name), content);

const site = await startSite();
const api = commissionApi(site.url);

async function download(name: string, route: string): Promise<void> {
  const response = await fetch(`${site.url}/api/v1${route}`);
  if (!response.ok) throw new Error(`${route} was answered with status ${response.status}.`);
  save(name, new Uint8Array(await response.arrayBuffer()));
}

function operate(...args: string[]): void {
  const options = { env: cleanEnvironment(), stdio: "inherit" } as const;
  execFileSync(process.execPath, [WINNERSET, ...args, "--data-dir", site.dataDir], options);
}

/** While all is on hold, one election is voided by a notice, and another loses its deadline and gets the time back. */
async function interrupt(): Promise<void> {
  const voided = await site.api.publish({ slug: "made-up-voided", solver: "greedy" });
  const { slug, deadline } = await site.api.publish({ slug: "made-up-interrupted", solver: "greedy", closesIn: 30 });
  operate("holds", "--all");
  await api.post(`/elections/${voided.slug}/void`, { reason: "A made-up loss." });
  await waitUntil(() => Date.now() > Date.parse(deadline), 60);
  operate("release", "--nothing-lost");
  await waitUntil(async () => (await site.api.election(slug)).state === "certified", 120);
  await download("void-notice.zip", `/elections/${voided.slug}/audit.zip`);
  await download("outage.zip", `/elections/${slug}/audit.zip`);
}

async function certification(slug: string): Promise<ElectionView> {
  await waitUntil(async () => (await site.api.election(slug)).state === "certified", 120);
  const election = await site.api.election(slug);
  const { state, status } = election;
  if (state !== "certified" || status !== "optimal") throw new Error(`${slug} is ${state} and ${status}.`);
  return election;
}

try {
  await waitUntil(() => site.output().includes("worker started"), 60);
  // One contest is certified under a quota, one has ballots that wait to be opened, and one is unopposed.
  const quotas = [{ column: "Slate", value: "*", max: 1 }];
  const contests = [{ slug: "made-up-certified", seats: 3, quotas }, { slug: "made-up-counted" }, { seats: 8 }];
  const announced = madeUpAnnouncement(contests, { slug: "made-up", candidates: 8, votingOpens: inSeconds(5) });
  const [certified, counted] = announced.contests;
  await api.announce(announced);
  const withdrawal = { contest: certified.slug, candidate: "Cy 1", reason: "A made-up move abroad." };
  await api.post("/announcements/made-up/withdrawals", withdrawal);
  await api.post("/announcements", madeUpAnnouncement(1, { slug: "made-up-draft" }));
  await waitUntil(() => Date.now() > Date.parse(announced.votingOpens), 10);

  await api.post("/announcements/made-up/count", ballotForm({ "online.csv": formExport([certified]) }));
  await api.post("/announcements/made-up/count/open", { deadline: inSeconds(30), partial: true });
  await api.post("/announcements/made-up/count", ballotForm({ "paper.xlsx": await typedWorkbook([counted]) }));
  const answer = await site.api.submit(certified.slug, ["Ann 1", "Di 1", "Flo 1"], "A made-up submitter");
  const { receipt } = await answer.json();
  mkdirSync(folder, { recursive: true });
  await download("checkpoint.txt", `/elections/${certified.slug}/checkpoint`);
  // This one stays open, so that a later release must be able to add to its log.
  const open = await site.api.publish({ slug: "made-up-open", solver: "greedy", deadline: "2099-01-01T00:00:00Z" });

  const { fingerprint, record } = await certification(certified.slug);
  const vacancy = { leaving: [record.winners[0]], reason: "A made-up resignation.", deadline: inSeconds(3600) };
  const { slug: filling } = await api.post(`/elections/${certified.slug}/vacancies`, vacancy);
  await waitUntil(async () => (await site.api.election(filling)).status === "optimal", 120);
  await api.post(`/elections/${filling}/close`);
  const filled = await certification(filling);

  await interrupt();
  await download("audit.zip", `/elections/${certified.slug}/audit.zip`);
  await download("ballots.csv", `/elections/${certified.slug}/ballots.csv`);
  await download("proof.bin", `/elections/${certified.slug}/proof`);
  await download("vacancy.zip", `/elections/${filled.slug}/audit.zip`);
  await download("announcement.json", "/announcements/made-up/signed");
  await download("announcement-audit.zip", "/announcements/made-up/audit.zip");
  save("receipt.json", `${JSON.stringify(receipt)}\n`);
  const expected = {
    about: "Made-up data. The key in site.backup.gz was made for this folder and protects nothing.",
    certified: certified.slug,
    open: open.slug,
    interrupted: true,
    closedEarly: true,
    fingerprint,
    winners: record.winners,
    q: record.q,
    announced: { slug: announced.slug, draft: "made-up-draft", counted: counted.slug, sitting: filled.record.winners },
  };
  save("expected.json", `${JSON.stringify(expected, null, 2)}\n`);
  operate("backup", path.join(folder, "site.backup.gz"));
} finally {
  await site.stop();
}
