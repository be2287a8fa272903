// The table in docs/threat-model.md, row by row. Tokens and passwords go through the built site.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { encodeTrackers } from "../lib/audit/box/trackers.ts";
import { resultStatement } from "../lib/audit/statement.ts";
import { signStatement } from "../lib/audit/write/sign.ts";
import { InputError } from "../lib/ballots/input-error.ts";
import { createApiToken } from "../lib/commissions/api-tokens.ts";
import { resetPassword } from "../lib/commissions/join.ts";
import { listMembers, passwordResetPath, registerPublicKey } from "../lib/commissions/members.ts";
import { hashSecret } from "../lib/commissions/secrets.ts";
import { db } from "../lib/db/client.ts";
import { inTransaction, pool } from "../lib/db/pool.ts";
import { byTime } from "../lib/demo/seed-announcement.ts";
import { requirePublished } from "../lib/elections/election.ts";
import { Ledger } from "../lib/elections/ledger/ledger.ts";
import { getElection } from "../lib/elections/views/election-view.ts";
import { madeUpAnnouncement } from "./announcements.ts";
import { siteApi } from "./api.ts";
import { LESSER, openElection, publish, TIED } from "./audit/made-up.ts";
import { COMMISSIONERS, SIGNERS, SITE } from "./audit/recorder.ts";
import { ANA, BO, interrupted, NEWCOMERS } from "./audit/vectors-3.ts";
import { closed, expectFailure, verify, withReceipt } from "./audit/verify.ts";
import { runWinnerset, useScratchFolder } from "./command.ts";
import { cookiesOf, enrol, linkCode, PASSWORD } from "./commissioners.ts";
import { verifyElection } from "./counts.ts";
import { createDatabase, useTestDatabase } from "./database.ts";
import { passDeadline, prove } from "./elections.ts";
import { callAction } from "./server-actions.ts";
import { startSite, type Site } from "./site.ts";
import { announceVote, madeUpVoters } from "./votes.ts";

const database = useTestDatabase();
const scratch = useScratchFolder();
const [FIRST, SECOND] = COMMISSIONERS;
const BALLOTS = "count,A,B,C,D,E\n40,9,8,7,6,5\n";
const TWO_MUST_SIGN = { signaturesRequired: 2, signers: SIGNERS };
const LATER = "2090-01-01T00:00:00Z";
const reason = "A made-up reason.";
let site: Site;
let token: string;
let commissionId: string;

beforeAll(async () => {
  site = await startSite({ env: database.env, args: ["--no-worker"] });
  const { member } = await enrol();
  [token, commissionId] = [await createApiToken(member, "leaked"), member.commissionId];
});
afterAll(() => site?.stop());

const rows = new Set<string>();
function row(holder: string) {
  rows.add(holder);
  return (claim: string, check: () => Promise<unknown>) => test(`${holder}: ${claim}`, check);
}

function send(request: string, body: object = {}, headers: object = { authorization: `Bearer ${token}` }) {
  const [method, path] = request.split(" ");
  return fetch(`${site.url}/api/v1${path}`, { method, headers: { ...headers }, body: JSON.stringify(body) });
}
const statusOf = async (...sent: Parameters<typeof send>) => (await send(...sent)).status;

const open = async (settings = {}) =>
  (await siteApi(site.url, token).publish({ ballots: BALLOTS, seats: 2, solver: "greedy", ...settings })).slug;

/** Opens an election that closes almost at once, and waits for that. */
async function untilClosed(opening: (deadline: string) => Promise<string>) {
  const slug = await byTime(2, (deadline) =>
    opening(deadline).catch((error) => Promise.reject(/in the past/.test(error) ? new InputError("Too slow.") : error)),
  );
  await passDeadline(await requirePublished(slug));
  return slug;
}

const close = (settings = {}) => untilClosed((deadline) => open({ ...settings, deadline }));

const closeVacancy = (slug: string, settings = {}) =>
  untilClosed(async (deadline) => {
    const response = await send(`POST /elections/${slug}/vacancies`, { leaving: ["A"], reason, deadline, ...settings });
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()).slug;
  });

