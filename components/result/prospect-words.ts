import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { isUnbeatable, type Prospect } from "@/lib/elections/views/prospect.ts";
import { t } from "@/lib/language/translate.ts";

export function prospectInWords({ state }: ElectionView, { verdict }: Prospect): { question: string; answer: string } {
  return {
    question: t(state === "open" ? "result.prospect.question" : "result.prospect.questionAfterClose"),
    answer: t(`result.prospect.answers.${verdict}`, { state }),
  };
}

/** Whether anyone can still change the winners. */
export function isContested({ state }: ElectionView, prospect: Prospect): boolean {
  return state === "open" && !isUnbeatable(prospect);
}

/** To win, or to beat the best submitted set of an election in that state. */
export type Goal = "win" | ElectionView["state"];

/** What more supporters would do for a loser. Beating the record is winning only if nothing else can beat it. */
export function supportersGoal({ state }: ElectionView, prospect: Prospect): Goal {
  return isUnbeatable(prospect) && state !== "void" ? "win" : state;
}
