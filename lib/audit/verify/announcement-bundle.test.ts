import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { announce, counted, filled, wholeBundle } from "../../../test/audit/announced.ts";
import { editFile } from "../../../test/audit/recorder.ts";
import { withReceipt } from "../../../test/audit/verify.ts";
import { encodeAnnouncementCopy } from "../announcement/copy.ts";
import { verifyAnnouncement, verifyBundle } from "../run/verify.ts";

const announced = announce();
const north = counted(announced);
const zip = await wholeBundle(announced, [north]);
const files = unzipSync(zip);
const statuses = async (file: Uint8Array) => (await verifyAnnouncement(file)).contests.map(({ status }) => status);

test("one file verifies a void count, its recount and a vacancy, and honours a receipt", async () => {
  const again = counted(announced, { slug: "again", replaces: "north" });
  const file = await wholeBundle(announced, [counted(announced).void("again"), again, filled(again)]);
  const given = { announcement: announced.fingerprint, ...withReceipt(again.receipts.best) };
  expect(await verifyAnnouncement(file, given)).toMatchObject({
    final: true,
    contests: [
      { status: "passed", state: "certified", winners: ["Alder", "Cedar"], sitting: ["Alder", "Érable"] },
      { status: "passed", state: "unopposed" },
    ],
    receipts: [{ honoured: true }],
  });
  expect((await verifyBundle(unzipSync(file)["north/again.zip"])).final).toBe(true);
});

test("a contest whose count is not there is never passed", async () => {
  const copy = Buffer.from(encodeAnnouncementCopy(announced.copy()));
  for (const file of [copy, await wholeBundle(announced, [])]) {
    expect(await verifyAnnouncement(file)).toMatchObject({ ok: true, final: false });
    expect(await statuses(file)).toEqual(["skipped", "passed"]);
  }
  expect((await verifyAnnouncement(copy)).contests[0].standing).toBe("its result is not in this file");
});

test("an election that cannot be read is not checked, and fails no check", async () => {
  const cut = zipSync({ ...files, "north/north.zip": files["north/north.zip"].subarray(0, 500) });
  expect(await verifyAnnouncement(cut)).toMatchObject({
    ok: false,
    final: false,
    summary: expect.stringContaining("No check failed"),
    contests: [{ status: "skipped", errors: [expect.stringContaining("cut short")] }, { status: "passed" }],
  });
});

test("a changed rule, a second result, a lone vacancy and a count under another contest fail", async () => {
  for (const elections of [
    [counted(announced, { delta: "1/1" })],
    [north, filled(north), filled(north, { slug: "twice" })],
    [filled(north)],
  ]) {
    expect(await statuses(await wholeBundle(announced, elections))).toEqual(["failed", "passed"]);
  }
  expect(await statuses(await wholeBundle(announced, [north], "south"))).toEqual(["skipped", "failed"]);
});

test.each([
  ["a note", () => editFile(zip, "winners.txt", () => "Birch"), /does not belong/],
  ["an unknown contest", () => wholeBundle(announced, [north], "west"), /does not belong/],
  ["one election twice", () => zipSync({ ...files, "south/north.zip": files["north/north.zip"] }), /does not belong/],
  ["no signed copy", () => editFile(zip, "announcement.json", () => null), /lacks announcement.json/],
  ["a later version", () => editFile(zip, "bundle.json", (text) => text.replace("3", "4")), /newer release/],
  ["a zip bomb", () => zipSync({ ...files, "north/north.zip": new Uint8Array(2 ** 25) }), /too large/],
  ["one election alone", () => north.zip(), /for one election/],
])("refuses a file with %s", async (_, make, message) => {
  await expect(verifyAnnouncement(await make())).rejects.toThrow(message);
});

test("verifyBundle says where an announcement's file belongs", () =>
  expect(verifyBundle(zip)).rejects.toThrow("verifyAnnouncement"));
