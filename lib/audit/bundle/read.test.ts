import fc from "fast-check";
import { unzipSync, Zip, ZipDeflate, zipSync } from "fflate";
import { expect, test } from "vitest";
import { openElection } from "../../../test/audit/made-up.ts";
import { editFile } from "../../../test/audit/recorder.ts";
import { isInputError } from "../../ballots/input-error.ts";
import { encodeEntry } from "../entries.ts";
import { verifyBundle } from "../run/verify.ts";
import { readAddress } from "../run/address.ts";
import { openBundle, readLines } from "./read.ts";
import { writeBundle } from "../write/bundle.ts";
import { withSentences } from "../run/words.ts";

const election = openElection().close("best").signAndCertify();
const zip = await election.zip();
const files = unzipSync(zip);

async function expectRefusal(bytes: Uint8Array, message: RegExp) {
  await expect(verifyBundle(bytes)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
}

function declaring(bytes: Uint8Array, name: string, size: number) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(size, copy.indexOf(name) - 30 + 22);
  copy.writeUInt32LE(size, copy.lastIndexOf(name) - 46 + 24);
  return copy;
}

test("a bundle packed again by another tool, in any order, still verifies", async () => {
  const reversed = Object.fromEntries(Object.entries(files).reverse());
  for (const level of [0, 9] as const) expect((await verifyBundle(zipSync(reversed, { level }))).final).toBe(true);
});

test("lines survive batches and chunks, however they fall", async () => {
  const log = Array.from({ length: 20_000 }, (_, index) => `${index * 7919} ${"é".repeat(index % 50)}`);
  log.splice(100, 0, "", "long".repeat(50_000));
  const lines = [...readLines(await openBundle(await election.zip({ log })), "log.jsonl")];
  expect(lines.map((line) => Buffer.from(line).toString())).toEqual(log);
});

test("the writer reads no further than its reader asks", async () => {
  let pulled = 0;
  const log = (function* () {
    for (;;) yield `${Math.sin(pulled++)}`;
  })();
  let size = 0;
  for await (const chunk of writeBundle({ manifest: election.manifest, checkpoint: "", ballots: [], log })) {
    if ((size += chunk.length) > 100_000) break;
  }
  expect(pulled).toBeLessThan(50_000);
});

test.each([
  ["an empty file", () => new Uint8Array(), /not a zip file/],
  ["a web page", () => Buffer.from("<!doctype html><title>Sign in to the network</title>"), /not a zip file/],
  ["half a download", () => zip.subarray(0, zip.length / 2), /cut short/],
  ["bytes at the end", () => Buffer.concat([zip, Buffer.from("x")]), /after its end/],
  ["one bundle behind another", () => Buffer.concat([zip, zip]), /misplaced/],
  ["another kind of zip", () => zipSync({ "a.txt": Buffer.from("a") }), /not an audit bundle/],
  ["a missing file", () => editFile(zip, "ballots.csv", () => null), /lacks ballots.csv/],
  ["an extra file", () => editFile(zip, "../winners.txt", () => "Birch"), /does not belong.*winners.txt/],
  ["a later version", () => editFile(zip, "bundle.json", (text) => text.replace("1", "4")), /version 4.*newer release/],
  [
    "another version than its manifest",
    () => editFile(zip, "bundle.json", (text) => text.replace("1", "2")),
    /version 2, but/,
  ],
  ["an announcement that it does not name", () => editFile(zip, "announcement.json", () => "{}"), /does not belong/],
  [
    "a field of version 2",
    () => editFile(zip, "manifest.json", (text) => text.replace("{", '{"quotas":[],')),
    /quotas: version 1/,
  ],
  [
    "a later manifest",
    () => editFile(zip, "manifest.json", (text) => text.replace('"version":1', '"version":4')),
    /version 4/,
  ],
  [
    "a manifest of nested lists",
    () => editFile(zip, "manifest.json", () => "[".repeat(1e5) + "]".repeat(1e5)),
    /not in the format/,
  ],
  ["a log that stops within a line", () => editFile(zip, "log.jsonl", (text) => text.trimEnd()), /no end/],
  ["a second name for a file", () => zipSync(files, { extra: { 0x7075: Buffer.from("other") } }), /extra fields/],
  ["a header with another name", () => zip.toString("latin1").replace("ballots.csv", "ballots.old"), /disagrees/],
  [
    "thousands of files",
    () => zipSync(Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [at, new Uint8Array()])), { level: 0 }),
    /not an audit bundle/,
  ],
  [
    "an oversized manifest",
    () => declaring(zipSync(files), "manifest.json", 9 * 2 ** 20),
    /too large: manifest.json.*limit/,
  ],
  ["oversized ballots", () => declaring(zipSync(files), "ballots.csv", 3 * 2 ** 30), /too large: ballots.csv/],
])("refuses %s", async (_, make, message) => {
  const made = make();
  await expectRefusal(typeof made === "string" ? Buffer.from(made, "latin1") : made, message);
});

