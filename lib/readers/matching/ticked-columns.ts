// A list shows ticked names where guessing could not, as in a few ballots.
import { holdsVotes, repeatsWords } from "../table/column-profile.ts";
import { assign, type Column } from "../table/columns.ts";
import type { TableRace } from "../table/races.ts";
import type { Survey } from "../table/survey.ts";
import { separatorOf, splitNames } from "../table/ticked-names.ts";
import { namesOf, type Wanted } from "./label.ts";
import { ListedNames } from "./listed-names.ts";
import { isNear } from "./mismatch.ts";
import { matchKey } from "./name-finder.ts";

/** Adds such columns to `races`. Returns those that hold listed names, but perhaps not as all of a voter's ticks. */
export function addTickedColumns(survey: Survey, races: TableRace[], lists: readonly Wanted[]): Column[] {
  const { columns, layout, isPlain } = survey;
  const { answers: known, titles } = ListedNames.of(lists);
  const hasVotes = races.length > 0 || columns.some(({ role, profile }) => role === "candidate" && holdsVotes(profile));
  const isKnown = (name: string): boolean => known.has(name);
  const open = columns
    .filter(({ fixedBy, race, role }) => !fixedBy && race === undefined && role !== "ticks" && role !== "count")
    .filter(({ heading }) => known.findIn(heading).length === 0)
    .map((column) => {
      const { texts } = column.profile;
      const separator = layout.tickSeparator ?? separatorOf(texts, isKnown);
      const cells = texts.map((text) => splitNames(text, separator, isKnown).filter(isKnown));
      const named = cells.filter(({ length }) => length > 0).length;
      // Among a few answers, one listed name is enough: the commonest may be misspelt.
      const hasNames = 2 * named > cells.length || (named > 0 && repeatsWords(column.profile));
      return { column, cells, keys: new Set(hasNames ? cells.flat().map(matchKey) : []) };
    });

  const unclear: Column[] = [];
  for (const { column, cells, keys } of open) {
    const { heading, reason } = column;
    const mayBeVote = reason !== "heading" && heading !== "";
    const isTitled = titles.findIn(heading).length > 0;
    // One name a cell may be only the first of a voter's choices, or the voter's own.
    const isAlone = (): boolean =>
      !open.some((other) => other.column !== column && [...keys].some((key) => other.keys.has(key)));
    const areTicks =
      cells.some(({ length }) => length > 1) ||
      (keys.size > 0 && (isTitled || (!isPlain && !hasVotes && mayBeVote)) && isAlone());
    const isContest = titles.has(heading) && column.profile.texts.length > 0 && !holdsVotes(column.profile);
    if ((keys.size > 0 && areTicks) || (keys.size === 0 && isContest)) {
      assign(column, "ticks", "ticks");
      races.push({ title: heading, columns: [column] });
    } else if (keys.size > 0 || holdsNearNames(column, lists.flatMap(namesOf))) {
      unclear.push(column);
    }
  }
  return unclear;
}

/** Its few answers are mostly these names, more or less. */
export function holdsNearNames({ profile }: Column, names: readonly string[]): boolean {
  if (!repeatsWords(profile)) return false;
  const answers = [...new Set(profile.texts)];
  const near = answers.filter((answer) => names.some((name) => isNear(name, answer)));
  return near.length >= 2 && 2 * near.length >= answers.length;
}
