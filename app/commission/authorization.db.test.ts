// Walks every route and server action that changes something. A new one fails here until it is listed.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { requireAnnouncement, signedCopy } from "@/lib/elections/announcement.ts";
import { findAnnouncementDraft } from "@/lib/announcements/drafts.ts";
import { buildAmendment } from "@/lib/audit/write/announcement.ts";
import { encodeAnnouncementCopy } from "@/lib/audit/announcement/copy.ts";
import { generateKeyFile } from "@/lib/audit/write/key-file.ts";
import { createApiToken, listApiTokens } from "@/lib/commissions/api-tokens.ts";
import { invite, listInvitations } from "@/lib/commissions/members.ts";
import { pool } from "@/lib/db/pool.ts";
import { API as API_ROUTES } from "@/lib/http/api/all.ts";
import { siteSigner } from "@/lib/runtime/site-key.ts";
import { madeUpAnnouncement } from "@/test/announcements.ts";
import { enrol, PASSWORD, USUAL_RULES } from "@/test/commissioners.ts";
import { useTestDatabase } from "@/test/database.ts";
import { callAction, serverActions } from "@/test/server-actions.ts";
import {
  ANNOUNCEMENTS,
  BALLOTS,
  LATER,
  SECRET_TITLE,
  aWinnerOf,
  announced,
  announcementDraft,
  asOwner,
  bearer,
  certified,
  draft,
  named,
  open,
  owner,
  proved,
  rival,
  settings,
  site,
  staged,
  unsigned,
  useTwoCommissions,
  voided,
} from "@/test/owned-things.ts";
import { SECRET_VOTER, upcoming, VOTE_ACTIONS, VOTE_ROUTES } from "@/test/owned-votes.ts";

const database = useTestDatabase();
useTwoCommissions(database);

/** Open to anyone on purpose. */
const PUBLIC = [
  "POST /api/v1/elections/[slug]/submissions",
  "POST /api/v1/elections/[slug]/score",
  "POST /api/v1/elections/[slug]/improve",
  ...["voter", "votes", "demo-code"].map((path) => `POST ${ANNOUNCEMENTS}/[slug]/${path}`),
  "sendBuilderForm",
  "compareOnServer",
  "signInAction",
  "signOutAction",
  // These two need a one-time link instead.
  "joinAction",
  "resetPasswordAction",
];

function uploadForm(fields: Record<string, string> = {}) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  form.set("ballots", new Blob([BALLOTS]), "ballots.csv");
  return form;
}

const API = "/api/v1/elections";
const WHY = { reason: "A storm" };
type Sent = { path: string; body?: FormData | object };

