// Whether a copy of an announcement holds together, whatever became of its contests.
import { amendContest } from "../announcement/amended-contest.ts";
import { amendmentHash, hasAddedFields, lostAfterOf, type Amendment } from "../announcement/amendment.ts";
import { announcementFingerprint } from "../announcement/announcement.ts";
import { contestHash, type AnnouncedContest } from "../announcement/contest.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { demand, reasonOf, say, type Message } from "../message.ts";
import { demandRelaxation } from "../relaxation.ts";
import { isSignedBySite } from "../site-signature.ts";
import { inquorateFaults } from "./check-turnout.ts";
import { contestFaults } from "./validity.ts";

function* amendmentFaults({ announcement, contests, amendments }: AnnouncementCopy): Generator<Message> {
  const slugs = new Set(announcement.contests.map(({ slug }) => slug));
  const candidatesOf = new Map(contests.map(({ slug, candidates }) => [slug, candidates]));
  const withdrawn = new Set<string>();
  const ended = new Set<string>();
  let before: Amendment | undefined;
  let closes = announcement.votingCloses ?? "";
  for (const [index, amendment] of amendments.entries()) {
    const at = { number: index + 1 };
    const previous = before ? amendmentHash(before) : announcementFingerprint(announcement);
    if (amendment.previous !== previous) yield say("amendmentUnlinked", at);
    if (amendment.time < (before?.time ?? announcement.publishedAt)) yield say("amendmentBackdated", at);
    if (amendment.version !== announcement.version && !hasAddedFields(amendment)) yield say("amendmentVersion", at);
    if (before?.type === "cancellation") yield say("amendmentAfterCancellation", at);
    before = amendment;
    if (amendment.type === "extension") {
      if (amendment.time >= closes || amendment.votingCloses <= closes) yield say("extensionImproper", at);
      closes = amendment.votingCloses;
    }
    if (amendment.type === "inquorate") {
      const contest = contests.find(({ slug }) => slug === amendment.contest);
      if (!slugs.has(amendment.contest) || ended.has(amendment.contest)) yield say("inquorateOfNoContest", at);
      if (amendment.time < closes) yield say("inquorateBeforeClose", at);
      if (contest) yield* inquorateFaults(contest, amendment, announcement.boxKey !== undefined);
      ended.add(amendment.contest);
    }
    if (amendment.type !== "withdrawal") continue;
    const { contest, candidate } = amendment;
    const whom = { ...at, name: [candidate], contest };
    if (!slugs.has(contest) || candidatesOf.get(contest)?.includes(candidate) === false)
      yield say("amendmentStranger", whom);
    if (withdrawn.has(`${contest} ${candidate}`)) yield say("amendmentRepeated", whom);
    withdrawn.add(`${contest} ${candidate}`);
  }
  // Through the chain, this one signature covers them all.
  if (before && !isSignedBySite(before, announcement.siteKey)) yield say("unsigned", { what: say("theLastAmendment") });
}

/** Only a winner can resign, and only a contest with a choice to make can need its quotas relaxed. */
function* leavingFaults(contest: AnnouncedContest, amendments: readonly Amendment[]): Generator<Message> {
  for (const [at, one] of amendments.entries()) {
    if (one.type !== "withdrawal" || one.contest !== contest.slug || !hasAddedFields(one)) continue;
    try {
      const [before, after] = [at, at + 1].map((count) => amendContest(contest, amendments.slice(0, count)));
      const leaver = contest.candidates.indexOf(one.candidate);
      const isFit = before.state === "unopposed" ? !one.quotas : !one.resigned;
      demand(isFit && before.standing.includes(leaver), "leavingUnfounded", { name: [one.candidate] });
      if (one.quotas) demandRelaxation({ ...after.rules, quotas: before.rules.quotas }, one.quotas, [leaver]);
    } catch (error) {
      yield reasonOf(error);
    }
  }
}

export function* copyFaults(copy: AnnouncementCopy): Generator<Message> {
  const { announcement, contests } = copy;
  const [time, opens] = [new Date(announcement.publishedAt), new Date(announcement.votingOpens)];
  const listed = new Map(announcement.contests.map((listing) => [listing.slug, listing]));
  if (!isSignedBySite(announcement, announcement.siteKey)) yield say("unsigned", { what: say("theAnnouncement") });
  if (listed.size < announcement.contests.length) yield say("contestTwice");
  if (time >= opens) yield say("announcedLate", { time, opens });
  if (announcement.votingCloses && announcement.votingCloses <= announcement.votingOpens)
    yield say("closesBeforeOpening");
  for (const contest of contests) {
    const [listing, about] = [listed.get(contest.slug), { contest: [contest.title] }];
    if (listing?.sha256 !== contestHash(contest) || listing.title !== contest.title) yield say("contestChanged", about);
    if (contest.version !== announcement.version) yield say("contestVersion", about);
    const invalid = contestFaults(contest);
    yield* invalid.length > 0 ? invalid : leavingFaults(contest, copy.amendments);
  }
  yield* amendmentFaults(copy);
}

/**
 * The longer of two sound lists of one announcement's amendments, or null unless one begins the other. A cancellation
 * after a restore follows whatever was lost, so it ends the longer list.
 */
export function longerChain(a: readonly Amendment[], b: readonly Amendment[]): readonly Amendment[] | null {
  const [restored, other] = lostAfterOf(a.at(-1)) ? [a, b] : [b, a];
  if (lostAfterOf(restored.at(-1))) {
    const known = longerChain(restored.slice(0, -1), other);
    return known && (known.at(-1)?.type === "cancellation" ? known : [...known, ...restored.slice(-1)]);
  }
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const last = shorter.at(-1);
  return !last || amendmentHash(last) === amendmentHash(longer[shorter.length - 1]) ? longer : null;
}
