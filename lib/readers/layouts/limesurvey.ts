// LimeSurvey heads its columns with codes, with their text in the survey's language, or with both.
import { allMatch, among, keeping, MOMENT, overScores, type Heading, type Recogniser } from "./layout.ts";

const isSubmitted = among("submitdate|Date submitted");
const isSign = among("submitdate|lastpage|startlanguage|Date submitted|Last page|Start language");
const isBookkeeping = among(
  "id|seed|token|startdate|datestamp|ipaddr|refurl|interviewtime|quota_exit|firstname|lastname|email|Response ID|" +
    "Access code|Date started|Date last action|IP address|Referrer URL|Total time",
);
const isWord = among("seed|token|email");
const TIMING = /^(groupTime\d+|\w+Time|(Group|Question) time: .*)$/s;

export const limeSurvey: Recogniser = async ({ header, texts, body, hasRow }) => {
  const codes = texts.map((text) => /^([a-z_]+)\. /.exec(text)?.[1] ?? text);
  const forms = [/^\d+$/, MOMENT, /^-?\d+$/, /^[a-z]{2,3}(-[\w-]+)?$/, /^\d{5,}$/];
  const isTranslated = !MOMENT.test(texts[1] ?? "") && forms.every((form, index) => allMatch(body, index, form));
  if (codes.filter(isSign).length < 2 && !isTranslated) return null;
  const hasTimings = codes.some(among("interviewtime|Total time"));
  const headings = texts.map((text, index): Heading => {
    if (/\[(other|\w*comment)\]$/i.test(text)) return { text, holds: "write-in" };
    const isOwn = isSign(codes[index]) || isBookkeeping(codes[index]) || (hasTimings && TIMING.test(text));
    const isCandidate = isWord(text) && overScores(body, index);
    return keeping(text, (isOwn && !isCandidate) || (isTranslated && index < forms.length));
  });
  const submitted = isTranslated ? 1 : codes.findIndex(isSubmitted);
  // A survey without date stamps may leave the column empty for everyone.
  const hasDates = submitted >= 0 && (await hasRow(header.number, (cells) => Boolean(cells[submitted])));
  return { format: "limesurvey", header, headings, ...(hasDates && { isUncast: (cells) => !cells[submitted] }) };
};
