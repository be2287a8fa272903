// Whether a copy of an announcement holds together, whatever became of its contests.
import { quoted } from "../../ballots/wording.ts";
import { amendmentHash, lostAfterOf, type Amendment } from "../announcement/amendment.ts";
import { announcementFingerprint } from "../announcement/announcement.ts";
import { contestHash } from "../announcement/contest.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { isSignedBySite } from "../site-signature.ts";
import { readable } from "./outcome.ts";
import { contestFaults, distinct } from "./validity.ts";

function* amendmentFaults({ announcement, contests, amendments }: AnnouncementCopy): Generator<string> {
  const slugs = new Set(announcement.contests.map(({ slug }) => slug));
  const candidatesOf = new Map(contests.map(({ slug, candidates }) => [slug, candidates]));
  const withdrawn = new Set<string>();
  let before: Amendment | undefined;
  for (const [index, amendment] of amendments.entries()) {
    const subject = `Amendment ${index + 1}`;
    if (amendment.previous !== (before ? amendmentHash(before) : announcementFingerprint(announcement))) {
      yield `${subject} does not follow on from what comes before it: an amendment was dropped, moved or changed.`;
    }
    if (amendment.time < (before?.time ?? announcement.publishedAt))
      yield `${subject} is dated before what it follows.`;
    if (amendment.version !== announcement.version && !lostAfterOf(amendment))
      yield `${subject} has another format version than the announcement.`;
    if (before?.type === "cancellation") yield `${subject} comes after the cancellation.`;
    before = amendment;
    if (amendment.type !== "withdrawal") continue;
    const { contest, candidate } = amendment;
    if (!slugs.has(contest) || candidatesOf.get(contest)?.includes(candidate) === false) {
      yield `${subject} withdraws ${quoted(candidate)}, who is no candidate in "${contest}".`;
    }
    if (withdrawn.has(`${contest} ${candidate}`)) yield `${subject} withdraws ${quoted(candidate)} a second time.`;
    withdrawn.add(`${contest} ${candidate}`);
  }
  // Through the chain, this one signature covers them all.
  if (before && !isSignedBySite(before, announcement.siteKey))
    yield "The last amendment is not signed with the site's key.";
}

export function copyFaults(copy: AnnouncementCopy): string[] {
  const { announcement, contests } = copy;
  const { publishedAt, votingOpens } = announcement;
  const listed = new Map(announcement.contests.map((listing) => [listing.slug, listing]));
  const faults: string[] = [];
  if (!isSignedBySite(announcement, announcement.siteKey))
    faults.push("The announcement is not signed with the site's key.");
  if (!distinct(announcement.contests.map(({ slug }) => slug)))
    faults.push("The announcement lists one contest twice.");
  if (publishedAt >= votingOpens) {
    faults.push(
      `The announcement is dated ${readable(publishedAt)}, but voting had opened at ${readable(votingOpens)}.`,
    );
  }
  for (const contest of contests) {
    const listing = listed.get(contest.slug);
    if (listing?.sha256 !== contestHash(contest) || listing.title !== contest.title) {
      faults.push(`The rules given for ${quoted(contest.title)} are not the ones that the announcement fixed.`);
    }
    if (contest.version !== announcement.version)
      faults.push(`The rules of ${quoted(contest.title)} have another format version than the announcement.`);
    faults.push(...contestFaults(contest));
  }
  return [...faults, ...amendmentFaults(copy)];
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

export const TWO_CHAINS =
  "The site has signed two different lists of amendments to this announcement. This is evidence of cheating: keep both files.";
