import { averageScore, likedBy } from "../analysis/electorate/liking.ts";
import type { Portrait } from "../analysis/index.ts";
import { csvTextCell } from "../ballots/csv-cell.ts";
import type { ElectionView } from "../elections/views/election-view.ts";
import { countOutcomeOf } from "../elections/views/outcome.ts";
import type { Prospect } from "../elections/views/prospect.ts";
import { t } from "../language/translate.ts";
import { spreadsheetCsv } from "./spreadsheet-csv.ts";
import { winnersByShare } from "./winner-shares.ts";

type Cell = string | number | null | undefined;
type Column = [heading: string, cell: (candidate: number) => Cell];

/** A row for each candidate, in the ballots' order. The groups come last, so that every other column keeps its place. */
export function resultsCsv(election: ElectionView, portrait: Portrait, { bestWith }: Prospect): string {
  const { candidates, summary, state, status, sitting } = election;
  const winners = winnersByShare(election, portrait);
  const groups = [...new Set(candidates.flatMap((candidate) => Object.keys(candidate.groups ?? {})))];
  // A void election has no winners, so it has no figures about them.
  const ofWinners = (heading: string, cell: Column[1]): Column => [heading, state === "void" ? () => null : cell];
  const columns: Column[] = [
    ["id", (candidate) => candidates[candidate].id],
    ["name", (candidate) => candidates[candidate].name],
    ["result", (candidate) => t(`sharing.outcomes.${countOutcomeOf(election, candidate)}`).toLowerCase()],
    ["sits_now", (candidate) => sitting && (sitting.some(({ id }) => id === candidates[candidate].id) ? "yes" : "no")],
    ofWinners("represents", (candidate) => winners.find((winner) => winner.candidate === candidate)?.voters),
    ["liked_by", (candidate) => likedBy(summary, candidate)],
    ofWinners("liked_by_with_no_other_winner", (candidate) => portrait.reliance[candidate]),
    ["scored_by", (candidate) => summary.perCandidate[candidate].scoredBy],
    ["average_score", (candidate) => averageScore(summary, candidate)],
    ofWinners("supporters_needed_at_least", (candidate) => bestWith[candidate]?.supportersNeeded?.atLeast),
    ofWinners("supporters_needed_at_most", (candidate) => bestWith[candidate]?.supportersNeeded?.atMost),
    ["voters", () => summary.voters],
    ["election_state", () => state],
    ofWinners("proved_best", () => (status === "optimal" ? "yes" : "no")),
    ...groups.map((group): Column => [
      `group: ${group}`,
      (candidate) => Object.entries(candidates[candidate].groups ?? {}).find(([column]) => column === group)?.[1],
    ]),
  ];
  if (summary.ignoresCosts) columns.push(["note", () => t("frame.costsIgnored")]);
  const write = (cell: Cell): string =>
    typeof cell === "number" ? String(Number(cell.toFixed(4))) : cell ? csvTextCell(cell) : "";
  const rows = [
    columns.map(([heading]) => heading),
    ...candidates.map((_, index) => columns.map(([, cell]) => cell(index))),
  ];
  return spreadsheetCsv(rows.map((cells) => cells.map(write)));
}
