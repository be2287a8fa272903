import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import * as z from "zod";
import type { Scale } from "../ballots/ballots.ts";
import { LIMITS } from "../ballots/limits.ts";
import type { ListedCandidate } from "../ballots/listed-candidate.ts";
import type { Rules } from "../quality/rules.ts";
import { canonicalJson, sha256Hex } from "./encoding.ts";
import {
  candidatesField,
  checkAddedFields,
  decimalField,
  ELECTION_VERSIONS,
  hashField,
  hexField,
  LATEST_VERSION,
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
import { groupColumns } from "./groups.ts";
import { readRules, ruleFields, writeRules, type Signatory } from "./written-rules.ts";

const FORMAT = { name: "winnerset-manifest", versions: ELECTION_VERSIONS } as const;
const NONCE_BYTES = 16;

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
  })
  .superRefine(({ version, groups, quotas, announcement, vacancy, nonce }, context) => {
    checkAddedFields(version, { since: 2, required: { groups, quotas, announcement, vacancy } }, context);
    checkAddedFields(version, { since: 3, required: { nonce } }, context);
  });

/** Everything that publishing freezes. Candidates are indices into `candidates`; keys are hex. */
export type Manifest = z.infer<typeof manifestSchema>;

export interface ManifestInput {
  /** The site's public address, such as "https://vote.example.org". */
  readonly origin: string;
  readonly slug: string;
  readonly title: string;
  readonly commission: string;
  readonly replaces: string | null;
  readonly candidates: readonly string[];
  /** The same candidates with their groups, in any order. Quotas need it. */
  readonly listed?: readonly ListedCandidate[];
  readonly scale: Scale;
  readonly voters: number;
  readonly ballotsSha256: string;
  readonly rules: Rules;
  readonly lotSeed: string | null;
  readonly deadline: Date;
  readonly timeZone: string;
  readonly signaturesRequired: number;
  readonly signers: readonly Signatory[];
  readonly siteKey: Uint8Array | string;
}

/** Writes the fields in the latest version, with a new nonce. */
export function completeManifest(fields: Omit<Manifest, "format" | "version" | "nonce">): Manifest {
  const manifest: Manifest = {
    ...{ groups: [], quotas: [], announcement: null, vacancy: null, ...fields },
    origin: fields.origin.replace(/\/+$/, ""),
    format: FORMAT.name,
    version: LATEST_VERSION,
    nonce: bytesToHex(randomBytes(NONCE_BYTES)),
  };
  return parseFields(manifestSchema, manifest, "The manifest");
}

/** For an election that starts from a ballot file. See also `buildAnnouncedManifest` and `buildVacancyManifest`. */
export function buildManifest(input: ManifestInput): Manifest {
  const { scale, siteKey } = input;
  return completeManifest({
    origin: input.origin,
    slug: input.slug,
    title: input.title,
    commission: input.commission,
    replaces: input.replaces,
    candidates: [...input.candidates],
    scale: { min: scale.min, max: scale.max, steps: scale.steps },
    voters: input.voters,
    ballotsSha256: input.ballotsSha256,
    ...writeRules(input, groupColumns(input.candidates, input.listed ?? [])),
    deadline: input.deadline.toISOString(),
    timeZone: input.timeZone,
    siteKey: typeof siteKey === "string" ? siteKey : bytesToHex(siteKey),
  });
}

export function encodeManifest(manifest: Manifest): string {
  return canonicalJson(manifest);
}

export function parseManifest(text: string): Manifest {
  return parseCanonical(manifestSchema, text, "The manifest", FORMAT);
}

/** Takes any layout of the JSON, for a verifier that reports the layout as a failed check. */
export function readManifest(text: string): Manifest {
  const json = parseJson(text, "The manifest");
  requireFormat(json, FORMAT, "The manifest");
  return parseFields(manifestSchema, json, "The manifest");
}

/** The SHA-256 of the manifest's canonical text, in hex. */
export function fingerprint(manifest: Manifest): string {
  return sha256Hex(encodeManifest(manifest));
}

/** A forged index gives "?", since a report must be able to quote it. */
export function namesIn({ candidates }: Manifest, indices: readonly number[]): string[] {
  return indices.map((index) => candidates.at(index) ?? "?");
}

export function manifestRules(manifest: Manifest): Rules {
  return readRules(manifest);
}
