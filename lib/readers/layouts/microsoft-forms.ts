// Microsoft Forms starts with the id, two times, the address and the name, in the owner's language.
import { allMatch, among, keeping, MOMENT, overScores, type Heading, type Recogniser } from "./layout.ts";

const isTime = among("Start time|Completion time");
const isBookkeeping = among("ID|Last modified time|Total points|Quiz feedback|Grade posted time");
const isAboutVoter = among("Email|Name|Language");

export const microsoftForms: Recogniser = ({ header, texts, body }) => {
  const isEnglish = texts.filter(isTime).length === 2;
  const isTranslated =
    !isEnglish &&
    /^id$/i.test(texts[0]) &&
    [MOMENT, MOMENT, /^an[oó]n|@/i].every((form, at) => allMatch(body, at + 1, form));
  if (!isEnglish && !isTranslated) return null;
  // In a quiz, "Points - Ada" and "Feedback - Ada" follow "Ada".
  const isQuestion = (index: number): boolean =>
    index >= 0 && [1, 2].every((next) => texts[index + next]?.endsWith(` - ${texts[index]}`));
  const firstOfQuiz = texts.findIndex((_, index) => isQuestion(index));
  const hasModified = /modif|änder|wijzig|ændr|ändr|endr/i.test(texts[5] ?? "") && !texts[5].endsWith("?");
  const own = Math.max(firstOfQuiz, isTranslated ? 5 + Number(hasModified) : 0);
  const headings = texts.map((text, index): Heading => {
    const isMarking = isQuestion(index - 1) || isQuestion(index - 2) || /^(Points|Feedback) - /.test(text);
    if (isAboutVoter(text) && overScores(body, index)) return { text, holds: "candidate" };
    const isOwn = isTime(text) || isBookkeeping(text) || isAboutVoter(text);
    return keeping(text, index < own || isMarking || isOwn);
  });
  return { format: "microsoft-forms", header, headings, tickSeparator: ";" };
};
