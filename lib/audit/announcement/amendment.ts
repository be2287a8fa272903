import * as z from "zod";
import { canonicalJson, sha256Hex } from "../encoding.ts";
import {
  ANNOUNCEMENT_VERSIONS,
  checkAddedFields,
  hashField,
  LATEST_VERSION,
  parseCanonical,
  parseFields,
  signatureField,
  slugField,
  textField,
  timeField,
} from "../fields.ts";
import type { Signer } from "../signer.ts";
import { signAsSite } from "../site-signature.ts";
import { announcementFingerprint, type Announcement } from "./announcement.ts";

const FORMAT = { name: "winnerset-amendment", versions: ANNOUNCEMENT_VERSIONS } as const;

const sharedFields = {
  format: z.literal(FORMAT.name),
  version: z.literal(FORMAT.versions),
  /** The hash of the amendment before, or the announcement's fingerprint. None can be dropped from the middle. */
  previous: hashField,
  time: timeField,
  reason: textField,
  siteSignature: signatureField,
};

export const amendmentSchema = z.discriminatedUnion("type", [
  z.strictObject({ ...sharedFields, type: z.literal("withdrawal"), contest: slugField, candidate: textField }),
  z
    .strictObject({
      ...sharedFields,
      type: z.literal("cancellation"),
      /** A restored site may have lost amendments after this time. The cancellation holds whatever they were. */
      lostAfter: timeField.optional(),
    })
    .superRefine(({ version, lostAfter }, context) =>
      checkAddedFields(version, { since: 3, optional: { lostAfter } }, context),
    ),
]);

export type Amendment = z.infer<typeof amendmentSchema>;
export type Withdrawal = Extract<Amendment, { type: "withdrawal" }>;

export type AmendmentInput = { readonly time: Date; readonly reason: string } & (
  | { readonly type: "withdrawal"; readonly contest: string; readonly candidate: string }
  | { readonly type: "cancellation"; readonly lostAfter?: Date }
);

export function encodeAmendment(amendment: Amendment): string {
  return canonicalJson(amendment);
}

export function parseAmendment(text: string): Amendment {
  return parseCanonical(amendmentSchema, text, "The amendment", FORMAT);
}

export function amendmentHash(amendment: Amendment): string {
  return sha256Hex(encodeAmendment(amendment));
}

export function lostAfterOf(amendment: Amendment | undefined): string | undefined {
  return amendment?.type === "cancellation" ? amendment.lostAfter : undefined;
}

/** `earlier` is every amendment so far, in order. */
export function buildAmendment(
  announcement: Announcement,
  earlier: readonly Amendment[],
  input: AmendmentInput,
  signer: Signer,
): Amendment {
  const last = earlier.at(-1);
  const notBefore = Date.parse(last?.time ?? announcement.publishedAt);
  const lostAfter = input.type === "cancellation" && input.lostAfter?.toISOString();
  const body = {
    format: FORMAT.name,
    version: lostAfter ? LATEST_VERSION : announcement.version,
    previous: last ? amendmentHash(last) : announcementFingerprint(announcement),
    // A clock can step back, and a verifier refuses times that do.
    time: new Date(Math.max(notBefore, input.time.getTime())).toISOString(),
    reason: input.reason,
    type: input.type,
    ...(input.type === "withdrawal" && { contest: input.contest, candidate: input.candidate }),
    ...(lostAfter && { lostAfter }),
  };
  return parseFields(amendmentSchema, signAsSite(body, signer), "The amendment");
}
