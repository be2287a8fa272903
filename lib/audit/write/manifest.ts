import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import { announcedFields, type Announced, type CountInput } from "../announcement/amended-contest.ts";
import { LATEST_VERSION, parseFields } from "../fields.ts";
import { manifestSchema, NONCE_BYTES, type Manifest, type ManifestFields } from "../manifest.ts";
import { say } from "../message.ts";
import { withSentences } from "../run/words.ts";
import { vacancyFields, type CertifiedElection, type VacancyInput } from "../vacancy.ts";

/** Writes the fields in the latest version, with a new nonce. */
export function completeManifest(fields: ManifestFields): Manifest {
  const manifest: Manifest = {
    ...{ groups: [], quotas: [], announcement: null, vacancy: null, ...fields },
    format: "winnerset-manifest",
    version: LATEST_VERSION,
    nonce: bytesToHex(randomBytes(NONCE_BYTES)),
  };
  return withSentences(() => parseFields(manifestSchema, manifest, say("theManifest")));
}

export function buildAnnouncedManifest(announced: Announced, count: CountInput): Manifest {
  return completeManifest(withSentences(() => announcedFields(announced, count)));
}

export function buildVacancyManifest(before: CertifiedElection, input: VacancyInput): Manifest {
  return completeManifest(withSentences(() => vacancyFields(before, input)));
}
