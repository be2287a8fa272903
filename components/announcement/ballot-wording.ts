// What a ballot says, on paper and on a screen.
import { withMinusSign } from "@/components/ui/format.ts";
import type { BallotContest } from "@/lib/envelopes/voting.ts";

type Marking = Pick<BallotContest, "scale" | "blank">;

/** An empty box means no only where a blank is the lowest score. */
export function isTickBallot({ scale, blank }: Marking): boolean {
  return scale.min === "0" && scale.max === "1" && blank === "lowest";
}

/** `how` is a sentence on making the mark. */
export function instructionOf(contest: Marking, how = ""): string {
  if (isTickBallot(contest)) return "Tick every candidate whom you support. You may tick as many as you like.";
  const [min, max] = [contest.scale.min, contest.scale.max].map(withMinusSign);
  const blank = contest.blank === "lowest" ? min : "that candidate’s average from the other voters";
  return (
    `Give each candidate one score, from ${min} (worst) to ${max} (best).${how} ` +
    `You may give several the same score. A blank counts as ${blank}.`
  );
}
