// The sheet that an announcement offers for typing in paper ballots.
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import { textsOf, type Heading, type Recogniser } from "./layout.ts";

const SIGN = "Winnerset ballots";
/** A number alone is a row that was never filled in. */
export const BLANK_PAPER = "blank";

interface TypedContest {
  readonly slug: string;
  readonly title: string;
  readonly candidates: readonly ListedCandidate[];
}

/** The first column is for a paper's number, which shows a paper that was typed twice. */
export function typingSheetHeader({ slug, title, candidates }: TypedContest): string[][] {
  return [
    [SIGN, slug, title, `For a paper with no score at all, type ${BLANK_PAPER} under the first name.`],
    ["Paper no.", ...candidates.map(({ name }) => name)],
  ];
}

export const typingSheet: Recogniser = ({ rows: [first, header] }) => {
  const [sign, slug, title] = textsOf(first, 3);
  if (sign !== SIGN || !header) return null;
  const headings = textsOf(header).map((text, index): Heading => {
    return index === 0 ? { text, holds: "bookkeeping" } : { text, ...(text && { race: title || slug }) };
  });
  return { format: "typing-sheet", header, firstRow: first.number, headings, slug };
};
