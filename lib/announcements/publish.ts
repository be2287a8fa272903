import { announcementFingerprint } from "../audit/announcement/announcement.ts";
import { buildAnnouncement } from "../audit/write/announcement.ts";
import { encodeAnnouncementCopy } from "../audit/announcement/copy.ts";
import { db } from "../db/client.ts";
import { databaseTime } from "../elections/ledger/clock.ts";
import { announcementAddress, refuseHeldAddresses } from "../elections/ledger/holds.ts";
import { listingOf } from "../elections/listing.ts";
import { reserveSlugs } from "../elections/slugs.ts";
import { siteOrigin } from "../runtime/settings.ts";
import { requireSecureAddress, requireSettledAddress } from "../runtime/site-address.ts";
import { siteSigner } from "../runtime/site-key.ts";
import { requireAnnouncement, type PublishedAnnouncement } from "../elections/announcement.ts";
import { resolveContests } from "./check-contest.ts";
import { checkedVote } from "./check-vote.ts";
import { replacedId } from "./corrections.ts";
import {
  checkVotingOpens,
  draftChanged,
  addressTaken,
  onClash,
  removeDraft,
  requireAnnouncementDraft,
} from "./drafts.ts";
import type { ContestExtras } from "../elections/settings.ts";

interface PublishOptions {
  /** The draft's version when it was reviewed. If it has changed since, nothing is published. */
  readonly version?: number;
  readonly isDemo?: boolean;
}

/** Signs and freezes the draft, and reserves its contests' addresses, in one transaction. */
export async function publishAnnouncement(
  commissionId: string,
  idOrSlug: string,
  { version, isDemo = false }: PublishOptions = {},
): Promise<PublishedAnnouncement> {
  const draft = await requireAnnouncementDraft(commissionId, idOrSlug);
  if (version !== undefined && version !== draft.version) throw draftChanged();
  requireSettledAddress();
  const { settings } = draft;
  const { slug, title, timeZone = "UTC" } = settings;
  const votingOpens = new Date(settings.votingOpens);
  const contests = await resolveContests(commissionId, settings);
  const vote = await checkedVote(settings, contests);
  if (vote && !isDemo) requireSecureAddress();
  const extras = settings.contests.map(({ solver, timeZone, description, contact, unlisted }): ContestExtras => {
    return { solver, timeZone, description, contact, unlisted };
  });
  const { name: commission } = await db().commission.findUniqueOrThrow({ where: { id: commissionId } });
  const replacesId = await replacedId(commissionId, settings);

  await db().$transaction(async (transaction) => {
    await removeDraft(transaction, draft);
    await refuseHeldAddresses(transaction, [announcementAddress(slug)]);
    const publishedAt = await databaseTime(transaction);
    const announcement = buildAnnouncement(
      { origin: siteOrigin(), slug, title, commission, publishedAt, votingOpens, vote, timeZone, contests },
      siteSigner(),
    );
    const copy = encodeAnnouncementCopy({ announcement, contests, amendments: [] });
    const fingerprint = announcementFingerprint(announcement);
    const data = {
      slug,
      commissionId,
      copy,
      fingerprint,
      extras,
      isDemo,
      publishedAt,
      replacesId,
      language: settings.language,
      ...listingOf(settings),
    };
    const { id } = await transaction.announcement
      .create({ data, select: { id: true } })
      .catch(onClash(addressTaken(slug)));
    if (vote) await transaction.vote.createMany({ data: { announcementId: id, closesAt: vote.votingCloses } });
    await reserveSlugs(
      transaction,
      id,
      contests.map((contest) => contest.slug),
    );
    // Last, since the steps above can wait for another transaction.
    checkVotingOpens(votingOpens, await databaseTime(transaction));
  });
  return requireAnnouncement(slug);
}