/** For each route, a request that is sound in every way, aimed at something of the owner's. */
const ROUTES: Record<string, () => Promise<Sent>> = {
  ...VOTE_ROUTES,
  "POST /commission/count/files": async () => ({
    path: `/commission/count/files?plan=${(await draft()).id}`,
    body: uploadForm(),
  }),
  "POST /commission/count/files (a replacement)": async () => ({
    path: `/commission/count/files?replaces=${await voided()}`,
    body: uploadForm(),
  }),
  [`POST ${API}`]: async () => ({
    path: API,
    body: uploadForm({ settings: JSON.stringify({ ...settings(), replaces: await voided() }) }),
  }),
  [`DELETE ${API}/[slug]`]: async () => ({ path: `${API}/${(await draft()).settings.slug}` }),
  [`POST ${API}/[slug]/publish`]: async () => ({ path: `${API}/${(await draft()).id}/publish` }),
  [`POST ${API}/[slug]/extend`]: async () => ({
    path: `${API}/${await open()}/extend`,
    body: { deadline: LATER, reason: "A storm" },
  }),
  [`POST ${API}/[slug]/close`]: async () => ({ path: `${API}/${await proved(await open())}/close` }),
  [`POST ${API}/[slug]/void`]: async () => ({ path: `${API}/${await open()}/void`, body: { reason: "Wrong file" } }),
  [`POST ${API}/[slug]/signatures`]: () =>
    unsigned().then(({ slug, ...body }) => ({ path: `${API}/${slug}/signatures`, body })),
  [`PATCH ${API}/[slug]/submissions/[id]`]: () =>
    named().then(({ slug, id }) => ({ path: `${API}/${slug}/submissions/${id}`, body: { nameHidden: true } })),
  [`PATCH ${API}/[slug]`]: async () => ({ path: `${API}/${await open()}`, body: { unlisted: true } }),
  [`POST ${API}/[slug]/replacement`]: async () => ({
    path: `${API}/${await voided()}/replacement`,
    body: { replacement: await open() },
  }),
  [`POST ${API}/[slug]/vacancies`]: async () => {
    const slug = await certified();
    return { path: `${API}/${slug}/vacancies`, body: { leaving: [await aWinnerOf(slug)], deadline: LATER, ...WHY } };
  },
  "POST /api/v1/holds/catch-up": async () => {
    // A signed copy with a withdrawal that the site lacks.
    const announcement = await requireAnnouncement((await announced()).slug);
    const copy = await signedCopy(announcement);
    const withdrawal = { type: "withdrawal", contest: copy.contests[0].slug, candidate: "Ann 1", ...WHY } as const;
    const amendments = [buildAmendment(copy.announcement, [], { ...withdrawal, time: new Date() }, siteSigner())];
    return { path: "/api/v1/holds/catch-up", body: JSON.parse(encodeAnnouncementCopy({ ...copy, amendments })) };
  },
  [`PUT ${ANNOUNCEMENTS}/[slug]`]: () =>
    announcementDraft().then(({ id, settings }) => ({
      path: `${ANNOUNCEMENTS}/${id}`,
      body: { ...settings, title: "Changed" },
    })),
  [`DELETE ${ANNOUNCEMENTS}/[slug]`]: async () => ({ path: `${ANNOUNCEMENTS}/${(await announcementDraft()).id}` }),
  [`POST ${ANNOUNCEMENTS}/[slug]/publish`]: async () => ({
    path: `${ANNOUNCEMENTS}/${(await announcementDraft()).id}/publish`,
  }),
  [`PATCH ${ANNOUNCEMENTS}/[slug]`]: async () => ({
    path: `${ANNOUNCEMENTS}/${(await announced()).slug}`,
    body: { unlisted: true },
  }),
  [`POST ${ANNOUNCEMENTS}/[slug]/cancel`]: async () => ({
    path: `${ANNOUNCEMENTS}/${(await announced()).slug}/cancel`,
    body: WHY,
  }),
  [`POST ${ANNOUNCEMENTS}/[slug]/withdrawals`]: () =>
    announced().then(({ slug, contest }) => ({
      path: `${ANNOUNCEMENTS}/${slug}/withdrawals`,
      body: { contest, candidate: "Ann 1", ...WHY },
    })),
  [`POST ${ANNOUNCEMENTS}/[slug]/count`]: () =>
    announced().then(({ slug, files }) => ({ path: `${ANNOUNCEMENTS}/${slug}/count`, body: files })),
  "POST /commission/count/files (an announcement)": () =>
    announced().then(({ slug, files }) => ({ path: `/commission/count/files?slug=${slug}`, body: files })),
  [`DELETE ${ANNOUNCEMENTS}/[slug]/count`]: async () => ({ path: `${ANNOUNCEMENTS}/${(await staged()).slug}/count` }),
  [`DELETE ${ANNOUNCEMENTS}/[slug]/count/uploads/[id]`]: () =>
    staged().then(({ slug, id }) => ({ path: `${ANNOUNCEMENTS}/${slug}/count/uploads/${id}` })),
  [`POST ${ANNOUNCEMENTS}/[slug]/count/open`]: async () => ({
    path: `${ANNOUNCEMENTS}/${(await staged()).slug}/count/open`,
    body: { deadline: LATER },
  }),
};

