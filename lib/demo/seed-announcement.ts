import { setTimeout as sleep } from "node:timers/promises";
import { withdrawCandidate } from "../announcements/amend.ts";
import { findAnnouncement, type PublishedAnnouncement } from "../elections/announcement.ts";
import { openCount } from "../announcements/count/open.ts";
import { asUpload, stageUpload } from "../announcements/count/store.ts";
import { createAnnouncementDraft, deleteAnnouncementDraft, findAnnouncementDraft } from "../announcements/drafts.ts";
import { publishAnnouncement } from "../announcements/publish.ts";
import type { AnnouncementSettings } from "../announcements/settings.ts";
import { isInputError } from "../ballots/input-error.ts";
import { prepareBallots } from "../uploads/prepare.ts";
import type { PublishedElection } from "../elections/election.ts";
import { databaseTime } from "../elections/ledger/clock.ts";
import { DEMO_ANNOUNCEMENT, DEMO_CONTESTS, DEMO_WITHDRAWAL } from "./announcement.ts";
import { demoBallots } from "./elections.ts";

const VOTING_OPENS_SECONDS = 1;

/** Does what must be done by a time that is `seconds` away. A machine too slow for that gets ten times as long. */
export async function byTime<T>(seconds: number, work: (time: string) => Promise<T>): Promise<T> {
  const after = async (wait: number): Promise<string> =>
    new Date((await databaseTime()).getTime() + 1000 * wait).toISOString();
  try {
    return await work(await after(seconds));
  } catch (error) {
    if (!isInputError(error)) throw error;
    return work(await after(10 * seconds));
  }
}

/** Null if it is there already. */
export async function announce(
  commissionId: string,
  settings: Omit<AnnouncementSettings, "votingOpens">,
): Promise<PublishedAnnouncement | null> {
  const { slug } = settings;
  if (await findAnnouncement(slug)) return null;
  return byTime(VOTING_OPENS_SECONDS, async (votingOpens) => {
    if (await findAnnouncementDraft(commissionId, slug)) await deleteAnnouncementDraft(commissionId, slug);
    await createAnnouncementDraft(commissionId, { ...settings, votingOpens });
    return publishAnnouncement(commissionId, slug, { isDemo: true });
  });
}

export async function announceDemo(commissionId: string): Promise<PublishedAnnouncement | null> {
  const contests = DEMO_CONTESTS.map(({ settings }) => settings);
  const announcement = await announce(commissionId, { ...DEMO_ANNOUNCEMENT, contests });
  if (announcement) await withdrawCandidate(commissionId, announcement.slug, DEMO_WITHDRAWAL);
  return announcement;
}

export async function countDemo(
  announcement: PublishedAnnouncement,
  lifeSeconds: number,
): Promise<PublishedElection[]> {
  const parts = DEMO_CONTESTS.filter(({ groups }) => groups.length > 0).map((demo) => {
    return { contest: demo.settings.slug, ballots: prepareBallots(demoBallots(demo)) };
  });
  await stageUpload(
    announcement,
    asUpload({ name: "made-up ballots", format: "made-up", sha256: parts[0].ballots.sha256 }, parts),
  );
  await sleep(Math.max(0, Date.parse(announcement.signed.votingOpens) - (await databaseTime()).getTime()));
  return byTime(lifeSeconds, (deadline) => openCount(announcement.commissionId, announcement.slug, { deadline }));
}
