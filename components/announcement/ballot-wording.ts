// What a ballot says, on paper and on a screen.
import type { BallotContest } from "@/lib/envelopes/voting.ts";
import { t } from "@/lib/language/translate.ts";
import { withMinusSign, sentences } from "@/lib/language/formats.ts";

type Marking = Pick<BallotContest, "scale" | "blank">;

/** An empty box means no only where a blank is the lowest score. */
export function isTickBallot({ scale, blank }: Marking): boolean {
  return scale.min === "0" && scale.max === "1" && blank === "lowest";
}

export function scaleEnds({ scale }: Pick<Marking, "scale">): { min: string; max: string } {
  return { min: withMinusSign(scale.min), max: withMinusSign(scale.max) };
}

/** `how` is a sentence on making the mark. */
export function instructionOf(contest: Marking, how?: string): string {
  if (isTickBallot(contest)) return t("paper.tick");
  const ends = scaleEnds(contest);
  const blank = t(contest.blank === "lowest" ? "paper.blankIsLowest" : "paper.blankIsAverage", ends);
  return sentences(t("paper.score", ends), how, t("paper.sameScore"), blank);
}
