import { keeping, type Heading, type Recogniser } from "./layout.ts";

const ROLES = new Map<string, Heading["holds"]>([
  ["voter-id", "voter"],
  ["comment-id", "name"],
  ["vote", "score"],
]);

/** Polis's votes.csv has a row for each vote. */
export const polis: Recogniser = ({ header, texts }) => {
  if (![...ROLES.keys()].every((heading) => texts.includes(heading))) return null;
  return {
    format: "polis",
    header,
    headings: texts.map((text) => ({ text, holds: ROLES.get(text) ?? "bookkeeping" })),
  };
};

/** Its participants-votes.csv has columns about the participant, and then one for each numbered statement. */
export const polisParticipants: Recogniser = ({ header, texts }) => {
  if (!["participant", "n-votes", "n-agree"].every((heading) => texts.includes(heading))) return null;
  const headings = texts.map((text): Heading =>
    /^\d+$/.test(text) ? { text, holds: "candidate" } : keeping(text, true),
  );
  return { format: "polis", header, headings };
};
