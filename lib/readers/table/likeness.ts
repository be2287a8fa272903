import { parseRange } from "../../ballots/scale.ts";
import { toNumber } from "../../ballots/fraction.ts";
import { holdsVotes, usualTop } from "./column-profile.ts";
import type { Column } from "./columns.ts";
import { idKind } from "./headings.ts";
import type { Survey } from "./survey.ts";

/** Tests whether a column's cells would pass for one more of the `candidates`. `isAmong` is whether it stands between them. */
export function likenessTest(
  candidates: readonly Column[],
  { options, ballotRows: { length: rows } }: Survey,
): (column: Column, isAmong: boolean) => boolean {
  const used = [...new Set(candidates.flatMap(({ profile }) => profile.numbers))];
  const hasMarks = candidates.some(({ profile }) => profile.marks > 0);
  const highest = Math.max(...used, 1);
  const given = options.scale === undefined ? null : parseRange(options.scale);
  const bottom = given ? toNumber(given.min) : Math.min(...used, 0);
  const top = given ? toNumber(given.max) : (usualTop(highest) ?? highest);
  const fits = (number: number): boolean =>
    number >= bottom && number <= top && (Number.isInteger(number) || used.includes(number));

  return ({ profile, heading }, isAmong) => {
    const { numbers } = profile;
    if (!holdsVotes(profile) || candidates.length === 0) return false;
    if (numbers.length === 0) return hasMarks;
    if (used.length === 0 || !numbers.every(fits)) return false;
    // Ids count up, and precincts come in order. A candidate's scores do so only by chance, in a few ballots.
    const isFavourite = highest > 1 && numbers[0] >= highest;
    const isInOrder = numbers.length === rows && numbers.every((number, at) => at === 0 || number >= numbers[at - 1]);
    const isTelling = rows >= 6 || !/\s/.test(heading);
    const areIds = idKind(heading) !== null && new Set(numbers).size === numbers.length;
    return !areIds && (isAmong || isFavourite || !(isInOrder && isTelling));
  };
}
