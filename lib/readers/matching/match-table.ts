// Lists of candidates against a table: its headings, and the names in its cells. Each pass over it serves them all.
import { InputError } from "../../ballots/input-error.ts";
import { columnLetter, quoted } from "../../ballots/wording.ts";
import { asFault, type Race } from "../race.ts";
import { ReadError } from "../read-error.ts";
import type { Reading } from "../read-options.ts";
import { holdsText, holdsVotes } from "../table/column-profile.ts";
import { assign, candidateColumns, describeColumn, type Column } from "../table/columns.ts";
import { headingKind, repeatedHeading } from "../table/headings.ts";
import { withLateColumns } from "../table/late-columns.ts";
import { findLongForm, longFormRaces } from "../table/long-form.ts";
import { findRaces, type TableRace } from "../table/races.ts";
import { describeTable, withColumns } from "../table/read-table.ts";
import * as refuse from "../table/refusals.ts";
import { scanScores, type ScoreRace } from "../table/score-scan.ts";
import { surveyTable, type Survey } from "../table/survey.ts";
import { holdsBackEmptyRows, TableScan } from "../table/table-scan.ts";
import { sampleRows, type Table } from "../table/table.ts";
import { TickScan } from "../table/tick-scan.ts";
import { namesOf, type Label, type Matched, type Outcome, type Wanted } from "./label.ts";
import { ListedNames } from "./listed-names.ts";
import { locate, type Placing } from "./locate.ts";
import { absentNotices, matchRaces, RaceLabels } from "./match-races.ts";
import { NameFinder } from "./name-finder.ts";
import { addTickedColumns, holdsNearNames } from "./ticked-columns.ts";
import { t } from "../../language/translate.ts";

export async function matchTable(table: Table, options: Reading, lists: readonly Wanted[]): Promise<Matched> {
  const isAlone = lists.some(({ contest }) => !contest);
  const nothing = { outcomes: lists.map(() => null), leftOut: [] };
  const sample = await sampleRows(table);
  if (!isAlone && sample.rows.length < 2) return nothing;
  const sampled = await surveyTable(table, options, sample);
  const survey = await withLateColumns(sampled, unclearColumns(sampled, lists));
  const { columns } = survey;
  try {
    if (survey.ballotRows.length === 0 && survey.isWholeTable) {
      if (isAlone) throw new InputError(t("reader.file.onlyHeader"));
      return nothing;
    }
    const longForm = findLongForm(survey);
    const { outcomes, leftOut } = await (longForm
      ? matchRaces(await longFormRaces(survey, longForm, lists.flatMap(namesOf)), lists)
      : new TableMatch(survey, lists).run());
    // Each of 500 contests cannot carry the columns of all.
    const shown = isAlone || columns.length <= 100 ? columns : columns.filter(({ role }) => role === "count");
    const described = outcomes.map((outcome): Outcome => {
      if (outcome instanceof Error) return withColumns(outcome, shown) as InputError;
      return outcome && describeTable(outcome, survey, isAlone ? shown : shown.filter(({ role }) => role === "count"));
    });
    return { outcomes: described, leftOut };
  } catch (error) {
    throw withColumns(error, columns);
  }
}

/** Those whose heading leaves it open what they hold: ticks, or another contest. */
function unclearColumns({ columns, isWholeTable }: Survey, lists: readonly Wanted[]): Column[] {
  if (isWholeTable) return [];
  const { names: known, titles, listsOfKey } = ListedNames.of(lists);
  const finds = columns.map(({ heading }) => known.findIn(heading).map(({ key }) => key));
  const headed = new Set(finds.flat());
  if (lists.every(({ contest }) => !contest) && [...listsOfKey.keys()].every((key) => headed.has(key))) return [];
  return columns.filter(({ heading, index }) => {
    return finds[index].length === 0 && (headingKind(heading) !== "metadata" || titles.findIn(heading).length > 0);
  });
}

class TableMatch {
  private readonly races: TableRace[];
  private readonly known: NameFinder;
  /** Columns with one listed name in a cell, which could be votes, voters' names or the rows of a table of totals. */
  private readonly unclear: readonly Column[];
  private readonly isAlone: boolean;