async function signatureOf(slug: string, key, changes = {}) {
  const { fingerprint, close } = (await getElection(slug))!;
  return signStatement(resultStatement(fingerprint, { ...close!, ...changes }), key);
}
const sign = async (slug: string, key, changes = {}) =>
  statusOf(`POST /elections/${slug}/signatures`, await signatureOf(slug, key, changes));

async function certify() {
  const slug = await close(TWO_MUST_SIGN);
  for (const key of [FIRST, SECOND]) await sign(slug, key);
  return slug;
}

const bundleAt = async ({ url }: Site, slug: string) =>
  new Uint8Array(await (await fetch(`${url}/api/v1/elections/${slug}/audit.zip`)).arrayBuffer());
const report = async (slug: string, options = {}) => verifyElection(await requirePublished(slug), options);
const failuresOf = async (slug: string, options = {}) => (await report(slug, options)).failures.map(({ id }) => id);

const withDatabase = row("Write access to the database");

withDatabase("drops a submission, and the site signs that log, but the receipt exposes it", async () => {
  const slug = await open();
  const { id, logSize, logFrontier, submissionCount } = await db().election.findUniqueOrThrow({ where: { slug } });
  const dropped = await (await site.api.submit(slug, ["A", "C"])).json();
  await inTransaction(pool(), async (client) => {
    const triggers = (state: string) =>
      ["elections", "log_entries", "submissions"]
        .map((table) => `ALTER TABLE ${table} ${state} TRIGGER USER`)
        .join(";");
    await client.query(triggers("DISABLE"));
    await client.query("DELETE FROM log_entries WHERE election_id = $1 AND index >= $2", [id, logSize]);
    await client.query("DELETE FROM submissions WHERE election_id = $1 AND number > $2", [id, submissionCount]);
    const rewind = "UPDATE elections SET log_size = $2, log_frontier = $3, submission_count = $4 WHERE id = $1";
    await client.query(rewind, [id, logSize, logFrontier, submissionCount]);
    await client.query(triggers("ENABLE"));
  });
  expect((await site.api.submit(slug, ["A", "D"])).status).toBe(201);
  expect(await failuresOf(slug)).toEqual([]);
  expect(await failuresOf(slug, withReceipt(dropped))).toEqual(["receipt"]);
});

withDatabase("makes itself a token", async () => {
  const { id: userId } = (await listMembers(commissionId))[0];
  await db().apiToken.create({ data: { id: "own", secretHash: hashSecret("own"), name: "", commissionId, userId } });
  expect(await statusOf(`POST /elections/${await open()}/void`, { reason }, { authorization: "Bearer own" })).toBe(200);
});

withDatabase("cannot sign as a commissioner", async () => {
  const slug = await close(TWO_MUST_SIGN);
  const forged = { ...(await signatureOf(slug, ANA)), publicKey: SIGNERS[0].publicKey };
  const election = await requirePublished(slug);
  await db().$transaction(async (transaction) => {
    const ledger = await Ledger.lock(transaction, election);
    ledger.append({ type: "signature", time: ledger.time, ...forged });
    await ledger.save();
  });
  await sign(slug, SECOND);
  expect(await report(slug)).toMatchObject({ final: false, failures: [{ id: "signatures" }] });
});

const withShell = row("The operator's shell");

withShell("releases a restored site that has lost a submission, but cannot hide that from its receipt", async () => {
  const slug = await open();
  await runWinnerset(["backup", scratch("site.gz")], database.env);
  const lost = await (await site.api.submit(slug, ["A", "C"])).json();
  const env = { DATABASE_URL: await createDatabase("empty"), WINNERSET_DATA_DIR: scratch("restored") };
  await runWinnerset(["restore", scratch("site.gz")], env);
  await runWinnerset(["release", "--nothing-lost"], env);
  const restored = await startSite({ env, args: ["--no-worker"] });
  onTestFinished(restored.stop);
  expect((await restored.api.submit(slug, ["A", "D"])).status).toBe(201);
  const bundle = await bundleAt(restored, slug);
  expect((await verify(bundle)).ok).toBe(true);
  await expectFailure(bundle, "receipt", /evidence of cheating/, withReceipt(lost));
});

