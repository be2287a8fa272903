import { compareNames, nameKey } from "../ballots/names.ts";
import type { ContestView } from "./view.ts";

export interface GroupSeats {
  /** Null for those who are in no group of this column. */
  readonly value: string | null;
  readonly seats: number;
  readonly candidates: number;
}

export interface ColumnSeats {
  readonly column: string;
  /** Most seats first, and those in no group last. */
  readonly groups: readonly GroupSeats[];
}

type Result = Pick<ContestView, "candidates" | "winners" | "sitting">;

/** The seats that members have left, and that nobody is certified for yet. */
export function vacantSeats(contests: readonly Pick<ContestView, "election">[]): number {
  return contests.reduce((sum, { election }) => sum + (election?.vacant ?? 0), 0);
}

/** The first spelling of each, since two contests may differ in case or spacing. */
function spellings(names: readonly string[]): Map<string, string> {
  const known = new Map<string, string>();
  for (const name of names) if (!known.has(nameKey(name))) known.set(nameKey(name), name);
  return known;
}

/** Over the contests that have winners, as vacancies have changed them. Those who withdrew are not counted as candidates. */
export function seatsByGroup(contests: readonly Result[]): ColumnSeats[] {
  const standing = contests.flatMap(({ candidates, winners, sitting }) =>
    winners === null
      ? []
      : candidates
          .filter(({ withdrawn }) => !withdrawn)
          .map(({ name, groups = {} }) => ({
            isSeated: (sitting ?? winners).includes(name),
            columns: Object.keys(groups),
            values: new Map(Object.entries(groups).map(([column, value]) => [nameKey(column), value])),
          })),
  );
  return [...spellings(standing.flatMap(({ columns }) => columns))].map(([columnKey, column]) => {
    const groups = new Map<string | null, GroupSeats>();
    for (const { isSeated, values } of standing) {
      const own = values.get(columnKey) ?? null;
      const key = own && nameKey(own);
      const { value, seats, candidates } = groups.get(key) ?? { value: own, seats: 0, candidates: 0 };
      groups.set(key, { value, seats: seats + Number(isSeated), candidates: candidates + 1 });
    }
    const order = (a: GroupSeats, b: GroupSeats): number =>
      Number(a.value === null) - Number(b.value === null) ||
      b.seats - a.seats ||
      compareNames(a.value ?? "", b.value ?? "");
    return { column, groups: [...groups.values()].sort(order) };
  });
}