  constructor(
    private readonly survey: Survey,
    private readonly lists: readonly Wanted[],
  ) {
    this.isAlone = lists.some(({ contest }) => !contest);
    this.known = ListedNames.of(lists).answers;
    this.races = findRaces(survey);
    this.unclear = addTickedColumns(survey, this.races, lists);
  }

  async run(): Promise<Matched> {
    const { survey, lists, races } = this;
    const titles = races.map(({ title }) => title);
    const ticked = new RaceLabels(await this.tickedRaces(titles));
    const columnOf = this.columnLabels();
    const placings = locate([...columnOf.keys(), ...ticked.labels], lists, titles);
    const placed = placings.map((placing) => (placing instanceof Error ? null : columnsOf(placing, columnOf)));
    const claimed = new Set(placed.flat());
    const strangers = this.settleRoles(claimed);
    if (placings.some((placing) => placing && !(placing instanceof Error))) {
      refuse.severalCounts(survey.columns);
      refuse.doubts(survey.columns.filter((column) => !claimed.has(column) && refuse.mayCount(column)));
    }

    const wanted = new Map<number, ScoreRace>();
    placed.forEach((columns, at) => {
      if (!columns) return;
      const first = columns.find((column) => column !== null);
      const chosen = races.findIndex((race) => first && race.columns.includes(first)) + 1;
      const { options } = lists[at];
      wanted.set(at, {
        names: namesOf(lists[at]),
        columns,
        selection: chosen ? { titles, chosen } : null,
        options,
      });
    });
    const scores =
      wanted.size > 0 ? await scanScores(survey, [...wanted.values()], this.allRaces(placed, strangers)) : null;

    const read = async (at: number, placing: Placing | null): Promise<Outcome> => {
      const race = wanted.get(at);
      if (!race || !scores) return ticked.read(lists[at], placing, placings);
      const own = scores.takers[[...wanted.keys()].indexOf(at)];
      const present = race.columns.filter((column) => column !== null);
      refuse.ranks(present, present);
      if (own.ledger.ballots === 0 && !this.isAlone) return null;
      return own.read(
        scores.scan,
        absentNotices(
          race.names.filter((_, index) => !race.columns[index]),
          false,
        ),
      );
    };
    const outcomes: Outcome[] = [];
    for (const [at, placing] of placings.entries()) {
      const isUnplaced = placing === null || placing instanceof Error;
      const fault = isUnplaced && (this.rankedRace(lists[at]) ?? this.namesInCells(lists[at], columnOf));
      outcomes.push(fault || (placing instanceof Error ? placing : await read(at, placing).catch(asFault)));
    }
    const used = new Set(
      placings
        .flatMap((placing) => (placing instanceof Error ? [] : (placing ?? [])))
        .map((label) => label?.raceNumber),
    );
    races.forEach(({ columns }, at) => {
      for (const column of columns)
        if (column.role === "ticks" && !used.has(at + 1)) assign(column, "ignore", "otherRace");
    });
    return { outcomes, leftOut: [...strangers.map(describeColumn), ...ticked.leftOut()] };
  }

  /** The contests that were found, then the file's other races. One unlisted column is no race. */
  private allRaces(placed: readonly ((Column | null)[] | null)[], strangers: readonly Column[]): (readonly Column[])[] {
    const contests = placed.flatMap((columns) => (columns ? [columns.filter((column) => column !== null)] : []));
    if (this.survey.layout.slug) return contests;
    const claimed = new Set(contests.flat());
    const others = this.races
      .map(({ columns }) => columns)
      .filter((race) => !race.some((column) => claimed.has(column)));
    const taken = new Set(others.flat());
    const loose = this.isAlone ? [] : strangers.filter((column) => !taken.has(column));
    return [...contests, ...others, ...(loose.length > 1 ? [loose] : [])];
  }

  /** The better account of a list that has no single match, if a ranked race has its names. */
  private rankedRace(wanted: Wanted): InputError | null {
    if (!this.survey.columns.some(({ holdsRanks }) => holdsRanks)) return null;
    const own = new NameFinder(namesOf(wanted));
    const namesIn = ({ name, profile }: Column): string[] => [name, ...profile.texts].filter((text) => own.has(text));
    const ranked = this.survey.columns.filter((column) => column.holdsRanks && namesIn(column).length > 0);
    return new Set(ranked.flatMap(namesIn)).size > 1 ? refuse.rankedRace(ranked[0]) : null;
  }

