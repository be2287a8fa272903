// A voter's look at what became of their ballots. It fetches whole lists, so the site does not learn which row is theirs.
import { parseBox } from "../audit/box/box.ts";
import { parseTrackers } from "../audit/box/trackers.ts";
import { fateOf, type BallotFate, type VoteReceipt } from "../audit/box/vote-receipt.ts";
import { isSignedBySite } from "../audit/site-signature.ts";
import { askSite, SiteRefusal, type AnnouncementAddress } from "./ask-site.ts";
import type { BallotContest, VoteKeys } from "./voting.ts";

/** One contest's box after the close. The two texts are the bundle's box.json and trackers.csv. */
export interface PublishedBox {
  readonly contest: BallotContest;
  readonly box: string;
  /** Null until the count opens. */
  readonly trackers: string | null;
  /** The slug of the election that counts them. */
  readonly election: string | null;
  /** Why it will have no count. */
  readonly uncounted: "unopposed" | "inquorate" | "cancelled" | null;
}

export interface FollowedBallot extends Pick<PublishedBox, "contest" | "election" | "uncounted"> {
  readonly fate: BallotFate;
  readonly receipt: VoteReceipt;
  readonly tracker: string;
  readonly scores: readonly (number | null)[];
  readonly wasAcknowledged: boolean;
}

async function publishedBox(site: AnnouncementAddress, contest: string): Promise<PublishedBox> {
  return (await askSite(site, `boxes/${contest}`)).json() as Promise<PublishedBox>;
}

/** The later a ballot's fate stands here, the less it says of the voter's last word. */
const TELLING_FIRST: readonly BallotFate[] = ["altered", "counted", "sealed", "missing", "replaced"];

/** One for each contest. Of a voter's receipts, the one whose envelope is in the box speaks for the others. */
export async function followBallots(
  site: AnnouncementAddress,
  { fingerprint, siteKey }: VoteKeys,
  receipts: readonly VoteReceipt[],
): Promise<FollowedBallot[]> {
  const cast = receipts.flatMap((receipt) => receipt.ballots.map((ballot) => ({ receipt, ballot })));
  const followed: FollowedBallot[] = [];
  for (const slug of new Set(cast.map(({ ballot }) => ballot.contest))) {
    const { box: text, trackers, ...published } = await publishedBox(site, slug);
    const box = parseBox(text);
    if (box.announcement !== fingerprint || box.contest !== slug || !isSignedBySite(box, siteKey)) {
      throw new SiteRefusal(0, "The site did not sign this box.");
    }
    const opened = trackers === null ? null : parseTrackers(published.contest, trackers);
    const all = cast
      .filter(({ ballot }) => ballot.contest === slug)
      .map(({ receipt, ballot }) => ({
        ...{ ...published, receipt },
        ...{ fate: fateOf(receipt, ballot, box, opened), tracker: receipt.trackers[slug], scores: ballot.scores },
        wasAcknowledged: ballot.siteSignature !== null,
      }));
    followed.push(all.reduce((best, other) => (weightOf(other) < weightOf(best) ? other : best)));
  }
  return followed;
}

/** A receipt that the site signed and did not honour outweighs all. One that it never got says least. */
function weightOf({ fate, wasAcknowledged }: FollowedBallot): number {
  if (fate === "missing") return wasAcknowledged ? -1 : TELLING_FIRST.length;
  return TELLING_FIRST.indexOf(fate);
}
