// Lays out the core's verdict with all that a reader needs beside it.
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { namesIn, type Manifest } from "../manifest.ts";
import { say, type Message } from "../message.ts";
import { certifyRanking } from "../ranking.ts";
import { signerChange } from "../signer-change.ts";
import { entriesOf } from "../verify/history.ts";
import type { Expected } from "../verify/options.ts";
import { skipped } from "../verify/outcome.ts";
import { CHECKS, type Verdict } from "../verify/verdict.ts";
import type { AnnouncementVerdict } from "../verify/verify-announcement.ts";
import { namedRules } from "../written-rules.ts";
import { remarksOnAnnouncement, remarksOnElection, reportAnnouncement } from "./remarks.ts";
import type { AnnouncementReport, ContestReport, Report, ReportedRules } from "./report.ts";

function reportRules(manifest: Manifest): ReportedRules {
  const { candidates, voters, groups = [], quotas = [], signaturesRequired } = manifest;
  return { ...namedRules(manifest, candidates), candidates, voters, groups, quotas, signaturesRequired };
}

function summarize({ history, receipts, outcomes, state }: Verdict): Message {
  const failures = CHECKS.filter((id) => outcomes[id]?.status === "failed");
  const isStray = receipts.every(({ honoured, otherElection }) => honoured || otherElection);
  if (failures.join() === "receipt") return say(isStray ? "summaryStrayReceipt" : "summaryReceipt");
  if (failures.length > 0) return say("summaryFailed", { count: failures.length });
  if (state === "open" || state === "closed") return say(state === "open" ? "summaryOpen" : "summaryClosed");
  const fault = outcomes.vacancy?.unauthorised;
  if (state === "certified") return fault ? say("summaryUnauthorised", { fault }) : say("summaryVerified");
  const [voided] = entriesOf(history, "void");
  const { replacement } = entriesOf(history, "replacement").at(0) ?? voided;
  return say("summaryVoid", {
    reason: voided.reason,
    isReplaced: replacement !== null,
    replacement: replacement ?? "",
  });
}

export function buildReport(verdict: Verdict): Report<Message> {
  const { history, outcomes, receipts, ok, final, state, leader, isProved, statement, skippedSubmissions } = verdict;
  const { manifest, fingerprint, entries, close, checkpoint } = history;
  const { origin, slug, title, vacancy } = manifest;
  const checks = CHECKS.map((id, at) => {
    const { status, detail, more } = outcomes[id] ?? skipped("blocked");
    return { number: at + 1, id, title: say(`checks.${id}`), status, code: detail.code, detail, more };
  });
  const signedKeys = new Set(entriesOf(history, "signature").map(({ publicKey }) => publicKey));
  const copy = outcomes.announcement?.copy;
  const followed = outcomes.announcement?.status === "passed" ? copy : undefined;
  const before = outcomes.vacancy?.earlier?.at(-1)?.manifest;
  return {
    ok,
    final,
    summary: summarize(verdict),
    state,
    election: { origin, slug, title },
    fingerprint,
    siteKey: manifest.siteKey,
    keyPinned: outcomes.key?.status !== "skipped",
    checkpoint,
    result: leader
      ? {
          winners: namesIn(manifest, leader.winners),
          ...(close?.ranking && certifyRanking(manifest, close.ranking)),
          q: leader.q,
          qExact: leader.qExact,
          status: isProved ? "optimal" : "feasible",
        }
      : null,
    statement,
    signers: manifest.signers.map((signer) => ({ ...signer, signed: signedKeys.has(signer.publicKey) })),
    signersChanged: before !== undefined && signerChange(before, manifest.signers) !== null,
    checks,
    rules: reportRules(manifest),
    turnout: manifest.turnout ?? null,
    inputs: manifest.inputs ?? null,
    announcedBeforeVote: followed !== undefined && followed.announcement.publishedAt <= entries[0].time,
    announcement: copy ? reportAnnouncement(copy, manifest.announcement?.contest) : null,
    vacancy: vacancy
      ? {
          election: vacancy.election,
          leaving: namesIn(manifest, vacancy.leaving),
          unavailable: namesIn(manifest, vacancy.unavailable),
          reason: vacancy.reason,
        }
      : null,
    log: { size: entries.length, endsAt: entries.at(-1)?.time ?? null },
    skippedSubmissions,
    receipts,
    ...remarksOnElection(verdict, skippedSubmissions),
  };
}

type Whole = AnnouncementVerdict<Report<Message>>;

function summarizeContests({ faults, contests, final }: Whole, isLive: boolean): Message {
  const count = contests.length;
  const having = (...states: string[]): number => contests.filter(({ state }) => states.includes(state)).length;
  if (faults.length > 0) return say("summaryFault", { fault: faults[0] });
  const failed = contests.filter(({ status }) => status === "failed").length;
  if (failed > 0) return say("summaryContestsFailed", { failed, count });
  if (having("unknown") > 0) return say("summaryContestsUnread", { unread: having("unknown"), count });
  if (having("cancelled") > 0) return say("summaryCancelled");
  if (!isLive) return say("summaryCopyAlone", { count });
  const doubted = contests
    .flatMap(({ elections }) => elections)
    .find(({ state, final }) => state === "certified" && !final);
  if (doubted) return doubted.summary;
  const waiting = count - having("certified", "unopposed", "inquorate");
  return final ? say("summaryContestsVerified", { count }) : say("summaryContestsWaiting", { waiting, count });
}

/** `isLive` is false where the signed copy came alone. */
export function buildAnnouncementReport(
  verdict: Whole,
  copy: AnnouncementCopy,
  { key }: Expected,
  isLive: boolean,
): AnnouncementReport<Message> {
  const { ok, final, faults, strays } = verdict;
  const announcement = reportAnnouncement(copy);
  const contests = verdict.contests.map((contest): ContestReport<Message> => ({
    ...contest,
    standing: say(!isLive && contest.status === "skipped" ? "resultNotInCopy" : `states.${contest.state}`),
  }));
  return {
    ok,
    final,
    summary: summarizeContests(verdict, isLive),
    announcement,
    fingerprint: announcement.fingerprint,
    siteKey: copy.announcement.siteKey,
    keyPinned: key !== undefined,
    faults,
    contests,
    receipts: [...contests.flatMap(({ elections }) => elections).flatMap(({ receipts }) => receipts), ...strays],
    // An unsound copy has no contests, and nothing can be said of it.
    ...(contests.length > 0 ? remarksOnAnnouncement(copy, contests) : { warnings: [], notes: [] }),
  };
}
