// An announcement as a whole: its signed copy, and then each of its contests.
import { counted, quoted } from "../../ballots/wording.ts";
import { breachesOf } from "../../quality/quotas/quota.ts";
import { describeBreach } from "../../quality/quotas/wording.ts";
import { amendContest } from "../announcement/amended-contest.ts";
import { announcementFingerprint } from "../announcement/announcement.ts";
import type { AnnouncedContest } from "../announcement/contest.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { electionAddress, parseCheckpoint } from "../checkpoint.ts";
import { readRules } from "../written-rules.ts";
import { copyFaults, longerChain, TWO_CHAINS } from "./check-copy.ts";
import { checkKey } from "./check-manifest.ts";
import { answerStrayReceipt } from "./check-receipts.ts";
import type { Expected } from "./options.ts";
import { amendmentRemarks, announcedNote, nameWarnings, reportAnnouncement, titleWarnings } from "./remarks.ts";
import type { AnnouncementReport, ContestReport, Progress, Report } from "./report.ts";
import type { RunOptions } from "./verify-bundle.ts";
import { isCheckpointOf, verifyContest, type Site } from "./verify-contest.ts";

function announcementFaults(copy: AnnouncementCopy, expected: Expected): string[] {
  const { announcement, contests } = copy;
  const actual = announcementFingerprint(announcement);
  const key = checkKey(announcement, expected.key);
  const known = longerChain(copy.amendments, expected.copy?.amendments ?? []);
  const faults = [...(key.status === "failed" ? [key.detail] : []), ...copyFaults(copy)];
  if ([expected.announcement, expected.fingerprint].some((given) => given !== null && given !== actual)) {
    faults.push(`The announcement's fingerprint is ${actual}, not the one you gave.`);
  } else if (known === null) {
    faults.push(TWO_CHAINS);
  } else if (known.length > copy.amendments.length) {
    faults.push("Your saved copy holds an amendment that this one has lost.");
  }
  if (expected.slug !== null && expected.slug !== announcement.slug) {
    faults.push(`You asked for the announcement "${expected.slug}", but the site sent "${announcement.slug}".`);
  }
  if (contests.map(({ slug }) => slug).join() !== announcement.contests.map(({ slug }) => slug).join()) {
    faults.push("The copy does not hold the rules of every announced contest, in order.");
  }
  return faults;
}

function isStray(site: Site | null, checkpoint: string): boolean {
  return !site?.claims.some(({ elections }) => elections.some((slug) => isCheckpointOf(slug, checkpoint)));
}

/** A receipt or a checkpoint that no election was held against must not seem to have passed. */
function strayFaults(site: Site | null, { receipts, checkpoints }: Expected): string[] {
  return [...receipts.map(({ checkpoint }) => checkpoint), ...checkpoints]
    .filter((checkpoint) => isStray(site, checkpoint))
    .map(
      (checkpoint) =>
        `You gave a receipt or a checkpoint of ${electionAddress(parseCheckpoint(checkpoint))}, which is not shown as a count of this announcement.`,
    );
}

function contestWarnings(contest: AnnouncedContest, { amendments }: AnnouncementCopy): string[] {
  const { state, standing, rules } = amendContest(contest, amendments);
  const breaches = state === "unopposed" ? breachesOf(readRules(rules).quotas, standing) : [];
  return [...nameWarnings(contest), ...breaches.map((breach) => `The unopposed set ${describeBreach(breach)}.`)];
}

const lacksAuthority = ({ state, final }: Report): boolean => state === "certified" && !final;

function summarize(faults: readonly string[], contests: readonly ContestReport[], isLive: boolean): string {
  const all = counted(contests.length, "contest");
  const having = (...states: string[]): number => contests.filter(({ state }) => states.includes(state)).length;
  if (faults.length > 0) return `Not verified. ${faults[0]}`;
  if (having("unknown") > 0) return `Not verified: ${having("unknown")} of ${all} failed a check or could not be read.`;
  if (having("cancelled") > 0) return "The announcement is sound, but it was cancelled and seats nobody.";
  if (!isLive) return `The announcement of ${all} is sound and signed. To check their results, give its address.`;
  const doubted = contests.flatMap(({ elections }) => elections).find(lacksAuthority);
  if (doubted) return doubted.summary;
  const waiting = contests.length - having("certified", "unopposed");
  if (waiting > 0) return `Correct so far, but not final: ${waiting} of ${all} still to be certified.`;
  return `Verified: the winners of ${all} follow from the announcement and the published ballots.`;
}

/** Without a `site`, it checks the signed copy alone. */
export async function verifyAnnouncement(
  copy: AnnouncementCopy,
  site: Site | null,
  expected: Expected,
  { resultOnly, onProgress, threads }: RunOptions = {},
): Promise<AnnouncementReport> {
  const faults = announcementFaults(copy, expected);
  const isSound = faults.length === 0;
  const announcement = reportAnnouncement(copy);
  const amended = amendmentRemarks(announcement);
  const warnings = new Set([...amended.warnings, ...titleWarnings(copy.announcement)]);
  const contests: ContestReport[] = [];
  for (const [at, contest] of (isSound ? copy.contests : []).entries()) {
    const step = `Checking contest ${at + 1} of ${copy.contests.length}`;
    const within = ({ share }: Progress): void =>
      onProgress?.({ step, share: (at + (share ?? 0)) / copy.contests.length });
    const report = await verifyContest(contest, copy, site, expected, { resultOnly, threads, onProgress: within });
    contests.push(report);
    const own = [...contestWarnings(contest, copy), ...report.elections.flatMap((election) => election.warnings)];
    for (const warning of own) if (!warnings.has(warning)) warnings.add(`In ${quoted(contest.title)}: ${warning}`);
  }

  if (isSound) faults.push(...strayFaults(site, expected));
  const elections = contests.flatMap((contest) => contest.elections);
  const skipped = elections.reduce((total, { skippedSubmissions }) => total + skippedSubmissions, 0);
  const voided = elections.filter(({ ok, state }) => ok && state === "void");
  const strays = isSound && site ? expected.receipts.filter(({ checkpoint }) => isStray(site, checkpoint)) : [];
  const ok = faults.length === 0 && contests.every((contest) => contest.ok);
  return {
    ok,
    final:
      ok &&
      site !== null &&
      !elections.some(lacksAuthority) &&
      contests.every(({ state }) => state === "certified" || state === "unopposed"),
    summary: summarize(faults, contests, site !== null),
    announcement,
    fingerprint: announcement.fingerprint,
    siteKey: copy.announcement.siteKey,
    keyPinned: expected.key !== null,
    faults,
    contests,
    receipts: [...elections.flatMap(({ receipts }) => receipts), ...strays.map(answerStrayReceipt)],
    warnings: isSound ? [...warnings] : [],
    notes: isSound
      ? [
          announcedNote(announcement),
          ...amended.notes,
          ...voided.map(({ election, summary }) => `"${election.slug}": ${summary}`),
          ...(skipped > 0
            ? [`Skipped: the recount of ${counted(skipped, "submission")} that by the proofs cannot win.`]
            : []),
          "A later withdrawal, cancellation or void would not show here.",
        ]
      : [],
  };
}
