// What a column's heading says about it. A heading counts only if all its words do, so "Age Concern" is a candidate.

const set = (list: string): Set<string> => new Set(list.split(" "));

const ABOUT_THE_VOTER = set(
  "id ids uid uuid guid nr num number index idx row serial seq sequence receipt cvr " +
    "voter ballot respondent response participant user username member elector submission " +
    "name surname firstname lastname email mail phone address ip zip zipcode postcode postal " +
    "time timestamp date datetime year created updated submitted modified completed completion started duration " +
    "precinct district constituency region polling batch tabulator scanner " +
    "age gender sex birth dob group cohort cluster latitude longitude " +
    "comment comments note notes remark remarks feedback status " +
    "total totals sum subtotal average avg mean median " +
    "zeitstempel horodateur horodatage temporal datum uhrzeit fecha alter edad nummer numero número numéro " +
    "wahlbezirk bezirk gruppe groupe grupo geschlecht sexe sexo summe gesamt",
);
/** These are also surnames, or what an option might be called. */
const PERHAPS_A_NAME = set(
  "ward booth county state city town country area zone site class team unit division page key token code hash " +
    "record entry student employee location station machine education income department language source channel " +
    "method type style",
);
const FILLERS = set(
  "of the your at no s e first last full start end given family vote votes voting poll place score marca",
);
const COUNTS = set("count counts weight multiplicity frequency freq voters ballots anzahl");

const PERHAPS_COUNTS = new RegExp(
  "^((number|no) of )?(votes|shares?|(voting|vote) (power|weight|shares?)|qty|quantity|copies|times|units|prox(y|ies)|" +
    "(stimm)?gewicht|stimmen|aantal|poids|voix|nombre|effectif|peso|votos|cantidad|waga|liczba|głosy)$",
);
/** In a heading with other words, as in "Other remarks" and "Consent given". */
const REMARKS =
  /\b(comments?|remarks?|notes?|feedback|suggestions?|thoughts|other|consent|agree|confirm\w*|eligible|member\w*)\b/;

const SIDE_QUESTIONS =
  /\b(satisf\w+|overall|rating|experience|confidence|recommend\w*|ease of|usability|nps|zufriedenheit|bewertung)\b|^(how|rate) /;

const NOBODY = new RegExp(
  "\\bwrite ?ins?\\b|^((i )?abstain(ed|s| from .*)?|abstentions?|enthaltung|no (opinion|preference|vote|answer)|redacted|" +
    "(blank|spoilt|spoiled|invalid|void|informal)( (vote|ballot|paper)s?)?|none( of (them|these|the .*))?|" +
    "others?( candidates?| please \\w+)?)$",
);

/** What a clerk writes beside a ballot that must not count. */
export const VOID_WORDS = (
  "void voided spoilt spoiled invalid rejected duplicate superseded revoked cancelled canceled disqualified ineligible " +
  "test example ungültig nul nulo nieważny"
).split(" ");

export type HeadingKind =
  "count" | "perhaps-count" | "count-or-id" | "metadata" | "perhaps-metadata" | "perhaps-remark" | "other";

function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase();
  return spaced.split(/[^\p{L}\p{N}]+/u).filter((word) => word !== "");
}

