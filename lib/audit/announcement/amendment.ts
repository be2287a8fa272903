import * as z from "zod";
import { canonicalJson, sha256Hex } from "../encoding.ts";
import {
  ANNOUNCEMENT_VERSIONS,
  checkAddedFields,
  hashField,
  parseCanonical,
  signatureField,
  slugField,
  textField,
  timeField,
} from "../fields.ts";
import { quotasField } from "../groups.ts";
import { say } from "../message.ts";
import { inputsSchema, turnoutSchema } from "../turnout.ts";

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
  z.strictObject({ ...sharedFields, type: z.literal("extension"), votingCloses: timeField }),
  z
    .strictObject({
      ...sharedFields,
      type: z.literal("withdrawal"),
      contest: slugField,
      candidate: textField,
      /** They were elected unopposed, so they stay a winner, who no longer sits. */
      resigned: z.literal(true).optional(),
      /** The contest's quotas from now on, as the earlier ones cannot be met without this candidate. */
      quotas: quotasField.optional(),
    })
    .superRefine(({ version, resigned, quotas }, context) =>
      checkAddedFields(version, { since: 3, optional: { resigned, quotas } }, context),
    ),
  z.strictObject({
    ...sharedFields,
    version: z.literal(3),
    type: z.literal("inquorate"),
    contest: slugField,
    /** No ballots are published, so it does not say how many were blank. */
    turnout: turnoutSchema.omit({ blank: true }),
    inputs: inputsSchema,
  }),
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
export type Inquorate = Extract<Amendment, { type: "inquorate" }>;

export function encodeAmendment(amendment: Amendment): string {
  return canonicalJson(amendment);
}

export function parseAmendment(text: string): Amendment {
  return parseCanonical(amendmentSchema, text, say("theAmendment"), FORMAT);
}

export function amendmentHash(amendment: Amendment): string {
  return sha256Hex(encodeAmendment(amendment));
}

export function lostAfterOf(amendment: Amendment | undefined): string | undefined {
  return amendment?.type === "cancellation" ? amendment.lostAfter : undefined;
}

/** Whether it needs version 3, whatever its announcement's. */
export function hasAddedFields(amendment: object): boolean {
  return ["lostAfter", "resigned", "quotas", "turnout"].some((field) => field in amendment);
}