const withSiteKey = row("The site's key");

withSiteKey("signs a false log, and a false receipt that accuses the true one", async () => {
  const [honest, forged] = [openElection(), publish().submit("tied", TIED).submit("lesser", LESSER)];
  expect((await verify(forged)).ok).toBe(true);
  await expectFailure(honest, "receipt", /evidence of cheating/, withReceipt(forged.receipts.lesser));
});

withSiteKey("signs an outage, which the verifier points out", async () => {
  expect(await verify(interrupted())).toMatchObject({
    final: true,
    warnings: [expect.stringContaining("from 31 Jan 2030, 16:00:00 UTC")],
  });
});

withSiteKey("cannot make a lesser set win in the true log", () =>
  expectFailure(openElection().close("lesser").signAndCertify(), "best", /has a higher Q/),
);

withSiteKey("cannot sign as a commissioner", () =>
  expectFailure(closed().sign(FIRST).sign(SITE).certify(), "signatures", /does not name it/),
);

const withToken = row("An API token");

withToken("announces, withdraws and cancels", async () => {
  const settings = madeUpAnnouncement(1);
  const [path, [contest]] = [`/announcements/${settings.slug}`, settings.contests];
  const withdrawal = { contest: contest.slug, candidate: contest.candidates[0].name, reason };
  for (const [request, body] of [
    ["POST /announcements", settings],
    [`POST ${path}/publish`, {}],
    [`POST ${path}/withdrawals`, withdrawal],
    [`POST ${path}/cancel`, { reason }],
  ] as const) {
    expect(await statusOf(request, body), request).toBeLessThan(300);
  }
});

withToken("extends, hides a name, voids, and publishes a replacement with signers of its own", async () => {
  const slug = await open(TWO_MUST_SIGN);
  const { id } = await (await site.api.submit(slug, ["A", "C"], "A visitor")).json();
  expect(await statusOf(`POST /elections/${slug}/extend`, { deadline: LATER, reason })).toBe(200);
  expect(await statusOf(`PATCH /elections/${slug}/submissions/${id}`, { nameHidden: true })).toBeLessThan(300);
  expect(await statusOf(`POST /elections/${slug}/void`, { reason })).toBe(200);
  const replacement = await close({ replaces: slug, signaturesRequired: 1, signers: NEWCOMERS });
  await sign(replacement, ANA);
  expect((await report(replacement)).final).toBe(true);
  const { fingerprint } = await requirePublished(slug);
  expect((await report(replacement, { fingerprint })).ok).toBe(false);
});

withToken("closes a count once it is proved, and no sooner", async () => {
  const slug = await open();
  expect(await statusOf(`POST /elections/${slug}/close`)).toBe(409);
  await prove(await requirePublished(slug));
  expect(await statusOf(`POST /elections/${slug}/close`)).toBe(200);
  expect((await report(slug)).final).toBe(true);
});

withToken("reads and changes a roll, votes with a replaced code, and counts a false opening of the box", async () => {
  const vote = await announceVote(site.url, { token, opens: 4 });
  const { api, path, slug, slugs, copy } = vote;
  const [robbed, barred, removed] = await vote.addVoters(madeUpVoters(3));
  await api.send("DELETE", `${path}/voters/${removed.id}`);
  expect((await api.get(`${path}/roll`)).voters.map(({ name }) => name)).toEqual([robbed.name, barred.name]);
  await api.send("POST", `${path}/voters/${barred.id}/check-in`, { paper: true });
  const { code } = await api.post(`${path}/voters/${robbed.id}/code`, { by: "hand" });
  await expect.poll(async () => (await vote.status(code)).state, { timeout: 30_000 }).toBe("open");
  await expect(vote.cast(barred.code, [5, 5, 0, 0, 0])).rejects.toThrow(/paper/);
  await vote.cast(code, [5, 5, 0, 0, 0]);

  await db().vote.updateMany({ where: { announcement: { slug } }, data: { closesAt: new Date() } });
  // Only the box's hash is taken from the true opening, and that is public.
  const [{ boxSha256 }] = await vote.open();
  const trackers = encodeTrackers(copy.contests[0], [{ tracker: "0".repeat(32), scores: [0, 0, 0, 5, 5] }]);
  await api.post(`${path}/openings`, { openings: [{ contest: slugs[0], boxSha256, trackers, spoilt: 0 }] });
  await api.post(`${path}/count/open`, { deadline: LATER, missingPapers: true });
  expect((await site.api.election(slugs[0])).record.winners).toEqual(copy.contests[0].candidates.slice(3));
});

