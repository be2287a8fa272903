// Opening happens on the key holder's machine. It trusts the site only for the announcement that names the key.
import { base64 } from "@scure/base";
import { Decrypter } from "age-encryption";
import type { AnnouncementCopy } from "../audit/announcement/copy.ts";
import { announcementFingerprint } from "../audit/announcement/announcement.ts";
import { parseBox, type Box } from "../audit/box/box.ts";
import { encodeTrackers, type TrackedBallot } from "../audit/box/trackers.ts";
import { sha256Hex } from "../audit/encoding.ts";
import { withSentences } from "../audit/run/words.ts";
import { isSignedBySite } from "../audit/site-signature.ts";
import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { askSite, type AnnouncementAddress } from "./ask-site.ts";
import type { BoxKey } from "./box-key.ts";
import { openEnvelope, type EnvelopeAddress } from "./envelope.ts";

/** The platform's X25519 runs on other threads, so several envelopes at a time keep every core busy. */
const AT_ONCE = 64;

/** One contest's box, opened. It says nothing of which envelope held what. */
export interface Opening {
  readonly contest: string;
  readonly boxSha256: string;
  /** The text of trackers.csv. */
  readonly trackers: string;
  readonly spoilt: number;
}

type OnProgress = (opened: number, total: number) => void;

async function* linesOf({ body }: Response): AsyncGenerator<string, void> {
  const reader = (body as ReadableStream<BufferSource>).pipeThrough(new TextDecoderStream()).getReader();
  let begun = "";
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const lines = next.value.split("\n");
    lines[0] = begun + lines[0];
    begun = lines.pop() as string;
    yield* lines;
  }
}

async function nextLine(lines: AsyncGenerator<string, void>): Promise<string> {
  const { value } = await lines.next().catch(() => ({ value: undefined }));
  if (value === undefined) throw new InputError("The download of the box broke off. Try again.");
  return value;
}

function addressOf({ announcement, contests }: AnnouncementCopy, box: Box): EnvelopeAddress {
  const contest = contests.find(({ slug }) => slug === box.contest);
  const isOurs =
    box.announcement === announcementFingerprint(announcement) && isSignedBySite(box, announcement.siteKey);
  if (contest && isOurs) return { announcement: box.announcement, contest };
  throw new InputError(`The site did not sign the box of ${quoted(box.contest)} for this announcement.`);
}

/** Opens the box of every contest, after checking each envelope against the signed list. */
export async function openBoxes(
  site: AnnouncementAddress,
  copy: AnnouncementCopy,
  { secret, boxKey }: BoxKey,
  onProgress: OnProgress = () => {},
): Promise<Opening[]> {
  if (boxKey !== copy.announcement.boxKey) {
    throw new InputError(`This is the key of another vote. This vote's public key is ${copy.announcement.boxKey}.`);
  }
  const decrypter = new Decrypter();
  decrypter.addIdentity(secret);
  const lines = linesOf(await askSite(site, "box.txt"));
  const texts: string[] = [];
  for (let line = await nextLine(lines); line !== ""; line = await nextLine(lines)) texts.push(line);
  const boxes = withSentences(() => texts.map(parseBox));
  const total = boxes.reduce((sum, { envelopes }) => sum + envelopes.length, 0);

  let opened = 0;
  const openings: Opening[] = [];
  for (const [at, box] of boxes.entries()) {
    const address = addressOf(copy, box);
    const ballots: TrackedBallot[] = [];
    for (let first = 0; first < box.envelopes.length; first += AT_ONCE) {
      const batch: Uint8Array[] = [];
      for (const hash of box.envelopes.slice(first, first + AT_ONCE)) {
        const envelope = base64.decode(await nextLine(lines));
        if (sha256Hex(envelope) !== hash) throw new InputError(`The site gave another envelope than ${hash}.`);
        batch.push(envelope);
      }
      const contents = await Promise.all(batch.map((envelope) => openEnvelope(decrypter, address, envelope)));
      ballots.push(...contents.filter((ballot) => ballot !== null));
      onProgress((opened += batch.length), total);
    }
    const [trackers, spoilt] = [encodeTrackers(address.contest, ballots), box.envelopes.length - ballots.length];
    openings.push({ contest: box.contest, boxSha256: sha256Hex(texts[at]), trackers, spoilt });
  }
  return openings;
}
