import * as z from "zod";
import { hashField, parseCanonical, signatureField, slugField, timeField } from "../fields.ts";
import { say } from "../message.ts";

export const BOX_FORMAT = { name: "winnerset-box", versions: [3] } as const;

const count = z.int().min(0);

export const boxSchema = z.strictObject({
  format: z.literal(BOX_FORMAT.name),
  version: z.literal(BOX_FORMAT.versions),
  /** The announcement's fingerprint. */
  announcement: hashField,
  contest: slugField,
  closedAt: timeField,
  /** The voters who may vote in this contest. */
  roll: count,
  /** Those of them who were added after voting opened. */
  lateVoters: count,
  replacedCodes: count,
  /** The hashes of the envelopes that count, and of those that a later one replaced. Each list ascends. */
  envelopes: z.array(hashField),
  replaced: z.array(hashField),
  siteSignature: signatureField,
});

/** What one contest's box held at the close, as the site signed it. */
export type Box = z.infer<typeof boxSchema>;

export function parseBox(text: string): Box {
  return parseCanonical(boxSchema, text, say("theBox"), BOX_FORMAT);
}

/** A manifest's link to its box, and the commission's word on what became of it. */
export const boxLinkSchema = z.strictObject({
  sha256: hashField,
  trackersSha256: hashField,
  /** Envelopes that held no ballot for this contest. */
  spoilt: count,
  /** Voters who were checked in for a paper ballot. */
  checkedIn: count,
});

export type BoxLink = z.infer<typeof boxLinkSchema>;
