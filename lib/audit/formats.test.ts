import { createHash, createPublicKey, verify } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isConsistent } from "../../test/audit/consistency.ts";
import { hexKey, SITE, testKey } from "../../test/audit/recorder.ts";
import { isCheckpointSignedBy, parseCheckpoint } from "./checkpoint.ts";
import { signCheckpoint, signStatement } from "./write/sign.ts";
import { generateKeyFile, readKeyFile } from "./write/key-file.ts";
import { lotFromSeed } from "./lot.ts";
import { appendLeaf, EMPTY_LOG, leafHash, logRoot, nextLeafProof, rootFromLastLeaf } from "./merkle.ts";
import { consistencyRanges, rootOfHashes } from "./write/consistency.ts";
import { hashName, saltName } from "./names.ts";
import { parseReceipt } from "./receipt.ts";
import { verifyStatement } from "./statement.ts";
import { withSentences } from "./run/words.ts";

const hash = (...parts: (string | Uint8Array)[]) =>
  parts.reduce((sum, part) => sum.update(part), createHash("sha256")).digest();

describe("the Merkle log", () => {
  // MTH and PATH as RFC 9162 defines them, by recursion.
  const split = (size: number) => 2 ** Math.ceil(Math.log2(size) - 1);
  const treeHash = (leaves: string[]): Buffer => {
    if (leaves.length === 1) return hash("\0", leaves[0]);
    const k = split(leaves.length);
    return hash("\x01", treeHash(leaves.slice(0, k)), treeHash(leaves.slice(k)));
  };
  const pathOfLast = (leaves: string[]): string[] => {
    const k = split(leaves.length);
    return leaves.length === 1 ? [] : [...pathOfLast(leaves.slice(k)), treeHash(leaves.slice(0, k)).toString("hex")];
  };

  test("gives the roots and inclusion proofs of RFC 9162 at every size", () => {
    expect(logRoot(EMPTY_LOG)).toBe(hash("").toString("hex"));
    const leaves: string[] = [];
    for (let log = EMPTY_LOG; log.size < 70;) {
      const [leaf, proof] = [`é${log.size}`, nextLeafProof(log)];
      leaves.push(leaf);
      log = appendLeaf(log, leaf);
      expect(logRoot(log)).toBe(treeHash(leaves).toString("hex"));
      expect(proof).toEqual(pathOfLast(leaves));
      expect(rootFromLastLeaf(leaf, log.size - 1, proof)).toBe(logRoot(log));
    }
  });

  test("gives consistency proofs that the algorithm of RFC 9162 accepts, for those two trees alone", () => {
    const leaves = Array.from({ length: 34 }, (_, at) => `leaf ${at}`);
    const hashes = leaves.map(leafHash);
    const tree = (size: number) => ({ size, root: treeHash(leaves.slice(0, size)).toString("hex") });
    for (let to = 1; to <= leaves.length; to++) {
      for (let from = 1; from <= to; from++) {
        const proof = consistencyRanges(from, to).map((range) =>
          Buffer.from(rootOfHashes(hashes.slice(...range))).toString("hex"),
        );
        expect(isConsistent(tree(from), tree(to), proof)).toBe(true);
        expect(isConsistent({ size: from, root: hash("other").toString("hex") }, tree(to), proof)).toBe(false);
      }
    }
  });

  test("refuses a frontier that does not fit its size", () => {
    expect(() => appendLeaf({ size: 3, frontier: new Uint8Array(32) }, "x")).toThrow("does not fit");
  });
});

