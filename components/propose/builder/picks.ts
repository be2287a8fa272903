import { quoted } from "@/lib/ballots/wording.ts";
import type { Candidate } from "@/lib/elections/election.ts";
import type { Rules, WinnerSet } from "@/lib/quality/rules.ts";
import { t } from "@/lib/language/translate.ts";
import { isDeadEnd } from "./quota-standing.ts";

/** A set in the making: it may have too few names or too many. It always holds the required candidates. */
export interface Picks {
  readonly chosen: WinnerSet;
  /** Those of the chosen whom the solver must keep, besides the required. */
  readonly pinned: WinnerSet;
}

/** Who comes in and who goes out. */
export interface Move {
  readonly add?: number;
  readonly remove?: number;
}

interface Field {
  readonly slug: string;
  readonly candidates: readonly Candidate[];
  readonly rules: Rules;
}

const MOST_FAULTS = 5;

/** The picks that the rules allow, from any lists of candidates. */
export function picksOf({ require, exclude }: Rules, chosen: readonly number[], pinned: readonly number[] = []): Picks {
  const allowed = [...new Set([...require, ...chosen])].filter((one) => !exclude.includes(one)).sort((a, b) => a - b);
  return { chosen: allowed, pinned: allowed.filter((one) => pinned.includes(one) && !require.includes(one)) };
}

export function afterMove(rules: Rules, { chosen, pinned }: Picks, { add, remove }: Move): Picks {
  const kept = chosen.filter((one) => one !== remove);
  return picksOf(rules, add === undefined ? kept : [...kept, add], pinned);
}

/** Reads the `set` and `pin` of a link or a form. `faults` says what had to be left out. */
export function readPicks(
  { candidates, rules }: Field,
  valuesOf: (name: string) => readonly unknown[],
): { picks: Picks; faults: string[] } {
  const places = new Map(candidates.map(({ id }, index) => [id, index]));
  const faults = new Set<string>();
  const read = (name: string): number[] =>
    valuesOf(name)
      .flatMap((value) => (typeof value === "string" ? value.split(",") : []))
      .map((id) => id.trim())
      .filter((id) => id !== "")
      .flatMap((id) => {
        const index = places.get(id);
        if (index === undefined) faults.add(t("builder.faults.unknownId", { id: quoted(id) }));
        else if (rules.exclude.includes(index))
          faults.add(t("builder.faults.withdrawn", { name: quoted(candidates[index].name) }));
        return index ?? [];
      });
  const picks = picksOf(rules, read("set"), read("pin"));
  return { picks, faults: [...faults].slice(0, MOST_FAULTS) };
}

export function idsOf({ candidates }: Pick<Field, "candidates">, set: WinnerSet): string[] {
  return set.map((index) => candidates[index].id);
}

export function builderPath(field: Field, { chosen, pinned }: Picks): string {
  const query = Object.entries({ set: chosen, pin: pinned })
    .filter(([, set]) => set.length > 0)
    .map(([name, set]) => `${name}=${idsOf(field, set).join(",")}`);
  return `/e/${field.slug}/build${query.length > 0 ? `?${query.join("&")}` : ""}`;
}

/** Why the solver cannot start from these picks, if it cannot. */
export function pinFault(rules: Rules, { pinned }: Picks): string | null {
  const surplus = pinned.length + rules.require.length - rules.seats;
  if (surplus > 0) return t("builder.faults.keepsTooMany", { count: surplus });
  return isDeadEnd(rules, pinned) ? t("builder.faults.keptBreakQuotas") : null;
}

/** The picks cut down to the seats, sparing those who must stay. */
export function withinSeats(rules: Rules, { chosen, pinned }: Picks): Picks {
  return picksOf(rules, [...new Set([...rules.require, ...pinned, ...chosen])].slice(0, rules.seats), pinned);
}