const WALL = { date: "2099-06-01", time: "12:00", timeZone: "UTC" };
const RULES = { ...USUAL_RULES, ...WALL, title: "Changed" };
const CONTEST = { contest: "a", "a.seats": "1", "a.candidates": "Ana\nBo" };

/** The same for each action. */
const ACTIONS: Record<string, () => Promise<Record<string, string>>> = {
  ...VOTE_ACTIONS,
  savePlanAction: async () => ({ id: (await draft()).id, version: "1", ...RULES, ...CONTEST }),
  deletePlanAction: async () => ({ id: (await draft()).id }),
  extendAction: async () => ({ slug: await open(), ...WALL, reason: "A storm" }),
  closeEarlyAction: async () => ({ slug: await proved(await open()) }),
  voidAction: async () => ({ slug: await open(), voidReason: "Wrong file", understood: "on" }),
  signAction: () => unsigned(),
  saveListingAction: async () => ({ slug: await open(), contact: "The clerk" }),
  nameReplacementAction: async () => ({ slug: await voided(), replacement: await open() }),
  fillVacancyAction: () =>
    certified().then(async (slug) => ({ slug, leaving: await aWinnerOf(slug), ...WALL, ...WHY })),
  saveAnnouncementAction: async () => ({ id: (await announcementDraft()).id, version: "1", ...RULES, ...CONTEST }),
  publishAnnouncementAction: async () => ({ id: (await announcementDraft()).id, version: "1" }),
  deleteAnnouncementAction: async () => ({ id: (await announcementDraft()).id }),
  saveAnnouncementListingAction: async () => ({ slug: (await announced()).slug, contact: "The clerk" }),
  withdrawCandidateAction: () =>
    announced().then(({ slug, contest }) => ({ slug, candidate: `${contest} Ann 1`, withdrawalReason: "Ill" })),
  cancelAnnouncementAction: async () => ({ slug: (await announced()).slug, cancelReason: "A storm", understood: "on" }),
  removeFileAction: () => staged(),
  openCountAction: async () => ({ ...(await staged()), ...WALL, early: "on" }),
  extendContestsAction: async () => {
    const { slug } = await staged();
    await asOwner(`${ANNOUNCEMENTS}/${slug}/count/open`, { deadline: LATER });
    return { slug, ...WALL, ...WHY };
  },
  closeContestsAction: async () => {
    const { slug } = await staged();
    await asOwner(`${ANNOUNCEMENTS}/${slug}/count/open`, { deadline: LATER });
    await proved(`${slug}-1`);
    return { slug };
  },
  signContestsAction: async () => ({ announcement: (await announced()).slug, ...(await unsigned()) }),
  hideNameAction: async () => ({ ...(await named()), hidden: "true" }),
  removeMemberAction: async () => ({ id: (await enrol({ commissionId: owner.id })).member.userId }),
  withdrawInvitationAction: async () => {
    await invite(owner.id, "invited@example.org");
    return { id: (await listInvitations(owner.id)).at(-1)!.id };
  },
  revokeTokenAction: async () => {
    await createApiToken(owner.member, "spare");
    return { id: (await listApiTokens(owner.id)).at(-1)!.id };
  },
};

/** Actions that name no target: they can only change the caller's own commission or account. */
const OWN_ACTIONS: Record<string, Record<string, string>> = {
  inviteAction: { email: "new@example.org" },
  renameCommissionAction: { name: "Renamed" },
  createTokenAction: { name: "Another" },
  registerKeyAction: { publicKey: generateKeyFile().publicKey },
  changePasswordAction: { currentPassword: PASSWORD, password: "a brand new password" },
};

/** The same for a route. */
const CREATING = `POST ${ANNOUNCEMENTS}`;
/** It changes nothing, but tells who is on the roll. */
const CHECKING = `POST ${ANNOUNCEMENTS}/[slug]/roll/check`;

