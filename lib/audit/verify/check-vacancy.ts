import * as z from "zod";
import { readLines } from "../bundle/read.ts";
import { certificateSchema } from "../certificate.ts";
import { decodeUtf8 } from "../encoding.ts";
import { parseCanonical } from "../fields.ts";
import { manifestRules, manifestSchema, namesIn, type Manifest } from "../manifest.ts";
import { demand, say, type Message } from "../message.ts";
import { signerChange, stillNeeded } from "../signer-change.ts";
import { hasOtherQuotas, vacancyFields, type CertifiedElection } from "../vacancy.ts";
import { winnerSetFault } from "../winner-set.ts";
import { certificateFaults, checkSignatures } from "./check-certificate.ts";
import { differences } from "./differences.ts";
import { entriesOf, type History } from "./history.ts";
import { attempt, passed, skipped, unlessFaults, type Outcome } from "./outcome.ts";
import { manifestFaults } from "./validity.ts";

const lineSchema = z.strictObject({ manifest: manifestSchema, certificate: certificateSchema });

/** All that can be known of an election without its log. */
function certifiedFaults({ manifest, certificate }: CertifiedElection): Message[] {
  const what = say("earlierElection", { slug: manifest.slug });
  const invalid = manifestFaults(manifest, what);
  if (invalid.length > 0) return invalid;
  const fault = winnerSetFault(manifestRules(manifest), certificate.close.winners);
  if (fault) return [say("earlierSeatsForbidden", { what, fault })];
  const signatures = certificate.signatures.map((signature) => ({ ...signature, type: "signature" as const }));
  const signed = { manifest, close: certificate.close, signatures };
  const { status, detail } = checkSignatures(signed, true);
  const faults = [...certificateFaults(certificate, signed), ...(status === "failed" ? [detail] : [])];
  return faults.map((fault) => say("earlierUnsound", { what, fault }));
}

function stepFaults(before: CertifiedElection, next: Manifest): Message[] {
  const pair = { earlier: before.manifest.slug, later: next.slug };
  demand(next.vacancy, "fillsNoVacancy", pair);
  demand(next.version >= before.manifest.version, "vacancyOlderVersion", pair);
  const relaxedQuotas = next.version >= 3 && hasOtherQuotas(before.manifest, next) ? next.quotas : undefined;
  const due = vacancyFields(before, { ...next, ...next.vacancy, relaxedQuotas, deadline: new Date(next.deadline) });
  return differences(next, due).map((difference) => say("vacancyDiffers", { ...pair, difference }));
}

/** Why a certified result's signers have no authority from those before, if they have none. */
function signerFault(
  before: Manifest,
  next: Manifest,
  signatures: readonly { publicKey: string }[],
): Message | undefined {
  const change = signerChange(before, next.signers);
  const lacking = change ? stillNeeded(change, signatures) : 0;
  if (!change || lacking === 0) return undefined;
  const { needed } = change;
  return say("signersUsurped", { earlier: before.slug, later: next.slug, needed, count: needed - lacking });
}

export interface CheckedVacancy extends Outcome {
  /** Oldest first. It is there unless the check fails. */
  readonly earlier?: readonly CertifiedElection[];
  /** Version 2 let anyone change the signers, so this fails no check there. But such a result is not final. */
  readonly unauthorised?: Message;
}

export function checkVacancy(history: History): CheckedVacancy {
  const { manifest, bundle } = history;
  const { vacancy } = manifest;
  if (!vacancy) return { ...skipped("noVacancy"), earlier: [] };
  const own = { manifest, certificate: bundle["certificate.json"] && { signatures: entriesOf(history, "signature") } };
  const lines = readLines(bundle, "earlier.jsonl");
  return attempt((): CheckedVacancy => {
    const earlier = Array.from(lines, (line, index) => {
      const what = say("lineOfFile", { line: index + 1, file: "earlier.jsonl" });
      return parseCanonical(lineSchema, decodeUtf8(line, what), what);
    });
    demand(earlier.length > 0 && !earlier[0].manifest.vacancy, "earlierIncomplete");
    const sound = passed("vacancySound", { slug: vacancy.election, leaving: namesIn(manifest, vacancy.leaving) });
    let unauthorised: Message | undefined;
    for (const [at, before] of earlier.entries()) {
      const next = earlier.at(at + 1) ?? own;
      const unsound = certifiedFaults(before);
      const faults = unsound.length > 0 ? unsound : stepFaults(before, next.manifest);
      const fault = next.certificate && signerFault(before.manifest, next.manifest, next.certificate.signatures);
      if (fault && next.manifest.version >= 3) faults.push(fault);
      if (faults.length > 0) return unlessFaults(faults, sound);
      unauthorised ??= fault;
    }
    return { ...sound, earlier, unauthorised };
  });
}
