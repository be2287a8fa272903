import type { ListedCandidate } from "@/lib/ballots/listed-candidate.ts";

/** "Employer: Acme · Region: North". */
export function groupsInWords({ groups = {} }: Pick<ListedCandidate, "groups">): string {
  return Object.entries(groups)
    .map(([column, value]) => `${column}: ${value}`)
    .join(" · ");
}
