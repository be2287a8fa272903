import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { isUnbeatable, type Prospect } from "@/lib/elections/views/prospect.ts";

const ANSWERS: Record<Prospect["verdict"], [open: string, over: string]> = {
  proved: ["No. It is proved best.", "No. It is proved best."],
  "ruled-out": ["No. Every rival is ruled out.", "No. Every rival is ruled out."],
  beatable: ["Yes. A better set is known.", "Yes, but it was not submitted."],
  unknown: ["Perhaps", "It was not ruled out"],
};

export function prospectInWords({ state }: ElectionView, { verdict }: Prospect): { question: string; answer: string } {
  const [open, over] = ANSWERS[verdict];
  return state === "open"
    ? { question: "Can it still be beaten?", answer: open }
    : { question: "Was a better set possible?", answer: over };
}

/** Whether anyone can still change the winners. */
export function isContested({ state }: ElectionView, prospect: Prospect): boolean {
  return state === "open" && !isUnbeatable(prospect);
}

/** What more supporters would do for a loser. Beating the record is winning only if nothing else can beat it. */
export function supportersGoal({ state }: ElectionView, prospect: Prospect): string {
  return isUnbeatable(prospect) && state !== "void" ? "to win" : `to beat ${RECORD_WORDS[state].set}`;
}
