// Which rules have any bearing on an election, so that a page names those and no others.
import type { CountView } from "./count-view.ts";

export function hasBlanks({ summary }: CountView): boolean {
  return summary.perCandidate.some(({ scoredBy }) => scoredBy < summary.voters);
}

export function averagesBlanks(election: CountView): boolean {
  return election.rules.blank === "average" && hasBlanks(election);
}

/** Whether the rules may keep some set from being a winner set. */
export function limitsSets({ rules }: CountView): boolean {
  return rules.quotas.length + rules.require.length + rules.exclude.length > 0;
}
