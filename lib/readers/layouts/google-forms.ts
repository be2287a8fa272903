// Google Forms starts with the time. Its grids, "Question [Candidate]", and its ticked boxes are found as in any table.
import { allMatch, among, keeping, MOMENT, type Recogniser } from "./layout.ts";

const isTimestamp = among("Timestamp");
/** What a quiz adds after each question, and the points that it puts there. */
const [MARKING, POINTS] = [/ \[(Score|Feedback)\]$/, /^[\d.,-]+ \/ \d+$/];

export const googleForms: Recogniser = ({ header, texts, body }) => {
  const hasTimes = allMatch(body, 0, MOMENT) && body.some(({ cells }) => /\D/.test(cells[0].trim()));
  if (!isTimestamp(texts[0]) && (!hasTimes || MOMENT.test(texts[0]))) return null;
  const headings = texts.map((text, index) =>
    keeping(
      text,
      index === 0 || (MARKING.test(text) && texts.includes(text.replace(MARKING, ""))) || allMatch(body, index, POINTS),
    ),
  );
  return { format: "google-forms", header, headings };
};
