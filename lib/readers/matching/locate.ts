// Decides which label of a file is which listed candidate. Whatever is not certain becomes a question.
import type { InputError } from "../../ballots/input-error.ts";
import { listed, quoted } from "../../ballots/wording.ts";
import { choose } from "../choose.ts";
import { asFault } from "../race.ts";
import { ReadError } from "../read-error.ts";
import { spellingTest } from "../spellings.ts";
import { HitIndex, preferring } from "./hit-index.ts";
import { givenMatch, namesOf, type Label, type Wanted } from "./label.ts";
import { append } from "./listed-names.ts";
import { describeLabel, isNear, mismatchError, spellingError, type Mismatch } from "./mismatch.ts";
import { matchKey } from "./name-finder.ts";

/** For each listed candidate their label, or null for one who has none and needs none. */
export type Placing = readonly (Label | null)[];

const STRANGERS_TRIED = 500;

/** `titles` are those of the file's races. Null is a contest that the labels do not hold. */
export function locate(
  labels: readonly Label[],
  lists: readonly Wanted[],
  titles: readonly string[],
): (Placing | InputError | null)[] {
  const scopes = new Map<Wanted, number>();
  const inScope = (wanted: Wanted, { raceNumber }: Label): boolean =>
    !scopes.has(wanted) || scopes.get(wanted) === raceNumber;
  const index = new HitIndex(labels, lists);
  const found = lists.map((wanted) => {
    try {
      const { race } = wanted.options;
      if (race !== undefined && titles.length > 0) scopes.set(wanted, choose("race", titles, race).chosen);
      return index.hitsOf(wanted, (label) => inScope(wanted, label));
    } catch (error) {
      return asFault(error);
    }
  });
  const claims = new Map<Label, Wanted[]>();
  found.forEach((hits, at) => {
    if (hits instanceof Error || mismatches(lists[at], hits).length > 0) return;
    for (const label of hits.flat()) append(claims, label, lists[at]);
  });

  const hit = new Set(found.flatMap((hits) => (hits instanceof Error ? [] : hits.flat())));
  const strangers = labels.filter((label) => !hit.has(label) && !label.isUnlikely);

  return lists.map((wanted, at) => {
    const hits = found[at];
    if (hits instanceof Error) return hits;
    const others = (label: Label): Wanted[] => claims.get(label)?.filter((other) => other !== wanted) ?? [];
    const taken = hits.flat();
    const wrong = mismatches(wanted, hits);
    // A candidate who stands in two contests does not bring the second into a file that holds only the first.
    const isAbsent = taken.every((label) => wrong.length > 0 && others(label).length > 0);
    if (wanted.contest && isAbsent && !index.isTitled(wanted) && !isMisspelt(wanted, wrong, strangers)) return null;
    const shared = taken.find((label) => others(label).length > 0);
    if (shared && wrong.length === 0) return sharedError(shared, wanted, others(shared), titles);

    const isTicks = taken.length > 0 && taken.every(({ isTick }) => isTick);
    if (wrong.length === 0 && !isTicks && !taken[0]?.isTyped) return hits.map(([label]) => label ?? null);
    const free = labels.filter(
      (label) => inScope(wanted, label) && !claims.has(label) && (!isTicks || label.race === taken[0].race),
    );
    // Nobody ticked the name, or the form had it in other words.
    const mayBeOwn = ({ name }: Mismatch): boolean => free.some((label) => !label.isRare || isNear(name, label.name));
    const misspelt = isTicks ? unmatched(wanted, hits).filter(mayBeOwn) : [];
    if (wrong.length + misspelt.length === 0) {
      return otherSpellingError(wanted, hits, free) ?? hits.map(([label]) => label ?? null);
    }
    const isNearby = ({ race }: Label): boolean =>
      race !== null && (race === taken[0]?.race || index.ownersOf(race).includes(wanted));
    const untaken = free.filter((label) => !taken.includes(label));
    return mismatchError([...wrong, ...misspelt], preferring(untaken, isNearby), labels, titles);
  });
}

function unmatched(wanted: Wanted, hits: readonly Label[][]): Mismatch[] {
  return namesOf(wanted)
    .filter((name, at) => hits[at].length === 0 && givenMatch(wanted, name) !== "")
    .filter((name) => !wanted.options.withdrawn?.includes(name))
    .map((name) => ({ name, labels: [] }));
}

function mismatches(wanted: Wanted, hits: readonly Label[][]): Mismatch[] {
  const taken = hits.flat();
  const isTicks = taken.length > 0 && taken.every(({ isTick }) => isTick);
  const uses = new Map<Label, Label[]>();
  for (const label of taken) append(uses, label, label);
  const several = namesOf(wanted)
    .map((name, at) => ({ name, labels: hits[at] }))
    .filter(({ labels }) => labels.length > 1 || (uses.get(labels[0])?.length ?? 0) > 1);
  return [...(isTicks ? [] : unmatched(wanted, hits)), ...several];
}

/** Whether a contest that seems absent from a file may be there under other spellings. */
function isMisspelt({ contest }: Wanted, wrong: readonly Mismatch[], strangers: readonly Label[]): boolean {
  const open = strangers.filter(({ slug }) => slug === undefined || slug === contest?.slug).slice(0, STRANGERS_TRIED);
  const near = wrong.filter(({ name }) => open.some((label) => isNear(name, label.name)));
  return near.length > 0 && 2 * near.length >= wrong.length;
}

function otherSpellingError(wanted: Wanted, hits: readonly Label[][], free: readonly Label[]): ReadError | undefined {
  for (const [at, name] of namesOf(wanted).entries()) {
    const [own] = hits[at];
    const given = givenMatch(wanted, name);
    if (!own?.isTyped || (given !== undefined && matchKey(given) === matchKey(name))) continue;
    const isSpelling = spellingTest(name);
    const others = free.filter(
      ({ race, text }) => race === own.race && matchKey(text) !== matchKey(name) && isSpelling(text),
    );
    if (others.length > 0) return spellingError(name, own, others);
  }
  return undefined;
}

function sharedError(label: Label, wanted: Wanted, others: readonly Wanted[], races: readonly string[]): ReadError {
  const titles = listed([wanted, ...others].map(({ contest }) => quoted(contest?.title ?? "")));
  return new ReadError(
    `The file does not say which contest ${describeLabel(label)} belongs to: it fits ${titles}. ` +
      "Leave the file out of each contest that it is not for.",
    [],
    races.length > 1 ? { option: "race", choices: races } : {},
  );
}
