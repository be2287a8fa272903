// npm run fixtures -- test/fixtures/release-N: saves one of each stored format, from a made-up election.
// A released folder is never made again: it is what later releases must still open.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { boxKeyFile } from "../lib/envelopes/box-key.ts";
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
import { announceVote, madeUpVoters } from "../test/votes.ts";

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

async function closeEarly(slug: string): Promise<ElectionView> {
  await waitUntil(async () => (await site.api.election(slug)).status === "optimal", 120);
  await api.post(`/elections/${slug}/close`);
  return certification(slug);
}

/** One vote is held to its certificate. Another stays open, with one envelope in its box and one code unused. */
async function holdVotes(): Promise<object> {
  const held = await announceVote(site.url, { opens: 3, closes: 15 });
  const running = await announceVote(site.url, { opens: 3, closes: 70 * 365 * 86_400 });
  const [ann, bo] = await held.addVoters(madeUpVoters(3));
  const [cy, di] = await running.addVoters(madeUpVoters(2));
  await waitUntil(() => Date.now() > Date.parse(running.votingOpens), 10);
  await held.cast(ann.code, [0, 0, 0, 5, 5]);
  save("vote-receipt.json", `${JSON.stringify(await held.cast(ann.code, [5, 4, 0, null, 1]))}\n`);
  await held.cast(bo.code, [0, 1, 5, 2, 0]);
  await running.cast(cy.code, [5, 4, 3, 2, 1]);
  await waitUntil(() => Date.now() > Date.parse(held.votingCloses), 30);
  await api.post(`${held.path}/openings`, { openings: await held.open() });
  await api.post(`${held.path}/count/open`, { deadline: inSeconds(3600) });
  await closeEarly(held.slugs[0]);
  await download("vote.zip", `${held.path}/audit.zip`);
  save("box.key", boxKeyFile(held.key));
  return { held: held.slug, running: running.slug, contest: running.slugs[0], usedCode: cy.code, unusedCode: di.code };
}

try {
  await waitUntil(() => site.output().includes("worker started"), 60);
  // One contest is certified under a quota, one has ballots that wait to be opened, one is unopposed and one inquorate.
  const quotas = [{ column: "Slate", value: "*", max: 1 }];
  const terms = [
    { label: "Two years", seats: 2 },
    { label: "One year", seats: 1 },
  ];
  const contests = [
    { slug: "made-up-certified", seats: 3, quotas, terms, eligible: 100, quorum: "1/3" },
    { slug: "made-up-counted" },
    { seats: 8 },
    { quorum: 50 },
  ];
  const announced = madeUpAnnouncement(contests, { slug: "made-up", candidates: 8, votingOpens: inSeconds(5) });
  const [certified, counted, unopposed, inquorate] = announced.contests;
  await api.announce(announced);
  const withdrawal = { contest: certified.slug, candidate: "Cy 1", reason: "A made-up move abroad." };
  await api.post("/announcements/made-up/withdrawals", withdrawal);
  await api.post("/announcements", madeUpAnnouncement(1, { slug: "made-up-draft" }));
  await waitUntil(() => Date.now() > Date.parse(announced.votingOpens), 10);

  await api.post("/announcements/made-up/count", ballotForm({ "online.csv": formExport([certified, inquorate]) }));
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
  const filled = await closeEarly((await api.post(`/elections/${certified.slug}/vacancies`, vacancy)).slug);
  const resignation = { contest: unopposed.slug, candidate: "Hal 3", reason: "A made-up illness." };
  await api.post("/announcements/made-up/withdrawals", resignation);

  await interrupt();
  const vote = await holdVotes();
  await download("audit.zip", `/elections/${certified.slug}/audit.zip`);
  await download("ballots.csv", `/elections/${certified.slug}/ballots.csv`);
  await download("proof.bin", `/elections/${certified.slug}/proof`);
  await download("vacancy.zip", `/elections/${filled.slug}/audit.zip`);
  await download("announcement.json", "/announcements/made-up/signed");
  await download("announcement-audit.zip", "/announcements/made-up/audit.zip");
  save("receipt.json", `${JSON.stringify(receipt)}\n`);
  const expected = {
    about: "Made-up data. The keys and codes were made for this folder and protect nothing.",
    certified: certified.slug,
    open: open.slug,
    interrupted: true,
    closedEarly: true,
    vote,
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