  private async tickedRaces(titles: readonly string[]): Promise<Race[]> {
    const { survey, races } = this;
    const inRaces = new Set(races.flatMap(({ columns }) => columns));
    const loose = candidateColumns(survey.columns).filter(
      (column) => !inRaces.has(column) && !holdsText(column.profile),
    );
    const all = [...races.map(({ columns }) => columns), ...(loose.length > 1 ? [loose] : [])];
    const holdsBack = holdsBackEmptyRows(survey, all);
    const scans = races.flatMap(({ columns }, at) =>
      columns.every(({ role }) => role === "ticks") ? { ticks: new TickScan(columns, holdsBack), chosen: at + 1 } : [],
    );
    if (scans.length === 0) return [];
    const scan = await TableScan.run(
      survey,
      scans.map(({ ticks }) => ticks),
      { races: all },
    );
    return scans.map(({ ticks, chosen }) => ticks.toRace(scan, { titles, chosen }, (text) => this.known.has(text)));
  }

  /** Whatever was guessed of a column, its heading may be a listed name. */
  private columnLabels(): Map<Label, Column> {
    const { columns, table, layout } = this.survey;
    const numberOf = new Map(this.races.flatMap((race, at) => race.columns.map((column) => [column, at + 1] as const)));
    const sheet = table.sheet?.titles[table.sheet.chosen - 1];
    const open = columns.filter(({ role, fixedBy, reason }) => {
      return fixedBy ? role === "candidate" || reason === "writeIn" : role !== "ticks";
    });
    const headings = new Set(columns.map(({ heading }) => heading));
    return new Map(
      open.map((column) => {
        const { index, heading, race = null, profile } = column;
        const name = repeatedHeading(heading, headings) ?? column.name;
        const isUnlikely = holdsText(profile) || (column.role === "ignore" && !holdsVotes(profile));
        const place = { letter: columnLetter(index), raceNumber: numberOf.get(column), sheet, slug: layout.slug };
        return [{ text: heading, name, race, isUnlikely, ...place }, column];
      }),
    );
  }

  /** Returns the columns that hold votes for nobody on a list. */
  private settleRoles(claimed: ReadonlySet<Column | null>): Column[] {
    const { columns } = this.survey;
    const races = new Set([...claimed].map((column) => column?.race));
    const strangers = columns.filter((column) => !claimed.has(column) && column.role === "candidate");
    for (const column of strangers) {
      assign(column, "ignore", column.race !== undefined && !races.has(column.race) ? "otherRace" : "unlisted");
    }
    for (const column of claimed) if (column) assign(column, "candidate", null);
    return strangers.filter(({ profile, doubt }) => holdsVotes(profile) && (!doubt || doubt === "repeated"));
  }

  /** The better account of a list that no heading matches, if its names stand in a column's cells. */
  private namesInCells(wanted: Wanted, columnOf: ReadonlyMap<Label, Column>): InputError | null {
    if (this.unclear.length === 0 || Object.keys(wanted.options.matches ?? {}).length > 0) return null;
    const own = new NameFinder(namesOf(wanted));
    if ([...columnOf.keys()].some(({ text }) => own.findIn(text).length > 0)) return null;
    const holding = this.unclear.filter((column) => {
      return column.profile.texts.some((text) => own.has(text)) || holdsNearNames(column, namesOf(wanted));
    });
    const [column] = holding;
    if (!column) return null;
    refuse.ranks(holding, holding);
    const name = column.profile.texts.find((text) => own.has(text)) ?? namesOf(wanted)[0];
    return new ReadError(t("reader.matching.inCells", { name: quoted(name), column: describeColumn(column) }), [], {
      option: "columns",
      doubtful: holding.map(({ index }) => index + 1),
    });
  }
}

/** Null unless every label is a column's. */
function columnsOf(placing: Placing | null, columnOf: ReadonlyMap<Label, Column>): (Column | null)[] | null {
  const columns = placing?.map((label) => label && columnOf.get(label));
  return columns?.some(Boolean) && !columns.includes(undefined) ? (columns as (Column | null)[]) : null;
}
