import * as z from "zod";
import { canonicalJson } from "./encoding.ts";
import {
  candidatesField,
  decimalField,
  fractionField,
  hashField,
  parseCanonical,
  publicKeyField,
  signatureField,
  slugField,
  textField,
  timeField,
} from "./fields.ts";
import { manifestSchema } from "./manifest.ts";
import { rankingSchema } from "./ranking.ts";
import { say } from "./message.ts";

export const submissionIdField = z.string().regex(/^[A-Za-z0-9_-]{1,64}$/, "must be letters, digits, - and _");
const scoredSet = { winners: candidatesField, q: decimalField, qExact: fractionField.nullable() };

const manifestEntry = z.strictObject({ type: z.literal("manifest"), time: timeField, manifest: manifestSchema });

export const submissionEntrySchema = z.strictObject({
  type: z.literal("submission"),
  time: timeField,
  id: submissionIdField,
  ...scoredSet,
  source: z.enum(["public", "solver", "publication"]),
  nameHash: hashField.nullable(),
});

const deadlineEntry = z.strictObject({
  type: z.literal("deadline"),
  time: timeField,
  deadline: timeField,
  reason: textField,
});

/** From version 3 on. Nobody could submit between `from` and `to`, so the deadline moves, even if it has passed. */
const outageEntry = z.strictObject({
  type: z.literal("outage"),
  time: timeField,
  from: timeField,
  to: timeField,
  deadline: timeField,
});

export const closeEntrySchema = z.strictObject({
  type: z.literal("close"),
  time: timeField,
  /** The deadline in force at the end. */
  deadline: timeField,
  /** The id of the winning submission, whose set and Q are repeated here. */
  submission: submissionIdField,
  ...scoredSet,
  /** Set only if that proof shows these very winners to be best. */
  proofSha256: hashField.nullable(),
  /** The root of all earlier entries, so that whoever signs this entry signs the whole log. */
  logRoot: hashField,
  /** From version 3 on. */
  ranking: rankingSchema.optional(),
});

const signatureEntry = z.strictObject({
  type: z.literal("signature"),
  time: timeField,
  publicKey: publicKeyField,
  signature: signatureField,
});

export const voidEntrySchema = z.strictObject({
  type: z.literal("void"),
  time: timeField,
  reason: textField,
  replacement: slugField.nullable(),
});

/** Links a void election to a replacement that did not yet exist when it was voided. */
const replacementEntry = z.strictObject({ type: z.literal("replacement"), time: timeField, replacement: slugField });

const entrySchema = z.discriminatedUnion("type", [
  manifestEntry,
  submissionEntrySchema,
  deadlineEntry,
  outageEntry,
  closeEntrySchema,
  signatureEntry,
  voidEntrySchema,
  replacementEntry,
]);

/** One event in an election's log. Times are `Date.toISOString()` of the database's clock. */
export type Entry = z.infer<typeof entrySchema>;
export type SubmissionEntry = z.infer<typeof submissionEntrySchema>;
export type CloseEntry = z.infer<typeof closeEntrySchema>;
export type SignatureEntry = z.infer<typeof signatureEntry>;
export type VoidEntry = z.infer<typeof voidEntrySchema>;

/** Validates first: an entry that a verifier would refuse must never reach a log that cannot be mended. */
export function encodeEntry(entry: Entry): string {
  return canonicalJson(entrySchema.parse(entry));
}

export function parseEntry(text: string, what = say("theEntry")): Entry {
  return parseCanonical(entrySchema, text, what);
}