withToken("fills a vacancy, which is final by itself where none need sign", async () => {
  expect(await report(await closeVacancy(await close()))).toMatchObject({
    final: true,
    result: { winners: ["B", "C"] },
  });
});

withToken("relaxes a quota by a vacancy, which the verifier points out", async () => {
  const candidates = [..."ABCDE"].map((name) => ({ name, groups: { Staff: name === "A" ? "yes" : "no" } }));
  const first = await close({ candidates, quotas: [{ column: "Staff", value: "yes", min: 1 }] });
  const { final, warnings } = await report(await closeVacancy(first));
  expect([final, warnings.join()]).toEqual([true, expect.stringMatching(/quotas were relaxed/)]);
});

withToken("cannot change what is published", async () => {
  const slug = await open(TWO_MUST_SIGN);
  const settings = madeUpAnnouncement(1);
  await send("POST /announcements", settings);
  await send(`POST /announcements/${settings.slug}/publish`);
  const signed = () => Promise.all([db().election.findMany(), db().announcement.findMany(), db().ballotSet.findMany()]);
  const before = await signed();
  for (const change of [{ seats: 3 }, { signers: NEWCOMERS }, { signaturesRequired: 0 }]) {
    expect(await statusOf(`PATCH /elections/${slug}`, change)).toBe(422);
    const changed = { ...settings, contests: [{ ...settings.contests[0], ...change }] };
    expect(await statusOf(`PUT /announcements/${settings.slug}`, changed)).toBeGreaterThanOrEqual(400);
  }
  await expect(open({ slug, ballots: "A,B,C\n0,0,9\n" })).rejects.toThrow(/answered 4/);
  expect(await signed()).toEqual(before);
});

withToken("cannot certify a result that needs signatures, nor its vacancy", async () => {
  expect(await sign(await close(TWO_MUST_SIGN), ANA)).toBe(422);
  const slug = await certify();
  const vacancy = { leaving: ["A", "B"], reason, deadline: LATER };
  for (const change of [{ signers: NEWCOMERS }, { signaturesRequired: 0 }]) {
    expect(await statusOf(`POST /elections/${slug}/vacancies`, { ...vacancy, ...change })).toBe(422);
  }
  const mixed = await closeVacancy(slug, { signers: [SIGNERS[0], ...NEWCOMERS] });
  for (const key of [ANA, BO]) await sign(mixed, key);
  expect(await report(mixed)).toMatchObject({ ok: true, final: false, state: "closed" });
});

withToken("cannot lift a hold, even with the election's own audit file", async () => {
  const slug = await open();
  await db().hold.create({ data: { address: `/e/${slug}`, cause: "restore", since: new Date() } });
  const bringing = { method: "POST", headers: { authorization: `Bearer ${token}` }, body: await bundleAt(site, slug) };
  expect((await fetch(`${site.url}/api/v1/holds/catch-up`, bringing)).status).toBe(200);
  expect(await statusOf(`POST /elections/${slug}/extend`, { deadline: LATER, reason })).toBe(409);
  expect((await site.api.submit(slug, ["A", "C"])).status).toBe(409);
});

