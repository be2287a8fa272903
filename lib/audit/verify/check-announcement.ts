import { announcedFields } from "../announcement/amended-contest.ts";
import type { Amendment } from "../announcement/amendment.ts";
import { announcementFingerprint } from "../announcement/announcement.ts";
import { parseAnnouncementCopy, type AnnouncementCopy } from "../announcement/copy.ts";
import { decodeUtf8 } from "../encoding.ts";
import type { Manifest } from "../manifest.ts";
import { demand, reasonOf, say, type Message } from "../message.ts";
import { copyFaults, longerChain } from "./check-copy.ts";
import { differences } from "./differences.ts";
import { isVoid, type History } from "./history.ts";
import type { Expected } from "./options.ts";
import { attempt, failed, passed, skipped, unlessFaults, type Outcome } from "./outcome.ts";

function* ruleFaults(original: Manifest, { announcement, contests, amendments }: AnnouncementCopy): Generator<Message> {
  if (original.version < announcement.version) yield say("olderThanAnnouncement");
  try {
    const count = { ...original, deadline: new Date(original.deadline) };
    const due = announcedFields({ announcement, contest: contests[0], amendments }, count);
    for (const difference of differences(original, due)) yield say("announcementDiffers", { difference });
  } catch (error) {
    yield reasonOf(error);
  }
}

/** The amendments that the manifest does not count. Nothing binds a bundle to hold them, but none may be ignored. */
function* laterFaults(history: History, later: readonly Amendment[]): Generator<Message> {
  const { manifest, entries } = history;
  for (const amendment of later) {
    const time = new Date(amendment.time);
    if (amendment.type === "cancellation") {
      if (!isVoid(history)) yield say("cancellationIgnored", { time });
    } else if (amendment.type === "extension" || amendment.contest !== manifest.announcement?.contest) {
      continue;
    } else if (amendment.type === "inquorate") {
      if (!isVoid(history)) yield say("inquorateIgnored", { time });
    } else if (!manifest.vacancy) {
      if (amendment.time < entries[0].time) yield say("withdrawalIgnored", { time, name: [amendment.candidate] });
    }
  }
}

export interface CheckedAnnouncement extends Outcome {
  /** It is there once it is known to be the announcement that the manifest names, with every amendment known. */
  readonly copy?: AnnouncementCopy;
}

/** `original` is the contest's first count: the bundle's own manifest, unless it fills a vacancy. */
export function checkAnnouncement(history: History, original: Manifest, expected: Expected): CheckedAnnouncement {
  const { announcement: link, vacancy } = history.manifest;
  const wanted = expected.copy ? announcementFingerprint(expected.copy.announcement) : expected.announcement;
  if (!link) return wanted ? failed("announcementLacking") : skipped("noAnnouncement");
  return attempt((): CheckedAnnouncement => {
    const bytes = history.bundle["announcement.json"];
    demand(bytes, "announcementMissing");
    const copy = parseAnnouncementCopy(decodeUtf8(bytes, say("theAnnouncement")));
    const actual = announcementFingerprint(copy.announcement);
    demand(actual === link.fingerprint, "announcementSwapped");
    if (wanted) demand(wanted === actual, "announcementOther", { actual, wanted });
    const faults = [...copyFaults(copy)];
    const [due, count] = [link.amendments, copy.amendments.length];
    if (copy.contests.map(({ slug }) => slug).join() !== link.contest)
      faults.push(say("contestMissing", { slug: link.contest }));
    if (count < due) faults.push(say("amendmentsCut", { due, count }));
    const amendments = longerChain(copy.amendments, expected.copy?.amendments ?? []);
    if (faults.length > 0 || !amendments) return unlessFaults(faults, failed("twoAmendmentLists"));

    const departures = [
      ...ruleFaults(original, { ...copy, amendments: amendments.slice(0, due) }),
      ...laterFaults(history, amendments.slice(due)),
    ];
    const values = { actual, isPinned: expected.announcement !== undefined, isVacancy: Boolean(vacancy) };
    return { ...unlessFaults(departures, passed("announcementFollowed", values)), copy: { ...copy, amendments } };
  });
}
