// What the checks of one election come to.
import type { SubmissionEntry } from "../entries.ts";
import type { Message } from "../message.ts";
import { resultStatement } from "../statement.ts";
import type { CheckedAnnouncement } from "./check-announcement.ts";
import type { CheckedBallots } from "./check-manifest.ts";
import type { ReceiptAnswer } from "./check-receipts.ts";
import type { CheckedProof } from "./check-result.ts";
import type { CheckedVacancy } from "./check-vacancy.ts";
import { isVoid, type History } from "./history.ts";
import type { Outcome } from "./outcome.ts";

/** In order. Ids are stable, and a new check goes at the end so that numbers are too. */
export const CHECKS = [
  "key",
  "manifest",
  "lot",
  "ballots",
  "log",
  "order",
  "deadline",
  "quality",
  "best",
  "tie",
  "proof",
  "signatures",
  "certificate",
  "names",
  "receipt",
  "announcement",
  "vacancy",
  "checkpoint",
  "ranking",
  "box",
  "vote",
  "turnout",
] as const;

export type CheckId = (typeof CHECKS)[number];

export type ElectionState = "open" | "closed" | "certified" | "void";

export interface Findings {
  readonly history: History;
  /** Some checks also hand on what they have established. */
  readonly outcomes: Partial<Record<CheckId, Outcome>> & {
    ballots?: CheckedBallots;
    proof?: CheckedProof;
    announcement?: CheckedAnnouncement;
    vacancy?: CheckedVacancy;
  };
  readonly receipts: readonly ReceiptAnswer<Message>[];
}

export interface Verdict extends Findings {
  /** No check failed. */
  readonly ok: boolean;
  /** `ok`, and it is certified by signers who had the authority. */
  readonly final: boolean;
  readonly state: ElectionState;
  /** The set fixed at the close, or before it the record. */
  readonly leader?: Pick<SubmissionEntry, "winners" | "q" | "qExact">;
  readonly isProved: boolean;
  /** The text for a commissioner to sign. */
  readonly statement: string | null;
  readonly skippedSubmissions: number;
}

/** `record` is the best submission, if they could be scored. */
export function verdictOn(findings: Findings, record?: SubmissionEntry, skippedSubmissions = 0): Verdict {
  const { history, outcomes } = findings;
  const { fingerprint, close } = history;
  const ok = CHECKS.every((id) => outcomes[id]?.status !== "failed");
  const state = isVoid(history) ? "void" : history.bundle["certificate.json"] ? "certified" : close ? "closed" : "open";
  const leader = outcomes.quality && (close ?? record);
  return {
    ...findings,
    ok,
    final: ok && state === "certified" && !outcomes.vacancy?.unauthorised,
    state,
    leader,
    isProved: leader !== undefined && outcomes.proof?.proved?.winners.join() === leader.winners.join(),
    statement: ok && close && state !== "void" && skippedSubmissions === 0 ? resultStatement(fingerprint, close) : null,
    skippedSubmissions,
  };
}
