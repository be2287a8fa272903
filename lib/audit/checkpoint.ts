import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, concatBytes, hexToBytes } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import { utf8 } from "./encoding.ts";
import { verifySignature } from "./signer.ts";
import { CodedError, say } from "./message.ts";

const KEY_ID_BYTES = 4;
const ED25519_TYPE = Uint8Array.of(1);
const NOTE = /^([!-*,-~]+)\n(0|[1-9]\d{0,14})\n([A-Za-z0-9+/]{43}=)\n\n((?:[^\n]+\n){1,100})$/;
const SIGNATURE_LINE = /^— ([^\p{White_Space}\p{Cc}+]+) (\S{8,})$/u;

export interface Checkpoint {
  readonly logName: string;
  readonly size: number;
  /** In hex, like `keyId` and `signature`. */
  readonly root: string;
  /** Witnesses may add theirs to the site's. */
  readonly signatures: readonly { readonly name: string; readonly keyId: string; readonly signature: string }[];
}

/** The checkpoint's origin line. It holds the fingerprint, so every receipt also pins the manifest. */
export function logName(manifest: { readonly origin: string; readonly slug: string }, fingerprint: string): string {
  return `${manifest.origin.replace(/^https?:\/\//, "")}/e/${manifest.slug}/${fingerprint}`;
}

/** A log's name without its fingerprint: the election's address, with no scheme. */
export function loggedElection({ logName }: Checkpoint): string {
  return logName.replace(/\/[^/]*$/, "");
}

export function noteBody(name: string, size: number, root: string): string {
  return `${name}\n${size}\n${base64.encode(hexToBytes(root))}\n`;
}

export function keyId(name: string, publicKey: Uint8Array): Uint8Array {
  return sha256(concatBytes(utf8(`${name}\n`), ED25519_TYPE, publicKey)).subarray(0, KEY_ID_BYTES);
}

function parseSignatureLine(line: string): Checkpoint["signatures"][number] {
  const [, name, encoded = ""] = SIGNATURE_LINE.exec(line) ?? [];
  const signed = base64.decode(encoded);
  if (signed.length <= KEY_ID_BYTES) throw new RangeError("The line holds no signature.");
  return {
    name,
    keyId: bytesToHex(signed.subarray(0, KEY_ID_BYTES)),
    signature: bytesToHex(signed.subarray(KEY_ID_BYTES)),
  };
}

export function parseCheckpoint(text: string, what = say("theCheckpoint")): Checkpoint {
  const malformed = new CodedError(say("notCheckpoint", { what }));
  const match = NOTE.exec(text);
  if (!match) throw malformed;
  try {
    return {
      logName: match[1],
      size: Number(match[2]),
      root: bytesToHex(base64.decode(match[3])),
      signatures: match[4].slice(0, -1).split("\n").map(parseSignatureLine),
    };
  } catch {
    throw malformed;
  }
}

/** As C2SP demands, the lines of other keys are ignored, and every line of this key must hold. */
export function isCheckpointSignedBy(
  { logName: name, size, root, signatures }: Checkpoint,
  publicKey: string,
): boolean {
  const id = bytesToHex(keyId(name, hexToBytes(publicKey)));
  const own = signatures.filter((line) => line.name === name && line.keyId === id);
  const body = utf8(noteBody(name, size, root));
  return own.length > 0 && own.every(({ signature }) => verifySignature(publicKey, body, signature));
}
