import { readFileSync } from "node:fs";
import { Decrypter } from "age-encryption";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeTrackers, parseTrackers } from "../audit/box/trackers.ts";
import { boxKeyFile, canSealTo, newBoxKey, readBoxKey, sealTo } from "./box-key.ts";
import { newCode, readCode } from "./code.ts";
import { envelopeLength, openEnvelope, sealEnvelope } from "./envelope.ts";
import { lockReceipt, unlockReceipt } from "./locked-receipt.ts";
import { sealVote } from "./voting.ts";

const key = await newBoxKey();
const decrypter = new Decrypter();
decrypter.addIdentity(key.secret);
const contest = { slug: "board", candidates: ["Ada", "=Ben", "Cleo"], scale: { min: "0", max: "5" } };
const address = { announcement: "a".repeat(64), contest };

test("every ballot of a contest has one length, and opens to what was sealed", async () => {
  const ballots = fc
    .tuple(fc.integer({ min: -20_000, max: 20_000 }), fc.integer({ min: 1, max: 100 }))
    .chain(([min, span]) =>
      fc.record({
        scale: fc.constant({ min: `${min}`, max: `${min + span}` }),
        scores: fc.array(fc.option(fc.integer({ min, max: min + span })), { minLength: 1, maxLength: 160 }),
      }),
    );
  const holds = fc.asyncProperty(ballots, async ({ scale, scores }) => {
    const to = { ...address, contest: { slug: "board", candidates: scores.map((_, at) => `C${at}`), scale } };
    const { tracker, envelope } = await sealEnvelope(key.boxKey, to, scores);
    expect(envelope.length).toBe(envelopeLength(to));
    expect(await openEnvelope(decrypter, to, envelope)).toEqual({ tracker, scores });
    expect(parseTrackers(to.contest, encodeTrackers(to.contest, [{ tracker, scores }]))).toEqual([{ tracker, scores }]);
  });
  await fc.assert(holds, { seed: 24, numRuns: 60 });
});

test.each([
  ["[5,null,0]", "[6,null,0]"],
  ["[5,null,0]", "[2.5,null,0]"],
  ["[5,null,0]", '["5",null,0]'],
  ["[5,null,0]", "[5,null]"],
  ["[5,null,0]", "[5.0,null,0]"],
  ['"board"', '"chair"'],
  ['"aaaa', '"bbbb'],
  ['"tracker":"', '"tracker":"='],
  ['"version":3', '"version":3,"scores":[0,0,5]'],
  ["{", "["],
])("an envelope with %s changed to %s is spoilt", async (from, to) => {
  const text = await decrypter.decrypt((await sealEnvelope(key.boxKey, address, [5, null, 0])).envelope, "text");
  expect(await openEnvelope(decrypter, address, await sealTo(key.boxKey, text))).not.toBeNull();
  expect(await openEnvelope(decrypter, address, await sealTo(key.boxKey, text.replace(from, to)))).toBeNull();
});

test("a key is read from its sheet, and a slip of the pen is caught", async () => {
  expect(await readBoxKey(key.secret.toLowerCase().replace(/.{5}/g, "$& "))).toEqual(key);
  expect(await readBoxKey(`\uFEFF${boxKeyFile(key).replaceAll("\n", "\r\n")}`)).toEqual(key);
  await expect(readBoxKey(key.secret.slice(0, -1))).rejects.toThrow(/wrong or missing character/);
  await expect(readBoxKey(key.boxKey)).rejects.toThrow(/not a box key/);
  expect(await canSealTo(key.boxKey.slice(0, -1) + (key.boxKey.endsWith("q") ? "p" : "q"))).toBe(false);
});

test("a code is read however it is typed", () => {
  for (const typed of [
    "01abc 01abc 01ABC-01ABC",
    "OlABC–oIABC01ABC01ABC\n",
    "https://example.org/a/x/vote#01ABC-01ABC-01ABC-01ABC",
  ]) {
    expect(readCode(typed)).toBe("01ABC-01ABC-01ABC-01ABC");
  }
  expect(["01ABC-01ABC-01ABC-01AB", "01ABC-01ABC-01ABC-01ABU", ""].map(readCode)).toEqual([null, null, null]);
  const codes = Array.from({ length: 500 }, newCode);
  expect([new Set(codes.map(readCode)).size, new Set(codes.join("")).size]).toEqual([500, 33]);
});

test("a locked receipt opens with its code alone", async () => {
  const keys = { fingerprint: address.announcement, boxKey: key.boxKey, siteKey: "" };
  const { receipt } = await sealVote(keys, [{ contest, scores: [5, null, 0] }]);
  const code = newCode();
  const locked = await lockReceipt(receipt, code);
  expect(await unlockReceipt(locked.replaceAll("\n", "\r\n"), code)).toEqual(receipt);
  expect(await unlockReceipt(locked, newCode())).toBeNull();
});

test("the published envelopes open as published", async () => {
  const { secretKey, envelopes, trackers, length, ...to } = JSON.parse(
    readFileSync("docs/vectors/envelopes.json", "utf8"),
  );
  const opener = new Decrypter();
  opener.addIdentity(secretKey);
  const sealed = envelopes.map(({ envelope }) => Buffer.from(envelope, "base64"));
  const opened = await Promise.all(sealed.map((envelope) => openEnvelope(opener, to, envelope)));
  expect(opened).toEqual(envelopes.map(({ ballot }) => ballot));
  expect(new Set([length, envelopeLength(to), ...sealed.map((envelope) => envelope.length)]).size).toBe(1);
  expect(encodeTrackers(to.contest, opened.filter(Boolean))).toBe(trackers);
});
