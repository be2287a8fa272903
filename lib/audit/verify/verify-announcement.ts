// An announcement as a whole: its signed copy, and then each of its contests.
import { announcementFingerprint } from "../announcement/announcement.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { electionAddress, parseCheckpoint, type Checkpoint } from "../checkpoint.ts";
import { say, type Message } from "../message.ts";
import { copyFaults, longerChain } from "./check-copy.ts";
import { checkKey } from "./check-manifest.ts";
import { answerReceipt } from "./check-receipts.ts";
import type { Expected } from "./options.ts";
import { reportAnnouncement } from "./build-report.ts";
import type { AnnouncementReport, ContestReport, OnProgress } from "./report.ts";
import type { CoreOptions } from "./verify-bundle.ts";
import { slugOf, verifyContest, type Site } from "./verify-contest.ts";

function* announcementFaults(copy: AnnouncementCopy, expected: Expected): Generator<Message> {
  const { announcement, contests } = copy;
  const actual = announcementFingerprint(announcement);
  const key = checkKey(announcement, expected);
  const known = longerChain(copy.amendments, expected.copy?.amendments ?? []);
  if (key.status === "failed") yield key.detail;
  yield* copyFaults(copy);
  const isOther = [expected.announcement, expected.fingerprint].some((given) => given && given !== actual);
  if (isOther) yield say("announcementNotAsGiven", { actual });
  else if (known === null) yield say("twoAmendmentLists");
  else if (known.length > copy.amendments.length) yield say("amendmentLost");
  const { slug: asked = announcement.slug } = expected;
  if (asked !== announcement.slug) yield say("otherAnnouncementSent", { asked, sent: announcement.slug });
  const slugs = (list: readonly { slug: string }[]): string => list.map(({ slug }) => slug).join();
  if (slugs(contests) !== slugs(announcement.contests)) yield say("contestsIncomplete");
}

function summarize(faults: readonly Message[], contests: readonly ContestReport<Message>[], isLive: boolean): Message {
  const count = contests.length;
  const having = (...states: string[]): number => contests.filter(({ state }) => states.includes(state)).length;
  if (faults.length > 0) return say("summaryFault", { fault: faults[0] });
  const failed = contests.filter(({ status }) => status === "failed").length;
  if (failed > 0) return say("summaryContestsFailed", { failed, count });
  if (having("unknown") > 0) return say("summaryContestsUnread", { unread: having("unknown"), count });
  if (having("cancelled") > 0) return say("summaryCancelled");
  if (!isLive) return say("summaryCopyAlone", { count });
  const doubted = contests
    .flatMap(({ elections }) => elections)
    .find(({ state, final }) => state === "certified" && !final);
  if (doubted) return doubted.summary;
  const waiting = count - having("certified", "unopposed", "inquorate");
  return waiting > 0 ? say("summaryContestsWaiting", { waiting, count }) : say("summaryContestsVerified", { count });
}

/** Without a `site`, it checks the signed copy alone. */
export async function verifyAnnouncement(
  copy: AnnouncementCopy,
  site: Site | null,
  expected: Expected,
  options: CoreOptions,
): Promise<AnnouncementReport<Message>> {
  const faults = [...announcementFaults(copy, expected)];
  const isSound = faults.length === 0;
  const contests: ContestReport<Message>[] = [];
  const count = copy.contests.length;
  for (const [at, contest] of (isSound ? copy.contests : []).entries()) {
    const step = say("progressContest", { number: at + 1, count });
    const onProgress: OnProgress = ({ share }) => options.onProgress?.({ step, share: (at + (share ?? 0)) / count });
    contests.push(await verifyContest(contest, copy, site, expected, { ...options, onProgress, onVerdict: undefined }));
  }

  // A receipt or a checkpoint that no election was held against must not seem to have passed.
  const isStray = (one: Checkpoint): boolean =>
    isSound && !site?.claims.some(({ elections }) => elections.includes(slugOf(one) ?? ""));
  const given = [...expected.receipts.map(({ checkpoint }) => parseCheckpoint(checkpoint)), ...expected.checkpoints];
  faults.push(...given.filter(isStray).map((one) => say("evidenceUnused", { address: electionAddress(one) })));
  for (const slug of new Set(
    isSound ? expected.votes.flatMap(({ ballots }) => ballots.map(({ contest }) => contest)) : [],
  )) {
    const { state, elections = [] } = contests.find((contest) => contest.slug === slug) ?? {};
    const isChecked = elections.some(({ checks }) =>
      checks.some(({ id, status }) => id === "vote" && status !== "skipped"),
    );
    if (!isChecked && state !== "unopposed" && state !== "unknown") faults.push(say("voteUnchecked", { slug }));
  }
  const strays = expected.receipts.filter((_, at) => site && isStray(given[at])).map((one) => answerReceipt(one));

  const elections = contests.flatMap((contest) => contest.elections);
  const announcement = reportAnnouncement(copy);
  const summary = summarize(faults, contests, site !== null);
  return {
    ok: faults.length === 0 && contests.every((contest) => contest.ok),
    final: summary.code === "summaryContestsVerified",
    summary,
    announcement,
    fingerprint: announcement.fingerprint,
    siteKey: copy.announcement.siteKey,
    keyPinned: expected.key !== undefined,
    faults,
    contests,
    receipts: [...elections.flatMap(({ receipts }) => receipts), ...strays],
    ...((isSound && options.remarksOnAnnouncement?.(copy, contests)) || { warnings: [], notes: [] }),
  };
}
