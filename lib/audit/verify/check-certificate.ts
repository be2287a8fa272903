import { certificateBody, parseCertificate, type Certificate, type CertificateInput } from "../certificate.ts";
import { canonicalJson, decodeUtf8 } from "../encoding.ts";
import { fingerprint } from "../manifest.ts";
import { demand, say, type Message } from "../message.ts";
import { isSignedBySite } from "../site-signature.ts";
import { resultStatement, verifyStatement } from "../statement.ts";
import { checkpointFaults } from "./check-log.ts";
import { entriesOf, isVoid, type History } from "./history.ts";
import { attempt, failed, passed, skipped, unlessFaults, type Outcome } from "./outcome.ts";

type Signed = Omit<CertificateInput, "checkpoint">;

export function checkSignatures(
  { manifest, close, signatures }: Omit<Signed, "close"> & Partial<Signed>,
  isCertified: boolean,
): Outcome {
  const statement = close && resultStatement(fingerprint(manifest), close);
  const faults: Message[] = [];
  const signed = new Map<string, string>();
  for (const entry of signatures) {
    const name = manifest.signers.find(({ publicKey }) => publicKey === entry.publicKey)?.name;
    if (name === undefined) faults.push(say("signerUnknown", { key: entry.publicKey }));
    else if (signed.has(entry.publicKey)) faults.push(say("signerTwice", { name }));
    else if (!statement || !verifyStatement(statement, entry)) faults.push(say("signatureOther", { name }));
    else signed.set(entry.publicKey, name);
  }
  const required = manifest.signaturesRequired;
  const tally = { count: signed.size, required, names: [...signed.values()] };
  if (required === 0) return unlessFaults(faults, skipped("signaturesNotRequired"));
  if (signed.size >= required) return unlessFaults(faults, passed("signaturesEnough", tally));
  if (isCertified) faults.push(say("signaturesTooFew", tally));
  return unlessFaults(faults, skipped("signaturesPending", tally));
}

export function* certificateFaults(certificate: Certificate, signed: Signed): Generator<Message> {
  if (!isSignedBySite(certificate, signed.manifest.siteKey)) yield say("unsigned", { what: say("theCertificate") });
  for (const [field, due] of Object.entries(certificateBody({ ...signed, checkpoint: certificate.checkpoint }))) {
    const given = certificate[field as keyof Certificate] ?? null;
    if (canonicalJson(given) !== canonicalJson(due)) yield say("certificateField", { field });
  }
}

export function checkCertificate(history: History): Outcome {
  const { manifest, close, bundle, entries } = history;
  const [bytes, signatures] = [bundle["certificate.json"], entriesOf(history, "signature")];
  if (!bytes) {
    if (isVoid(history)) return skipped("certificateVoid");
    const isDue = close && signatures.length >= manifest.signaturesRequired;
    return isDue ? failed("certificateMissing") : skipped("certificatePending");
  }
  return attempt(() => {
    demand(close, "certificateWithoutClose");
    const certificate = parseCertificate(decodeUtf8(bytes, say("theCertificate")));
    const size = entries.indexOf(signatures.at(-1) ?? close) + 1;
    const faults = [
      ...certificateFaults(certificate, { manifest, close, signatures }),
      ...checkpointFaults(history, { text: certificate.checkpoint, size, what: say("theCertificatesCheckpoint") }),
    ];
    return unlessFaults(faults, passed("certificateSound"));
  });
}
