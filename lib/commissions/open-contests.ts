// One change to all of an announcement's open contests.
import { requireOwnAnnouncement } from "../elections/announcement.ts";
import { viewOfAnnouncement, type AnnouncementView } from "../announcements/view.ts";
import { InputError } from "../ballots/input-error.ts";
import { extendDeadline } from "../elections/ledger/administration.ts";
import { closeEarly, mayCloseEarly } from "../elections/ledger/close.ts";
import type { ElectionView } from "../elections/views/election-view.ts";

/** Moves each open contest's deadline that is earlier, and says how many. After a failure, a retry moves the rest. */
export async function extendContests(
  commissionId: string,
  slug: string,
  extension: { deadline: string; reason: string },
  shownZone?: string,
): Promise<number> {
  const { contests } = await viewOfAnnouncement(await requireOwnAnnouncement(commissionId, slug));
  const earlier = contests.flatMap(({ state, election }) =>
    state === "open" && election && Date.parse(election.deadline) < Date.parse(extension.deadline) ? election.slug : [],
  );
  if (earlier.length === 0)
    throw new InputError("A deadline only moves later, and no open contest closes before then.");
  for (const election of earlier) await extendDeadline(commissionId, election, extension, shownZone);
  return earlier.length;
}

export const isClosable = (election: ElectionView): boolean =>
  election.state === "open" && election.status === "optimal" && !election.hold && mayCloseEarly(election);

export function closableContests({ contests }: AnnouncementView): ElectionView[] {
  return contests.flatMap(({ election }) => (election && isClosable(election) ? election : []));
}

/** Closes each open contest whose record is proved best, and says how many. After a failure, a retry closes the rest. */
export async function closeProvedContests(commissionId: string, slug: string): Promise<number> {
  const proved = closableContests(await viewOfAnnouncement(await requireOwnAnnouncement(commissionId, slug)));
  if (proved.length === 0) throw new InputError("No open contest has a record that is proved best.");
  for (const election of proved) await closeEarly(commissionId, election.slug);
  return proved.length;
}
