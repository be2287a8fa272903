// Where the vote was held on the site: that the roll, the box, the trackers and the ballots add up.
import type { Ballots } from "../../ballots/ballots.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { scoreTexts } from "../ballots-csv.ts";
import { parseBox, type Box } from "../box/box.ts";
import { parseTrackers, type TrackedBallot } from "../box/trackers.ts";
import { fateOf, isAcknowledged } from "../box/vote-receipt.ts";
import { decodeUtf8, sha256Hex } from "../encoding.ts";
import { demand, say } from "../message.ts";
import { isSignedBySite } from "../site-signature.ts";
import { isVoid, type History } from "./history.ts";
import type { Expected } from "./options.ts";
import { attempt, failed, passed, skipped, unlessFaults, type Outcome } from "./outcome.ts";

export type CheckedBox = Outcome & { readonly box?: Box; readonly opened?: readonly TrackedBallot[] };

const ascends = (hashes: readonly string[]): boolean => hashes.every((hash, at) => at === 0 || hashes[at - 1] < hash);

function demandAmongBallots(opened: readonly TrackedBallot[], { candidates, scale, counts, levels }: Ballots): void {
  const [texts, width] = [[...(scoreTexts(scale) ?? []), ""], candidates.length];
  const left = new Map<string, number>();
  counts.forEach((count, row) => {
    left.set(Array.from(levels.subarray(row * width, (row + 1) * width), (level) => texts[level]).join(), count);
  });
  for (const { tracker, scores } of opened) {
    const count = left.get(scores.join()) ?? 0;
    demand(count > 0, "trackerUncounted", { tracker });
    left.set(scores.join(), count - 1);
  }
}

/** `copy` is the announcement that the manifest follows from, if any. */
export function checkBox(
  { manifest, bundle, entries }: History,
  ballots: Ballots,
  copy?: AnnouncementCopy,
): CheckedBox {
  const { box: link, announcement } = manifest;
  if (!link && !copy?.announcement.boxKey) return skipped("noBox");
  return attempt((): CheckedBox => {
    demand(link && copy?.announcement.boxKey, "boxNotAsAnnounced");
    const [boxText, trackersText] = (
      [
        ["box.json", link.sha256],
        ["trackers.csv", link.trackersSha256],
      ] as const
    ).map(([file, hash]) => {
      demand(bundle[file] && sha256Hex(bundle[file]) === hash, "boxFileChanged", { file });
      return decodeUtf8(bundle[file], file);
    });
    const box = parseBox(boxText);
    demand(isSignedBySite(box, manifest.siteKey), "unsigned", { what: say("theBox") });
    demand(box.announcement === announcement?.fingerprint && box.contest === announcement.contest, "boxOfOther");
    const extension = copy.amendments.findLast((amendment) => amendment.type === "extension");
    const closes = (extension ?? copy.announcement).votingCloses;
    demand(box.closedAt === closes && box.closedAt <= entries[0].time, "boxClosedOtherwise");
    const { envelopes, replaced, roll, lateVoters, replacedCodes } = box;
    const distinct = new Set([...envelopes, ...replaced]).size;
    demand(ascends(envelopes) && ascends(replaced) && distinct === envelopes.length + replaced.length, "boxUnsorted");

    const opened = parseTrackers(manifest, trackersText);
    const { spoilt, checkedIn } = link;
    // Papers have rows too, so that nobody can tell them from the envelopes.
    const papers = manifest.voters - (envelopes.length - spoilt);
    const figures = {
      roll,
      lateVoters,
      replacedCodes,
      envelopes: envelopes.length,
      opened: opened.length,
      spoilt,
      checkedIn,
      papers,
    };
    demand(envelopes.length + checkedIn <= roll && lateVoters <= roll, "boxOverRoll", figures);
    demand(spoilt <= envelopes.length && envelopes.length <= opened.length + spoilt, "boxMiscounted", figures);
    demandAmongBallots(opened, ballots);
    demand(papers <= checkedIn, "papersOverCheckIns", figures);
    demand(!manifest.turnout || manifest.turnout.eligible === roll, "eligibleOther");
    const { cast = envelopes.length + papers } = manifest.turnout ?? {};
    demand(envelopes.length + papers <= cast && cast <= envelopes.length + checkedIn, "castBesideBox", { cast });
    return { ...passed("boxAddsUp", figures), box, opened };
  });
}

/** A voter's own check. Within an announcement, a void count gives way to its recount. */
export function checkVotes(
  history: History,
  { box, opened }: CheckedBox,
  { votes, isOfAnnouncement }: Expected,
): Outcome {
  if (votes.length === 0) return skipped("noVoteGiven");
  if (isVoid(history)) return (isOfAnnouncement ? skipped : failed)("voteInVoid");
  if (!box || !opened) return failed("voteWithoutBox");
  const faults = votes.flatMap((vote) => {
    const ballot = vote.ballots.find(({ contest }) => contest === box.contest);
    if (!ballot || vote.announcement !== box.announcement) return say("voteElsewhere");
    const fate = fateOf(vote, ballot, box, opened);
    const isSigned = isAcknowledged(vote.announcement, ballot, history.manifest.siteKey);
    return fate === "counted" ? [] : say("voteNotCounted", { fate, isSigned, tracker: vote.trackers[box.contest] });
  });
  return unlessFaults(faults, passed("voteCounted", { trackers: votes.map((vote) => vote.trackers[box.contest]) }));
}
