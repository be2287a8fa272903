// Sorts a table's columns into races: a grid, a question of ticked boxes, or the candidates that belong to neither.
import { indicesBy } from "../layouts/layout.ts";
import { holdsVotes } from "./column-profile.ts";
import { candidateColumns, openColumns, type Column } from "./columns.ts";
import { guessRoles } from "./guess-roles.ts";
import { headingKind, isQuestion, isSentence } from "./headings.ts";
import type { Survey } from "./survey.ts";
import { t } from "../../language/translate.ts";

export interface TableRace {
  readonly title: string;
  /** All of the role `candidate`, or all of the role `ticks`. */
  readonly columns: readonly Column[];
}

/** Gives every column a role. Empty for a table that is one race without a title. */
export function findRaces(survey: Survey): TableRace[] {
  const { columns } = survey;
  markGrids(survey);
  markTickedBoxes(columns);
  guessRoles(survey);

  const group = (keyOf: (column: Column) => string | undefined): TableRace[] =>
    [...indicesBy(columns.map(keyOf)).values()].map((indices) => {
      const own = indices.map((index) => columns[index]);
      return { title: own[0].race ?? own[0].heading, columns: own };
    });
  const scored = group(({ role, race }) => (role === "candidate" ? race : undefined));
  // The columns that the user calls ticks are one race, as when each holds one of a voter's choices.
  const ticked = group(({ role, race, reason, index }) => {
    return role !== "ticks" ? undefined : (race ?? (reason === "asked" ? "" : `\0${index}`));
  });
  const loose = candidateColumns(columns).filter(({ race }) => race === undefined);
  const ceiling = Math.max(10, ...scored.flatMap((race) => race.columns[0].profile.highest));
  // Beside a grid, only columns that look like candidates in every way put it in doubt.
  const isCandidate = ({ profile, heading, doubt }: Column): boolean => {
    if (doubt || scored.length === 0) return !doubt && (holdsVotes(profile) || profile.texts.length > 0);
    const isName = headingKind(heading) === "other" && !isQuestion(heading) && !isSentence(heading);
    return isName && holdsVotes(profile) && profile.highest <= ceiling;
  };
  const isRace = scored.length + ticked.length > 0 && loose.filter(isCandidate).length >= 2;
  if (!isRace && scored.length > 0) for (const column of openColumns(loose).filter(isCandidate)) column.doubt = "apart";
  const others = isRace ? [{ title: titleOf(loose), columns: loose }] : [];
  const isAsked = ({ columns: [first] }: TableRace): boolean => first.reason === "asked";
  return ticked.some(isAsked) ? ticked.filter(isAsked) : [...scored, ...ticked, ...others];
}

/** "Question [Candidate]", where either may hold brackets of its own. */
function splitGrid(heading: string): { race: string; name: string } | undefined {
  for (let at = heading.length - 1, depth = 0; at >= 0 && heading.endsWith("]"); at--) {
    depth += heading[at] === "]" ? 1 : heading[at] === "[" ? -1 : 0;
    if (depth === 0) return { race: heading.slice(0, at).trim(), name: heading.slice(at + 1, -1).trim() };
  }
  return undefined;
}

/** Candidates such as "Lee [Green]" and "Kim [Green]" are no grid: in a grid every question has several rows. */
function markGrids({ columns, layout, isPlain }: Survey): void {
  const loose = candidateColumns(columns).filter(({ race, fixedBy }) => race === undefined && fixedBy !== "layout");
  const parts = loose.map(({ heading }) => splitGrid(heading));
  const questions = [...indicesBy(parts.map((part) => part?.race)).values()];
  const inGrids = questions.filter(({ length }) => length > 1).flat();
  const lone = questions.filter(({ length }) => length === 1).flat();
  const scored = loose.filter(({ profile }, at) => holdsVotes(profile) && !parts[at]);
  if (layout.format === "bettervoting-csv" || lone.some((at) => holdsVotes(loose[at].profile))) return;
  if (
    isPlain &&
    scored.filter(({ heading }) => headingKind(heading) === "other" && !isQuestion(heading)).length >= inGrids.length
  )
    return;
  for (const at of inGrids) Object.assign(loose[at], parts[at]);
}

/** Neighbouring columns that repeat their own headings where ticked, with any between them that nobody ticked. */
function markTickedBoxes(columns: readonly Column[]): void {
  const runs: Column[][] = [];
  for (const column of openColumns(columns)) {
    const { race, heading, index, profile } = column;
    const isBox = profile.numbers.length + profile.texts.length === 0 && profile.marks === profile.ownTicks;
    const isName = profile.ownTicks > 0 || (heading !== "" && headingKind(heading) === "other" && !isSentence(heading));
    if (race !== undefined || !isBox || !isName || isQuestion(heading)) continue;
    if (runs.at(-1)?.at(-1)?.index === index - 1) runs.at(-1)?.push(column);
    else runs.push([column]);
  }
  const ticked = runs.filter((run) => run.some(({ profile }) => profile.ownTicks > 0));
  for (const run of ticked) {
    if (run.length > 1) for (const column of run) column.race = titleOf(run);
    else if (ticked.some(({ length }) => length > 1)) run[0].doubt = "apart";
  }
}

function titleOf(columns: readonly Column[]): string {
  // Not `shortList`, whose marks of direction have no place in a title that is quoted and matched.
  const shown = columns
    .slice(0, 4)
    .map(({ heading }) => heading)
    .join(", ");
  return columns.length > 4 ? `${shown} ${t("common.andMore", { count: columns.length - 4 })}` : shown;
}
