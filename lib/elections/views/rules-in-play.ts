// Which rules have any bearing on an election, so that a page names those and no others.
import type { ElectionView } from "./election-view.ts";

export function hasBlanks({ summary }: ElectionView): boolean {
  return summary.perCandidate.some(({ scoredBy }) => scoredBy < summary.voters);
}

export function averagesBlanks(election: ElectionView): boolean {
  return election.rules.blank === "average" && hasBlanks(election);
}

/** Whether the rules may keep some set from being a winner set. */
export function limitsSets({ rules }: ElectionView): boolean {
  return rules.quotas.length + rules.require.length + rules.exclude.length > 0;
}
