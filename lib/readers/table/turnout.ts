// A ballot with no score is a blank ballot, and counts. In a table of several races, an empty row may instead be a
// voter who was never offered the race.
import { emptyBallotDoubt, type Doubt } from "../doubts.ts";
import type { RowMeaning } from "../read-options.ts";
import { t } from "../../language/translate.ts";

interface Rows {
  rows: number;
  voters: number;
}

export interface BlankBallots extends Readonly<Rows> {
  readonly doubts: readonly Doubt[];
}

/** Which races each voter filled in. */
export class Turnout {
  private readonly byRaces = new Map<string, Rows & { readonly races: readonly number[] }>();

  add(filled: Iterable<number>, rows: number, voters: number): void {
    const races = [...new Set(filled)].sort((a, b) => a - b);
    const key = races.join();
    const entry = this.byRaces.get(key) ?? { races, rows: 0, voters: 0 };
    this.byRaces.set(key, entry);
    entry.rows += rows;
    entry.voters += voters;
  }

  /** Those who left `race` empty, unless they are most voters, or some race shares no voter with it, as districts do not. */
  blankBallots(race: number, meaning: RowMeaning | undefined): BlankBallots {
    const all = [...this.byRaces.values()];
    const [filled, empty] = [true, false].map((has) => all.filter(({ races }) => races.includes(race) === has));
    const shared = new Set(filled.flatMap(({ races }) => races));
    const isForAll = empty.every(({ races }) => races.every((other) => shared.has(other)));
    const areMost = total(empty).voters > total(filled).voters;
    const areBallots = filled.length > 0 && (meaning ? meaning === "ballot" : isForAll && !areMost);
    const finding = (): string => t("reader.rows.mostEmpty", { count: total(empty).rows });
    return {
      ...total(areBallots ? empty : []),
      doubts: !meaning && isForAll && areMost ? [emptyBallotDoubt(finding())] : [],
    };
  }
}

function total(entries: readonly Rows[]): Rows {
  const sum = (field: keyof Rows): number => entries.reduce((all, entry) => all + entry[field], 0);
  return { rows: sum("rows"), voters: sum("voters") };
}