export function headingKind(heading: string): HeadingKind {
  const phrase = wordsOf(heading).join(" ");
  if (/^(n|num|number|no) (of )?(voters|ballots)$/.test(phrase)) return "count";
  if (COUNTS.has(phrase.replace(/^(voter|ballot|vote) |^of /, "")) && !/^[=+\-@]/.test(heading)) return "count";
  if (PERHAPS_COUNTS.test(phrase)) return "perhaps-count";
  if (/^(#|№|n|n°|no\.|nr\.?|num|number)$/i.test(heading)) return "count-or-id";
  // Pandas' index, and counters such as Polis's n-votes.
  if (/^(Unnamed: \d+$|(n|num)[-_]\p{Ll}{3}|(N|NUM)[-_]\p{Lu}{3})/u.test(heading)) return "metadata";
  if (phrase.endsWith(" id") || (idKind(heading) === "paper" && phrase !== "paper")) return "metadata";

  const words = wordsOf(heading).flatMap(splitCompound);
  const known = words.every((word) => ABOUT_THE_VOTER.has(word) || PERHAPS_A_NAME.has(word) || FILLERS.has(word));
  if (known && words.some((word) => ABOUT_THE_VOTER.has(word))) return "metadata";
  if (words.length === 1 && (PERHAPS_A_NAME.has(words[0]) || words[0] === "no")) return "perhaps-metadata";
  return REMARKS.test(phrase) ? "perhaps-remark" : "other";
}

/** It asks something, or speaks for the voter. */
export function isQuestion(heading: string): boolean {
  return /[?？؟]\W*(\(.*\))?$|^(I|We|Ich|Je|Ik|Yo|Eu) \p{Ll}|^(I['’]m|J['’]|Please )/u.test(heading);
}

/** What a form often asks besides the vote. */
export function isSideQuestion(heading: string): boolean {
  return SIDE_QUESTIONS.test(wordsOf(heading).join(" "));
}

/** Several words, and not all with capitals, as few names are. */
export function isSentence(heading: string): boolean {
  const words = heading
    .replace(/[([].*[)\]]| - .*/gs, "")
    .trim()
    .split(/\s+/);
  return words.length >= 3 && words.some((word, at) => at > 0 && /^\p{Ll}{4}/u.test(word));
}

export function isWriteIn(name: string): boolean {
  return /^(write ?ins?( \d+)?( mark| score| name)?|(over|under) ?votes?)$/.test(wordsOf(name).join(" "));
}

/** A line of the ballot that may stand for nobody. */
export function mayBeNobody(name: string): boolean {
  return NOBODY.test(wordsOf(name).join(" "));
}

/** What a yes in this column says of its row, if the heading is one such as "Valid?" or "Spoilt paper". */
export function validityFlag(heading: string): "valid" | "void" | null {
  const [, word] = /^(?:is )?(\S+)(?: (?:ballot|paper|vote))?$/.exec(wordsOf(heading).join(" ")) ?? [];
  if (/^(valid|counted|accepted|verified|eligible|gültig|valide|válido|ważny)$/.test(word)) return "valid";
  return VOID_WORDS.includes(word) ? "void" : null;
}

/** "Ada (withdrawn)". */
export function saysWithdrawn(name: string): boolean {
  return /\S\s*[-–([,]\s*(withdrawn|withdrew|disqualified|deceased|ineligible)\W*$/i.test(name);
}

/** Whose id a column holds: a paper's, a voter's, or a ballot's in a tool's own numbering. */
export function idKind(heading: string): "paper" | "voter" | "ballot" | null {
  const phrase = wordsOf(heading).flatMap(splitCompound).join(" ");
  const [, whose] = /^(.*?) ?(id|no|nr|num|number)?$/.exec(phrase) ?? [];
  if (/^(ballot )?paper$/.test(whose)) return "paper";
  if (/^(voter|member|membership|elector|student|user ?name|e ?mail( address)?)$/.test(whose)) return "voter";
  return phrase === "id" || /^(ballot|respondent|response|cvr|cast vote record)$/.test(whose) ? "ballot" : null;
}

/** A spreadsheet numbers a heading that it has seen before: "Ada2", "Ada.1". Returns the first, if it is in `earlier`. */
export function repeatedHeading(heading: string, earlier: ReadonlySet<string>): string | undefined {
  const [, stem] = /^(.*[^\d.\s])\.?\d{1,3}$/s.exec(heading) ?? [];
  return earlier.has(stem) ? stem : undefined;
}

/** An answer that hedges, which only a candidate's column would hold throughout. */
export function isHedge(text: string): boolean {
  return /^(maybe|unsure|not sure|(i )?do ?n.?t know|undecided|neutral|if need be|under reserve|vielleicht|peut-être|❔)$/i.test(
    text,
  );
}

/** "VOTERID" and "votetime", whose capitals no longer show the joint. */
function splitCompound(word: string): string[] {
  const joint = /^(voter?|poll|ballot|user|respondent|response|participant|precinct|group)(id|time|no|number)$/;
  return joint.exec(word)?.slice(1) ?? [word];
}

const LONG_FORM = {
  voter:
    /^((voter|ballot|respondent|participant|user|member|judge|reviewer|rater)( ?(id|name|no|number))?|id|e ?mail)$/,
  name: /^(candidate|option|project|alternative|choice|nominee|item|proposal)( ?(name|title|id))?$/,
  score: /^(score|rating|points|stars|vote|value|grade|mark|approval|approved?)$/,
  race: /^(race|contest|question|office)( ?(name|title|id))?$/,
  rank: /^(rank|ranking|preference)$/,
};

/** The column of a long-form table that has this part, or -1. A name is preferred to an id of the same thing. */
export function longFormColumn(headings: readonly string[], part: keyof typeof LONG_FORM): number {
  const phrases = headings.map((heading) => wordsOf(heading).join(" "));
  const matches = phrases.flatMap((phrase, index) => (LONG_FORM[part].test(phrase) ? [index] : []));
  // A voter's id tells voters apart best, but a bare "id" may only number the rows.
  const isBest = (phrase: string): boolean => (part === "voter" ? /.id$/.test(phrase) : !phrase.endsWith("id"));
  return (
    matches.find((index) => isBest(phrases[index])) ?? matches.find((i) => phrases[i] !== "id") ?? matches[0] ?? -1
  );
}

const ORDINAL = String.raw`(\d+(st|nd|rd|th)|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|last)`;

/** "Rank 1", "2nd choice", "First preference". */
export function isRankLabel(text: string): boolean {
  const phrase = wordsOf(text).join(" ");
  return new RegExp(`^(rank|choice|preference|pref) ?\\d+$|^${ORDINAL}( (choice|preference|rank|place))?$`).test(
    phrase,
  );
}

/** The part of a contest's title that names a rank, as in "Mayor 2nd Choice" and "Mayor Choice 2 of 5". */
export const RANK_IN_TITLE = new RegExp(
  `(\\b${ORDINAL}|#\\d+) (choice|preference|rank)\\b|\\b(choice|rank(ing)?|preference) ?#?\\d+( of \\d+)?`,
  "i",
);

/** "Voter 12". */
export function isVoterLabel(text: string): boolean {
  return /^(voter|ballot|respondent) ?\d+$/.test(wordsOf(text).join(" "));
}

/** "Choice 2", "Vote 3". */
export function isChoiceLabel(text: string): boolean {
  return /^(choice|vote|pick|selection|seat) ?\d+$/.test(wordsOf(text).join(" "));
}
