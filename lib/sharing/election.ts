// What a link to an election says of it.
import type { Portrait } from "../analysis/index.ts";
import type { ElectionView } from "../elections/views/election-view.ts";
import { membersOf } from "../elections/views/outcome.ts";
import { t } from "../language/translate.ts";
import { listFormat } from "../language/formats.ts";
import type { PreviewCard } from "./preview/card.ts";
import { winnersByShare } from "./winner-shares.ts";
import { inOneLine, madeUpNote } from "./wording.ts";

/** "5 seats, 14 candidates, 2,400 ballots". */
export function electionSize({ manifest: { seats, candidates, voters } }: ElectionView): string {
  return t("sharing.election.size", { seats, candidates: candidates.length, ballots: voters });
}

/** What must go with an election wherever it is passed on. It leads, so that no cut loses it. */
export function caveatsOf({ isDemo, summary }: ElectionView): string {
  return madeUpNote(isDemo) + (summary.ignoresCosts ? `${t("sharing.costsIgnored")} ` : "");
}

/** How things stand, as a heading over the names of `membersOf`. */
export function electionStage(election: ElectionView): string {
  const { haveChanged, vacant } = membersOf(election);
  const { state, status, hold } = election;
  if (haveChanged) return t("sharing.election.sitting", { vacant });
  return t(`sharing.election.stages.${state === "open" && hold ? "held" : state}`, {
    isProved: String(status === "optimal"),
  });
}

/** The stage and the first `most` names, as a sentence. */
export function standingInWords(election: ElectionView, most: number): string {
  const { names } = membersOf(election);
  const stage = electionStage(election);
  if (election.state === "void") return `${stage}.`;
  if (names.length === 0) return t("sharing.election.standingOfNobody", { stage });
  const more = names.length > most ? [t("common.others", { count: names.length - most })] : [];
  return t("sharing.election.standing", { stage, names: listFormat().format([...names.slice(0, most), ...more]) });
}

export function describeElection(election: ElectionView): string {
  const { commission, description } = election;
  const facts = `${standingInWords(election, 6)} ${t("sharing.sizeAndCommission", { size: electionSize(election), commission })}`;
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
    titleStandIn: t("sharing.election.titleStandIn"),
    headline: electionStage(election),
    rows: hasShares ? winnersByShare(election, portrait) : names.map((name) => ({ name })),
    rowsStandIn: t(state === "void" ? "sharing.election.voidStandIn" : "sharing.election.rowsStandIn"),
    footer: caveatsOf(election) + electionSize(election),
  };
}
