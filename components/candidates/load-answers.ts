import type { Portrait } from "@/lib/analysis/index.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { figure } from "@/lib/elections/views/figures.ts";
import { type Prospect, prospectOf } from "@/lib/elections/views/prospect.ts";
import { quotaOutcomeOf } from "@/lib/elections/views/variants.ts";
import { type Answer, answerOf } from "./answer.ts";
import { sharesInWords } from "./support.ts";

interface Answers {
  readonly prospect: Prospect;
  readonly portrait: Portrait | null;
  readonly answerFor: (candidate: number) => Answer;
}

/** For the list of candidates and for each one's own page. */
export async function loadAnswers(election: ElectionView): Promise<Answers> {
  const [prospect, portrait, quotas] = await Promise.all([
    prospectOf(election),
    figure(election, "portrait", election.record.winnerSet),
    quotaOutcomeOf(election),
  ]);
  const shares = portrait && sharesInWords(election, portrait);
  return {
    prospect,
    portrait,
    answerFor: (candidate) => answerOf(election, candidate, prospect, { shares, quotas }),
  };
}
