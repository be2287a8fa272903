// What an election publishes of its contest's box.
import type { BoxLink } from "../../audit/box/box.ts";
import { sha256Hex } from "../../audit/encoding.ts";
import { db } from "../../db/client.ts";
import { inOpeningThread } from "../../elections/opening/in-thread.ts";
import { siteSecret } from "../../runtime/site-key.ts";
import { countChanged, type Counting } from "./counting.ts";
import type { Outcome } from "./outcomes.ts";

export interface BoxFiles {
  readonly link?: BoxLink;
  readonly files: readonly { readonly name: string; readonly text: string }[];
}

/** `blob` has all the contest's ballots. A vote that was held elsewhere has no link and no files. */
export async function boxFilesOf(
  { commissionId, announcement }: Counting,
  { box, progress }: Outcome,
  blob: Uint8Array,
): Promise<BoxFiles> {
  if (!announcement || !box) return { files: [] };
  const [announcementId, contest] = [announcement.id, progress.contest.slug];
  const { text } = await db().box.findFirstOrThrow({ where: { announcementId, contest } });
  const opening = await db().opening.findFirst({ where: { contest, upload: { announcementId } } });
  if (!opening) throw countChanged();
  const secret = siteSecret("paper-trackers") + box.sha256;
  const trackers = await inOpeningThread(commissionId, "addPaperTrackers", blob, opening.trackers, secret);
  return {
    link: { ...box, trackersSha256: sha256Hex(trackers) },
    files: [
      { name: "box.json", text },
      { name: "trackers.csv", text: trackers },
    ],
  };
}
