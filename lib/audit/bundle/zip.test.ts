import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { Zip, ZipPassThrough } from "fflate";
import { expect, test } from "vitest";
import { samplePath } from "../../../test/audit/verify.ts";
import { verifyBundle } from "../run/verify.ts";
import { listZip } from "./zip-list.ts";
import { unpack } from "./zip-unpack.ts";
import { writeZip } from "../write/zip.ts";
import { throwInWords } from "../run/words.ts";

const chunks: Uint8Array[] = [];
for await (const chunk of writeZip([
  ["a.txt", [Buffer.from("hello hello hello")]],
  ["b.txt", []],
]))
  chunks.push(chunk);
const zip = Buffer.concat(chunks);
async function read(bytes: Uint8Array) {
  try {
    return await Promise.all(listZip(bytes).map(async (file) => `${file.name}: ${Buffer.from(await unpack(file))}`));
  } catch (error) {
    throwInWords(error);
  }
}

test.each([
  ["second-archive-in-comment", /has a comment/],
  ["files-after-deflate-end", /bytes are hidden after the end of/],
])("refuses %s.zip, from which other programs read other winners", async (name, message) => {
  await expect(verifyBundle(readFileSync(samplePath(name)))).rejects.toThrow(message);
});

test("no byte can change unnoticed, but for what tells a reader nothing about the contents", async () => {
  expect(await read(zip)).toEqual(["a.txt: hello hello hello", "b.txt: "]);
  const unnoticed: number[] = [];
  for (const at of zip.keys()) {
    const reads = await Promise.allSettled([0x01, 0x10, 0xff].map((flip) => read(zip.with(at, zip[at] ^ flip))));
    for (const one of reads) if (one.status === "rejected") expect(one.reason).toMatchObject({ name: "InputError" });
    if (reads.some(({ status }) => status === "fulfilled")) unnoticed.push(at);
  }
  const records = [zip.indexOf("PK\x01\x02"), zip.lastIndexOf("PK\x01\x02")];
  // Who made it and when, whether it is text, whether it is read-only, and its permissions.
  const attributes = records.flatMap((start) => [4, 5, 12, 13, 14, 15, 36, 38, 40, 41].map((field) => start + field));
  const times = [0, zip.lastIndexOf("PK\x03\x04")].flatMap((start) => [10, 11, 12, 13].map((field) => start + field));
  // Deflate pads to whole bytes, and may say one thing in two ways.
  const isPacked = (at: number) =>
    listZip(zip).some(
      ({ packed }) =>
        at >= packed.byteOffset - zip.byteOffset && at < packed.byteOffset - zip.byteOffset + packed.length,
    );
  expect(unnoticed.filter((at) => !isPacked(at))).toEqual([...times, ...attributes]);
});

test("refuses a link, a folder, and an uncompressed file whose size comes after it", async () => {
  for (const attributes of [0o120777 * 2 ** 16, 0x10]) {
    const marked = Buffer.from(zip);
    marked.writeUInt32LE(attributes, zip.indexOf("PK\x01\x02") + 38);
    await expect(read(marked)).rejects.toThrow("other than a plain file");
  }
  const parts: Uint8Array[] = [];
  const [stored, file] = [new Zip((_, part) => parts.push(part)), new ZipPassThrough("a.txt")];
  stored.add(file);
  file.push(Buffer.from("a"), true);
  stored.end();
  await expect(read(Buffer.concat(parts))).rejects.toThrow("only at its end");
});

test.each([1, 2, 20_000])(
  "refuses %i bytes after a deflate stream, and a stream that much too short",
  async (count) => {
    const [file] = listZip(zip);
    const stream = deflateRawSync("hello hello hello");
    const unpacked = (packed: Uint8Array) => unpack({ ...file, packed }).catch(throwInWords);
    expect(await unpacked(stream)).toHaveLength(17);
    await expect(unpacked(Buffer.concat([stream, Buffer.alloc(count)]))).rejects.toThrow("bytes are hidden");
    await expect(unpacked(stream.subarray(0, -count))).rejects.toThrow("cannot be unpacked");
  },
);
