import { among, keeping, overScores, type Recogniser } from "./layout.ts";

const isSign = among("Network ID|Submit Date (UTC)|Start Date (UTC)");
const isBookkeeping = among(
  "#|Network ID|Submit Date (UTC)|Start Date (UTC)|Stage Date (UTC)|Response Type|Score|Quiz Score|" +
    "Max Score|Correct Answers|total_scorable_questions|winning_outcome_id|utm_source|utm_medium|utm_campaign|utm_term|utm_content",
);
const isLabel = among("Tags|Ending|Outcome");

/** A question of ticked boxes has a column for each, which repeats its heading where it is ticked. */
export const typeform: Recogniser = ({ header, texts, body }) => {
  if (texts.filter(isSign).length + Number(texts[0] === "#") < 2) return null;
  const type = texts.indexOf("Response Type");
  return {
    format: "typeform",
    header,
    headings: texts.map((text, index) =>
      keeping(text, isBookkeeping(text) || (isLabel(text) && !overScores(body, index))),
    ),
    ...(type >= 0 && { isUncast: (cells) => cells[type] === "partial" }),
  };
};