withToken("cannot make an account or a token, or act for another commission", async () => {
  const bearer = { authorization: `Bearer ${token}` };
  for (const action of ["inviteAction", "createTokenAction"]) {
    const { error } = await callAction(site.url, action, { email: "a@example.org", name: "Another" }, bearer);
    expect(error).toMatch(/signed out/);
  }
  expect(await statusOf(`POST /elections/${(await site.api.publish()).slug}/void`, { reason })).toBe(403);
});

const withPassword = row("A commissioner's password");

async function stealPassword() {
  const { member } = await enrol({ commissionId });
  const { response } = await callAction(site.url, "signInAction", { email: member.email, password: PASSWORD });
  const cookie = cookiesOf(response.headers);
  const act = async (action: string, fields: Record<string, string>) =>
    (await callAction(site.url, action, fields, { cookie })).error;
  return { member, cookie, act };
}

withPassword("acts as a token, and manages members and tokens", async () => {
  const { member, cookie, act } = await stealPassword();
  const colleague = (await enrol({ commissionId })).member;
  expect(await statusOf(`POST /elections/${await open()}/void`, { reason }, { cookie })).toBe(200);
  expect(await act("inviteAction", { email: "friend@example.org" })).toBeUndefined();
  expect(await act("createTokenAction", { name: "Another" })).toBeUndefined();
  expect(await act("removeMemberAction", { id: colleague.userId })).toBeUndefined();
  const where = { userId: member.userId };
  expect([await db().accessLink.count({ where }), await db().apiToken.count({ where })]).toEqual([1, 1]);
  expect(await db().user.count({ where: { id: colleague.userId } })).toBe(0);
});

withPassword("replaces that member's key, but cannot sign a published election with the new one", async () => {
  const { member, cookie, act } = await stealPassword();
  await registerPublicKey(member, SIGNERS[0].publicKey);
  const earlier = await close({ signaturesRequired: 1 });
  expect(await act("registerKeyAction", { publicKey: NEWCOMERS[0].publicKey })).toBeUndefined();
  expect(await statusOf(`POST /elections/${earlier}/signatures`, await signatureOf(earlier, ANA), { cookie })).toBe(
    422,
  );
  expect(await sign(await close({ signaturesRequired: 1 }), ANA)).toBe(200);
});

withPassword("keeps no session, token or invitation after a reset", async () => {
  const { member, act } = await stealPassword();
  await act("inviteAction", { email: "accomplice@example.org" });
  await act("createTokenAction", { name: "Kept" });
  await resetPassword(linkCode(await passwordResetPath(member.email)), "a brand new password");
  expect(await act("createTokenAction", { name: "Too late" })).toMatch(/signed out/);
  const where = { userId: member.userId };
  expect([await db().accessLink.count({ where }), await db().apiToken.count({ where })]).toEqual([0, 0]);
});

const withKeyFile = row("A commissioner's key file, and a token");

withKeyFile("adds that one signature, and only for the set that the close fixed", async () => {
  const slug = await close(TWO_MUST_SIGN);
  expect(await sign(slug, FIRST, { winners: [2, 3] })).toBe(422);
  expect([await sign(slug, FIRST), await sign(slug, FIRST)]).toEqual([200, 200]);
  expect(await getElection(slug)).toMatchObject({ state: "closed", signatures: [expect.anything()] });
});

withKeyFile("replaces the other signers in a vacancy, and so certifies it, which the verifier points out", async () => {
  const vacancy = await closeVacancy(await certify(), { signers: [SIGNERS[0], NEWCOMERS[0]] });
  for (const key of [FIRST, ANA]) await sign(vacancy, key);
  const { final, warnings } = await report(vacancy);
  expect([final, warnings.join()]).toEqual([true, expect.stringMatching(/signers/)]);
});

test("the threat model has these rows and no other", () => {
  const table = /^\| Whoever gets.*\n.*\n((?:\|.*\n)+)/m.exec(readFileSync("docs/threat-model.md", "utf8"))![1];
  expect(table.match(/(?<=^\| ).*?(?= +\|)/gm)).toEqual([...rows]);
});
