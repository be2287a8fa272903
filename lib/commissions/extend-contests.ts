import { requireOwnAnnouncement } from "../elections/announcement.ts";
import { getAnnouncement } from "../announcements/view.ts";
import { InputError } from "../ballots/input-error.ts";
import { extendDeadline } from "../elections/ledger/administration.ts";

/** Moves each open contest's deadline that is earlier, and says how many. After a failure, a retry moves the rest. */
export async function extendContests(
  commissionId: string,
  slug: string,
  extension: { deadline: string; reason: string },
): Promise<number> {
  await requireOwnAnnouncement(commissionId, slug);
  const earlier = ((await getAnnouncement(slug))?.contests ?? []).flatMap(({ state, election }) =>
    state === "open" && election && Date.parse(election.deadline) < Date.parse(extension.deadline) ? election.slug : [],
  );
  if (earlier.length === 0)
    throw new InputError("A deadline only moves later, and no open contest closes before then.");
  for (const election of earlier) await extendDeadline(commissionId, election, extension);
  return earlier.length;
}