describe("a checkpoint", () => {
  const text = signCheckpoint("example.org/log", appendLeaf(EMPTY_LOG, "x"), SITE);

  test("is a C2SP signed note that OpenSSL accepts", () => {
    const body = `example.org/log\n1\n${hash("\0x").toString("base64")}\n`;
    const start = `${body}\n\u2014 example.org/log `;
    expect(text.startsWith(start)).toBe(true);
    const signed = Buffer.from(text.slice(start.length), "base64");
    expect(signed.subarray(0, 4)).toEqual(hash("example.org/log\n\x01", SITE.publicKey).subarray(0, 4));
    const jwk = { kty: "OKP", crv: "Ed25519", x: Buffer.from(SITE.publicKey).toString("base64url") };
    expect(verify(null, Buffer.from(body), createPublicKey({ key: jwk, format: "jwk" }), signed.subarray(4))).toBe(
      true,
    );
  });

  test("ignores the signatures of other keys, before or after the site's, but no bad one of its own", () => {
    const [body, own] = text.split("\n\n");
    const [, otherKey] = signCheckpoint("example.org/log", EMPTY_LOG, testKey(9)).split("\n\n");
    const [, otherLog] = signCheckpoint("example.org/log", EMPTY_LOG, SITE).split("\n\n");
    const witness = `— witness.example/é ${Buffer.alloc(5000, 7).toString("base64")}\n`;
    const holds = (...lines: string[]) =>
      isCheckpointSignedBy(parseCheckpoint(`${body}\n\n${lines.join("")}`), hexKey(SITE));
    expect([holds(own, witness), holds(witness.repeat(15), otherKey, own)]).toEqual([true, true]);
    expect([holds(witness, otherKey), holds(own, otherLog)]).toEqual([false, false]);
    for (const line of ["The winner is Birch\n", "— name not base64\n", "— a\u0007b AAAAAAAA\n", "\n"]) {
      expect(() => withSentences(() => holds(own, line))).toThrow("not a signed checkpoint");
    }
  });

  test("does not survive a change to any character", () => {
    const holds = (note: string) => {
      try {
        return isCheckpointSignedBy(parseCheckpoint(note), hexKey(SITE));
      } catch {
        return false;
      }
    };
    const changed = [...text].map(
      (character, at) => text.slice(0, at) + String.fromCharCode(character.charCodeAt(0) + 1) + text.slice(at + 1),
    );
    expect([text, ...changed].filter(holds)).toEqual([text]);
  });
});

test("the lot holds everyone once, whatever the order of columns", () => {
  const names = fc.uniqueArray(fc.string({ unit: "grapheme" }), { minLength: 2 });
  const orders = names.chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })));
  const property = fc.property(fc.string(), orders, (seed, both) => {
    const [a, b] = both.map((order) => lotFromSeed(seed, order).map((index) => order[index]));
    expect(a).toEqual(b);
    expect(a.toSorted()).toEqual(both[0].toSorted());
  });
  fc.assert(property, { seed: 4 });
});

test("over many seeds, each order of the lot is about as likely", () => {
  const orders = Array.from({ length: 1200 }, (_, seed) => lotFromSeed(`${seed}`, ["A", "B", "C"]).join());
  const counts = [...new Set(orders)].map((order) => orders.filter((other) => other === order).length);
  expect(counts).toHaveLength(6);
  expect(Math.min(...counts)).toBeGreaterThan(150);
});

test("one name gives a new hash each time, so that it cannot be guessed", () => {
  const [a, b] = [saltName("Ada"), saltName("Ada")];
  expect(a.nameHash).not.toBe(b.nameHash);
  expect(hashName(a.salt, "Ada")).toBe(a.nameHash);
});

describe("a key file", () => {
  const { text, publicKey } = generateKeyFile();

  test("signs for its public key, and for one statement", () => {
    const signature = signStatement("a", readKeyFile(`\uFEFF${text}`));
    expect(signature.publicKey).toBe(publicKey);
    expect([verifyStatement("a", signature), verifyStatement("b", signature)]).toEqual([true, false]);
  });

  test("is refused when damaged, of another kind or of another version", () => {
    expect(() => readKeyFile(text.replace(publicKey, hexKey(SITE)))).toThrow("does not match");
    expect(() => readKeyFile(text.replace('"version": 1', '"version": 2'))).toThrow("version 2");
    expect(() => readKeyFile(text.slice(0, -9))).toThrow("The key file is not JSON.");
    expect(() => withSentences(() => parseReceipt(text))).toThrow('not in the format "winnerset-receipt"');
  });
});

test("the key that anyone can sign for verifies nothing", () => {
  const identity = "01".padEnd(64, "0");
  expect(verifyStatement("a", { publicKey: identity, signature: identity.padEnd(128, "0") })).toBe(false);
});
