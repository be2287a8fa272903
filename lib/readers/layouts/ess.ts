// ES&S's cast vote records: a contest has a column for each vote allowed, which holds a name, "undervote" or
// "overvote". Only its first column has a heading.
import { RANK_IN_TITLE } from "../table/headings.ts";
import { among, carriedRight, textsOf, type Heading, type Recogniser } from "./layout.ts";

const isSign = among("Cast Vote Record");
const isBookkeeping = among(
  "Cast Vote Record|Precinct|Precinct ID|Precinct Split|Ballot Style|Ballot Style Name|Ballot Type|Batch|Ballot Status|" +
    "Tabulator CVR|Election ID|Audit Number|Machine|Reporting Group|Poll Place",
);

export const ess: Recogniser = ({ rows }) => {
  const at = rows.slice(0, 5).findIndex(({ cells }) => cells.some(isSign));
  if (at < 0) return null;
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const texts = textsOf(rows[at], width).map((text) => text.replace(/^Unnamed: \d+$/, ""));
  const firstContest = texts.findLastIndex(isBookkeeping) + 1;
  // Someone has turned it into a column for each candidate.
  const hasNames = rows
    .slice(at + 1)
    .some(({ cells }) => cells.slice(firstContest).some((cell) => /\p{L}{2}/u.test(cell)));
  if (!hasNames) return null;
  const headings = carriedRight(texts).map((race, index): Heading => {
    if (index < firstContest || isBookkeeping(race)) return { text: texts[index], holds: "bookkeeping" };
    return {
      text: race,
      race: race.replace(RANK_IN_TITLE, "").trim(),
      holds: RANK_IN_TITLE.test(race) ? "ranks" : "ticks",
    };
  });
  return { format: "ess", header: rows[at], headings, isCastVoteRecord: true, tickSeparator: null };
};
