// A clerk's browser has Paris two hours ahead of UTC in January, by a law that the site has not heard of, and is right.
import { afterAll, beforeAll, expect, test } from "vitest";
import { ensureDefaultCommission } from "@/lib/commissions/default-commission.ts";
import { ballotForm, commissionApi, formExport, inSeconds, madeUpAnnouncement } from "@/test/announcements.ts";
import { enrol } from "@/test/commissioners.ts";
import { useTestDatabase } from "@/test/database.ts";
import { startMailServer } from "@/test/mail-server.ts";
import { callAction } from "@/test/server-actions.ts";
import { startSite, type Site } from "@/test/site.ts";
import { announceVote } from "@/test/votes.ts";

const database = useTestDatabase();
const timeZone = "Europe/Paris";
const MEANT = "2090-01-15T15:00:00.000Z";
const AS_TYPED = "15 January 2090 at 17:00 (2 hours ahead of UTC)";
let site: Site;
let mail: Awaited<ReturnType<typeof startMailServer>>;
let cookie: string;

beforeAll(async () => {
  mail = await startMailServer();
  site = await startSite({ env: { ...database.env, ...mail.env } });
  ({ cookie } = await enrol({ commissionId: await ensureDefaultCommission() }));
});
afterAll(() => Promise.all([site?.stop(), mail?.stop()]));

async function extend(action: string, slug: string, instant = MEANT) {
  const typed = { date: "2090-01-15", time: "17:00", timeZone, browserMoments: String(Date.parse(MEANT)) };
  const { error } = await callAction(site.url, action, { slug, ...typed, instant, reason: "A storm" }, { cookie });
  expect(error).toBeUndefined();
}

/** How the page first words that moment. */
async function shownAt(path: string, moment = MEANT) {
  const page = await (await fetch(site.url + path, { headers: { cookie } })).text();
  return new RegExp(`<time dateTime="${moment}">([^<]*)`).exec(page)?.[1];
}

test("an election's new deadline is signed and shown as it was meant", async () => {
  const { slug } = await site.api.publish({ timeZone, solver: "greedy" });
  await extend("extendAction", slug);
  expect((await site.api.election(slug)).deadline).toBe(MEANT);
  for (const path of [`/e/${slug}`, `/commission/elections/${slug}`]) expect(await shownAt(path)).toContain(AS_TYPED);
});

test("if the clerk takes the site's word, the zone stays", async () => {
  const { slug } = await site.api.publish({ timeZone, solver: "greedy" });
  const bySite = "2090-01-15T16:00:00.000Z";
  await extend("extendAction", slug, bySite);
  expect(await shownAt(`/e/${slug}`, bySite)).toContain("at 17:00 (Paris time)");
});

test("the new deadline of all contests is shown as it was meant, on the announcement's page too", async () => {
  const api = commissionApi(site.url);
  const settings = madeUpAnnouncement(2, { timeZone });
  const { slug, contests } = settings;
  await api.announce(settings);
  await api.post(`/announcements/${slug}/count`, ballotForm({ "online.csv": formExport(contests) }));
  await api.post(`/announcements/${slug}/count/open`, { deadline: inSeconds(3600) });
  await extend("extendContestsAction", slug);
  for (const path of [`/a/${slug}`, `/a/${slug}/contests/${contests[0].slug}`, `/e/${contests[1].slug}`]) {
    expect(await shownAt(path), path).toContain(AS_TYPED);
  }
});

test("so is the new close of a vote, in voters' mail too", async () => {
  const vote = await announceVote(site.url, { timeZone });
  await extend("extendVoteAction", vote.slug);
  expect(await shownAt(`/a/${vote.slug}`)).toContain(AS_TYPED);
  await vote.addVoters([{ name: "Made-up Voter", email: "voter@example.org" }]);
  await expect.poll(() => mail.mails.length, { timeout: 90_000 }).toBe(1);
  expect(mail.mails[0].text).toContain(AS_TYPED);
});
