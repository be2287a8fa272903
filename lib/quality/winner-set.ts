import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { breachesOf } from "./quotas/quota.ts";
import { describeBreach } from "./quotas/wording.ts";
import type { Rules, WinnerSet } from "./rules.ts";

/** c1, c2, ...; or cc1, cc2, ... if that would give one candidate another's name as an id. */
export function candidateIds(candidates: readonly string[]): string[] {
  const places = new Map(candidates.map((name, index) => [name, index]));
  for (let prefix = "c"; ; prefix += "c") {
    const ids = candidates.map((_, index) => `${prefix}${index + 1}`);
    if (ids.every((id, index) => (places.get(id) ?? index) === index)) return ids;
  }
}

/** Indices in the order given. `list` names the list in messages, such as "the lot". */
export function resolveCandidates(
  candidates: readonly string[],
  namesOrIds: readonly string[],
  list: string,
): number[] {
  if (namesOrIds.length === 0) return [];
  const places = new Map(candidateIds(candidates).map((id, index) => [id, index]));
  candidates.forEach((name, index) => places.set(name, index));
  const found = new Set<number>();
  let lookalikes: Map<string, number | null> | undefined;
  for (const given of namesOrIds) {
    const index = places.get(given) ?? (lookalikes ??= byAppearance(candidates)).get(appearance(given)) ?? null;
    if (index === null) throw notACandidate(candidates, given, list);
    if (found.has(index)) throw new InputError(`${quoted(candidates[index])} is named twice in ${list}.`);
    found.add(index);
  }
  return [...found];
}

/** Forgives what nobody can see: spacing, line breaks and how accents are encoded. Anything else is only suggested. */
export function appearance(name: string): string {
  return name.normalize("NFC").replace(/\s+/g, " ").trim();
}

/** Null where two candidates look alike. */
function byAppearance(candidates: readonly string[]): Map<string, number | null> {
  const places = new Map<string, number | null>();
  candidates.map(appearance).forEach((name, index) => places.set(name, places.has(name) ? null : index));
  return places;
}

function notACandidate(candidates: readonly string[], given: string, list: string): InputError {
  const loose = (name: string): string =>
    name
      .normalize("NFD")
      .replace(/[^\p{L}\p{N}]/gu, "")
      .toLowerCase();
  const part = loose(given);
  const near = part === "" ? [] : candidates.filter((name) => loose(name).includes(part));
  const hint =
    near.length > 0 && near.length <= 3 ? ` Did you mean ${near.map((name) => quoted(name)).join(" or ")}?` : "";
  return new InputError(`${quoted(given)} in ${list} is not a candidate.${hint}`);
}

/** A full, allowed winner set, or an InputError that names the fault. */
export function resolveWinnerSet(
  candidates: readonly string[],
  rules: Rules,
  namesOrIds: readonly string[],
): WinnerSet {
  const winners = resolveCandidates(candidates, namesOrIds, "the winner set").sort((a, b) => a - b);
  const excluded = winners.find((winner) => rules.exclude.includes(winner));
  if (excluded !== undefined) throw new InputError(`${quoted(candidates[excluded])} is excluded, and cannot win.`);
  if (winners.length !== rules.seats) {
    const surplus = winners.length - rules.seats;
    throw new InputError(
      `The winner set must name exactly ${rules.seats} ${rules.seats === 1 ? "candidate" : "candidates"}, one a seat, ` +
        `but it names ${winners.length}. ${surplus > 0 ? `Remove ${surplus}` : `Add ${-surplus} more`}.`,
    );
  }
  const missing = rules.require.find((required) => !winners.includes(required));
  if (missing !== undefined) {
    throw new InputError(`${quoted(candidates[missing])} is required, and must be in the winner set.`);
  }
  const [breach, ...others] = breachesOf(rules.quotas, winners)
    .slice(0, 20)
    .map((count) => `The winner set ${describeBreach(count)}.`);
  if (breach !== undefined) throw new InputError(breach, others);
  return winners;
}
