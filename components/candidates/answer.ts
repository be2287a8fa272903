import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { supportersGoal } from "@/components/result/prospect-words.ts";
import { plural } from "@/components/ui/format.ts";
import type { Tone } from "@/components/ui/notice.tsx";
import { type BestWithCandidate, canWin } from "@/lib/elections/views/candidate-best.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { outcomeOf } from "@/lib/elections/views/outcome.ts";
import { isRuledOut, type Prospect, tiedSets } from "@/lib/elections/views/prospect.ts";
import type { QuotaOutcome } from "@/lib/elections/views/variants.ts";
import { whyBarred } from "@/lib/quality/quotas/valid-sets.ts";
import { describeQuota } from "@/lib/quality/quotas/wording.ts";
import { OUTCOME_WORDS } from "@/lib/sharing/candidate.ts";
import { moreSupporters, type SharesInWords } from "./support.ts";

/** The answer to "Could I have won?". */
export interface Answer {
  readonly group: "seated" | "later" | "unseated" | "barred";
  readonly tone: Tone;
  /** A word or two. */
  readonly verdict: string;
  /** A sentence or two. */
  readonly reason: string;
}

/** What is known besides the prospect. An answer says less without it. */
export interface Findings {
  readonly shares?: SharesInWords | null;
  readonly quotas?: QuotaOutcome | null;
}

const SEATED = {
  open: "They are in the best set submitted so far.",
  closed: "They are in the best set submitted before the close.",
  certified: "They are among the certified winners.",
  void: "They were in the best set when the election was voided.",
};

const sentences = (...all: (string | false | null | undefined)[]): string => all.filter(Boolean).join(" ");

/** Whether the worker has yet to search for this loser. It leaves a void election alone. */
export function isPending(election: ElectionView, candidate: number, best: BestWithCandidate | null): boolean {
  const { state, record } = election;
  return state !== "void" && !best?.isSearched && !record.winnerSet.includes(candidate) && canWin(election, candidate);
}

export function answerOf(
  election: ElectionView,
  candidate: number,
  prospect: Prospect,
  findings: Findings = {},
): Answer {
  const outcome = outcomeOf(election, candidate);
  const byQuotas = quotasInWords(election, candidate, prospect, findings);
  if (election.record.winnerSet.includes(candidate)) {
    return { group: "seated", ...seatOf(election, candidate, prospect, findings, byQuotas) };
  }
  if (!canWin(election, candidate)) {
    const { verdict, reason } = barOf(election, candidate);
    return { group: "barred", tone: "neutral", verdict, reason: sentences(reason, byQuotas) };
  }
  if (outcome === "seated-later" || outcome === "seated-and-left") {
    const later = "They did not win in this count, but a later one seated them to fill a vacancy.";
    return {
      group: "later",
      tone: outcome === "seated-later" ? "good" : "neutral",
      verdict: OUTCOME_WORDS[outcome],
      reason: later,
    };
  }
  const { tone, verdict, reason } = chancesOf(election, candidate, prospect);
  return { group: "unseated", tone, verdict, reason: sentences(byQuotas, reason) };
}

/** Whether the quotas gave them their seat, or cost them one. */
function quotasInWords(
  { state }: ElectionView,
  candidate: number,
  prospect: Prospect,
  { quotas }: Findings,
): string | null {
  // Against a better set than the record, the quotas would be blamed for what a better search changes.
  if (!quotas || state === "void" || prospect.verdict === "beatable") return null;
  const { effect, isProved } = quotas;
  if (effect.broken.length === 0) return null;
  if (effect.unseated.includes(candidate)) {
    return isProved
      ? "The quotas keep them out: without those, they would have a seat."
      : "The best set that was found without the quotas gives them a seat.";
  }
  if (!effect.seated.includes(candidate)) return null;
  return isProved
    ? "They owe the seat to the quotas: without those, they would not have it."
    : "The best set that was found without the quotas gives them no seat.";
}

function seatOf(
  election: ElectionView,
  candidate: number,
  prospect: Prospect,
  { shares }: Findings,
  byQuotas: string | null,
): Omit<Answer, "group"> {
  const { rules, state, fills } = election;
  const outcome = outcomeOf(election, candidate);
  if (outcome === "void") return { tone: "neutral", verdict: "Was leading", reason: SEATED.void };
  const verdict = OUTCOME_WORDS[outcome];
  if (outcome === "won-and-left")
    return { tone: "neutral", verdict, reason: "They were elected, and have since left their seat." };

  const own = shares?.winners.find((winner) => winner.candidate === candidate);
  const isAtRisk = state === "open" && prospect.challengers[0]?.winnerSet.includes(candidate) === false;
  const isByLot = tiedSets(prospect).some(({ winnerSet }) => !winnerSet.includes(candidate));
  const reason = sentences(
    own && `They represent ${plural(own.voters, "voter")} (${own.percent}).`,
    isAtRisk && "A set without them beats the record, and anyone may submit it.",
    rules.require.includes(candidate) &&
      (fills ? "They keep the seat that they won before." : "They are seated in advance."),
    byQuotas,
    isByLot && `A set without them ties with ${RECORD_WORDS[state].set}, so they have the seat by lot.`,
  );
  return { tone: isAtRisk ? "warn" : "good", verdict, reason: reason || SEATED[state] };
}

function barOf(election: ElectionView, candidate: number): Pick<Answer, "verdict" | "reason"> {
  const { rules } = election;
  if (outcomeOf(election, candidate) === "left")
    return { verdict: "Left", reason: "They left their seat before this count." };
  if (rules.exclude.includes(candidate))
    return { verdict: "Withdrawn", reason: "They are withdrawn, so no set may hold them." };
  if (rules.require.length === rules.seats)
    return { verdict: "No", reason: "The rules give every seat to someone else." };
  const quotas = [...new Set(whyBarred(rules, candidate).map(describeQuota))].join("; ");
  return { verdict: "Barred by quota", reason: `No set with them can meet the quotas: ${quotas}.` };
}

function chancesOf(election: ElectionView, candidate: number, prospect: Prospect): Omit<Answer, "group"> {
  const { state } = election;
  const best = prospect.bestWith[candidate];
  const leader = RECORD_WORDS[state].set;
  if (prospect.challengers.some(({ winnerSet }) => winnerSet.includes(candidate))) {
    const isTie = best?.versusRecord === "beats" && best.shortfall === "0";
    const how = isTie ? `ties with ${leader} and wins by lot` : `beats ${leader}`;
    const unsent = state === "open" ? "Nobody has submitted it yet." : "Nobody submitted it in time.";
    return { tone: "info", verdict: "Yes", reason: `A set with them ${how}. ${unsent}` };
  }

  const pending = isPending(election, candidate, best);
  const isNo = isRuledOut(election, best);
  const answer = {
    tone: isNo ? "neutral" : "warn",
    verdict: isNo ? "No" : pending ? "Not known yet" : "Not ruled out",
  } as const;
  if (!best?.supportersNeeded) {
    const undone = `The site ${pending ? "has yet to" : "did not"} work out how close they came.`;
    return { ...answer, reason: (isNo ? `No set with them beats ${leader}. ` : "") + undone };
  }
  const tie = best.versusRecord === "loses-by-lot" ? `A set with them ties with ${leader}, but loses by lot. ` : "";
  const goal = supportersGoal(election, prospect);
  return { ...answer, reason: `${tie}They needed ${moreSupporters(best.supportersNeeded)} ${goal}.` };
}
