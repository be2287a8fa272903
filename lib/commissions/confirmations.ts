// What a commissioner must confirm before ballots are published. The pages ask it, and the server demands it.
import { countChanged } from "../announcements/count/counting.ts";
import type { Count } from "../announcements/count/review.ts";
import { FEW_BALLOTS } from "../ballots/summary.ts";
import type { SentForm } from "./forms/sent-form.ts";

/** By the name of the box that confirms it. */
const DEMANDS = {
  early: "Confirm that you want to count before voting was to open.",
  partial: "Some contests have no ballots. Add their files, or confirm that they are to be counted later.",
  missingPapers:
    "Some voters who were checked in have no paper ballot. Add the papers, or confirm that they cast none.",
  thinlyScored: "Confirm that candidates whom few voters scored may win on those few.",
  fewBallots: `Confirm that you want to publish fewer than ${FEW_BALLOTS} ballots.`,
};

type Doubts = Record<keyof typeof DEMANDS, boolean>;

export function doubtsAboutCount({ contests, isEarly }: Count): Doubts {
  const ready = contests.filter(({ voters }) => voters > 0);
  return {
    early: isEarly,
    partial: ready.length < contests.length,
    missingPapers: ready.some(({ missingPapers }) => missingPapers > 0),
    thinlyScored: ready.some(({ thinlyScored }) => thinlyScored.length > 0),
    fewBallots: ready.some(({ fewBallots }) => fewBallots),
  };
}

/** `version` is the count that the commissioner reviewed. */
export function confirmCount(count: Count, version: string, form: SentForm): void {
  if (count.version !== version) throw countChanged();
  const doubts = doubtsAboutCount(count);
  for (const [field, demand] of Object.entries(DEMANDS)) {
    if (doubts[field as keyof Doubts] && form.text(field) === "") form.refuse(field, demand);
  }
  form.settle({});
}
