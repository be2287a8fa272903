import { announcementFingerprint } from "../announcement/announcement.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import type { SubmissionEntry } from "../entries.ts";
import { namesIn, type Manifest } from "../manifest.ts";
import { say, type Message } from "../message.ts";
import { certifyRanking } from "../ranking.ts";
import { signerChange } from "../signer-change.ts";
import { resultStatement } from "../statement.ts";
import type { CheckedAnnouncement } from "./check-announcement.ts";
import type { CheckedBallots } from "./check-manifest.ts";
import type { CheckedProof } from "./check-result.ts";
import type { CheckedVacancy } from "./check-vacancy.ts";
import { namedRules } from "../written-rules.ts";
import { entriesOf, isVoid, type History } from "./history.ts";
import { skipped } from "./outcome.ts";
import {
  CHECKS,
  type CheckId,
  type Outcome,
  type Report,
  type ReportedAnnouncement,
  type ReportedRules,
} from "./report.ts";

export interface Findings {
  readonly history: History;
  /** Some checks also hand on what they have established. */
  readonly outcomes: Partial<Record<CheckId, Outcome>> & {
    ballots?: CheckedBallots;
    proof?: CheckedProof;
    announcement?: CheckedAnnouncement;
    vacancy?: CheckedVacancy;
  };
  readonly receipts: Report<Message>["receipts"];
}

function reportRules(manifest: Manifest): ReportedRules {
  const { candidates, voters, groups = [], quotas = [], signaturesRequired } = manifest;
  return { ...namedRules(manifest, candidates), candidates, voters, groups, quotas, signaturesRequired };
}

/** With `contest`, it keeps only the amendments that bear on that one. */
export function reportAnnouncement(
  { announcement, amendments }: AnnouncementCopy,
  contest?: string,
): ReportedAnnouncement {
  const { origin, slug, title, publishedAt, votingOpens } = announcement;
  const titles = new Map(announcement.contests.map((listing) => [listing.slug, listing.title]));
  return {
    origin,
    slug,
    title,
    fingerprint: announcementFingerprint(announcement),
    publishedAt,
    votingOpens,
    amendments: amendments
      .map((amendment) => ({
        type: amendment.type,
        contest: "contest" in amendment ? amendment.contest : null,
        contestTitle: "contest" in amendment ? (titles.get(amendment.contest) ?? null) : null,
        candidate: amendment.type === "withdrawal" ? amendment.candidate : null,
        ...(amendment.type === "extension" && { votingCloses: amendment.votingCloses }),
        resigned: "resigned" in amendment,
        relaxesQuotas: "quotas" in amendment,
        time: amendment.time,
        reason: amendment.reason,
        votingHadOpened: amendment.time >= votingOpens,
      }))
      .filter((amendment) => contest === undefined || (amendment.contest ?? contest) === contest),
  };
}

function summarize(
  { history, receipts, outcomes }: Findings,
  failures: readonly CheckId[],
  state: Report["state"],
): Message {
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

/** `record` is the best submission, if they could be scored. */
export function buildReport(findings: Findings, record?: SubmissionEntry, skippedSubmissions = 0): Report<Message> {
  const { history, outcomes, receipts } = findings;
  const { manifest, fingerprint, entries, close, checkpoint } = history;
  const { origin, slug, title, vacancy } = manifest;
  const checks = CHECKS.map((id, at) => {
    const { status, detail, more } = outcomes[id] ?? skipped("blocked");
    return { number: at + 1, id, title: say(`checks.${id}`), status, code: detail.code, detail, more };
  });
  const failures = checks.filter(({ status }) => status === "failed").map(({ id }) => id);
  const ok = failures.length === 0;
  const state = isVoid(history) ? "void" : history.bundle["certificate.json"] ? "certified" : close ? "closed" : "open";
  const signedKeys = new Set(entriesOf(history, "signature").map(({ publicKey }) => publicKey));
  const leader = outcomes.quality && (close ?? record);
  const copy = outcomes.announcement?.copy;
  const followed = outcomes.announcement?.status === "passed" ? copy : undefined;
  const before = outcomes.vacancy?.earlier?.at(-1)?.manifest;
  return {
    ok,
    final: ok && state === "certified" && !outcomes.vacancy?.unauthorised,
    summary: summarize(findings, failures, state),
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
          status: outcomes.proof?.proved?.winners.join() === leader.winners.join() ? "optimal" : "feasible",
        }
      : null,
    statement: ok && close && state !== "void" && skippedSubmissions === 0 ? resultStatement(fingerprint, close) : null,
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
    warnings: [],
    notes: [],
  };
}
