import { sha256Hex, utf8 } from "./encoding.ts";
import { encodeEntry, type CloseEntry } from "./entries.ts";
import { verifySignature } from "./signer.ts";

/** The body of `POST /{slug}/signatures`, in hex. */
export interface ResultSignature {
  readonly publicKey: string;
  readonly signature: string;
}

/** What a commissioner signs: the manifest, and through the close entry the winners, Q and the log before it. */
export function resultStatement(fingerprint: string, close: CloseEntry): string {
  return `winnerset result 1\n${fingerprint}\n${sha256Hex(encodeEntry(close))}\n`;
}

export function verifyStatement(statement: string, { publicKey, signature }: ResultSignature): boolean {
  return verifySignature(publicKey, utf8(statement), signature);
}
