import { supportersGoal } from "@/components/result/prospect-words.ts";
import type { Tone } from "@/components/ui/notice.tsx";
import { type BestWithCandidate, canWin } from "@/lib/elections/views/candidate-best.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { outcomeOf } from "@/lib/elections/views/outcome.ts";
import { isRuledOut, type Prospect, tiedSets } from "@/lib/elections/views/prospect.ts";
import type { QuotaOutcome } from "@/lib/elections/views/variants.ts";
import { t } from "@/lib/language/translate.ts";
import { quotaInWords } from "@/lib/quality/quotas/in-words.ts";
import { whyBarred } from "@/lib/quality/quotas/valid-sets.ts";
import { rangeKind, type SharesInWords } from "./support.ts";
import { sentences } from "@/lib/language/formats.ts";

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
    const later = t("candidate.reason.later");
    return {
      group: "later",
      tone: outcome === "seated-later" ? "good" : "neutral",
      verdict: t(`sharing.outcomes.${outcome}`),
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
    return isProved ? t("candidate.reason.quotasKeepOut") : t("candidate.reason.quotasMayKeepOut");
  }
  if (!effect.seated.includes(candidate)) return null;
  return isProved ? t("candidate.reason.quotasSeat") : t("candidate.reason.quotasMaySeat");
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
  if (outcome === "void")
    return { tone: "neutral", verdict: t("candidate.verdict.wasLeading"), reason: t("candidate.seated.void") };
  const verdict = t(`sharing.outcomes.${outcome}`);
  if (outcome === "won-and-left") return { tone: "neutral", verdict, reason: t("candidate.reason.wonAndLeft") };

  const own = shares?.winners.find((winner) => winner.candidate === candidate);
  const isAtRisk = state === "open" && prospect.challengers[0]?.winnerSet.includes(candidate) === false;
  const isByLot = tiedSets(prospect).some(({ winnerSet }) => !winnerSet.includes(candidate));
  const reason = sentences(
    own && t("candidate.reason.represents", { count: own.voters, share: own.percent }),
    isAtRisk && t("candidate.reason.atRisk"),
    rules.require.includes(candidate) && (fills ? t("candidate.reason.keepsSeat") : t("candidate.reason.inAdvance")),
    byQuotas,
    isByLot && t("candidate.reason.seatByLot", { state }),
  );
  return { tone: isAtRisk ? "warn" : "good", verdict, reason: reason || t(`candidate.seated.${state}`) };
}

function barOf(election: ElectionView, candidate: number): Pick<Answer, "verdict" | "reason"> {
  const { rules } = election;
  if (outcomeOf(election, candidate) === "left")
    return { verdict: t("sharing.outcomes.left"), reason: t("candidate.reason.left") };
  if (rules.exclude.includes(candidate))
    return { verdict: t("sharing.outcomes.withdrawn"), reason: t("candidate.reason.withdrawn") };
  if (rules.require.length === rules.seats)
    return { verdict: t("candidate.verdict.no"), reason: t("candidate.reason.noFreeSeat") };
  const quotas = [...new Set(whyBarred(rules, candidate).map(quotaInWords))].join("; ");
  return { verdict: t("candidate.verdict.barred"), reason: t("candidate.reason.barred", { quotas }) };
}

function chancesOf(election: ElectionView, candidate: number, prospect: Prospect): Omit<Answer, "group"> {
  const { state } = election;
  const best = prospect.bestWith[candidate];
  if (prospect.challengers.some(({ winnerSet }) => winnerSet.includes(candidate))) {
    const isTie = best?.versusRecord === "beats" && best.shortfall === "0";
    const how = t(isTie ? "candidate.reason.winsByLot" : "candidate.reason.beats", { state });
    const unsent = state === "open" ? t("candidate.reason.unsentYet") : t("candidate.reason.unsent");
    return { tone: "info", verdict: t("candidate.verdict.yes"), reason: sentences(how, unsent) };
  }

  const pending = isPending(election, candidate, best);
  const isNo = isRuledOut(election, best);
  const answer = {
    tone: isNo ? "neutral" : "warn",
    verdict: isNo
      ? t("candidate.verdict.no")
      : pending
        ? t("candidate.verdict.pending")
        : t("candidate.verdict.notRuledOut"),
  } as const;
  if (!best?.supportersNeeded) {
    const undone = t(pending ? "candidate.reason.pending" : "candidate.reason.notWorkedOut");
    return { ...answer, reason: sentences(isNo && t("candidate.reason.noneBeats", { state }), undone) };
  }
  const reason = sentences(
    best.versusRecord === "loses-by-lot" && t("candidate.reason.losesByLot", { state }),
    t(`candidate.needed.${rangeKind(best.supportersNeeded)}`, {
      ...best.supportersNeeded,
      goal: supportersGoal(election, prospect),
    }),
  );
  return { ...answer, reason };
}
