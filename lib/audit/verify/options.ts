import { announcementFingerprint } from "../announcement/announcement.ts";
import { parseAnnouncementCopy, type AnnouncementCopy } from "../announcement/copy.ts";
import { parseVoteReceipt, type VoteReceipt } from "../box/vote-receipt.ts";
import { parseCheckpoint, type Checkpoint } from "../checkpoint.ts";
import { demand, say } from "../message.ts";
import { parseReceipt, type Receipt } from "../receipt.ts";
import { copyFaults } from "./check-copy.ts";

/** What the user knows from elsewhere, and the bundle must agree with. */
export interface Evidence {
  /** The site's public key, got from somewhere other than the bundle. */
  readonly key?: string;
  /** The election's fingerprint, as given out when its ballots were published. */
  readonly fingerprint?: string;
  /** The fingerprint of the announcement that the election must follow from. */
  readonly announcement?: string;
  /** The text of that announcement's signed copy, saved earlier. It also shows an amendment that was hidden since. */
  readonly announcementCopy?: string;
  /** The election that was asked for, where the bundle was downloaded. */
  readonly slug?: string;
  /** The text of each receipt file. */
  readonly receipts?: readonly string[];
  /** The text of each checkpoint that was saved at another time. */
  readonly checkpoints?: readonly string[];
  /** The text of each voter's receipt. */
  readonly votes?: readonly string[];
}

/** The same, once it is read. */
export interface Expected extends Pick<Evidence, "key" | "fingerprint" | "announcement" | "slug"> {
  /** A sound copy of the announcement that it must follow from. */
  readonly copy?: AnnouncementCopy;
  readonly receipts: readonly Receipt[];
  readonly checkpoints: readonly Checkpoint[];
  readonly votes: readonly VoteReceipt[];
  /** The election is verified as a part of its announcement. */
  readonly isOfAnnouncement?: boolean;
}

/** Forgives the spaces and capitals of a value copied from paper. */
function readPin(text: string | undefined, pin: string): string | undefined {
  const hex = text?.replace(/\s/g, "").toLowerCase();
  demand(hex === undefined || /^[0-9a-f]{64}$/.test(hex), "pinMistyped", { pin });
  return hex;
}

/** Forgives what saving a text adds: a byte order mark, other line ends, and space at either end. */
export function asSaved(text: string): string {
  return text.trim().replaceAll("\r\n", "\n");
}

function readSavedCopy(text: string): AnnouncementCopy {
  const copy = parseAnnouncementCopy(asSaved(text), say("theSavedAnnouncement"));
  const [fault] = copyFaults(copy);
  demand(!fault, "savedCopyUnsound", { fault });
  return copy;
}

/** Throws on a mistyped option. Call it before a long download, to fail early. */
export function readExpected({ announcementCopy, receipts = [], checkpoints = [], ...given }: Evidence): Expected {
  const copy = announcementCopy === undefined ? undefined : readSavedCopy(announcementCopy);
  const ofCopy = copy && announcementFingerprint(copy.announcement);
  const announcement = readPin(given.announcement, "announcement") ?? ofCopy;
  if (ofCopy) demand(announcement === ofCopy, "savedCopyOther", { actual: ofCopy });
  return {
    key: readPin(given.key, "key"),
    fingerprint: readPin(given.fingerprint, "fingerprint"),
    slug: given.slug,
    announcement,
    copy,
    receipts: receipts.map(parseReceipt),
    votes: (given.votes ?? []).map(parseVoteReceipt),
    checkpoints: checkpoints.map((text) => parseCheckpoint(`${asSaved(text)}\n`, say("theSavedCheckpoint"))),
  };
}
