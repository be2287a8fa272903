import { writeAnnouncementBundle } from "../audit/write/bundle.ts";
import { signedCopy, type PublishedAnnouncement } from "../elections/announcement.ts";
import { requirePublished } from "../elections/election.ts";
import { auditBundle } from "../elections/ledger/audit-files.ts";
import { readProgress } from "./progress.ts";

/** Reads nothing until its turn comes, so that only one election's ballots are held at a time. */
async function* bundleOf(slug: string): AsyncGenerator<Uint8Array> {
  yield* await auditBundle(await requirePublished(slug));
}

/** The signed copy, and the bundle of every count, recount and vacancy. */
export async function announcementBundle(announcement: PublishedAnnouncement): Promise<AsyncIterable<Uint8Array>> {
  const { contests } = await readProgress(announcement);
  const elections = contests.flatMap(({ contest, elections }) =>
    elections.map(({ slug }) => ({ contest: contest.slug, slug, bundle: bundleOf(slug) })),
  );
  // The copy comes second, so that it holds every amendment that those elections were opened under.
  return writeAnnouncementBundle(await signedCopy(announcement), elections);
}
