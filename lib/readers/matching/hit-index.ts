// Every label of a file that could be a listed name.
import { nameKey } from "../../ballots/names.ts";
import { quoted } from "../../ballots/wording.ts";
import { ReadError } from "../read-error.ts";
import { givenMatch, namesOf, type Label, type Wanted } from "./label.ts";
import { append, ListedNames, titlesOf } from "./listed-names.ts";
import { frameOf, isSetOff, matchKey, type Find } from "./name-finder.ts";
import { t } from "../../language/translate.ts";

interface Hit extends Find {
  readonly label: Label;
  /** The race or question in which it stands. */
  readonly group: string;
}

export class HitIndex {
  private readonly hitsOfKey = new Map<string, Hit[]>();
  private readonly ownersOfGroup = new Map<string, Wanted[]>();
  private readonly listed: ListedNames;
  private readonly races: ReadonlySet<string>;

  constructor(
    private readonly labels: readonly Label[],
    lists: readonly Wanted[],
  ) {
    const { names } = (this.listed = ListedNames.of(lists));
    for (const label of labels) {
      for (const find of names.findIn(names.has(label.text) ? label.text : label.name)) {
        const group = label.race ?? (/[\p{L}\p{N}]/u.test(find.before) ? find.before : (label.sheet ?? ""));
        append(this.hitsOfKey, find.key, { ...find, label, group });
      }
    }
    this.races = new Set(
      labels.flatMap(({ race, slug, isTick }) => (isTick ? [] : (slug ?? race ?? []))).map(matchKey),
    );
  }

  /** Whether a race has the very title of this contest. */
  isTitled(wanted: Wanted): boolean {
    return (
      this.races.size > 0 &&
      titlesOf(wanted).some((title) => {
        return (
          this.races.has(matchKey(title)) && this.listed.listsOfTitle.get(matchKey(title))?.every((w) => w === wanted)
        );
      })
    );
  }

  /** For each listed candidate, every label that could be theirs. */
  hitsOf(wanted: Wanted, inScope: (label: Label) => boolean): Label[][] {
    const names = namesOf(wanted);
    const matched = Object.keys(wanted.options.matches ?? {});
    const hasHits = this.listed.keysOfList.get(wanted)?.some((key) => this.hitsOfKey.has(key));
    if (!hasHits && matched.length === 0) return names.map(() => []);
    const stranger = matched.find((given) => {
      return !names.some((name) => nameKey(name) === nameKey(given));
    });
    if (stranger !== undefined) {
      throw new ReadError(t("reader.matching.notListed", { name: quoted(stranger) }), [], {});
    }
    const given = names.map((name) => {
      const match = givenMatch(wanted, name);
      return match === undefined ? undefined : this.labelsCalled(match, inScope);
    });
    const spoken = new Set(given.flat());
    const exact = new Set(names.map(nameKey));
    let hits = names.map((name, at) =>
      (given[at] ? [] : (this.hitsOfKey.get(matchKey(name)) ?? [])).filter(({ label }) => {
        const isAnothers = nameKey(label.name) !== nameKey(name) && exact.has(nameKey(label.name));
        const isForeign = wanted.contest && label.slug !== undefined && label.slug !== wanted.contest.slug;
        return (
          inScope(label) && !spoken.has(label) && !(isAnothers && nameKey(label.text) !== nameKey(name)) && !isForeign
        );
      }),
    );

    // Without punctuation to set a name off, the words around it are a question only if another name has them too.
    const framed = new Map<string, string[]>();
    for (const hit of hits.flat()) append(framed, frameOf(hit), hit.key);
    hits = hits.map((each) => each.filter((hit) => isSetOff(hit) || new Set(framed.get(frameOf(hit))).size > 1));
    hits = hits.map((each) => preferring(each, ({ label }) => !label.isUnlikely));
    if (wanted.contest && wanted.options.race === undefined) hits = this.inOwnRace(wanted, hits);
    return hits.map((each, at) => given[at] ?? [...new Set(each.map(({ label }) => label))]);
  }

  /** Where candidates of several contests share a name, the title decides, or else the only race that has them all. */
  private inOwnRace(wanted: Wanted, all: readonly Hit[][]): Hit[][] {
    const isOwn = (hit: Hit): boolean => this.ownersOf(hit.group).includes(wanted);
    const isOthers = (hit: Hit): boolean =>
      hit.label.slug === undefined &&
      this.ownersOf(hit.group).some((owner) => this.listed.listsOfKey.get(hit.key)?.includes(owner));
    const hits = all.map((each) => preferring(each, isOwn).filter((hit) => isOwn(hit) || !isOthers(hit)));
    const found = hits.filter((each) => each.length > 0);
    const groups = new Set(found[0]?.map(({ group }) => group));
    const whole = [...groups].filter((group) => found.every((each) => each.some((hit) => hit.group === group)));
    return whole.length === 1 ? hits.map((each) => each.filter(({ group }) => group === whole[0])) : hits;
  }

  /** The contests whose title stands in this question. */
  ownersOf(group: string): Wanted[] {
    const owners =
      this.ownersOfGroup.get(group) ??
      this.listed.titlesAndSlugs.findIn(group).flatMap(({ key }) => this.listed.listsOfTitle.get(key) ?? []);
    this.ownersOfGroup.set(group, owners);
    return owners;
  }

  /** By its text, or else by its column's letter. Empty text stands for no label. */
  private labelsCalled(match: string, inScope: (label: Label) => boolean): Label[] {
    if (match === "") return [];
    const labels = this.labels.filter(inScope);
    const letter = match.replace(/^column /i, "").toUpperCase();
    const isMatch = (text: string): boolean => nameKey(text) === nameKey(match);
    const either = labels.filter(({ text, name }) => isMatch(text) || isMatch(name));
    const called = preferring(either, ({ text }) => isMatch(text));
    return called.length > 0 ? called : labels.filter((label) => label.letter === letter);
  }
}

export function preferring<T>(items: readonly T[], isBetter: (item: T) => boolean): T[] {
  return items.some(isBetter) ? items.filter(isBetter) : [...items];
}
