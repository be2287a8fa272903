// A commission's elections and announcements in each state, for the walk of who may change them.
import { afterAll, beforeAll } from "vitest";
import { readCount } from "../lib/announcements/count/review.ts";
import { receiveCount } from "../lib/announcements/count/receive.ts";
import { createAnnouncementDraft } from "../lib/announcements/drafts.ts";
import { generateKeyFile, readKeyFile } from "../lib/audit/write/key-file.ts";
import { resultStatement } from "../lib/audit/statement.ts";
import { signStatement } from "../lib/audit/write/sign.ts";
import { readBallots } from "../lib/readers/read.ts";
import { createApiToken } from "../lib/commissions/api-tokens.ts";
import { addSignature, voidElection } from "../lib/elections/ledger/administration.ts";
import { getElection } from "../lib/elections/views/election-view.ts";
import { waitUntil } from "../lib/runtime/wait.ts";
import { prepareBallots } from "../lib/uploads/prepare.ts";
import { ballotForm, formExport, madeUpAnnouncement } from "./announcements.ts";
import { madeUpBallots, siteApi, type NewElection } from "./api.ts";
import { enrol } from "./commissioners.ts";
import type { useTestDatabase } from "./database.ts";
import { startMailServer } from "./mail-server.ts";
import { startSite, type Site } from "./site.ts";
import { createDraft, prove } from "./elections.ts";
import { requirePublished } from "../lib/elections/election.ts";

export const ANNOUNCEMENTS = "/api/v1/announcements";
export const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
export const LATER = "2099-01-01T00:00:00Z";
export const BALLOTS = madeUpBallots({ voters: 40 });
export const SECRET_TITLE = "Unannounced by-election";

export let site: Site;
export let owner: Awaited<ReturnType<typeof commissioner>>;
export let rival: typeof owner;
let mail: Awaited<ReturnType<typeof startMailServer>>;
let serial = 0;

async function commissioner() {
  const { member, cookie } = await enrol();
  return { member, cookie, id: member.commissionId, token: await createApiToken(member, "walk") };
}

/** Starts the site, with one commission that owns things and one that does not. */
export function useTwoCommissions(database: ReturnType<typeof useTestDatabase>) {
  beforeAll(async () => {
    mail = await startMailServer();
    site = await startSite({ env: { ...database.env, ...mail.env }, args: ["--no-worker"] });
    [owner, rival] = [await commissioner(), await commissioner()];
  });
  afterAll(() => Promise.all([site?.stop(), mail?.stop()]));
}

export const settings = () => ({ slug: `draft-${serial++}`, title: "A made-up draft", seats: 2, deadline: LATER });
export const draft = async (more = {}) =>
  createDraft(owner.id, prepareBallots((await readBallots(BALLOTS)).ballots), { ...settings(), ...more });
export const open = async (more?: NewElection) =>
  (await siteApi(site.url, owner.token).publish({ ballots: BALLOTS, solver: "greedy", ...more })).slug;

export async function proved(slug: string) {
  await prove(await requirePublished(slug), (winners) =>
    site.api.submit(
      slug,
      winners.map((at) => `c${at + 1}`),
    ),
  );
  return slug;
}

export async function voided() {
  const slug = await open();
  await voidElection(owner.id, slug, { reason: "Wrong file" });
  return slug;
}

export async function named() {
  const slug = await open();
  const { id } = await (await site.api.submit(slug, ["c1", "c2", "c3"], "A visitor")).json();
  return { slug, id: id as string };
}

/** A closed election, with a good signature that it still lacks. */
export async function unsigned(closesIn = 1): Promise<{ slug: string; publicKey: string; signature: string }> {
  const { text, publicKey } = generateKeyFile();
  const slug = await open({ closesIn, signaturesRequired: 1, signers: [{ name: "Chair", publicKey }] }).catch(
    (error) => {
      if (!/in the past/.test(String(error))) throw error;
    },
  );
  if (!slug) return unsigned(2 * closesIn);
  await waitUntil(async () => (await getElection(slug))!.state === "closed", 60);
  const { fingerprint, close } = (await getElection(slug))!;
  return { slug, ...signStatement(resultStatement(fingerprint, close!), readKeyFile(text)) };
}

export async function certified() {
  const { slug, ...signed } = await unsigned();
  await addSignature(owner.id, slug, signed);
  return slug;
}

export const aWinnerOf = async (slug: string) => (await getElection(slug))!.record.winners[0];

export const announcementDraft = (more = {}) => createAnnouncementDraft(owner.id, madeUpAnnouncement(1, more));

/** For whatever needs the site's key. */
export const asOwner = (path: string, body?: object) =>
  fetch(site.url + path, { method: "POST", headers: bearer(owner.token), body: JSON.stringify(body) });

export async function announced() {
  const settings = madeUpAnnouncement(1);
  await createAnnouncementDraft(owner.id, settings);
  await asOwner(`${ANNOUNCEMENTS}/${settings.slug}/publish`);
  const { slug, contests } = settings;
  return { slug, contest: contests[0].slug, files: ballotForm({ "secret-file.csv": formExport(contests) }) };
}

export async function staged() {
  const { slug, files } = await announced();
  await receiveCount(owner.id, slug, new Request(site.url, { method: "POST", body: files }));
  const count = await readCount(owner.id, slug);
  return { slug, id: count.uploads[0].id, version: count.version };
}
