// The names and titles of all lists, ready to be looked for.
import { namesOf, type Wanted } from "./label.ts";
import { matchKey, NameFinder } from "./name-finder.ts";

export class ListedNames {
  private static readonly made = new WeakMap<readonly Wanted[], ListedNames>();

  readonly names: NameFinder;
  /** Also what the user has matched them to. */
  readonly answers: NameFinder;
  readonly titles: NameFinder;
  readonly titlesAndSlugs: NameFinder;
  readonly keysOfList: ReadonlyMap<Wanted, readonly string[]>;
  readonly listsOfKey = new Map<string, Wanted[]>();
  readonly listsOfTitle = new Map<string, Wanted[]>();

  /** Once for all sheets, since a workbook may have one for each of hundreds of lists. */
  static of(lists: readonly Wanted[]): ListedNames {
    const listed = this.made.get(lists) ?? new ListedNames(lists);
    this.made.set(lists, listed);
    return listed;
  }

  private constructor(lists: readonly Wanted[]) {
    const names = lists.flatMap(namesOf);
    const matches = lists.flatMap(({ options }) => Object.values(options.matches ?? {}).filter(Boolean));
    this.names = new NameFinder(names);
    this.answers = new NameFinder([...names, ...matches]);
    this.titles = new NameFinder(lists.flatMap(({ contest }) => contest?.title ?? []));
    this.titlesAndSlugs = new NameFinder(lists.flatMap(titlesOf));
    this.keysOfList = new Map(lists.map((wanted) => [wanted, namesOf(wanted).map(matchKey)]));
    for (const [wanted, keys] of this.keysOfList) {
      for (const key of keys) append(this.listsOfKey, key, wanted);
      for (const title of titlesOf(wanted)) append(this.listsOfTitle, matchKey(title), wanted);
    }
  }
}

export function titlesOf({ contest }: Wanted): string[] {
  return contest ? [contest.title, contest.slug] : [];
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}