async function everyRow() {
  const tables = await pool().query(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'pulse'",
  );
  const selects = tables.rows.map(({ tablename }) => `SELECT '${tablename} ' || t::text AS row FROM "${tablename}" t`);
  return (await pool().query<{ row: string }>(`${selects.join(" UNION ALL ")} ORDER BY 1`)).rows.map(({ row }) => row);
}

const appFiles = (name: RegExp) =>
  readdirSync(new URL("..", import.meta.url), { recursive: true, encoding: "utf8" }).filter((file) => name.test(file));

test("every route and server action that can change something is walked, or is public on purpose", () => {
  const routes = appFiles(/(^|\/)route\.\w+$/).flatMap((file) => {
    const methods = readFileSync(new URL(`../${file}`, import.meta.url), "utf8").match(/\b(POST|PUT|PATCH|DELETE)\b/g);
    return [...new Set(methods)].map((method) => `${method} /${file.replace(/\/?route\.\w+$/, "")}`);
  });
  for (const { method, path } of Object.values(API_ROUTES).flat()) {
    if (method !== "GET") routes.push(`${method} ${path.replace(/{(\w+)}/g, "[$1]")}`);
  }
  const walked = Object.keys({ ...ROUTES, ...ACTIONS, ...OWN_ACTIONS, [CREATING]: null, [CHECKING]: null }).filter(
    (name) => !name.endsWith(")"),
  );
  expect([...routes, ...serverActions().map(({ name }) => name)].sort()).toEqual([...walked, ...PUBLIC].sort());
});

const strangers = (): Record<string, string>[] => [
  {},
  bearer("made-up"),
  { cookie: "winnerset.session_token=made.up" },
];

describe("refused to strangers and to another commission, with nothing changed, and then done for the owner", () => {
  test.each(Object.keys(ROUTES))("%s", async (name) => {
    const { path, body } = await ROUTES[name]();
    const send = async (headers: Record<string, string>) => {
      const content = body instanceof FormData ? body : JSON.stringify(body);
      return (await fetch(site.url + path, { method: name.split(" ")[0], headers, body: content })).status;
    };
    const before = await everyRow();
    for (const headers of strangers()) expect(await send(headers)).toBe(401);
    expect([401, 403, 404, 422]).toContain(await send(bearer(rival.token)));
    expect([403, 404, 422]).toContain(await send({ cookie: rival.cookie }));
    expect([401, 403]).toContain(await send({ cookie: owner.cookie, origin: "https://elsewhere.example" }));
    expect(await everyRow()).toEqual(before);
    expect(await send({ cookie: owner.cookie })).toBeLessThan(300);
    expect(await everyRow()).not.toEqual(before);
  });

  test(`${CREATING} is refused to strangers, and makes a draft that is its caller's`, async () => {
    const settings = madeUpAnnouncement(1);
    const send = async (headers: Record<string, string>) =>
      (await fetch(site.url + ANNOUNCEMENTS, { method: "POST", headers, body: JSON.stringify(settings) })).status;
    const before = await everyRow();
    for (const headers of strangers()) expect(await send(headers)).toBe(401);
    expect(await everyRow()).toEqual(before);
    expect(await send(bearer(rival.token))).toBe(201);
    const found = await Promise.all([rival, owner].map(({ id }) => findAnnouncementDraft(id, settings.slug)));
    expect(found.map(Boolean)).toEqual([true, false]);
  });

  async function expectRefusedToStrangers(name: string, fields: Record<string, string>) {
    for (const headers of [...strangers(), bearer(owner.token)]) {
      expect((await callAction(site.url, name, fields, headers)).error).toMatch(/signed out/);
    }
    const crossSite = { cookie: owner.cookie, origin: "https://elsewhere.example" };
    expect((await callAction(site.url, name, fields, crossSite)).response.status).toBe(403);
  }

  test.each(Object.keys(ACTIONS))("%s", async (name) => {
    const fields = await ACTIONS[name]();
    const before = await everyRow();
    await expectRefusedToStrangers(name, fields);
    expect((await callAction(site.url, name, fields, { cookie: rival.cookie })).error).toMatch(
      /no such|another commission/,
    );
    expect(await everyRow()).toEqual(before);
    expect((await callAction(site.url, name, fields, { cookie: owner.cookie })).error).toBeUndefined();
    expect(await everyRow()).not.toEqual(before);
  });

  test.each(Object.keys(OWN_ACTIONS))("%s changes only what is the caller's", async (name) => {
    const { member, cookie } = await enrol();
    const fields = { ...OWN_ACTIONS[name], id: owner.id, commissionId: owner.id, userId: owner.member.userId };
    const ofOthers = (rows: string[]) =>
      rows.filter(
        (row) => row.includes(owner.id) || !(row.includes(member.commissionId) || row.includes(member.userId)),
      );
    const before = await everyRow();
    await expectRefusedToStrangers(name, fields);
    expect(await everyRow()).toEqual(before);
    expect((await callAction(site.url, name, fields, { cookie })).error).toBeUndefined();
    expect(await everyRow()).not.toEqual(before);
    expect(ofOthers(await everyRow())).toEqual(ofOthers(before));
  });
});

