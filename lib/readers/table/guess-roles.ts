// The roles of the columns that neither the user nor a layout has settled. A column is left out only where it plainly
// is no candidate. Where it may be one, it gets a doubt, which becomes a question if the column would count.
import { parseRange } from "../../ballots/scale.ts";
import { toNumber } from "../../ballots/fraction.ts";
import { indicesBy } from "../layouts/layout.ts";
import * as is from "./column-profile.ts";
import { assign, candidateColumns, openColumns, type Column, type Reason } from "./columns.ts";
import { isDerived, talliesItsRow } from "./derived-column.ts";
import {
  headingKind,
  isHedge,
  isQuestion,
  isSentence,
  isSideQuestion,
  isWriteIn,
  mayBeNobody,
  repeatedHeading,
  saysWithdrawn,
  validityFlag,
} from "./headings.ts";
import { likenessTest } from "./likeness.ts";
import type { Survey } from "./survey.ts";
import { holdsTickedNames } from "./ticked-names.ts";

const drop = (column: Column, reason: Reason): void => assign(column, "ignore", reason);
const voted = (columns: readonly Column[]): Column[] =>
  candidateColumns(columns).filter(({ profile, doubt }) => is.holdsVotes(profile) && !doubt);
const liesBetween = ({ index }: Column, others: readonly Column[]): boolean =>
  others.length > 0 && others[0].index < index && index < others[others.length - 1].index;

export function guessRoles(survey: Survey): void {
  const { columns, ballotRows, table, isWholeTable } = survey;
  for (const column of openColumns(columns)) if (isPlainWriteIn(column)) drop(column, "writeIn");
  // A question's columns stand or fall together.
  for (const indices of indicesBy(columns.map(({ race }) => race)).values()) {
    const own = openColumns(indices.map((index) => columns[index]));
    if (own.some(({ profile }) => profile.ownTicks > 0)) {
      for (const column of own) if (column.profile.marks > column.profile.ownTicks) column.doubt = "apart";
    }
    // Among a question's boxes, one that nobody ticked is plainly a box too.
    if (own.some(({ profile }) => profile.numbers.length > 0)) {
      for (const column of own) if (is.isEmpty(column.profile)) column.doubt = "empty";
    }
    const isUnseen = !isWholeTable && own.every(({ profile }) => profile.texts.length === 0);
    if (voted(own).length > 0 || isUnseen || sharingWords(own).size > 0) continue;
    if (own.some(({ profile }) => profile.texts.length > 0)) own.forEach((column) => drop(column, "text"));
  }
  const loose = columns.filter(({ race }) => race === undefined);
  byHeading(loose, survey);
  withoutHeading(loose, columns, ballotRows.length);
  byNumbers(loose, survey);
  byText(loose, survey);
  byOddness(loose, survey);
  if (survey.layout.format !== "published") {
    byName(columns);
    byFormula(loose, survey);
  }
  for (const column of columns) {
    if (!column.fixedBy && column.role !== "ignore" && table.hiddenColumns?.has(column.index))
      column.doubt ??= "hidden";
  }
}

/** Votes under a bare "Write-in" may be one person's. Under "Write-in score" they go with the name in another column. */
function isPlainWriteIn({ name, profile }: Column): boolean {
  const hasVotes = is.holdsVotes(profile) && (profile.highest > 0 || profile.marks > profile.refusals);
  return isWriteIn(name) && !(hasVotes && /^write\W?ins?\W?\d*$/i.test(name));
}

/** A heading alone drops no column whose cells would pass for a candidate's. */
function byHeading(columns: readonly Column[], survey: Survey): void {
  const rows = survey.ballotRows.length;
  const areLetters = columns.filter(({ heading }) => /^\p{Lu}$/u.test(heading)).length > 1;
  const plain = voted(survey.columns).filter(({ heading }) => /^(other|perhaps-remark)$/.test(headingKind(heading)));
  const named = plain.filter(({ heading }) => heading !== "");
  const passesForScores = likenessTest(named, survey);
  for (const column of openColumns(columns)) {
    const { heading, profile, index } = column;
    const kind = headingKind(heading);
    const hasNumbers = profile.numbers.length > 0 && !is.holdsText(profile);
    if (areLetters && heading === "N") continue;
    const isAmong = liesBetween(column, named);
    // Between candidates, a lone letter may be one more.
    const isId = is.countsUp(profile, rows) && !(isAmong && /^n$/i.test(heading));
    if (kind === "metadata" || (kind === "count-or-id" && (!is.holdsVotes(profile) || isId))) {
      if (kind === "metadata" && passesForScores(column, isAmong)) column.doubt = "heading";
      else drop(column, "heading");
    } else if (kind === "count" && !is.holdsText(profile)) {
      // "Ballots" over 1, 2, 3, 4 may as well number them, and "Weight" or "Frequency" may be something to vote on.
      const isNumbering = !/count|weight/i.test(heading) && rows >= 4 && is.numbersTheRows(profile, rows);
      // A count is seldom 0. That it never is says nothing where no score is 0 either.
      const hasZero = (other: Column): boolean => other.profile.numbers.includes(0);
      const isTopic = /^(weight|frequency)$/i.test(heading) && (hasZero(column) || (rows >= 5 && !named.some(hasZero)));
      const isOption = isAmong || isTopic || (!/count/i.test(heading) && index > 0 && hasZero(column));
      if (isNumbering || (isOption && passesForScores(column, isAmong)) || talliesItsRow(column, named, survey))
        column.doubt = "count";
      else assign(column, "count", "count");
    } else if ((hasNumbers && kind === "perhaps-count") || kind === "count-or-id") {
      column.doubt = "count";
    } else if (kind === "perhaps-metadata" && hasNumbers) {
      // Ward may be a surname, but no ward has the number 0.
      const isSmall = /^\p{Ll}/u.test(heading) && named.every((other) => /^\p{Lu}/u.test(other.heading));
      const isName = !isSmall && (isAmong || profile.numbers.includes(0));
      const isLike = passesForScores(column, isAmong);
      if (!isLike && named.length >= 2 && (isSmall || !isName)) drop(column, "heading");
      else if (!isName && named.length > 0) column.doubt = "heading";
    }
  }
}

