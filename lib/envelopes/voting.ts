// The voter's side of casting: seal, hand in, and check the site's receipts.
import { base64 } from "@scure/base";
import type { Scores } from "../audit/box/trackers.ts";
import { isAcknowledged, VOTE_FORMAT, type EnvelopeReceipt, type VoteReceipt } from "../audit/box/vote-receipt.ts";
import { sha256Hex } from "../audit/encoding.ts";
import { askSite, SiteRefusal, type AnnouncementAddress } from "./ask-site.ts";
import { sealEnvelope, type EnvelopeAddress } from "./envelope.ts";

export const VOTE_STATES = ["upcoming", "open", "held", "closed", "cancelled"] as const;
export type VoteState = (typeof VOTE_STATES)[number];

export interface BallotContest {
  readonly slug: string;
  readonly title: string;
  readonly seats: number;
  readonly scale: { readonly min: string; readonly max: string };
  readonly blank: "lowest" | "average";
  readonly candidates: readonly string[];
  /** By candidate, like `groups`. */
  readonly about: readonly (string | null)[];
  readonly groups: readonly (readonly string[])[];
  readonly withdrawn: readonly number[];
}

/** All that the site tells the holder of a code. It has no name, so a found slip gives nobody away. */
export interface VoterStatus {
  readonly state: VoteState;
  /** "paper": they are checked in for a paper ballot, so the code casts nothing. */
  readonly voted: "online" | "paper" | null;
  /** Of the ballot that counts. The site forgets it at the close. */
  readonly castAt: string | null;
  readonly contests: readonly BallotContest[];
}

export interface VoteKeys {
  /** The announcement's. */
  readonly fingerprint: string;
  readonly boxKey: string;
  readonly siteKey: string;
}

/** Sending it twice casts it once. */
export interface SealedVote {
  readonly envelopes: readonly { readonly contest: string; readonly envelope: string }[];
  readonly receipt: VoteReceipt;
}

export async function askStatus(site: AnnouncementAddress, code: string): Promise<VoterStatus> {
  return (await askSite(site, "voter", { body: { code }, isQuick: true })).json() as Promise<VoterStatus>;
}

export async function sealVote(
  { fingerprint: announcement, boxKey }: VoteKeys,
  marked: readonly { readonly contest: EnvelopeAddress["contest"]; readonly scores: Scores }[],
): Promise<SealedVote> {
  const sealed = await Promise.all(
    marked.map(async ({ contest, scores }) => ({
      ...(await sealEnvelope(boxKey, { announcement, contest }, scores)),
      contest: contest.slug,
      scores: [...scores],
    })),
  );
  return {
    envelopes: sealed.map(({ contest, envelope }) => ({ contest, envelope: base64.encode(envelope) })),
    receipt: {
      ...{ format: VOTE_FORMAT.name, version: 3, announcement },
      trackers: Object.fromEntries(sealed.map(({ contest, tracker }) => [contest, tracker])),
      ballots: sealed.map(({ contest, scores, envelope }) => {
        return { contest, scores, envelope: sha256Hex(envelope), siteSignature: null };
      }),
    },
  };
}

/** `after` is the `castAt` last seen. It keeps a request that was held up on the way from replacing a later ballot. */
export async function castVote(
  site: AnnouncementAddress,
  { siteKey }: VoteKeys,
  { code, after }: { readonly code: string; readonly after: string | null },
  { envelopes, receipt }: SealedVote,
): Promise<VoteReceipt> {
  const answer = await askSite(site, "votes", { body: { code, after, envelopes }, isQuick: true });
  const { receipts } = (await answer.json()) as { receipts: EnvelopeReceipt[] };
  const ballots = receipt.ballots.map((ballot, at) => ({
    ...ballot,
    siteSignature: receipts[at]?.siteSignature ?? null,
  }));
  if (ballots.every((ballot) => isAcknowledged(receipt.announcement, ballot, siteKey))) return { ...receipt, ballots };
  throw new SiteRefusal(0, "The site's receipt is not for this ballot, or not signed with its key.");
}
