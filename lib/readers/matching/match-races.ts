// Lists of candidates against races that name their own.
import { allocateLevels, blankLevel, type Ballots } from "../../ballots/ballots.ts";
import { rearrangeBallots } from "../../ballots/combine.ts";
import { fitScale, parseRange, scoreTexts } from "../../ballots/scale.ts";
import { parseFraction } from "../../ballots/fraction.ts";
import { summarizeCandidates } from "../../ballots/summary.ts";
import { quoted } from "../../ballots/wording.ts";
import { asFault, type Race } from "../race.ts";
import { ReadError } from "../read-error.ts";
import { leftOutAs, type LeftOut } from "../read-report.ts";
import { withLeftOut, type ReadResult } from "../read-result.ts";
import { namesOf, type Label, type Matched, type Outcome, type Wanted } from "./label.ts";
import { locate, type Placing } from "./locate.ts";
import { matchKey } from "./name-finder.ts";
import { t } from "../../language/translate.ts";
import { shortList } from "../../language/short-list.ts";

export async function matchRaces(races: readonly Race[], lists: readonly Wanted[]): Promise<Matched> {
  const named = new RaceLabels(races);
  const outcomes: Outcome[] = [];
  const placings = locate(named.labels, lists, races[0]?.selection?.titles ?? []);
  for (const [at, placing] of placings.entries()) {
    outcomes.push(placing instanceof Error ? placing : await named.read(lists[at], placing, placings).catch(asFault));
  }
  return { outcomes, leftOut: named.leftOut() };
}

function titleOf({ selection }: Race): string | null {
  return selection?.titles[selection.chosen - 1] ?? null;
}

/** The names of some races as labels, and the way back from a placing to ballots. */
export class RaceLabels {
  readonly labels: Label[];
  private readonly origins = new Map<Label | null, { race: Race; name: string }>();
  private readonly used = new Set<Race | undefined>();

  constructor(private readonly races: readonly Race[]) {
    this.labels = races.flatMap((race) =>
      race.names.map((name) => {
        const label = {
          text: name,
          name,
          race: titleOf(race),
          raceNumber: race.selection?.chosen,
          isTick: race.listsOnlyTicked,
          isTyped: race.part !== undefined,
          isRare: race.rareNames?.has(name),
        };
        this.origins.set(label, { race, name });
        return label;
      }),
    );
  }

  /** `all` are the placings of every list. */
  async read(wanted: Wanted, placing: Placing | null, all: readonly (Placing | Error | null)[]): Promise<Outcome> {
    const found = namesOf(wanted).map((_, at) => this.origins.get(placing?.[at] ?? null));
    const [race = this.untickedRace(wanted), other] = new Set(found.flatMap((origin) => origin?.race ?? []));
    this.used.add(race);
    if (other || placing?.some((label, at) => label && !found[at])) {
      const help = { option: "race", choices: race?.selection?.titles } as const;
      throw new ReadError(t("reader.matching.differentRaces"), [], help);
    }
    if (!race) return null;
    // A match adds to a name that is typed in each row, since voters may have had both spellings.
    const spellings = namesOf(wanted).map((name, at) => {
      const matched = found[at]?.name;
      if (matched === undefined) return [];
      const isAlias = race.part && matchKey(matched) !== matchKey(name);
      return [matched, ...(isAlias ? race.names.filter((own) => matchKey(own) === matchKey(name)) : [])];
    });
    const isShared = all.some((each) => {
      return each !== placing && !(each instanceof Error) && each?.some((l) => this.origins.get(l)?.race === race);
    });
    const names = new Set(spellings.flat());
    const own = (names.size > 0 && race.part?.({ names, isContest: wanted.contest !== null, isShared })) || race;
    if (own.isEmpty && wanted.contest) return null;
    const read = await own.read(wanted.options);
    const placed = all.flatMap((each) =>
      each instanceof Error ? [] : (each ?? []).map((label) => this.origins.get(label)),
    );
    const standing = new Set([...names, ...placed.flatMap((origin) => (origin?.race === race ? origin.name : []))]);
    return keepListed(withLeftOut(read, strangersIn(read.ballots, standing)), race, namesOf(wanted), spellings);
  }

  /** The races that no list has read. */
  leftOut(): string[] {
    const unused = this.races.filter((race) => !this.used.has(race) && !race.isEmpty && race.names.length > 0);
    return unused.map((race) =>
      titleOf(race) ? `the race ${quoted(titleOf(race) ?? "")}` : `ballots for ${quoted(race.names[0])} and others`,
    );
  }

