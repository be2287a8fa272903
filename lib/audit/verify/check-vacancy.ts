import * as z from "zod";
import { counted, listed, quoted } from "../../ballots/wording.ts";
import { readLines } from "../bundle/read.ts";
import type { ZipFile } from "../bundle/zip-list.ts";
import { certificateSchema } from "../certificate.ts";
import { decodeUtf8 } from "../encoding.ts";
import { parseCanonical } from "../fields.ts";
import { manifestRules, manifestSchema, type Manifest } from "../manifest.ts";
import { signerChange, stillNeeded } from "../signer-change.ts";
import { buildVacancyManifest, type CertifiedElection } from "../vacancy.ts";
import { certificateFaults, checkSignatures } from "./check-certificate.ts";
import { differences } from "./differences.ts";
import { failed, faultOf, Faults, passed } from "./outcome.ts";
import type { Outcome } from "./report.ts";
import { manifestFaults, winnerSetFault } from "./validity.ts";

const lineSchema = z.strictObject({ manifest: manifestSchema, certificate: certificateSchema });

/** All that can be known of an election without its log. */
function certifiedFaults({ manifest, certificate }: CertifiedElection): string[] {
  const subject = `The earlier election "${manifest.slug}"`;
  const invalid = manifestFaults(manifest, subject);
  if (invalid.length > 0) return invalid;
  const { close } = certificate;
  const forbidden = winnerSetFault(manifestRules(manifest), close.winners);
  if (forbidden) return [`${subject} seats what ${forbidden}.`];
  const signatures = certificate.signatures.map((signature) => ({ ...signature, type: "signature" as const }));
  const signed = checkSignatures(manifest, close, signatures, true);
  return [
    ...certificateFaults(certificate, { manifest, close, signatures }),
    ...(signed.status === "failed" ? [signed.detail] : []),
  ].map((fault) => `${subject} is not soundly certified. ${fault}`);
}

function stepFaults(before: CertifiedElection, next: Manifest): string[] {
  const [earlier, later] = [`"${before.manifest.slug}"`, `"${next.slug}"`];
  if (!next.vacancy) return [`The election ${later} fills no vacancy in ${earlier}.`];
  if (next.version < before.manifest.version) return [`${later} has an older format version than ${earlier}.`];
  try {
    const due = buildVacancyManifest(before, { ...next, ...next.vacancy, deadline: new Date(next.deadline) });
    return differences(next, due).map(
      (difference) => `Beyond the vacancy, ${later} differs from ${earlier} in ${difference}.`,
    );
  } catch (error) {
    return [faultOf(error)];
  }
}

type Signatures = readonly { readonly publicKey: string }[];

/** Why a certified result's signers have no authority from those before, if they have none. */
function signerFault(before: Manifest, next: Manifest, signatures: Signatures): string | null {
  const change = signerChange(before, next.signers);
  if (!change || stillNeeded(change, signatures) === 0) return null;
  return `The signers of "${next.slug}" are not those of "${before.slug}". That needs ${counted(change.needed, "signature")} by the earlier signers, and it has ${change.needed - stillNeeded(change, signatures)}.`;
}

interface CheckedVacancy {
  readonly outcome: Outcome;
  /** Oldest first. It is there if the check passes. */
  readonly earlier?: CertifiedElection[];
  /** Version 2 let anyone change the signers, so this fails no check there. But such a result is not final. */
  readonly unauthorised?: string;
}

/** `signatures` is null until the election is certified. */
export function checkVacancy(
  manifest: Manifest,
  signatures: Signatures | null,
  file: ZipFile | undefined,
): CheckedVacancy {
  const earlier: CertifiedElection[] = [];
  for (const line of file ? readLines(file) : []) {
    const what = `Line ${earlier.length + 1} of earlier.jsonl`;
    try {
      earlier.push(parseCanonical(lineSchema, decodeUtf8(line, what), what));
    } catch (error) {
      return { outcome: failed(faultOf(error)) };
    }
  }
  if (earlier.length === 0 || earlier[0].manifest.vacancy) {
    return { outcome: failed("The election fills a vacancy, but the bundle does not go back to the first election.") };
  }
  let unauthorised: string | undefined;
  for (const [at, before] of earlier.entries()) {
    const next = earlier.at(at + 1) ?? { manifest, certificate: signatures && { signatures } };
    const unsound = certifiedFaults(before);
    const faults = unsound.length > 0 ? unsound : stepFaults(before, next.manifest);
    if (faults.length > 0) return { outcome: new Faults(faults).outcome };
    const fault = next.certificate && signerFault(before.manifest, next.manifest, next.certificate.signatures);
    if (fault && next.manifest.version >= 3) return { outcome: failed(fault) };
    unauthorised ??= fault ?? undefined;
  }
  const leaving = listed((manifest.vacancy?.leaving ?? []).map((index) => quoted(manifest.candidates[index])));
  const detail = `The ballots, rules and lot are those of "${manifest.vacancy?.election}", whose winners keep their seats but for ${leaving}.`;
  return { outcome: passed(detail), earlier, unauthorised };
}
