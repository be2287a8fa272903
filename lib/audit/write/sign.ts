// Everything that signs, but for an announcement.
import { ed25519 } from "@noble/curves/ed25519.js";
import { bytesToHex, concatBytes } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import { certificateBody, type Certificate, type CertificateInput } from "../certificate.ts";
import { keyId, noteBody } from "../checkpoint.ts";
import { utf8 } from "../encoding.ts";
import type { SubmissionEntry } from "../entries.ts";
import { logRoot, nextLeafProof, type LogState } from "../merkle.ts";
import type { Receipt } from "../receipt.ts";
import { signedBytes, type SignedDocument } from "../site-signature.ts";
import type { ResultSignature } from "../statement.ts";
import { voidNoticeSchema, type VoidNotice } from "../void-notice.ts";

/** An Ed25519 key that can sign. */
export interface Signer {
  readonly publicKey: Uint8Array;
  sign(message: Uint8Array): Uint8Array;
}

export function signerFromSecret(secretKey: Uint8Array): Signer {
  return { publicKey: ed25519.getPublicKey(secretKey), sign: (message) => ed25519.sign(message, secretKey) };
}

export function buildCertificate(input: CertificateInput, signer: Signer): Certificate {
  return signAsSite(certificateBody(input), signer);
}

/** A C2SP tlog-checkpoint in a signed note. Ed25519 is deterministic: one log always gives one text. */
export function signCheckpoint(name: string, log: LogState, signer: Signer): string {
  const body = noteBody(name, log.size, logRoot(log));
  return `${body}\n— ${name} ${base64.encode(concatBytes(keyId(name, signer.publicKey), signer.sign(utf8(body))))}\n`;
}

/** `before` and `after` are the log on either side of `appendLeaf(before, encodeEntry(entry))`. */
export function buildReceipt(
  logName: string,
  entry: SubmissionEntry,
  before: LogState,
  after: LogState,
  signer: Signer,
): Receipt {
  return {
    format: "winnerset-receipt",
    version: 1,
    entry,
    index: before.size,
    proof: nextLeafProof(before),
    checkpoint: signCheckpoint(logName, after, signer),
  };
}

export function signAsSite<Body extends SignedDocument>(body: Body, signer: Signer): Body & { siteSignature: string } {
  return { ...body, siteSignature: bytesToHex(signer.sign(signedBytes(body))) };
}

export function signStatement(statement: string, signer: Signer): ResultSignature {
  return { publicKey: bytesToHex(signer.publicKey), signature: bytesToHex(signer.sign(utf8(statement))) };
}

export type VoidNoticeInput = Omit<VoidNotice, "format" | "version" | "siteSignature">;

export function buildVoidNotice(input: VoidNoticeInput, signer: Signer): VoidNotice {
  const { fingerprint, time, reason, replacement, lostAfter } = input;
  const body = { format: "winnerset-void", version: 3, fingerprint, time, reason, replacement, lostAfter };
  return voidNoticeSchema.parse(signAsSite(body, signer));
}
