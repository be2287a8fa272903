import { counted } from "../../ballots/wording.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import { fingerprint, namesIn, type Manifest } from "../manifest.ts";
import { signerChange } from "../signer-change.ts";
import { resultStatement } from "../statement.ts";
import type { Count } from "./check-result.ts";
import type { Findings, Outcomes } from "./examine-record.ts";
import { entriesOf } from "./history.ts";
import { BLOCKED } from "./outcome.ts";
import { isAnnouncedBeforeVote, remarksOn, reportAnnouncement } from "./remarks.ts";
import {
  CHECK_TITLES,
  type Check,
  type CheckId,
  type ElectionState,
  type Report,
  type ReportedRules,
} from "./report.ts";

const CHECKS_ALWAYS_REPORTED = 15;

function numbered(outcomes: Outcomes): Check[] {
  return (Object.keys(CHECK_TITLES) as CheckId[]).flatMap((id, at) => {
    const outcome = outcomes[id] ?? (at < CHECKS_ALWAYS_REPORTED ? BLOCKED : null);
    return outcome ? [{ number: at + 1, id, title: CHECK_TITLES[id], ...outcome }] : [];
  });
}

function reportRules(manifest: Manifest): ReportedRules {
  const { candidates, voters, scale, seats, rule, delta, weights, blank, lotSeed, signaturesRequired } = manifest;
  return {
    candidates,
    voters,
    scale,
    seats,
    rule,
    delta,
    weights,
    blank,
    require: namesIn(manifest, manifest.require),
    exclude: namesIn(manifest, manifest.exclude),
    groups: manifest.groups ?? [],
    quotas: manifest.quotas ?? [],
    lot: namesIn(manifest, manifest.lot),
    lotSeed,
    signaturesRequired,
  };
}

function claimedState({ history, hasCertificate }: Findings): ElectionState {
  if (entriesOf(history, "void").length > 0) return "void";
  if (hasCertificate) return "certified";
  return entriesOf(history, "close").length > 0 ? "closed" : "open";
}

function summarize(
  checks: readonly Check[],
  state: ElectionState,
  { history, receipts, unauthorised }: Findings,
): string {
  const failures = checks.filter(({ status }) => status === "failed");
  if (failures.length === 1 && failures[0].id === "receipt") {
    if (receipts.every(({ honoured, otherElection }) => honoured || otherElection)) {
      return "Not verified: the receipt is for another election, and shows nothing about this one. No other check failed.";
    }
    return "Not verified: the audit file agrees with itself, but not with the receipt.";
  }
  if (failures.length > 0)
    return `Not verified: ${counted(failures.length, "check")} failed. Do not rely on this audit file.`;
  switch (state) {
    case "open":
      return "Correct so far, but not final: the election had not closed when this audit file was made.";
    case "closed":
      return "Correct so far, but not final: the winners are fixed, and await the commissioners' signatures.";
    case "certified":
      if (unauthorised) return `Not final. ${unauthorised}`;
      return "Verified: the certified winners follow from the published ballots, rules and submissions.";
    case "void": {
      const [voided] = entriesOf(history, "void");
      const { replacement } = entriesOf(history, "replacement").at(0) ?? voided;
      const replaced = replacement === null ? "" : ` It is replaced by "${replacement}".`;
      return `The log is sound, but the election is void and seats nobody. The commission's reason: "${voided.reason}"${replaced}`;
    }
  }
}

/** `proved` is the set that a valid proof shows to be best. */
export function buildReport(findings: Findings, count?: Count, proved?: WinnerSet): Report {
  const { manifest, history, copy, earlier } = findings;
  const { origin, slug, title, vacancy } = manifest;
  const checks = numbered({ ...findings.outcomes, ...count?.outcomes });
  const ok = checks.every(({ status }) => status !== "failed");
  const state = claimedState(findings);
  const close = entriesOf(history, "close").at(0);
  const signedKeys = new Set(entriesOf(history, "signature").map(({ publicKey }) => publicKey));
  const { leader, skipped: skippedSubmissions = 0 } = count ?? {};
  const announcement = copy ? reportAnnouncement(copy, manifest.announcement?.contest) : null;
  const follows = copy && announcement && findings.outcomes.announcement?.status === "passed";
  const announced = follows ? { head: copy.announcement, reported: announcement } : null;
  const before = earlier?.at(-1)?.manifest;
  const isToSign = ok && close && state !== "void" && skippedSubmissions === 0;
  return {
    ok,
    final: ok && state === "certified" && !findings.unauthorised,
    summary: summarize(checks, state, findings),
    state,
    election: { origin, slug, title },
    fingerprint: fingerprint(manifest),
    siteKey: manifest.siteKey,
    keyPinned: findings.keyPinned,
    checkpoint: findings.checkpoint,
    result: leader
      ? {
          winners: namesIn(manifest, leader.winners),
          q: leader.q,
          qExact: leader.qExact,
          status: proved?.join() === leader.winners.join() ? "optimal" : "feasible",
        }
      : null,
    statement: isToSign ? resultStatement(fingerprint(manifest), close) : null,
    signers: manifest.signers.map((signer) => ({ ...signer, signed: signedKeys.has(signer.publicKey) })),
    signersChanged: before !== undefined && signerChange(before, manifest.signers) !== null,
    checks,
    rules: reportRules(manifest),
    announcedBeforeVote: isAnnouncedBeforeVote({ announced, history }),
    announcement,
    vacancy: vacancy
      ? {
          election: vacancy.election,
          leaving: namesIn(manifest, vacancy.leaving),
          unavailable: namesIn(manifest, vacancy.unavailable),
          reason: vacancy.reason,
        }
      : null,
    log: { size: history.entries.length, endsAt: history.entries.at(-1)?.time ?? null },
    skippedSubmissions,
    receipts: findings.receipts,
    ...remarksOn({ manifest, history, announced, before, skippedSubmissions }),
  };
}
