import * as z from "zod";
import { LIMITS } from "../ballots/limits.ts";
import type { Rules } from "../quality/rules.ts";
import { boxLinkSchema } from "./box/box.ts";
import { canonicalJson, sha256Hex } from "./encoding.ts";
import {
  candidatesField,
  checkAddedFields,
  decimalField,
  ELECTION_VERSIONS,
  hashField,
  hexField,
  originField,
  parseCanonical,
  parseFields,
  parseJson,
  publicKeyField,
  requireFormat,
  slugField,
  textField,
  timeField,
} from "./fields.ts";
import { inputsSchema, turnoutSchema } from "./turnout.ts";
import { optionalRules, readRules, ruleFields } from "./written-rules.ts";
import { say } from "./message.ts";

const FORMAT = { name: "winnerset-manifest", versions: ELECTION_VERSIONS } as const;
export const NONCE_BYTES = 16;

/** Enough for a page or a certificate to say whether the rules came before the vote, and who withdrew when. */
const announcementLinkSchema = z.strictObject({
  slug: slugField,
  fingerprint: hashField,
  publishedAt: timeField,
  votingOpens: timeField,
  contest: slugField,
  /** How many amendments there were when the ballots were published, and the hash of the last. */
  amendments: z.int().min(0),
  lastAmendment: hashField.nullable(),
  withdrawals: z
    .array(z.strictObject({ candidate: textField, time: timeField, reason: textField }))
    .max(LIMITS.candidates),
});

/** Names the certified election whose winners sat until now. */
export const vacancyLinkSchema = z.strictObject({
  election: slugField,
  certificateSha256: hashField,
  leaving: candidatesField,
  unavailable: candidatesField,
  reason: textField,
});

export const manifestSchema = z
  .strictObject({
    format: z.literal(FORMAT.name),
    version: z.literal(FORMAT.versions),
    origin: originField,
    slug: slugField,
    title: textField,
    commission: textField,
    replaces: slugField.nullable(),
    candidates: z.array(textField).min(2).max(LIMITS.candidates),
    scale: z.strictObject({ min: decimalField, max: decimalField, steps: z.int().min(1).max(LIMITS.scaleSteps) }),
    voters: z.int().min(1).max(LIMITS.ballots),
    ballotsSha256: hashField,
    ...ruleFields,
    deadline: timeField,
    timeZone: textField,
    siteKey: publicKeyField,
    // From version 2 on.
    groups: ruleFields.groups.optional(),
    quotas: ruleFields.quotas.optional(),
    announcement: announcementLinkSchema.nullable().optional(),
    vacancy: vacancyLinkSchema.nullable().optional(),
    /** From version 3 on. Even a site that has lost an election cannot publish its fingerprint a second time. */
    nonce: hexField(NONCE_BYTES).optional(),
    /** Where the vote was held on the site. */
    box: boxLinkSchema.optional(),
    turnout: turnoutSchema.optional(),
    inputs: inputsSchema.optional(),
  })
  .superRefine(({ version, groups, quotas, announcement, vacancy, nonce, box, turnout, inputs, ...rest }, context) => {
    const optional = { box, turnout, inputs, ...optionalRules(rest) };
    checkAddedFields(version, { since: 2, required: { groups, quotas, announcement, vacancy } }, context);
    checkAddedFields(version, { since: 3, required: { nonce }, optional }, context);
  });

/** Everything that publishing freezes. Candidates are indices into `candidates`; keys are hex. */
export type Manifest = z.infer<typeof manifestSchema>;
/** Those that an announcement or an earlier election can fix. */
export type ManifestFields = Omit<Manifest, "format" | "version" | "nonce">;

export function encodeManifest(manifest: Manifest): string {
  return canonicalJson(manifest);
}

export function parseManifest(text: string): Manifest {
  return parseCanonical(manifestSchema, text, say("theManifest"), FORMAT);
}

/** Takes any layout of the JSON, for a verifier that reports the layout as a failed check. */
export function readManifest(text: string): Manifest {
  const json = parseJson(text, say("theManifest"));
  requireFormat(json, FORMAT, say("theManifest"));
  return parseFields(manifestSchema, json, say("theManifest"));
}

/** The SHA-256 of the manifest's canonical text, in hex. */
export function fingerprint(manifest: Manifest): string {
  return sha256Hex(encodeManifest(manifest));
}

/** A forged index gives "?", since a report must be able to quote it. */
export function namesIn({ candidates }: ManifestFields, indices: readonly number[]): string[] {
  return indices.map((index) => candidates.at(index) ?? "?");
}

export function manifestRules(manifest: Manifest): Rules {
  return readRules(manifest);
}
