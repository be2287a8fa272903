import { bytesToHex } from "@noble/hashes/utils.js";
import * as z from "zod";
import { InputError } from "../../ballots/input-error.ts";
import { canonicalJson, sha256Hex } from "../encoding.ts";
import {
  ANNOUNCEMENT_VERSIONS,
  hashField,
  LATEST_VERSION,
  originField,
  parseFields,
  publicKeyField,
  signatureField,
  slugField,
  textField,
  timeField,
} from "../fields.ts";
import type { Signer } from "../signer.ts";
import { signAsSite } from "../site-signature.ts";
import { contestHash, type AnnouncedContest } from "./contest.ts";

const FORMAT = "winnerset-announcement";
export const MOST_CONTESTS = 5_000;

export const announcementSchema = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal(ANNOUNCEMENT_VERSIONS),
  origin: originField,
  slug: slugField,
  title: textField,
  commission: textField,
  publishedAt: timeField,
  votingOpens: timeField,
  timeZone: textField,
  /** Every bundle shows all the slugs and titles, so a spare version of a contest cannot be kept out of sight. */
  contests: z
    .array(z.strictObject({ slug: slugField, title: textField, sha256: hashField }))
    .min(1)
    .max(MOST_CONTESTS),
  siteKey: publicKeyField,
  siteSignature: signatureField,
});

/** The site's signed word for a list of contests. It never changes. */
export type Announcement = Readonly<z.infer<typeof announcementSchema>>;

export interface AnnouncementInput {
  readonly origin: string;
  readonly slug: string;
  readonly title: string;
  readonly commission: string;
  /** By the database's clock. */
  readonly publishedAt: Date;
  readonly votingOpens: Date;
  readonly timeZone: string;
  readonly contests: readonly AnnouncedContest[];
}

export function buildAnnouncement(input: AnnouncementInput, signer: Signer): Announcement {
  if (new Set(input.contests.map(({ slug }) => slug)).size < input.contests.length) {
    throw new InputError("Two contests have one address.");
  }
  const body: Omit<Announcement, "siteSignature"> = {
    format: FORMAT,
    version: LATEST_VERSION,
    origin: input.origin.replace(/\/+$/, ""),
    slug: input.slug,
    title: input.title,
    commission: input.commission,
    publishedAt: input.publishedAt.toISOString(),
    votingOpens: input.votingOpens.toISOString(),
    timeZone: input.timeZone,
    contests: input.contests.map((contest) => ({
      slug: contest.slug,
      title: contest.title,
      sha256: contestHash(contest),
    })),
    siteKey: bytesToHex(signer.publicKey),
  };
  return parseFields(announcementSchema, signAsSite(body, signer), "The announcement");
}

/** Each of hundreds of contests asks for it. */
const fingerprints = new WeakMap<Announcement, string>();

/** The SHA-256 of the announcement's canonical text, in hex. */
export function announcementFingerprint(announcement: Announcement): string {
  const known = fingerprints.get(announcement) ?? sha256Hex(canonicalJson(announcement));
  fingerprints.set(announcement, known);
  return known;
}
