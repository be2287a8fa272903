// Every way of publishing, through the built site, by the names that it may be reached by.
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createAnnouncementDraft } from "../lib/announcements/drafts.ts";
import { ensureDefaultCommission } from "../lib/commissions/default-commission.ts";
import { db } from "../lib/db/client.ts";
import { getElection } from "../lib/elections/views/election-view.ts";
import { newBoxKey } from "../lib/envelopes/box-key.ts";
import { freePort } from "../lib/runtime/ports.ts";
import { ballotForm, formExport, madeUpAnnouncement } from "../test/announcements.ts";
import { ADMIN_TOKEN } from "../test/api.ts";
import { enrol } from "../test/commissioners.ts";
import { useTestDatabase } from "../test/database.ts";
import { draftElection, passDeadline, publishElection } from "../test/elections.ts";
import { callAction } from "../test/server-actions.ts";
import { startSite, type Site } from "../test/site.ts";

const database = useTestDatabase();
const NAME = "vote.example.org";
const REMEDY = /set WINNERSET_PUBLIC_URL to the address that visitors use/;
const authorization = `Bearer ${ADMIN_TOKEN}`;
const deadline = "2090-01-01T00:00:00Z";
let unsettled: Site;
let settled: Site;

beforeAll(async () => {
  unsettled = await startSite({ env: database.env, args: ["--no-worker"] });
  const port = await freePort("127.0.0.1");
  const env = { ...database.env, PORT: String(port), WINNERSET_PUBLIC_URL: `https://${NAME}` };
  settled = { ...(await startSite({ env, args: ["--no-worker"] })), url: `http://localhost:${port}` };
});
afterAll(() => Promise.all([unsettled?.stop(), settled?.stop()]));

/** Not by `fetch`, which lets nobody choose the Host. */
function post({ url }: Site, { path, body = {} }, headers = {}): Promise<{ status: number; body: string }> {
  return new Promise((resolve, reject) => {
    request(url + path, { method: "POST", headers: { authorization, ...headers } }, async (response) =>
      resolve({ status: response.statusCode!, body: await text(response) }),
    )
      .on("error", reject)
      .end(JSON.stringify(body));
  });
}

async function announcementToPublish(more = {}) {
  const settings = madeUpAnnouncement(1, more);
  await createAnnouncementDraft(await ensureDefaultCommission(), settings);
  return { path: `/api/v1/announcements/${settings.slug}/publish`, settings };
}

const WAYS = {
  "a draft": async () => ({ path: `/api/v1/elections/${(await draftElection()).draft.settings.slug}/publish` }),
  "an announcement": announcementToPublish,
  "a count": async () => {
    const announcing = await announcementToPublish();
    await post(settled, announcing);
    const count = `/api/v1/announcements/${announcing.settings.slug}/count`;
    const body = ballotForm({ "ballots.csv": formExport(announcing.settings.contests) });
    await fetch(settled.url + count, { method: "POST", headers: { authorization }, body });
    return { path: `${count}/open`, body: { deadline } };
  },
  "a vacancy": async () => {
    const election = await publishElection({ closesIn: 4 });
    await passDeadline(election);
    const leaving = (await getElection(election.slug))!.record.winners.slice(0, 1);
    return { path: `/api/v1/elections/${election.slug}/vacancies`, body: { leaving, reason: "Moved", deadline } };
  },
};

const OTHER_NAMES = [
  { host: NAME },
  { host: "192.0.2.5:3000" },
  { host: "localhost.example.org" },
  { "x-forwarded-host": NAME },
  { origin: `https://${NAME}` },
  { "x-forwarded-for": "192.0.2.1" },
  { forwarded: "for=192.0.2.1" },
];

const published = async () => (await db().election.count()) + (await db().announcement.count());

test.each(Object.entries(WAYS))("%s is refused through another name until the address is set", async (_, prepare) => {
  const sent = await prepare();
  const before = await published();
  for (const headers of OTHER_NAMES) {
    expect(await post(unsettled, sent, headers)).toEqual({ status: 409, body: expect.stringMatching(REMEDY) });
  }
  expect(await published()).toBe(before);

  expect((await post(settled, sent, { host: NAME })).status).toBeLessThan(300);
  const latest = { orderBy: { publishedAt: "desc" } } as const;
  const signed =
    prepare === announcementToPublish
      ? (await db().announcement.findFirstOrThrow(latest)).copy
      : (await db().election.findFirstOrThrow(latest)).manifest;
  expect(signed).toContain(`"origin":"https://${NAME}"`);
});

test.each(["localhost:3000", "127.0.0.1:8080", "[::1]:3000"])("a trial at %s needs no setting", async (host) => {
  expect((await post(unsettled, await WAYS["a draft"](), { host })).status).toBeLessThan(300);
});

test("the review page says so beforehand, and its form is refused too", async () => {
  const { cookie } = await enrol({ commissionId: await ensureDefaultCommission() });
  const { id, version } = await createAnnouncementDraft("default", madeUpAnnouncement(1));
  const review = async (headers: object) =>
    (await fetch(`${unsettled.url}/commission/announce/${id}/review`, { headers: { cookie, ...headers } })).text();
  const publish = (headers: object) =>
    callAction(unsettled.url, "publishAnnouncementAction", { id, version: String(version) }, { cookie, ...headers });
  const proxied = { "x-forwarded-host": NAME };
  expect(await review(proxied)).toMatch(REMEDY);
  expect((await publish(proxied)).error).toMatch(REMEDY);
  expect(await review({})).not.toMatch(REMEDY);
  expect((await publish({})).error).toBeUndefined();
});

test("a vote is held here only over HTTPS, though a count needs none", async () => {
  const port = await freePort("127.0.0.1");
  const env = { ...database.env, PORT: String(port), WINNERSET_PUBLIC_URL: `http://${NAME}` };
  const plain = { ...(await startSite({ env, args: ["--no-worker"] })), url: `http://localhost:${port}` };
  onTestFinished(() => plain.stop());
  const vote = await announcementToPublish({ boxKey: (await newBoxKey()).boxKey, votingCloses: deadline });
  expect(await post(plain, vote)).toEqual({ status: 409, body: expect.stringContaining("needs HTTPS") });
  expect((await post(settled, vote)).status).toBeLessThan(300);
  expect((await post(plain, await announcementToPublish())).status).toBeLessThan(300);
});
