import { APPROVAL } from "../scores/settle.ts";
import { RANK_IN_TITLE } from "../table/headings.ts";
import type { Heading, Recogniser } from "./layout.ts";

/** Such as "Choice_1_1:Council:Vote For 4:Ada:Party". A ranked contest has the rank after its title. */
const CHOICE = /^Choice_\d+_\d+:(.*?)(:\d+)?:(Vote For|Number of Winners) (\d+):(.*?)(?::[^:]*)?$/is;

export const clearBallot: Recogniser = ({ header, texts }) => {
  if (!texts.some((text) => CHOICE.test(text))) return null;
  const headings = texts.map((text): Heading => {
    const [, title, rank, rule, allowed, name] = CHOICE.exec(text) ?? [];
    if (title === undefined) return { text, holds: "bookkeeping" };
    const isRanked = rank !== undefined || /winners/i.test(rule) || RANK_IN_TITLE.test(title);
    return {
      text,
      race: title.replace(RANK_IN_TITLE, "").trim(),
      name: name.trim(),
      holds: isRanked ? "ranks" : "candidate",
      votesAllowed: Number(allowed) || undefined,
    };
  });
  return { format: "clear-ballot", header, headings, scale: APPROVAL, isCastVoteRecord: true };
};
