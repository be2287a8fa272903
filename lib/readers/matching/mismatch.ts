// The question to ask when listed names and a file's labels do not pair off.
import { distance } from "fastest-levenshtein";
import { LRUCache } from "lru-cache";
import { quoted } from "../../ballots/wording.ts";
import { ReadError } from "../read-error.ts";
import { FAULTS_LISTED } from "../scores/faults.ts";
import type { Label } from "./label.ts";
import { matchKey } from "./name-finder.ts";
import { t } from "../../language/translate.ts";
import { shortList } from "../../language/short-list.ts";

const CHOICES_OFFERED = 100;

/** A name with no label, with several, or with one that another name has too. */
export interface Mismatch {
  readonly name: string;
  readonly labels: readonly Label[];
}

export function describeLabel({ text, letter, race }: Label): string {
  if (letter) return t("reader.place.headedColumn", { letter, heading: quoted(text) });
  return race === null ? quoted(text) : t("reader.place.inRace", { name: quoted(text), race: quoted(race) });
}

interface Spelling {
  readonly key: string;
  readonly words: readonly string[];
}

/** Each name is held against many labels. */
const spellings = new LRUCache<string, Spelling>({
  max: 50_000,
  memoMethod(text): Spelling {
    const bare = text.normalize("NFD").replace(/\p{M}/gu, "");
    const words = bare.split(/[^\p{L}\p{N}]+/u).flatMap((word) => (word.length > 2 ? [matchKey(word)] : []));
    return { key: matchKey(text), words };
  },
});

/** From 0 for the same text to 1. Sharing a word, as "Lee, Ada" and "Ada Lee" do, counts as close. */
function gap(name: string, other: string): number {
  const [wanted, found] = [name, other].map((text) => spellings.memo(text.slice(0, 200)));
  const edits = distance(wanted.key, found.key) / Math.max(wanted.key.length, found.key.length);
  return wanted.words.some((word) => found.words.includes(word)) ? edits / 3 : edits;
}

export function isNear(name: string, other: string): boolean {
  return gap(name, other) <= 0.4;
}

/** `others` are further spellings of a name that has its match. */
export function spellingError(name: string, own: Label, others: readonly Label[]): ReadError {
  return new ReadError(t("reader.matching.spelling", { found: describeLabel(others[0]), name: quoted(name) }), [], {
    option: "matches",
    choices: [...others, own].map(({ text }) => text),
    names: [name],
  });
}

/** `free` are the labels that nobody has. */
export function mismatchError(
  all: readonly Mismatch[],
  free: readonly Label[],
  labels: readonly Label[],
  races: readonly string[],
): ReadError {
  const mismatches = all.slice(0, FAULTS_LISTED);
  const pool = free.length > 0 ? free : labels;
  const gaps = new Map<Label, number>();
  const lines = mismatches.map(({ name, labels: hits }) => {
    for (const label of hits) gaps.set(label, -1);
    const values = { name: quoted(name), found: shortList(hits.map(describeLabel)) };
    if (hits.length > 0) return t(hits.length > 1 ? "reader.matching.several" : "reader.matching.shared", values);
    let nearest: { label: Label; gap: number } | undefined;
    for (const label of pool) {
      const own = gap(name, label.name);
      gaps.set(label, Math.min(own, gaps.get(label) ?? 1));
      if (!nearest || own < nearest.gap) nearest = { label, gap: own };
    }
    if (!nearest) return t("reader.matching.nothing", values);
    return t("reader.matching.nearest", { ...values, found: describeLabel(nearest.label) });
  });
  const more = all.length > lines.length ? [t("reader.matching.more", { count: all.length - lines.length })] : [];

  const spansRaces = mismatches.every(({ labels: hits }) => {
    return hits.length > 1 && new Set(hits.flatMap(({ raceNumber }) => raceNumber ?? [])).size === hits.length;
  });
  if (spansRaces) return new ReadError(lines[0], [...lines.slice(1), ...more], { option: "race", choices: races });
  const offered = [...gaps].sort(([, a], [, b]) => a - b).slice(0, CHOICES_OFFERED);
  const choices = offered.map(([label]) => {
    const isRepeated = labels.some((other) => other !== label && other.text === label.text);
    return label.letter && isRepeated ? `column ${label.letter}` : label.text;
  });
  const names = mismatches.map(({ name }) => name);
  return new ReadError(lines[0], [...lines.slice(1), ...more], { option: "matches", choices, names });
}
