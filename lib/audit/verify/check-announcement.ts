import { counted, quoted } from "../../ballots/wording.ts";
import { buildAnnouncedManifest } from "../announcement/amended-contest.ts";
import type { Amendment } from "../announcement/amendment.ts";
import { announcementFingerprint } from "../announcement/announcement.ts";
import { parseAnnouncementCopy, type AnnouncementCopy } from "../announcement/copy.ts";
import { decodeUtf8 } from "../encoding.ts";
import type { Manifest } from "../manifest.ts";
import { copyFaults, longerChain, TWO_CHAINS } from "./check-copy.ts";
import { differences } from "./differences.ts";
import { entriesOf, type History } from "./history.ts";
import type { Expected } from "./options.ts";
import { failed, faultOf, Faults, passed, readable } from "./outcome.ts";
import type { Outcome } from "./report.ts";

interface Subject {
  readonly manifest: Manifest;
  /** The contest's first count: this manifest, unless it fills a vacancy. */
  readonly original: Manifest;
  readonly history: History;
}

function* ruleFaults(
  original: Manifest,
  { announcement, contests }: AnnouncementCopy,
  amendments: readonly Amendment[],
): Generator<string> {
  if (original.version < announcement.version) yield "The election has an older format version than its announcement.";
  try {
    const count = { ...original, deadline: new Date(original.deadline) };
    const announced = buildAnnouncedManifest({ announcement, contest: contests[0], amendments }, count);
    for (const difference of differences(original, announced)) {
      yield `The election differs from the announcement in ${difference}.`;
    }
  } catch (error) {
    yield faultOf(error);
  }
}

/** The amendments that the manifest does not count. Nothing binds a bundle to hold them, but none may be ignored. */
function* laterFaults({ manifest, history }: Subject, later: readonly Amendment[]): Generator<string> {
  const publishedAt = history.entries[0].time;
  for (const amendment of later) {
    const when = readable(amendment.time);
    if (amendment.type === "cancellation") {
      if (entriesOf(history, "void").length > 0) continue;
      yield `The announcement was cancelled at ${when}, but this election's log has no void.`;
    } else if (
      !manifest.vacancy &&
      amendment.contest === manifest.announcement?.contest &&
      amendment.time < publishedAt
    ) {
      yield `${quoted(amendment.candidate)} withdrew at ${when}, before the ballots were published, but the election ignores that.`;
    }
  }
}

/** `copy` is there once it is known to be the announcement that the manifest names, with every amendment known. */
export function checkAnnouncement(
  subject: Subject,
  bytes: Uint8Array | null,
  expected: Expected,
): { outcome: Outcome; copy?: AnnouncementCopy } {
  const link = subject.manifest.announcement;
  if (!link)
    return { outcome: failed("This election should follow from an announcement, but it does not follow from any.") };
  if (!bytes) return { outcome: failed("The election names an announcement, but the bundle does not hold it.") };
  let copy: AnnouncementCopy;
  try {
    copy = parseAnnouncementCopy(decodeUtf8(bytes, "The announcement"));
  } catch (error) {
    return { outcome: failed(faultOf(error)) };
  }
  const actual = announcementFingerprint(copy.announcement);
  if (actual !== link.fingerprint)
    return { outcome: failed("The bundle holds another announcement than the election names.") };
  const wanted = expected.copy ? announcementFingerprint(expected.copy.announcement) : expected.announcement;
  if (wanted !== null && wanted !== actual) {
    return { outcome: failed(`The election follows the announcement ${actual}, not ${wanted}.`) };
  }
  const faults = new Faults(copyFaults(copy));
  if (copy.contests.length > 1 || copy.contests[0].slug !== link.contest) {
    faults.add(`The bundle does not hold the announced rules of "${link.contest}", and those alone.`);
  }
  if (copy.amendments.length < link.amendments) {
    faults.add(
      `The election counts ${counted(link.amendments, "amendment")}, but the bundle holds ${copy.amendments.length}.`,
    );
  }
  const amendments = longerChain(copy.amendments, expected.copy?.amendments ?? []);
  if (faults.count > 0 || !amendments) return { outcome: faults.or(failed(TWO_CHAINS)) };

  const departures = new Faults([
    ...ruleFaults(subject.original, copy, amendments.slice(0, link.amendments)),
    ...laterFaults(subject, amendments.slice(link.amendments)),
  ]);
  const compared =
    expected.announcement === null
      ? `Its fingerprint is ${actual}. Compare it with the one on the ballot paper or in the commission's notice.`
      : `Its fingerprint is the one you gave, ${actual}.`;
  const apart = subject.manifest.vacancy ? ", apart from the vacancy" : "";
  return {
    outcome: departures.or(
      passed(`The candidates, the rules and the lot follow from the announcement${apart}. ${compared}`),
    ),
    copy: { ...copy, amendments },
  };
}
