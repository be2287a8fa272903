// An election that was published after the backup comes back whole from its audit file.
import { randomUUID } from "node:crypto";
import { lockAnnouncement, requireAnnouncement } from "../elections/announcement.ts";
import { dropUploadsIfOver } from "../announcements/count/store.ts";
import { readProgress } from "../announcements/progress.ts";
import { forgetVote } from "../announcements/vote-state.ts";
import type { Manifest } from "../audit/manifest.ts";
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import type { Election } from "../db/generated/client.ts";
import { storeBallots, STORING } from "../elections/ballot-store.ts";
import { electionAddress, setHold } from "../elections/ledger/holds.ts";
import { Ledger } from "../elections/ledger/ledger.ts";
import { listingOf } from "../elections/listing.ts";
import { planElection } from "../elections/opening/open-election.ts";
import { claimSlug } from "../elections/slugs.ts";
import { Refusal } from "../runtime/refusal.ts";
import { twoHistories } from "./outcome.ts";
import { ownerByName, requireOwner, type Caller } from "./owner.ts";
import { replay } from "./replay.ts";
import type { SignedBundle } from "./signed-bundle.ts";

async function requireEarlier(slug: string, isReady: (row: Election) => boolean): Promise<Election> {
  const row = await db().election.findUnique({ where: { slug } });
  if (row && isReady(row)) return row;
  throw new InputError(
    `This election follows ${electionAddress(slug)}. Bring the newest audit file of that one first.`,
  );
}

export async function adoptElection(caller: Caller, manifest: Manifest, bundle: SignedBundle): Promise<void> {
  const { slug, vacancy, replaces } = manifest;
  const { ballots, upperBound } = bundle.opening as NonNullable<SignedBundle["opening"]>;
  const filled = vacancy && (await requireEarlier(vacancy.election, ({ certificate }) => certificate !== null));
  const replaced = replaces === null ? null : await requireEarlier(replaces, ({ state }) => state === "void");
  const announcement = manifest.announcement && (await requireAnnouncement(manifest.announcement.slug));
  const parent =
    filled ?? replaced ?? (announcement && (await db().announcement.findUnique({ where: { id: announcement.id } })));
  const contest = announcement?.contests.find((one) => one.slug === manifest.announcement?.contest);
  const { election, row } = await planElection({
    ...{
      manifest,
      solver: "auto",
      isDemo: parent?.isDemo ?? false,
      announcementId: announcement?.id,
      fillsId: filled?.id,
    },
    commissionId: parent ? requireOwner(caller, parent.commissionId) : await ownerByName(caller, manifest.commission),
    ballotSetId: filled?.ballotSetId ?? randomUUID(),
    about: (filled?.about as string[] | undefined) ?? contest?.about ?? [],
    // The file does not say whether it was on the front page.
    listing: listingOf({ contact: parent?.contact, unlisted: parent?.unlisted ?? true }),
  });
  const publishedAt = bundle.entries[0].time;
  const isVoid = bundle.voidNotice || bundle.entries.some(({ type }) => type === "void");

  await db().$transaction(async (transaction) => {
    if (announcement) {
      await lockAnnouncement(transaction, announcement, { whileHeld: true });
      if (!isVoid && (await readProgress(announcement, transaction)).isCancelled) {
        throw new Refusal("conflict", "Its announcement is cancelled, so this election cannot come back.");
      }
    }
    const rival = filled
      ? { fillsId: filled.id }
      : announcement && { announcementId: announcement.id, contest: row.contest, fillsId: null };
    const other = rival && (await transaction.election.findFirst({ where: { ...rival, state: { not: "void" } } }));
    if (other) throw twoHistories(electionAddress(other.slug));
    await setHold(transaction, electionAddress(slug), null);
    await claimSlug(transaction, slug, announcement?.id ?? null);
    if (!filled) {
      const ballotSetId = await storeBallots(transaction, ballots, election.ballotSetId);
      await transaction.ballotFile.createMany({ data: bundle.boxFiles.map((file) => ({ ...file, ballotSetId })) });
    }
    // The lost site closed this vote. If the backup has it open, a second box must never be signed.
    if (announcement && manifest.box) await forgetVote(transaction, announcement.id);
    const start = { deadline: manifest.deadline, publishedAt, lastEntryAt: publishedAt, logFrontier: new Uint8Array() };
    await transaction.election.createMany({ data: { ...row, ...start, state: "open" } });
    await transaction.search.createMany({ data: { electionId: election.id, upperBound } });
    await transaction.bound.createMany({ data: { electionId: election.id, at: publishedAt, upperBound } });
    await replay(await Ledger.lock(transaction, election), bundle);
    if (announcement) await dropUploadsIfOver(transaction, announcement);
  }, STORING);
}