  /** A contest in which nobody ticked anyone is known by its title alone. */
  private untickedRace(wanted: Wanted): Race | undefined {
    const { contest } = wanted;
    const race = this.races.find((each) => contest && matchKey(titleOf(each) ?? "") === matchKey(contest.title));
    if (!race?.listsOnlyTicked || race.names.length === 0) return race?.listsOnlyTicked ? race : undefined;
    throw new ReadError(`No answer in ${quoted(titleOf(race) ?? "")} is one of the contest's candidates.`, [], {
      ...{ option: "matches", choices: race.names.slice(0, 100) },
      names: namesOf(wanted).slice(0, 20),
    });
  }
}

function strangersIn(ballots: Ballots, standing: ReadonlySet<string>): LeftOut[] {
  if (ballots.candidates.every((name) => standing.has(name))) return [];
  return summarizeCandidates(ballots).flatMap(({ scoredBy, histogram }, at) => {
    const name = ballots.candidates[at];
    return standing.has(name) ? [] : leftOutAs(name, scoredBy - histogram[0]);
  });
}

function keepListed(read: ReadResult, race: Race, names: string[], spellings: string[][]): ReadResult {
  const places = spellings.map((own) => own.map((name) => read.ballots.candidates.indexOf(name)));
  const sources = places.map(([first = null]) => first);
  const ballots = inFewestSteps(
    rearrangeBallots(names, [{ ballots: withSpellingsJoined(read.ballots, places), sources }]),
  );
  const kept = new Set(spellings.flat());
  const unlisted = race.names.filter((name) => !kept.has(name));
  const shown = unlisted.filter((name) => !race.rareNames?.has(name)).map((name) => quoted(name));
  const absent = names.filter((_, at) => sources[at] === null);
  const leftOut = { count: unlisted.length, names: shortList(shown, unlisted.length, 20) };
  const notices = [
    ...read.report.notices,
    ...(unlisted.length > 0
      ? [t(shown.length > 0 ? "reader.matching.leftOutThese" : "reader.matching.leftOut", leftOut)]
      : []),
    ...absentNotices(absent, race.listsOnlyTicked),
  ];
  const ids = read.report.sourceIds;
  const sourceIds = ids && sources.map((source) => (source === null ? "" : ids[source]));
  return { ...read, ballots, report: { ...read.report, blanks: countBlanks(ballots), sourceIds, notices } };
}

/** Gives the first of each pair of places the better of a ballot's two scores. */
function withSpellingsJoined(ballots: Ballots, places: readonly (readonly number[])[]): Ballots {
  const pairs = places.filter(({ length }) => length > 1);
  if (pairs.length === 0) return ballots;
  const [levels, blank] = [ballots.levels.slice(), blankLevel(ballots.scale)];
  for (let at = 0; at < levels.length; at += ballots.candidates.length) {
    for (const [first, second] of pairs) {
      const [own, other] = [levels[at + first], levels[at + second]];
      if (own === blank || (other !== blank && other > own)) levels[at + first] = other;
    }
  }
  return { ...ballots, levels };
}

/** The half points may all have been an unlisted candidate's. The published ballots must give the same scale again. */
function inFewestSteps(ballots: Ballots): Ballots {
  const { scale: own, levels: old } = ballots;
  const range = parseRange(`${own.min}..${own.max}`);
  if (fitScale(range, []).steps === own.steps) return ballots;
  const used = new Set(old);
  const scores = scoreTexts(own).flatMap((text, level) => (used.has(level) && parseFraction(text)) || []);
  const scale = fitScale(range, scores);
  if (scale.steps === own.steps) return ballots;
  const levels = allocateLevels(scale, old.length);
  // Rounding up takes a blank to the new one.
  old.forEach((level, at) => (levels[at] = Math.ceil((level * scale.steps) / own.steps)));
  return { ...ballots, scale, levels };
}

export function absentNotices(names: readonly string[], isTicks: boolean): string[] {
  if (names.length === 0) return [];
  const who = shortList(names.map((name) => quoted(name)));
  return [t(isTicks ? "reader.matching.unticked" : "reader.matching.absent", { names: who })];
}

function countBlanks({ candidates, levels, counts, scale }: Ballots): number {
  let blanks = 0;
  for (let at = levels.indexOf(blankLevel(scale)); at >= 0; at = levels.indexOf(blankLevel(scale), at + 1)) {
    blanks += counts[Math.floor(at / candidates.length)];
  }
  return blanks;
}
