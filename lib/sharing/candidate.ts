// What a link to a candidate says of them.
import { likedBy } from "../analysis/electorate/liking.ts";
import type { ElectionView } from "../elections/views/election-view.ts";
import { outcomeOf } from "../elections/views/outcome.ts";
import { t } from "../language/translate.ts";
import { caveatsOf, electionSize } from "./election.ts";
import type { PreviewCard } from "./preview/card.ts";
import { inOneLine } from "./wording.ts";

function supportOf({ summary }: ElectionView, candidate: number): string {
  return t(summary.isApproval ? "sharing.candidate.approvedBy" : "sharing.candidate.likedBy", {
    supporters: likedBy(summary, candidate),
    count: summary.voters,
  });
}

export function describeCandidate(election: ElectionView, candidate: number): string {
  const { name, about = "" } = election.candidates[candidate];
  const facts = t("sharing.candidate.description", {
    name,
    outcome: t(`sharing.outcomes.${outcomeOf(election, candidate)}`),
    support: supportOf(election, candidate),
    title: election.title,
  });
  return inOneLine(`${caveatsOf(election)}${facts} ${about}`);
}

export function candidateCard(election: ElectionView, candidate: number): PreviewCard {
  const { title, candidates, summary } = election;
  const support = supportOf(election, candidate);
  return {
    caption: title,
    title: candidates[candidate].name,
    titleStandIn: t("sharing.candidate.titleStandIn"),
    headline: t(`sharing.outcomes.${outcomeOf(election, candidate)}`),
    rows: [{ name: support, share: likedBy(summary, candidate) / summary.voters }],
    rowsStandIn: support,
    footer: caveatsOf(election) + electionSize(election),
  };
}
