// An announcement as a whole: its signed copy, and then each of its contests.
import { announcementFingerprint } from "../announcement/announcement.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { loggedElection, parseCheckpoint, type Checkpoint } from "../checkpoint.ts";
import { say, type Message } from "../message.ts";
import { copyFaults, longerChain } from "./check-copy.ts";
import { checkKey } from "./check-manifest.ts";
import { answerReceipt, type ReceiptAnswer } from "./check-receipts.ts";
import type { Expected } from "./options.ts";
import type { OnProgress } from "./outcome.ts";
import type { Verdict } from "./verdict.ts";
import type { CoreOptions } from "./verify-bundle.ts";
import { slugOf, verifyContest, type ContestVerdict, type Site } from "./verify-contest.ts";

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

export interface AnnouncementVerdict<Election> extends Pick<Verdict, "ok" | "final"> {
  /** What is wrong with the announcement itself. */
  readonly faults: readonly Message[];
  readonly contests: readonly ContestVerdict<Election>[];
  /** The receipts that are for none of its elections. */
  readonly strays: readonly ReceiptAnswer<Message>[];
}

/** Without a `site`, it checks the signed copy alone. */
export async function verifyAnnouncement<Election>(
  copy: AnnouncementCopy,
  site: Site | null,
  expected: Expected,
  options: CoreOptions,
  keep: (verdict: Verdict) => Election,
): Promise<AnnouncementVerdict<Election>> {
  const faults = [...announcementFaults(copy, expected)];
  const isSound = faults.length === 0;
  const contests: ContestVerdict<Election>[] = [];
  const count = copy.contests.length;
  for (const [at, contest] of (isSound ? copy.contests : []).entries()) {
    const step = say("progressContest", { number: at + 1, count });
    const onProgress: OnProgress = ({ share }) => options.onProgress?.({ step, share: (at + (share ?? 0)) / count });
    contests.push(
      await verifyContest(contest, copy, site, expected, { ...options, onProgress, onVerdict: undefined }, keep),
    );
  }

  // A receipt or a checkpoint that no election was held against must not seem to have passed.
  const isStray = (one: Checkpoint): boolean =>
    isSound && !site?.claims.some(({ elections }) => elections.includes(slugOf(one) ?? ""));
  const given = [...expected.receipts.map(({ checkpoint }) => parseCheckpoint(checkpoint)), ...expected.checkpoints];
  faults.push(...given.filter(isStray).map((one) => say("evidenceUnused", { address: loggedElection(one) })));
  const votedIn = expected.votes.flatMap(({ ballots }) => ballots.map(({ contest }) => contest));
  for (const slug of new Set(isSound ? votedIn : [])) {
    const { state, isVoteChecked } = contests.find((contest) => contest.slug === slug) ?? {};
    if (!isVoteChecked && state !== "unopposed" && state !== "unknown") faults.push(say("voteUnchecked", { slug }));
  }
  const strays = expected.receipts.filter((_, at) => site && isStray(given[at])).map((one) => answerReceipt(one));
  const ok = faults.length === 0 && contests.every((contest) => contest.ok);
  return { ok, final: ok && site !== null && contests.every(({ final }) => final), faults, contests, strays };
}
