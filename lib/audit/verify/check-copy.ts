// Whether a copy of an announcement holds together, whatever became of its contests.
import { amendmentHash, lostAfterOf, type Amendment } from "../announcement/amendment.ts";
import { announcementFingerprint } from "../announcement/announcement.ts";
import { contestHash } from "../announcement/contest.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { say, type Message } from "../message.ts";
import { isSignedBySite } from "../site-signature.ts";
import { contestFaults } from "./validity.ts";

function* amendmentFaults({ announcement, contests, amendments }: AnnouncementCopy): Generator<Message> {
  const slugs = new Set(announcement.contests.map(({ slug }) => slug));
  const candidatesOf = new Map(contests.map(({ slug, candidates }) => [slug, candidates]));
  const withdrawn = new Set<string>();
  let before: Amendment | undefined;
  for (const [index, amendment] of amendments.entries()) {
    const at = { number: index + 1 };
    const previous = before ? amendmentHash(before) : announcementFingerprint(announcement);
    if (amendment.previous !== previous) yield say("amendmentUnlinked", at);
    if (amendment.time < (before?.time ?? announcement.publishedAt)) yield say("amendmentBackdated", at);
    if (amendment.version !== announcement.version && !lostAfterOf(amendment)) yield say("amendmentVersion", at);
    if (before?.type === "cancellation") yield say("amendmentAfterCancellation", at);
    before = amendment;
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

export function* copyFaults(copy: AnnouncementCopy): Generator<Message> {
  const { announcement, contests } = copy;
  const [time, opens] = [new Date(announcement.publishedAt), new Date(announcement.votingOpens)];
  const listed = new Map(announcement.contests.map((listing) => [listing.slug, listing]));
  if (!isSignedBySite(announcement, announcement.siteKey)) yield say("unsigned", { what: say("theAnnouncement") });
  if (listed.size < announcement.contests.length) yield say("contestTwice");
  if (time >= opens) yield say("announcedLate", { time, opens });
  for (const contest of contests) {
    const [listing, about] = [listed.get(contest.slug), { contest: [contest.title] }];
    if (listing?.sha256 !== contestHash(contest) || listing.title !== contest.title) yield say("contestChanged", about);
    if (contest.version !== announcement.version) yield say("contestVersion", about);
    yield* contestFaults(contest);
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
