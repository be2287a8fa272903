import { parseAnnouncementCopy, type AnnouncementCopy } from "../../../lib/audit/announcement/copy.ts";
import { readAddress } from "../../../lib/audit/run/address.ts";
import { verifySource } from "../../../lib/audit/run/verify.ts";
import { withSentences } from "../../../lib/audit/run/words.ts";
import { InputError } from "../../../lib/ballots/input-error.ts";
import { printable } from "../../../lib/ballots/wording.ts";
import { askSite, type AnnouncementAddress } from "../../../lib/envelopes/ask-site.ts";
import type { VoteKeys } from "../../../lib/envelopes/voting.ts";

export interface VotePins {
  readonly key?: string;
  readonly announcement?: string;
}

/** The announcement at an address, once it is known to be sound and to put the vote on its site. */
export async function fetchVote(
  url: string,
  { key, announcement }: VotePins,
): Promise<{ site: AnnouncementAddress; copy: AnnouncementCopy; keys: VoteKeys }> {
  const { kind, slug, site: origin } = withSentences(() => readAddress(url));
  if (kind !== "announcement") throw new InputError("Give the announcement's address, which has /a/ in it.");
  const site = { origin, slug };
  const text = await (await askSite(site, "signed")).text();
  const { ok, summary, fingerprint, siteKey } = await verifySource(Buffer.from(text), { key, announcement, slug });
  if (!ok) throw new InputError(printable(summary));
  const copy = parseAnnouncementCopy(text);
  const { boxKey } = copy.announcement;
  if (!boxKey) throw new InputError("This announcement's vote is not held on its site.");
  return { site, copy, keys: { fingerprint, siteKey, boxKey } };
}
