// One voter's scores in one contest, sealed to the box key. docs/formats.md specifies it.
import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import type { Decrypter } from "age-encryption";
import { fitsBallot, TRACKER, type BallotShape, type Scores, type TrackedBallot } from "../audit/box/trackers.ts";
import { canonicalJson } from "../audit/encoding.ts";
import { InputError } from "../ballots/input-error.ts";
import { sealTo } from "./box-key.ts";

/** What age adds for one X25519 recipient: a header and a nonce, and a tag for each chunk. */
const AGE = { headerBytes: 184, chunkBytes: 65_536, tagBytes: 16 };

export interface EnvelopeAddress {
  /** The announcement's fingerprint. */
  readonly announcement: string;
  readonly contest: BallotShape & { readonly slug: string };
}

function contentsOf({ announcement, contest }: EnvelopeAddress, { tracker, scores }: TrackedBallot): string {
  return canonicalJson({
    format: "winnerset-envelope",
    version: 3,
    announcement,
    contest: contest.slug,
    tracker,
    scores,
  });
}

/** That of the longest ballot. Every other is padded to it, so that a length tells nothing. */
function paddedLength(address: EnvelopeAddress): number {
  const { candidates, scale } = address.contest;
  const [widest] = [null, Number(scale.min), Number(scale.max)].sort((a, b) => `${b}`.length - `${a}`.length);
  return contentsOf(address, { tracker: "0".repeat(32), scores: candidates.map(() => widest) }).length;
}

export function envelopeLength(address: EnvelopeAddress): number {
  const length = paddedLength(address);
  return AGE.headerBytes + length + AGE.tagBytes * Math.ceil(length / AGE.chunkBytes);
}

export async function sealEnvelope(
  boxKey: string,
  address: EnvelopeAddress,
  scores: Scores,
): Promise<{ tracker: string; envelope: Uint8Array }> {
  if (!fitsBallot(scores, address.contest)) throw new InputError("A score is not a whole number on the scale.");
  const tracker = bytesToHex(randomBytes(16));
  const contents = contentsOf(address, { tracker, scores }).padEnd(paddedLength(address));
  return { tracker, envelope: await sealTo(boxKey, contents) };
}

/** Null if it is spoilt: sealed to another key, malformed, off the scale or meant for another contest. */
export async function openEnvelope(
  decrypter: Decrypter,
  address: EnvelopeAddress,
  envelope: Uint8Array,
): Promise<TrackedBallot | null> {
  try {
    const text = String.fromCharCode(...(await decrypter.decrypt(envelope)));
    const { tracker, scores } = JSON.parse(text) as { tracker: unknown; scores: unknown };
    if (typeof tracker !== "string" || !TRACKER.test(tracker)) return null;
    if (!Array.isArray(scores) || !fitsBallot(scores, address.contest)) return null;
    return contentsOf(address, { tracker, scores }).padEnd(text.length) === text ? { tracker, scores } : null;
  } catch {
    return null;
  }
}
