// What a voter keeps, and how to tell from it what became of their ballot.
import * as z from "zod";
import { hashField, hexField, parseFields, parseJson, requireFormat, signatureField, slugField } from "../fields.ts";
import { say } from "../message.ts";
import { isSignedBySite } from "../site-signature.ts";
import type { Box } from "./box.ts";
import type { TrackedBallot } from "./trackers.ts";

export const VOTE_FORMAT = { name: "winnerset-vote", versions: [3] } as const;

/** The site's word that it took an envelope. It has no time, so that the site can give it again after the close. */
export const envelopeReceiptSchema = z.strictObject({
  format: z.literal("winnerset-cast"),
  version: z.literal(3),
  announcement: hashField,
  contest: slugField,
  envelope: hashField,
  siteSignature: signatureField,
});

export type EnvelopeReceipt = z.infer<typeof envelopeReceiptSchema>;

const castBallotSchema = z.strictObject({
  contest: slugField,
  scores: z.array(z.int().nullable()),
  envelope: hashField,
  /** Null until the site has answered. */
  siteSignature: signatureField.nullable(),
});

const voteReceiptSchema = z
  .strictObject({
    format: z.literal(VOTE_FORMAT.name),
    version: z.literal(VOTE_FORMAT.versions),
    announcement: hashField,
    trackers: z.record(slugField, hexField(16)),
    ballots: z.array(castBallotSchema).min(1),
  })
  .refine(({ trackers, ballots }) => ballots.every(({ contest }) => Object.hasOwn(trackers, contest)), {
    path: ["trackers"],
    error: "must have one for each ballot",
  });

export type CastBallot = z.infer<typeof castBallotSchema>;
export type VoteReceipt = z.infer<typeof voteReceiptSchema>;

export function parseVoteReceipt(text: string): VoteReceipt {
  const what = say("theVoteReceipt");
  const json = parseJson(text.replace(/^\uFEFF/, ""), what);
  requireFormat(json, VOTE_FORMAT, what);
  return parseFields(voteReceiptSchema, json, what);
}

export function isAcknowledged(
  announcement: string,
  { contest, envelope, siteSignature }: CastBallot,
  siteKey: string,
): boolean {
  const receipt = { format: "winnerset-cast", version: 3, announcement, contest, envelope };
  return siteSignature !== null && isSignedBySite({ ...receipt, siteSignature }, siteKey);
}

/** `sealed`: it is in a box whose trackers are not published. `altered`: its envelope is there, and its scores are not. */
export type BallotFate = "counted" | "sealed" | "replaced" | "missing" | "altered";

export function fateOf(
  { trackers }: VoteReceipt,
  { contest, envelope, scores }: CastBallot,
  box: Box,
  opened: readonly TrackedBallot[] | null,
): BallotFate {
  if (!box.envelopes.includes(envelope)) return box.replaced.includes(envelope) ? "replaced" : "missing";
  if (!opened) return "sealed";
  const isAsCast = (row: TrackedBallot): boolean =>
    row.tracker === trackers[contest] && row.scores.join() === scores.join();
  return opened.some(isAsCast) ? "counted" : "altered";
}