/** Headings that may be no candidate's of their own, in a question or outside one. */
function byName(columns: readonly Column[]): void {
  const earlier = new Set<string>();
  for (const column of candidateColumns(columns).filter(({ fixedBy, doubt }) => fixedBy !== "user" && !doubt)) {
    if (validityFlag(column.name) && column.profile.highest <= 1) column.doubt = "validity";
    else if (mayBeNobody(column.name)) column.doubt = "nobody";
    else if (saysWithdrawn(column.name)) column.doubt = "withdrawn";
    else if (!column.fixedBy && repeatedHeading(column.heading, earlier)) column.doubt = "repeated";
    earlier.add(column.heading);
  }
}

/** A sheet's own sums stand beside the candidates, and there may be several. */
function byFormula(columns: readonly Column[], survey: Survey): void {
  const scored = voted(columns);
  const ask = (edge: readonly Column[], rest: readonly Column[]): void => {
    for (const column of openColumns(edge)) if (isDerived(column, rest, survey)) column.doubt = "derived";
  };
  for (const count of [1, 2, 3]) {
    ask(scored.slice(0, count), scored.slice(count));
    ask(scored.slice(-count), scored.slice(0, -count));
  }
}

/**
 * A column without a heading must stay empty, unless it plainly holds no scores. The scan names any cell that
 * breaks this, which catches a row that has slipped sideways as well as a candidate without a name.
 */
function withoutHeading(columns: readonly Column[], all: readonly Column[], rows: number): void {
  const named = voted(all).filter(({ heading }) => heading !== "");
  const ceiling = Math.max(...named.map(({ profile }) => profile.highest), 1);
  for (const column of openColumns(columns).filter(({ heading }) => heading === "")) {
    const { profile, index } = column;
    const isIndex = index < (named[0]?.index ?? 0) && (is.allDistinct(profile, rows) || profile.highest > ceiling);
    const isLastIndex =
      index > (named.at(-1)?.index ?? 0) && profile.numbers.length === rows && is.towersOver(profile, ceiling);
    const isText = is.holdsText(profile) || (profile.texts.length > 0 && !is.holdsVotes(profile));
    if (isText && all[index - 1]?.role === "ticks") assign(column, "ticks", all[index - 1].reason);
    else drop(column, isIndex || isLastIndex || isText ? "unnamed" : "empty");
  }
}

/** A column that may hold grades in words stays a candidate, and the scan then asks what each word means. */
function byText(columns: readonly Column[], { isPlain, layout }: Survey): void {
  const scored = voted(columns);
  const isAside = asideTest(scored);
  const sharing = sharingWords(openColumns(columns).filter((column) => !isAside(column)));
  const areWords = scored.every(({ profile }) => profile.worded > 0);
  const areGrades = scored.every(({ profile }) => profile.marks === 0);
  for (const column of openColumns(columns)) {
    const { profile, index } = column;
    const { texts, numbers, marks } = profile;
    // A single text is a slip in a candidate's column, unless more speaks for a comment.
    const signs = [marks === 0, isAside(column), texts.some((text) => /\p{L}\s+\p{L}/u.test(text)) || !isPlain];
    const isRemark =
      texts.length > 0 && numbers.length === 0 && scored.length >= 2 && signs.filter(Boolean).length >= 2;
    if (!is.holdsText(profile) && !isRemark) continue;
    if (holdsTickedNames(texts, layout.tickSeparator)) {
      assign(column, "ticks", "ticks");
      continue;
    }
    const isBeside = scored.some((other) => Math.abs(other.index - index) === 1);
    const isLikeNeighbours = new Set(texts).size === 1 ? areWords || !isPlain : areWords && areGrades;
    const mayBeGrades =
      sharing.has(column) ||
      texts.every(isHedge) ||
      (liesBetween(column, scored) && texts.every((text) => text.length <= 2)) ||
      (is.repeatsWords(profile) &&
        (numbers.length + marks > 0 || liesBetween(column, scored) || (isBeside && isLikeNeighbours)));
    if (isAside(column) || !mayBeGrades) drop(column, "text");
  }
}

