import * as z from "zod";
import { canonicalJson, sha256Hex } from "../encoding.ts";
import {
  ANNOUNCEMENT_VERSIONS,
  checkAddedFields,
  hashField,
  originField,
  publicKeyField,
  signatureField,
  slugField,
  textField,
  timeField,
} from "../fields.ts";

export const MOST_CONTESTS = 5_000;
export const BOX_KEY = /^age1[02-9ac-hj-np-z]{58}$/;

export const announcementSchema = z
  .strictObject({
    format: z.literal("winnerset-announcement"),
    version: z.literal(ANNOUNCEMENT_VERSIONS),
    origin: originField,
    slug: slugField,
    title: textField,
    commission: textField,
    publishedAt: timeField,
    votingOpens: timeField,
    /** From version 3 on, and only together. They put the vote on the site. */
    votingCloses: timeField.optional(),
    boxKey: z.string().regex(BOX_KEY, "must be an age public key, age1…").optional(),
    timeZone: textField,
    /** Every bundle shows all the slugs and titles, so a spare version of a contest cannot be kept out of sight. */
    contests: z
      .array(z.strictObject({ slug: slugField, title: textField, sha256: hashField }))
      .min(1)
      .max(MOST_CONTESTS),
    siteKey: publicKeyField,
    siteSignature: signatureField,
  })
  .superRefine(({ version, votingCloses, boxKey }, context) => {
    const fields = { votingCloses, boxKey };
    checkAddedFields(version, { since: 3, required: (votingCloses ?? boxKey) ? fields : {} }, context);
  });

/** The site's signed word for a list of contests. It never changes. */
export type Announcement = Readonly<z.infer<typeof announcementSchema>>;

/** Each of hundreds of contests asks for it. */
const fingerprints = new WeakMap<Announcement, string>();

/** The SHA-256 of the announcement's canonical text, in hex. */
export function announcementFingerprint(announcement: Announcement): string {
  const known = fingerprints.get(announcement) ?? sha256Hex(canonicalJson(announcement));
  fingerprints.set(announcement, known);
  return known;
}
