// How the site signs a JSON document: a certificate, an announcement or an amendment.
import { canonicalJson, utf8 } from "./encoding.ts";
import { verifySignature } from "./signer.ts";

export interface SignedDocument {
  readonly format: string;
  readonly version: number;
}

/** The first line, such as "winnerset certificate 1", keeps a signature from serving for anything else. */
export function signedBytes(body: SignedDocument): Uint8Array {
  return utf8(`${body.format.replace("-", " ")} ${body.version}\n${canonicalJson(body)}`);
}

export function isSignedBySite(
  { siteSignature, ...body }: SignedDocument & { siteSignature: string },
  siteKey: string,
): boolean {
  return verifySignature(siteKey, signedBytes(body), siteSignature);
}
