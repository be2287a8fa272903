// A restored site may have lost the end of a log, so any entry that it added could contradict one that it signed before.
// It voids such an election with this document, and leaves the log as it is.
import * as z from "zod";
import { canonicalJson } from "./encoding.ts";
import { voidEntrySchema, type VoidEntry } from "./entries.ts";
import { hashField, parseCanonical, signatureField, timeField } from "./fields.ts";
import { say } from "./message.ts";

const FORMAT = { name: "winnerset-void", versions: [3] } as const;

export const voidNoticeSchema = voidEntrySchema.omit({ type: true }).extend({
  format: z.literal(FORMAT.name),
  version: z.literal(FORMAT.versions),
  fingerprint: hashField,
  /** What the site signed after this time may be missing from the log. */
  lostAfter: timeField,
  siteSignature: signatureField,
});

export type VoidNotice = z.infer<typeof voidNoticeSchema>;

export function encodeVoidNotice(notice: VoidNotice): string {
  return canonicalJson(notice);
}

export function parseVoidNotice(text: string): VoidNotice {
  return parseCanonical(voidNoticeSchema, text, say("theVoidNotice"), FORMAT);
}

/** For readers to whom it makes no difference where the void is written. */
export function asVoidEntry({ time, reason, replacement }: VoidNotice): VoidEntry {
  return { type: "void", time, reason, replacement };
}
