import { InputError } from "../../../lib/ballots/input-error.ts";
import { counted, grouped, quoted } from "../../../lib/ballots/wording.ts";
import { askSite, type AnnouncementAddress, type SiteRefusal } from "../../../lib/envelopes/ask-site.ts";
import { readBoxKey } from "../../../lib/envelopes/box-key.ts";
import { compareWithPublished } from "../../../lib/envelopes/check-opening.ts";
import { openBoxes, type Opening } from "../../../lib/envelopes/open-box.ts";
import { readSmallText } from "../../input/files.ts";
import { EXIT } from "../../output/exit-status.ts";
import { fetchVote, type VotePins } from "./signed-vote.ts";
import { trackerRows } from "../../../lib/envelopes/lacked-trackers.ts";

const PROGRESS_EVERY_MS = 5000;

export interface OpenBoxFlags extends VotePins {
  readonly keyFile: string;
  readonly token?: string;
}

function progressToStderr(): (opened: number, total: number) => void {
  let shownAt = Date.now();
  return (opened, total) => {
    if (Date.now() - shownAt < PROGRESS_EVERY_MS) return;
    shownAt = Date.now();
    console.error(`Opened ${grouped(opened)} of ${grouped(total)} envelopes`);
  };
}

/** Whether the site took them. It refuses an opening that differs from one that is in the count already. */
async function send(site: AnnouncementAddress, openings: readonly Opening[]): Promise<boolean> {
  if (!site.token) throw new InputError("To put the ballots into the count, give --token or WINNERSET_TOKEN.");
  try {
    const { status } = await askSite(site, "openings", { body: { openings } });
    console.log(
      status === 201
        ? "They are in the count, and nothing is public until you open that."
        : "The site says that the count has these ballots already. To check the site too, repeat this after publishing.",
    );
    return true;
  } catch (error) {
    if ((error as SiteRefusal).status !== 409) throw error;
    console.log((error as SiteRefusal).message);
    return false;
  }
}

/** Compares what is published already, and sends the rest to the count. Returns the exit status. */
export async function openBox(url: string, flags: OpenBoxFlags): Promise<number> {
  const key = await readBoxKey(await readSmallText(flags.keyFile, "a box key"));
  const { site, copy } = await fetchVote(url, flags);
  const openings = await openBoxes(site, copy, key, progressToStderr());
  for (const { contest, trackers, spoilt } of openings) {
    const title = copy.contests.find(({ slug }) => slug === contest)?.title ?? contest;
    const ballots = trackerRows(trackers).length;
    console.log(`${quoted(title)}: ${counted(ballots, "ballot")}, and ${grouped(spoilt)} spoilt.`);
  }
  const { published, unpublished } = await compareWithPublished(site, copy, openings);
  for (const { title, fingerprint, fault } of published) {
    console.log(`${quoted(title)} is published with the fingerprint ${fingerprint}.`);
    console.log(fault ? `  FAILED: ${fault}` : "  It counts these very ballots.");
  }
  const isTaken = unpublished.length === 0 || (await send({ ...site, token: flags.token?.trim() }, unpublished));
  return isTaken && published.every(({ fault }) => !fault) ? EXIT.done : EXIT.checkFailed;
}
