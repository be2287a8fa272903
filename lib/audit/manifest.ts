import { bytesToHex } from "@noble/hashes/utils.js";
import * as z from "zod";
import type { Scale } from "../ballots/ballots.ts";
import { InputError } from "../ballots/input-error.ts";
import { LIMITS } from "../ballots/limits.ts";
import { formatFraction, parseFraction, type Fraction } from "../quality/fraction.ts";
import { BLANK_POLICIES, RULE_NAMES, type Rules } from "../quality/rules.ts";
import { canonicalJson, sha256Hex } from "./encoding.ts";
import {
  candidatesField,
  decimalField,
  FORMAT_VERSION,
  fractionField,
  hashField,
  MAX_NUMBER_LENGTH,
  parseCanonical,
  parseFields,
  parseJson,
  publicKeyField,
  requireFormat,
  slugField,
  textField,
  timeField,
} from "./fields.ts";

const FORMAT = "winnerset-manifest";

export const manifestSchema = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal(FORMAT_VERSION),
  origin: z.string().regex(/^https?:\/\/[!-*,-~]+$/, "must be an http or https address with no space or +"),
  slug: slugField,
  title: textField,
  commission: textField,
  replaces: slugField.nullable(),
  candidates: z.array(textField).min(2).max(LIMITS.candidates),
  scale: z.strictObject({ min: decimalField, max: decimalField, steps: z.int().min(1).max(LIMITS.scaleSteps) }),
  voters: z.int().min(1).max(LIMITS.ballots),
  ballotsSha256: hashField,
  seats: z.int().min(1).max(LIMITS.seats),
  rule: z.enum(RULE_NAMES),
  delta: fractionField.max(MAX_NUMBER_LENGTH),
  weights: z.array(fractionField.max(MAX_NUMBER_LENGTH)).max(LIMITS.seats).nullable(),
  blank: z.enum(BLANK_POLICIES),
  require: candidatesField,
  exclude: candidatesField,
  lot: candidatesField,
  lotSeed: textField.nullable(),
  deadline: timeField,
  timeZone: textField,
  signaturesRequired: z.int().min(0),
  signers: z.array(z.strictObject({ name: textField, publicKey: publicKeyField })).max(1000),
  siteKey: publicKeyField,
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
  readonly scale: Scale;
  readonly voters: number;
  readonly ballotsSha256: string;
  readonly rules: Rules;
  readonly lotSeed: string | null;
  readonly deadline: Date;
  readonly timeZone: string;
  readonly signaturesRequired: number;
  readonly signers: readonly { readonly name: string; readonly publicKey: string }[];
  readonly siteKey: Uint8Array | string;
}

const ascending = (indices: readonly number[]): number[] => indices.toSorted((a, b) => a - b);

export function buildManifest(input: ManifestInput): Manifest {
  const { rules, scale, siteKey } = input;
  const manifest: Manifest = {
    format: FORMAT,
    version: FORMAT_VERSION,
    origin: input.origin.replace(/\/+$/, ""),
    slug: input.slug,
    title: input.title,
    commission: input.commission,
    replaces: input.replaces,
    candidates: [...input.candidates],
    scale: { min: scale.min, max: scale.max, steps: scale.steps },
    voters: input.voters,
    ballotsSha256: input.ballotsSha256,
    seats: rules.seats,
    rule: rules.rule,
    delta: formatFraction(rules.delta),
    weights: rules.weights?.map(formatFraction) ?? null,
    blank: rules.blank,
    require: ascending(rules.require),
    exclude: ascending(rules.exclude),
    lot: [...rules.lot],
    lotSeed: input.lotSeed,
    deadline: input.deadline.toISOString(),
    timeZone: input.timeZone,
    signaturesRequired: input.signaturesRequired,
    signers: input.signers.map(({ name, publicKey }) => ({ name, publicKey })),
    siteKey: typeof siteKey === "string" ? siteKey : bytesToHex(siteKey),
  };
  return parseFields(manifestSchema, manifest, "The manifest");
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

export function exactNumber(text: string): Fraction {
  const value = parseFraction(text);
  if (value === null) throw new InputError(`"${text}" is not a number.`);
  return value;
}

export function manifestRules(manifest: Manifest): Rules {
  const { seats, rule, blank, require, exclude, lot } = manifest;
  const weights = manifest.weights?.map(exactNumber) ?? null;
  return { seats, rule, delta: exactNumber(manifest.delta), weights, blank, require, exclude, lot };
}
