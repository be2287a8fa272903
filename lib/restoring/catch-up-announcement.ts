import { randomUUID } from "node:crypto";
import { findAnnouncement, lockAnnouncement, readAmendments, requireAnnouncement } from "../elections/announcement.ts";
import { dropUploadsIfOver } from "../announcements/count/store.ts";
import { forgetVote } from "../announcements/vote-state.ts";
import { amendmentHash, encodeAmendment, lostAfterOf } from "../audit/announcement/amendment.ts";
import { announcementFingerprint } from "../audit/announcement/announcement.ts";
import { encodeAnnouncementCopy, type AnnouncementCopy } from "../audit/announcement/copy.ts";
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import { announcementAddress, holdOn, setHold } from "../elections/ledger/holds.ts";
import { reserveSlugs } from "../elections/slugs.ts";
import { ownerByName, requireOwner, type Caller } from "./owner.ts";
import { twoHistories, type CaughtUp } from "./outcome.ts";

/** It was published after the backup. The file does not say whether it was on the front page, so it is left off. */
async function adopt(caller: Caller, copy: AnnouncementCopy): Promise<void> {
  const { announcement, contests } = copy;
  const { slug, publishedAt } = announcement;
  const slugs = announcement.contests.map((contest) => contest.slug);
  if (contests.map((contest) => contest.slug).join() !== slugs.join()) {
    throw new InputError(`Bring the signed copy of ${announcementAddress(slug)} first, with all its contests.`);
  }
  const data = {
    ...{ id: randomUUID(), slug, publishedAt, unlisted: true, extras: contests.map(() => ({})) },
    commissionId: await ownerByName(caller, announcement.commission),
    copy: encodeAnnouncementCopy({ ...copy, amendments: [] }),
    fingerprint: announcementFingerprint(announcement),
  };
  await db().$transaction(async (transaction) => {
    await setHold(transaction, announcementAddress(slug), { cause: "restore", since: publishedAt });
    await transaction.announcement.createMany({ data });
    // Its roll and its envelopes are lost, so it takes no vote and signs no box.
    const { votingCloses: closesAt } = announcement;
    if (closesAt) await transaction.vote.createMany({ data: { announcementId: data.id, closesAt, isClosed: true } });
    await reserveSlugs(transaction, data.id, slugs, { whileHeld: true });
  });
}

/** The copy must be sound, and signed with this site's key. */
export async function catchUpAnnouncement(caller: Caller, copy: AnnouncementCopy): Promise<CaughtUp> {
  const { slug } = copy.announcement;
  const address = announcementAddress(slug);
  const isMissing = !(await findAnnouncement(slug));
  if (isMissing) await adopt(caller, copy);
  const announcement = await requireAnnouncement(slug);
  requireOwner(caller, announcement.commissionId);
  if (announcement.fingerprint !== announcementFingerprint(copy.announcement)) throw twoHistories(address);

  return db().$transaction(async (transaction) => {
    await lockAnnouncement(transaction, announcement, { whileHeld: true });
    const known = await readAmendments(announcement, transaction);
    const shared = Math.min(known.length, copy.amendments.length);
    const isParted = shared > 0 && amendmentHash(known[shared - 1]) !== amendmentHash(copy.amendments[shared - 1]);
    // A cancellation after a restore holds whatever was lost.
    if (isParted && !lostAfterOf(known.at(-1))) throw twoHistories(address);
    const added = isParted ? [] : copy.amendments.slice(known.length);
    const last = added.at(-1);
    if (last) {
      const announcementId = announcement.id;
      await transaction.amendment.createMany({
        data: added.map((one, at) => ({ announcementId, index: known.length + at, text: encodeAmendment(one) })),
      });
      const closesAt = added.findLast((one) => one.type === "extension")?.votingCloses;
      if (closesAt)
        await transaction.vote.updateMany({ where: { announcementId, isClosed: false }, data: { closesAt } });
      // Before it found a contest inquorate, the lost site signed its boxes. A second one must never be signed.
      const isVoteOver = added.some(({ type }) => type === "cancellation" || type === "inquorate");
      if (isVoteOver) await forgetVote(transaction, announcementId);
      if (last.type === "cancellation" && !last.lostAfter) {
        await transaction.electionSlug.deleteMany({ where: { announcementId } });
      }
      await dropUploadsIfOver(transaction, announcement);
      const { since = last.time } = (await holdOn(address, transaction)) ?? {};
      await setHold(transaction, address, { cause: "restore", since: since > last.time ? since : last.time });
    }
    return { address, wasMissing: isMissing, added: added.length };
  });
}