/** Those that draw on the same few words as another, as the columns of a grid do. */
function sharingWords(columns: readonly Column[]): Set<Column> {
  const graded = columns.filter(({ profile }) => is.hasFewWords(profile));
  const uses = indicesBy(graded.flatMap(({ profile }) => [...new Set(profile.texts)]));
  const isShared = (text: string): boolean => (uses.get(text)?.length ?? 0) > 1;
  const mostly = graded.filter(({ profile: { texts } }) => 2 * texts.filter(isShared).length >= texts.length);
  const words = new Set(mostly.flatMap(({ profile }) => profile.texts));
  return new Set(graded.filter(({ profile }) => profile.texts.some((text) => words.has(text))));
}

/** Tests for a heading that asks something, among headings that only name someone. */
function asideTest(scored: readonly Column[]): (column: Column) => boolean {
  const names = scored.filter(({ heading }) => !isQuestion(heading));
  const short = names.filter(({ heading }) => !isSentence(heading));
  const areShort = short.length >= 2 && short.length >= 2 * (names.length - short.length);
  return (column) =>
    isQuestion(column.heading)
      ? names.length >= 2
      : areShort && isSentence(column.heading) && !liesBetween(column, short);
}

/** Ids, ages and the like, under headings that we do not know. */
function byNumbers(columns: readonly Column[], { ballotRows: { length: rows }, isWholeTable, options }: Survey): void {
  const given = options.scale === undefined ? null : toNumber(parseRange(options.scale).max);
  const scored = voted(columns);
  const highests = scored.map(({ profile }) => Math.max(profile.highest, 1)).sort((a, b) => a - b);
  const typical = given ?? highests[Math.floor((highests.length - 1) / 2)];
  // Ten ballots can give one candidate each score from 1 to 10.
  const isCounter = ({ profile }: Column): boolean => rows > 10 && is.numbersTheRows(profile, rows);
  const plain = scored.filter((column) => !is.towersOver(column.profile, typical) && !isCounter(column));

  for (const column of openColumns(columns)) {
    const { profile } = column;
    const isBetween = liesBetween(column, plain);
    const others = isBetween && !is.towersOver(profile, typical) ? [] : plain.filter((other) => other !== column);
    if (others.length < 2 || is.holdsText(profile)) continue;
    const ceiling = given ?? Math.max(...others.map((other) => other.profile.highest), 1);
    if (2 * others.filter((other) => other.profile.highest > ceiling).length > others.length) continue;
    const above = profile.numbers.filter((number) => number > ceiling).length;
    if (isCounter(column) && above > 0) {
      drop(column, "rowNumbers");
    } else if (is.towersOver(profile, ceiling)) {
      // They could be a favourite's scores, or weights, unless they tell the rows apart.
      const isOffScale =
        (given !== null && rows >= 10) || (profile.highest > 100 && isWholeTable) || (ceiling <= 10 && rows >= 20);
      if (isOffScale && is.identifies(profile, rows)) drop(column, "tooHigh");
      else if (given === null || isOffScale) column.doubt = "numbers";
    } else if (given === null && above >= 2 && rows >= 5 && profile.numbers.filter((n) => n >= 1).length === rows) {
      if (others.filter((other) => other.profile.highest === ceiling).length >= 2) column.doubt = "numbers";
    }
  }
}

/** A form's other questions, whose answers can pass for votes. */
function byOddness(columns: readonly Column[], { ballotRows: { length: rows }, isPlain }: Survey): void {
  const scored = voted(columns);
  const isAside = asideTest(scored);
  const graded = scored.filter(({ profile }) => profile.highest > 1);
  const marked = scored.filter(({ profile }) => profile.marks >= 2 && profile.numbers.length === 0);
  const areGradedNames = graded.length >= marked.length && graded.some((column) => !isAside(column));
  const varied = scored.filter(({ profile }) => !is.unanimous(profile, rows));
  const named = scored.filter(({ heading }) => !isSideQuestion(heading));
  const isForm = !isPlain && rows >= 5;
  for (const column of openColumns(columns)) {
    const { profile, heading } = column;
    const isEmpty = is.isEmpty(profile);
    if (
      graded.length >= 2 &&
      marked.includes(column) &&
      (isAside(column) || (areGradedNames && !liesBetween(column, graded)))
    ) {
      drop(column, "answers");
    } else if (isAside(column) || (isSideQuestion(heading) && named.length >= 2 && !liesBetween(column, named))) {
      if (isEmpty) drop(column, "text");
      else column.doubt = "question";
    } else {
      const isRemark = headingKind(heading) === "perhaps-remark";
      if (isEmpty) {
        if (scored.length > 0) column.doubt = "empty";
      } else if (is.unanimous(profile, rows) && varied.length >= 2) {
        if (isRemark || (isForm && !liesBetween(column, varied))) column.doubt = "unanimous";
      }
    }
  }
}
