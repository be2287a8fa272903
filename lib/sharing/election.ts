// What a link to an election says of it.
import type { Portrait } from "../analysis/index.ts";
import { counted, listed } from "../ballots/wording.ts";
import type { ElectionView } from "../elections/views/election-view.ts";
import { membersOf } from "../elections/views/outcome.ts";
import type { PreviewCard } from "./preview/card.ts";
import { winnersByShare } from "./winner-shares.ts";
import { inOneLine, madeUpNote } from "./wording.ts";

/** "5 seats, 14 candidates, 2,400 ballots". */
export function electionSize({ manifest: { seats, candidates, voters } }: ElectionView): string {
  return `${counted(seats, "seat")}, ${counted(candidates.length, "candidate")}, ${counted(voters, "ballot")}`;
}

/** What must go with an election wherever it is passed on. It leads, so that no cut loses it. */
export function caveatsOf({ isDemo, summary }: ElectionView): string {
  return madeUpNote(isDemo) + (summary.ignoresCosts ? "Costs are ignored. " : "");
}

/** How things stand, as a heading over the names of `membersOf`. */
export function electionStage(election: ElectionView): string {
  const { haveChanged, vacant } = membersOf(election);
  if (haveChanged) return vacant > 0 ? `Sitting now, with ${counted(vacant, "seat")} being filled` : "Sitting now";
  const proved = election.status === "optimal" ? ", proved best" : "";
  return {
    open: `Winning now${proved}, ${election.hold ? "on hold" : "not yet final"}`,
    closed: `Winners${proved}, awaiting signatures`,
    certified: `Certified winners${proved}`,
    void: "This election is void, and seats nobody",
  }[election.state];
}

/** The stage and the first `most` names, as a sentence. */
export function standingInWords(election: ElectionView, most: number): string {
  const { names } = membersOf(election);
  const stage = electionStage(election);
  if (election.state === "void") return `${stage}.`;
  return `${stage}: ${listed(names, names.length, most) || "nobody"}.`;
}

export function describeElection(election: ElectionView): string {
  const { commission, description } = election;
  const facts = `${standingInWords(election, 6)} ${electionSize(election)}, from ${commission}.`;
  return inOneLine(`${caveatsOf(election)}${facts} ${description ?? ""}`);
}

/** `portrait` is of the record. Without one, or after a vacancy, the members have no shares. */
export function electionCard(election: ElectionView, portrait: Portrait | null): PreviewCard {
  const { title, commission, state } = election;
  const { names, haveChanged } = membersOf(election);
  const hasShares = portrait && !haveChanged && state !== "void";
  return {
    caption: commission,
    title,
    titleStandIn: "An election’s result",
    headline: electionStage(election),
    rows: hasShares ? winnersByShare(election, portrait) : names.map((name) => ({ name })),
    rowsStandIn: `Open the page for ${state === "void" ? "the commission’s reason" : "their names, and whom each represents"}.`,
    footer: caveatsOf(election) + electionSize(election),
  };
}