test("no page or route shows a draft, a member or a hidden name to anyone outside its commission", async () => {
  const slug = "unannounced";
  const { id } = await draft({ slug, title: SECRET_TITLE });
  const keys = [
    id,
    slug,
    (await announcementDraft({ slug, title: SECRET_TITLE })).id,
    (await staged()).slug,
    (await upcoming()).slug,
  ];
  const withName = await named();
  await callAction(site.url, "hideNameAction", { ...withName, hidden: "true" }, { cookie: owner.cookie });
  const addresses = appFiles(/(^|\/)(page|route)\.tsx?$/).map((file) => `/${file.replace(/\/?\w+\.tsx?$/, "")}`);
  const paths = addresses.flatMap((address) => keys.map((key) => address.replace(/\[\w+\]/g, key)));
  const names = `/commission/elections/${withName.slug}/names`;
  const read = async (path: string, headers: Record<string, string>) =>
    (await fetch(site.url + path, { headers })).text();

  const secrets = [owner.member.email, "A visitor", SECRET_TITLE, SECRET_VOTER, "secret-file.csv"];
  for (const path of new Set([...paths, names, `${ANNOUNCEMENTS}/${keys[4]}/roll`])) {
    for (const headers of [{}, { cookie: rival.cookie, ...bearer(rival.token) }]) {
      const text = await read(path, headers);
      for (const secret of secrets) expect(text, path).not.toContain(secret);
    }
  }
  expect(await read(`/commission/plans/${id}/rules`, { cookie: owner.cookie })).toContain(SECRET_TITLE);
  expect(await read(`${API}/${slug}`, bearer(owner.token))).toContain(SECRET_TITLE);
  expect(await read(`/commission/announce/${keys[2]}`, { cookie: owner.cookie })).toContain(SECRET_TITLE);
  expect(await read(`/commission/announcements/${keys[3]}/count`, { cookie: owner.cookie })).toContain(
    "secret-file.csv",
  );
  expect(await read(`/commission/announcements/${keys[4]}/roll`, { cookie: owner.cookie })).toContain(SECRET_VOTER);
  const check = { method: "POST", body: JSON.stringify({ voters: [{ name: SECRET_VOTER }] }) };
  const checks = [{}, bearer(rival.token), bearer(owner.token)].map((headers) =>
    fetch(`${site.url}${ANNOUNCEMENTS}/${keys[4]}/roll/check`, { ...check, headers }),
  );
  expect((await Promise.all(checks)).map(({ status }) => status)).toEqual([401, 403, 200]);
  expect(await read(names, { cookie: owner.cookie })).toContain("A visitor");
});
