import { bytesToHex } from "@noble/hashes/utils.js";
import { InputError } from "../../ballots/input-error.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import {
  amendmentHash,
  amendmentSchema,
  hasAddedFields,
  type Amendment,
  type Inquorate,
  type Withdrawal,
} from "../announcement/amendment.ts";
import { announcementFingerprint, announcementSchema, type Announcement } from "../announcement/announcement.ts";
import { contestHash, contestSchema, type AnnouncedContest } from "../announcement/contest.ts";
import { bareOrigin, LATEST_VERSION, parseFields } from "../fields.ts";
import { say } from "../message.ts";
import { withSentences } from "../run/words.ts";
import { groupColumns, writeRules, type RulesInput } from "./rules.ts";
import { signAsSite, type Signer } from "./sign.ts";

export interface ContestInput extends RulesInput {
  readonly slug: string;
  readonly title: string;
  readonly candidates: readonly ListedCandidate[];
  /** As `decimalText` writes them, since the ballots' scale must repeat these strings. */
  readonly scale: { readonly min: string; readonly max: string };
}

export function buildContest(input: ContestInput): AnnouncedContest {
  const candidates = input.candidates.map(({ name }) => name);
  const contest: AnnouncedContest = {
    format: "winnerset-contest",
    version: LATEST_VERSION,
    slug: input.slug,
    title: input.title,
    candidates,
    about: input.candidates.map(({ about }) => about || null),
    scale: { min: input.scale.min, max: input.scale.max },
    ...writeRules(input, groupColumns(candidates, input.candidates)),
  };
  return withSentences(() => parseFields(contestSchema, contest, say("theContest")));
}

export interface AnnouncementInput {
  readonly origin: string;
  readonly slug: string;
  readonly title: string;
  readonly commission: string;
  /** By the database's clock. */
  readonly publishedAt: Date;
  readonly votingOpens: Date;
  /** Where the vote is held on the site. */
  readonly vote?: { readonly votingCloses: string; readonly boxKey: string };
  readonly timeZone: string;
  readonly contests: readonly AnnouncedContest[];
}

export function buildAnnouncement(input: AnnouncementInput, signer: Signer): Announcement {
  if (new Set(input.contests.map(({ slug }) => slug)).size < input.contests.length) {
    throw new InputError("Two contests have one address.");
  }
  const body: Omit<Announcement, "siteSignature"> = {
    format: "winnerset-announcement",
    version: LATEST_VERSION,
    origin: bareOrigin(input.origin),
    slug: input.slug,
    title: input.title,
    commission: input.commission,
    publishedAt: input.publishedAt.toISOString(),
    votingOpens: input.votingOpens.toISOString(),
    ...input.vote,
    timeZone: input.timeZone,
    contests: input.contests.map((contest) => ({
      slug: contest.slug,
      title: contest.title,
      sha256: contestHash(contest),
    })),
    siteKey: bytesToHex(signer.publicKey),
  };
  return withSentences(() => parseFields(announcementSchema, signAsSite(body, signer), say("theAnnouncement")));
}

export type AmendmentInput = { readonly time: Date; readonly reason: string } & (
  | { readonly type: "extension"; readonly votingCloses: string }
  | Pick<Withdrawal, "type" | "contest" | "candidate" | "resigned" | "quotas">
  | Pick<Inquorate, "type" | "contest" | "turnout" | "inputs">
  | { readonly type: "cancellation"; readonly lostAfter?: Date }
);

/** `earlier` is every amendment so far, in order. */
export function buildAmendment(
  announcement: Announcement,
  earlier: readonly Amendment[],
  input: AmendmentInput,
  signer: Signer,
): Amendment {
  const last = earlier.at(-1);
  const notBefore = Date.parse(last?.time ?? announcement.publishedAt);
  const own = input.type === "cancellation" ? { ...input, lostAfter: input.lostAfter?.toISOString() } : input;
  const fields = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  const body = {
    ...fields,
    format: "winnerset-amendment",
    version: hasAddedFields(fields) ? LATEST_VERSION : announcement.version,
    previous: last ? amendmentHash(last) : announcementFingerprint(announcement),
    // A clock can step back, and a verifier refuses times that do.
    time: new Date(Math.max(notBefore, input.time.getTime())).toISOString(),
  };
  return withSentences(() => parseFields(amendmentSchema, signAsSite(body, signer), say("theAmendment")));
}
