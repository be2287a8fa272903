import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test } from "vitest";
import { announce, counted, filled, ONE_A_WARD, type Announced } from "../../../test/audit/announced.ts";
import { openElection } from "../../../test/audit/made-up.ts";
import type { Recorder } from "../../../test/audit/recorder.ts";
import { withReceipt } from "../../../test/audit/verify.ts";
import { encodeAnnouncementCopy } from "../announcement/copy.ts";
import { type VerifyOptions, verifySource } from "../run/verify.ts";
import type { AnnouncementReport } from "../run/report.ts";

/** Verifies a site that serves these elections and makes this claim for North. It refuses each first download. */
async function verifySite(announced: Announced, elections: Recorder[], claim = {}, options: VerifyOptions = {}) {
  const north = {
    slug: "north",
    state: "open",
    winners: null,
    elections: elections.map(({ manifest }) => manifest.slug),
  };
  const south = { slug: "south", state: "unopposed", winners: ["Gum"], elections: [] };
  const files = new Map<string, string | Uint8Array>([
    ["/api/v1/announcements/town", JSON.stringify({ contests: [{ ...north, ...claim }, south] })],
    ["/api/v1/announcements/town/signed", encodeAnnouncementCopy(announced.copy())],
  ]);
  for (const election of elections)
    files.set(`/api/v1/elections/${election.manifest.slug}/audit.zip`, await election.zip());
  const asked = new Set<string>();
  const server = createServer(({ url = "" }, response) => {
    const status = !files.has(url) ? 404 : asked.has(url) ? 200 : 429;
    asked.add(url);
    response.writeHead(status, { "retry-after": "0" }).end(status === 200 ? files.get(url) : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return (await verifySource(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/a/town`,
      options,
    )) as AnnouncementReport;
  } finally {
    server.close().closeAllConnections();
  }
}

const announced = announce();
const north = counted(announced);

test("checks every contest, through a void count and a vacancy, and routes a receipt to its election", async () => {
  const again = counted(announced, { slug: "again", replaces: "north" });
  const claim = { state: "certified", winners: ["Alder", "Cedar"], sitting: ["Alder", "Érable"] };
  const options = { announcement: announced.fingerprint, ...withReceipt(again.receipts.best) };
  const report = await verifySite(announced, [counted(announced).void("again"), again, filled(again)], claim, options);
  expect(report).toMatchObject({
    final: true,
    contests: [claim, { state: "unopposed", winners: ["Gum"] }],
    receipts: [{ honoured: true }],
  });
  expect(report.notes).toContainEqual(expect.stringMatching(/"north".*void/));
});

test("does not say that the user gave a fingerprint which came from the site", async () => {
  const { contests } = await verifySite(announced, [north]);
  expect(contests[0].elections[0].checks.find(({ id }) => id === "announcement")).toMatchObject({
    status: "passed",
    detail: expect.stringContaining("Compare it"),
  });
});

test("is not final while a contest is uncounted", async () => {
  expect(await verifySite(announced, [], { state: "announced" })).toMatchObject({
    ok: true,
    final: false,
    contests: [{ state: "announced" }, {}],
  });
});

test.each([
  [
    "other winners than it signed",
    [north],
    { state: "certified", winners: ["Alder", "Érable"] },
    /does not follow from what it signed/,
  ],
  [
    "other members",
    [north],
    { state: "certified", winners: ["Alder", "Cedar"], sitting: ["Alder", "=Fir"] },
    /does not follow/,
  ],
  ["winners with no count", [], { state: "unopposed", winners: ["Alder", "Cedar"] }, /does not follow/],
  [
    "two counts of one contest",
    [north, counted(announced, { slug: "again", replaces: "north" })],
    {},
    /not a void count/,
  ],
  ["one seat filled twice", [north, filled(north), filled(north, { slug: "twice" })], {}, /Both/],
  ["a vacancy in a void count", [counted(announced).void(), filled(north)], {}, /void/],
  ["a changed rule", [counted(announced, { delta: "1/1" })], {}, /differs from the announcement/],
  ["an election that was never announced", [openElection()], {}, /does not follow from any/],
  ["no bundle", [], { elections: ["north"] }, /no published election/],
  ["nothing of a contest", [], { slug: "other" }, /does not say/],
])("fails a site that shows %s, and still checks the other contests", async (_, elections, claim, fault) => {
  const { ok, contests } = await verifySite(announced, elections, claim);
  expect([ok, contests[0].ok, contests[0].winners, contests[1].ok]).toEqual([false, false, null, true]);
  expect(JSON.stringify(contests[0])).toMatch(fault);
});

test.each([
  [{ announcement: "ab".repeat(32) }, /not the one you gave/],
  [{ fingerprint: "ab".repeat(32) }, /not the one you gave/],
  [{ key: "ab".repeat(32) }, /not the one you gave/],
  [{ announcementCopy: encodeAnnouncementCopy(announce().withdraw("Alder").copy()) }, /has lost/],
  [withReceipt(north.receipts.best), /not shown as a count/],
])("fails against what the user holds: case %#", async (options, fault) => {
  expect(await verifySite(announced, [], {}, options)).toMatchObject({
    ok: false,
    faults: [expect.stringMatching(fault)],
  });
});

test("checks a signed copy alone, and warns of an unopposed set that breaks a quota", async () => {
  const check = async (copy: Parameters<typeof encodeAnnouncementCopy>[0]) =>
    verifySource(Buffer.from(encodeAnnouncementCopy(copy)));
  const thinned = announce({ quotas: ONE_A_WARD }).withdraw('Birch, "Silver"').withdraw("Érable").withdraw("=Fir");
  expect(await check(thinned.copy())).toMatchObject({
    ok: true,
    final: false,
    warnings: [expect.stringMatching(/unopposed set breaks a quota. It has 2/)],
  });
  expect(await check(announce().cancel().copy())).toMatchObject({
    ok: true,
    summary: expect.stringContaining("cancelled"),
  });
  for (const unsound of [
    announced.part(),
    announce().withdraw("Nobody").copy(),
    announce().cancel().withdraw("Alder").copy(),
  ]) {
    expect(await check(unsound)).toMatchObject({ ok: false, contests: [] });
  }
});

test("a failed download is no failed check", async () => {
  expect(await verifySite(announced, [], { elections: ["north"] })).toMatchObject({
    summary: expect.stringMatching(/^Not checked in full.*No check failed/),
    contests: [{ status: "skipped" }, { status: "passed" }],
  });
});