test("refuses a file that is there twice", async () => {
  const chunks: Uint8Array[] = [];
  const twice = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, bytes] of [...Object.entries(files), ["ballots.csv", files["ballots.csv"]] as const]) {
    const file = new ZipDeflate(name);
    twice.add(file);
    file.push(bytes, true);
  }
  twice.end();
  await expectRefusal(Buffer.concat(chunks), /"ballots.csv" twice/);
});

test("refuses a file that the directory leaves out", async () => {
  const whole = Buffer.from(zipSync(files));
  const last = whole.lastIndexOf("PK\x01\x02");
  const end = Buffer.from(whole.subarray(-22));
  for (const at of [8, 10]) end.writeUInt16LE(end.readUInt16LE(at) - 1, at);
  end.writeUInt32LE(last - end.readUInt32LE(16), 12);
  await expectRefusal(Buffer.concat([whole.subarray(0, last), end]), /hidden/);
});

test("refuses a zip bomb, whether it declares its size or not", async () => {
  const zeros = new Uint8Array(20 * 2 ** 20);
  const bomb = zipSync({ ...files, "ballots.csv": zeros });
  await expectRefusal(bomb, /zip bomb: ballots.csv would grow/);
  await expectRefusal(declaring(bomb, "ballots.csv", 200), /zip bomb: ballots.csv is larger than it declares/);
  await expectRefusal(zipSync({ ...files, "log.jsonl": zeros }, { level: 0 }), /a line of log.jsonl is over the limit/);
});

test("refuses a bomb of valid lines, and ballots that are not as large as they declare", async () => {
  const line = `${encodeEntry(election.entries[1])}\n`;
  await expectRefusal(
    editFile(zip, "log.jsonl", () => line.repeat(100_000)),
    /zip bomb: log.jsonl/,
  );
  const padded = zipSync({ ...files, "ballots.csv": new Uint8Array(2 ** 20) }, { level: 0 });
  await expectRefusal(declaring(padded, "ballots.csv", 500 * 2 ** 20), /ballots.csv fails its checksum/);
});

test("a damaged byte gives a clear error or changes nothing, and never accuses the site", async () => {
  const intact = await verifyBundle(zip);
  const damage = fc.asyncProperty(
    fc.noBias(fc.nat(zip.length - 1)),
    fc.integer({ min: 1, max: 255 }),
    async (at, flip) => {
      const damaged = Buffer.from(zip);
      damaged[at] ^= flip;
      const outcome = await verifyBundle(damaged).catch((error: unknown) => error);
      if (!isInputError(outcome)) expect(outcome).toEqual(intact);
    },
  );
  await fc.assert(damage, { seed: 4, numRuns: 200 });
});

test.each([
  ["https://vote.example.org/e/town-2030", "https://vote.example.org"],
  ["https://vote.example.org/e/town-2030/verify?x=1#y", "https://vote.example.org"],
  ["http://localhost:3000/api/v1/elections/town-2030/audit.zip", "http://localhost:3000"],
  ["https://example.org/votes/e/town-2030/", "https://example.org/votes"],
])("finds the election at %s", (address, site) => {
  const slug = "town-2030";
  expect(readAddress(address)).toEqual({ kind: "election", slug, site, api: `${site}/api/v1/elections/${slug}` });
  const announced = address.replace("/e/", "/a/").replace("elections", "announcements");
  expect(readAddress(announced)).toEqual({
    kind: "announcement",
    slug,
    site,
    api: `${site}/api/v1/announcements/${slug}`,
  });
});

test.each(["https://vote.example.org/", "file:///e/town", "town"])("refuses the address %s", (address) => {
  expect(() => withSentences(() => readAddress(address))).toThrow("is not an election's address");
});
