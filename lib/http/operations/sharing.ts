import type { Operation } from "./operation.ts";

export const SHARING: Operation[] = [
  {
    method: "get",
    path: "/{slug}/results.csv",
    id: "getResults",
    summary: "Download the result, a row for each candidate",
    description:
      "The columns are id, name, result, sits_now, represents, liked_by, liked_by_with_no_other_winner, scored_by, " +
      "average_score, supporters_needed_at_least, supporters_needed_at_most, voters, election_state and proved_best, " +
      "then one for each kind of group, and a note if a budget's costs are ignored. " +
      "A cell is empty where its figure does not apply, or is not worked out yet. " +
      "The result is that of this count, and sits_now follows vacancies. A void election has no figures about winners.",
    answers: { 200: ["Text that a spreadsheet could take for a formula starts with an apostrophe.", "text/csv"] },
    refusals: [429],
  },
  {
    method: "get",
    path: "/{slug}/feed.atom",
    id: "getFeed",
    summary: "Follow an election in a news reader",
    answers: {
      200: [
        "Its publication, latest records, moved deadlines, close, signatures, certificate, vacancies, successors and voiding. The subtitle names the members.",
        "application/atom+xml",
      ],
    },
  },
];
