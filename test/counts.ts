// Made-up announcements and counts, straight through lib/announcements.
import { receiveCount } from "../lib/announcements/count/receive.ts";
import { readCount } from "../lib/announcements/count/review.ts";
import { openCount } from "../lib/announcements/count/open.ts";
import { createAnnouncementDraft } from "../lib/announcements/drafts.ts";
import { publishAnnouncement } from "../lib/announcements/publish.ts";
import { getAnnouncement } from "../lib/announcements/view.ts";
import { verifyBundle, type VerifyOptions } from "../lib/audit/run/verify.ts";
import { ensureDefaultCommission } from "../lib/commissions/default-commission.ts";
import type { PublishedElection } from "../lib/elections/election.ts";
import { auditBundle } from "../lib/elections/ledger/audit-files.ts";
import { ballotForm, formExport, inSeconds, madeUpAnnouncement, type BallotFiles } from "./announcements.ts";

export async function announce(...given: Parameters<typeof madeUpAnnouncement>) {
  const commissionId = await ensureDefaultCommission();
  const settings = madeUpAnnouncement(...given);
  const { slug, contests } = settings;
  await createAnnouncementDraft(commissionId, settings);
  const announcement = await publishAnnouncement(commissionId, slug);
  const send = async (files: BallotFiles, fields?: Record<string, unknown>) => {
    const request = new Request("http://localhost/", { method: "POST", body: ballotForm(files, fields) });
    await receiveCount(commissionId, slug, request);
    return readCount(commissionId, slug);
  };
  const open = (options = {}) => openCount(commissionId, slug, { deadline: inSeconds(3600), ...options });
  return {
    ...{ commissionId, slug, contests, announcement, send, open },
    view: async () => (await getAnnouncement(slug))!,
    async count(only = contests) {
      await send({ "online.csv": formExport(only) });
      return open({ partial: true });
    },
  };
}

export async function verifyElection(election: PublishedElection, options?: VerifyOptions) {
  const chunks: Uint8Array[] = [];
  for await (const chunk of await auditBundle(election)) chunks.push(chunk);
  const report = await verifyBundle(Buffer.concat(chunks), options);
  return { ...report, failures: report.checks.filter(({ status }) => status === "failed") };
}
