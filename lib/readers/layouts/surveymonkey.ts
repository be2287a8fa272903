// SurveyMonkey has a row of questions, each above the first of its columns, and then a row of their parts.
import { InputError } from "../../ballots/input-error.ts";
import { quoted } from "../../ballots/wording.ts";
import { allMatch, among, carriedRight, indicesBy, MOMENT, textsOf, type Heading, type Recogniser } from "./layout.ts";
import { optionNumbersAsMarks } from "./option-numbers.ts";
import { t } from "../../language/translate.ts";

const isId = among("Respondent ID|Collector ID");
const isOther = (part: string): boolean => /^other$|\(please specify\)|^comments?:?$/i.test(part);

export const surveyMonkey: Recogniser = async ({ rows: [first, second, ...body], hasRow }) => {
  const width = Math.max(first.cells.length, second?.cells.length ?? 0);
  const [tops, parts] = [textsOf(first, width), textsOf(second, width)];
  const own = parts.findIndex((part) => part !== "");
  const isTranslated =
    own >= 4 && [/^\d{8,}$/, /^\d{6,}$/, MOMENT, MOMENT].every((form, at) => allMatch(body, at, form));
  if (own < 1 || !(isId(tops[0]) || isTranslated)) return null;

  const questions = carriedRight(tops);
  let start = 0;
  const starts = tops.map((top, index) => String(top === "" ? start : (start = index)));
  const groups = indicesBy(
    starts.map((key, index) => (parts[index] === "" || isOther(parts[index]) ? undefined : key)),
  );
  const headings = questions.map((question, index): Heading => {
    const part = parts[index];
    if (part === "") return index < own ? { text: tops[index], holds: "bookkeeping" } : { text: tops[index] };
    if (isOther(part)) return { text: `${question} - ${part}`, holds: "write-in" };
    // A question of one column has "Response" below it.
    if (groups.get(starts[index])?.length === 1) return { text: question };
    return { text: `${question} - ${part}`, race: question, name: part };
  });
  for (const indices of groups.values())
    refuseExpanded(
      questions[indices[0]],
      indices.map((index) => parts[index]),
    );
  return {
    format: "surveymonkey",
    header: second,
    firstRow: first.number,
    headings,
    rewrite: await optionNumbersAsMarks(headings, second, hasRow),
  };
};

/** An expanded export has a column for each candidate and score: "Ada - 1", "Ada - 2", "Ben - 1". */
function refuseExpanded(question: string, parts: readonly string[]): void {
  const halves = parts.map((part) => /^(.+) - (.+?)$/s.exec(part));
  const [rows, columns] = [1, 2].map((half) => new Set(halves.map((match) => match?.[half])).size);
  if (halves.includes(null) || rows < 2 || columns < 2 || rows * columns !== parts.length) return;
  throw new InputError(t("reader.table.expanded", { question: quoted(question) }));
}
