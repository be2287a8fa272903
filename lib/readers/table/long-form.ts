// A table with a row for each score: voter, candidate, score. Its rows may come in any order.
import { unguardText } from "../../ballots/csv-cell.ts";
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { checkCandidateCount, checkNames, compareNames, nameKey, tidyName } from "../../ballots/names.ts";
import type { Doubt } from "../doubts.ts";
import { racesWanted, type Race } from "../race.ts";
import { ReadError } from "../read-error.ts";
import type { Reading } from "../read-options.ts";
import type { Selection } from "../read-report.ts";
import { ranksAreNotScores, readResult, type ReadResult } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import { FAULTS_LISTED, faultsError, type Fault } from "../scores/faults.ts";
import { APPROVAL, settle } from "../scores/settle.ts";
import { CODE, Tally } from "../scores/tally.ts";
import { quoted } from "../../ballots/wording.ts";
import { holdsVotes } from "./column-profile.ts";
import { assign, describeColumn, type Column } from "./columns.ts";
import { headingKind, longFormColumn } from "./headings.ts";
import { RowFilter } from "./row-filter.ts";
import { RowMarks } from "./row-marks.ts";
import type { Survey } from "./survey.ts";
import { holdsTickedNames } from "./ticked-names.ts";
import { Turnout } from "./turnout.ts";
import { t } from "../../language/translate.ts";

interface LongForm {
  readonly voter: Column;
  readonly name: Column;
  /** Without one, a row is an approval. */
  readonly score: Column | undefined;
  readonly race: Column | undefined;
}

/** Numbers each distinct text in the order of first sight. */
class Numbering extends Map<string, number> {
  numberOf(text: string): number {
    if (!this.has(text)) this.set(text, this.size);
    return this.get(text) ?? 0;
  }
}

/** Each row as four numbers; `previous` chains the rows of one voter. */
const FIELD = { previous: 0, name: 1, score: 2, row: 3, size: 4 } as const;

interface Rows {
  readonly names: Numbering;
  readonly scores: Numbering;
  /** Where each voter's last row starts in `fields`. */
  readonly lastOfVoter: Map<string, number>;
  fields: Int32Array;
  readonly ledger: RowLedger;
}

/** What is read of a race. */
interface Part {
  readonly candidates: readonly string[];
  /** Where each voter's last row starts in `fields`. */
  readonly voters: readonly number[];
  /** Of the rows that count. */
  readonly ledger: RowLedger;
  readonly doubts?: readonly Doubt[];
}

export function findLongForm({ columns, layout }: Survey): LongForm | null {
  const headings = columns.map(({ heading, fixedBy }) => (fixedBy ? "" : heading));
  const find = (part: Parameters<typeof longFormColumn>[1]): Column | undefined =>
    columns.find(({ role }) => role === part) ?? columns[longFormColumn(headings, part)];
  const [voter, name, score, race] = [find("voter"), find("name"), find("score"), find("race")];
  if (columns.some(({ role }) => role === "voter" || role === "name" || role === "score")) {
    if (voter && name) return { voter, name, score, race };
    throw new ReadError(t("reader.longForm.needsColumns"), [], {
      option: "columns",
    });
  }
  if (!voter || !name || (!score && holdsTickedNames(name.profile.texts, layout.tickSeparator))) return null;
  const rank = find("rank");
  const others = columns.filter((column) => {
    const isPart = [voter, name, score, race, rank].includes(column) || /id$/i.test(column.heading);
    return (
      !isPart && column.role === "candidate" && holdsVotes(column.profile) && headingKind(column.heading) === "other"
    );
  });
  if (others.length > (score ? 1 : 0)) return null;
  if (rank && !score) throw ranksAreNotScores("table");
  return { voter, name, score, race };
}

/** `listedNames` are the names of a list, under which all their spellings are gathered. */
export async function longFormRaces(
  survey: Survey,
  form: LongForm,
  listedNames: readonly string[] = [],
): Promise<Race[]> {
  for (const column of survey.columns) {
    const role = (["voter", "name", "score"] as const).find((part) => form[part] === column);
    if (!role && (column.role === "count" || (!column.fixedBy && headingKind(column.heading) === "count"))) {
      const message = t("reader.longForm.noCount", { column: describeColumn(column) });
      throw new ReadError(message, [], { option: "columns", doubtful: [column.index + 1] });
    }
    assign(column, role ?? "ignore", role ? "longForm" : "unused");
  }
  const titles = form.race ? await raceTitles(survey, form.race) : [""];
  const wanted = form.race ? racesWanted(titles, survey.options) : [0];
  const rowsOfRace = new Map(wanted.map((index) => [titles[index], noRows()]));
  const ledger = new RowLedger(survey.options);
  const rowCount = await collectRows(survey, form, rowsOfRace, ledger, listedNames);
  return [...rowsOfRace.values()].map((rows, at) => {
    const selection = form.race ? { titles, chosen: wanted[at] + 1 } : null;
    // Sorted, since the order of first sight would let the order of rows show in what is published.
    const names = [...rows.names.keys()].sort(compareNames);
    const reading = (part: Part): Pick<Race, "isEmpty" | "read"> => ({
      isEmpty: part.ledger.ballots === 0,
      read(options: Reading): ReadResult {
        const joined = { ...part, ledger: ledger.withRace(part.ledger, rowCount) };
        return readRace({ ...survey, options }, form, rows, names, joined, selection);
      },
    });
    const everyone = { candidates: names, voters: [...rows.lastOfVoter.values()], ledger: rows.ledger };
    const part: Race["part"] = ({ names: listed, isContest, isShared }) => {
      const candidates = names.filter((name) => listed.has(name));
      // As in a wide table, one unlisted name is no contest. A race column says by itself who has a ballot.
      const hasOthers = isShared || (isContest && !form.race && names.length - candidates.length > 1);
      return reading(hasOthers ? votersFor(survey, form, rows, candidates) : { ...everyone, candidates });
    };
    return { selection, names, listsOnlyTicked: !form.score, ...reading(everyone), part };
  });
}

/** A voter with no row for any of a contest's candidates has no ballot in it. One with only empty rows may have. */
function votersFor({ options }: Survey, form: LongForm, rows: Rows, candidates: readonly string[]): Part {
  const { fields } = rows;
  // Nothing says which other names belong together, so each is a race of its own.
  const raceOf = [...rows.names.keys()].map((name, at) => (candidates.includes(name) ? 0 : at + 1));
  const noScore = form.score && rows.scores.get("");
  const [ledger, turnout] = [new RowLedger({}), new Turnout()];
  const [voters, empty]: number[][] = [[], []];
  for (const last of rows.lastOfVoter.values()) {
    const scored = new Set<number>();
    let ownRows = 0;
    for (let at = last; at >= 0; at = fields[at + FIELD.previous]) {
      const race = raceOf[fields[at + FIELD.name]];
      if (race === 0) ownRows++;
      if (fields[at + FIELD.score] !== noScore) scored.add(race);
    }
    if (ownRows === 0) continue;
    turnout.add(scored, ownRows, 1);
    if (scored.has(0)) ledger.ballots += ownRows;
    (scored.has(0) ? voters : empty).push(last);
  }
  const blank = turnout.blankBallots(0, options.emptyRows);
  ledger.ballots += blank.rows;
  return { candidates, voters: blank.rows > 0 ? voters.concat(empty) : voters, ledger, doubts: blank.doubts };
}

function noRows(): Rows {
  const [names, scores] = [new Numbering(), new Numbering()];
  return { names, scores, lastOfVoter: new Map(), fields: new Int32Array(1_024), ledger: new RowLedger({}) };
}

function readRace(
  survey: Survey,
  form: LongForm,
  rows: Rows,
  names: readonly string[],
  part: Part,
  race: Selection | null,
): ReadResult {
  if (rows.lastOfVoter.size === 0) throw new InputError(t("reader.file.onlyHeader"));
  checkNames(names, () => describeColumn(form.name));

  const rankSigns = {
    title: `${race?.titles[race.chosen - 1] ?? ""} ${form.score?.heading}`.trim(),
    candidates: names.length,
  };
  const settled = settle(tallyRows(survey, form, rows, part), {
    candidates: part.candidates,
    options: survey.options,
    ...(form.score ? { rankSigns } : { declared: APPROVAL, emptyCells: "lowest" }),
    placeOf: (row) => t("reader.at.cell", { row, what: describeColumn(form.score ?? form.name) }),
  });
  const notices = [t("reader.longForm.unlisted", { meaning: settled.emptyCells })];
  return readResult(survey.layout.format === "polis" ? "polis" : "long-form", settled, part.ledger, {
    race,
    notices,
    doubts: part.doubts,
  });
}

async function forEachRow(
  { table, layout, options, read }: Survey,
  ledger: RowLedger,
  take: (cells: readonly string[], row: number) => void,
): Promise<void> {
  const filter = new RowFilter({ table, layout, options: { ...options, emptyRows: "skip" }, read }, ledger, take);
  await table.scan({
    row(cells, number) {
      filter.row(cells, number);
      return true;
    },
  });
  filter.finish();
}

async function raceTitles(survey: Survey, column: Column): Promise<string[]> {
  const titles = new Set<string>();
  await forEachRow(survey, new RowLedger(survey.options), (cells) => {
    titles.add(tidyName(cells[column.index] ?? ""));
    if (titles.size > LIMITS.candidates) {
      throw new InputError(t("reader.limits.races", { column: describeColumn(column), limit: LIMITS.candidates }));
    }
  });
  return [...titles].sort(compareNames);
}

/** Returns how many rows belong to any race. */
async function collectRows(
  survey: Survey,
  form: LongForm,
  rowsOfRace: ReadonlyMap<string, Rows>,
  ledger: RowLedger,
  listedNames: readonly string[],
): Promise<number> {
  const width = Math.max(form.voter.index, form.name.index) + 1;
  const spellings = new Map(listedNames.map((name) => [nameKey(name), name]));
  const marks = new RowMarks(survey);
  const marked: Fault[] = [];
  let [rowCount, kept] = [0, 0];
  await forEachRow(survey, ledger, (cells, row) => {
    const cell = (column: Column | undefined): string => tidyName((column && cells[column.index]) ?? "");
    const rows = rowsOfRace.get(cell(form.race));
    rowCount++;
    if (!rows) return;
    const mark = marks.faultIn(cells, row);
    if (mark && marked.length < FAULTS_LISTED) marked.push(mark);
    const { names, scores, lastOfVoter } = rows;
    const [voter, written] = [cell(form.voter), unguardText(cell(form.name))];
    const name =
      listedNames.length === 0 || names.has(written) ? written : (spellings.get(nameKey(written)) ?? written);
    if (voter === "" || name === "" || cells.length < width) {
      throw new InputError(
        t("reader.longForm.emptyCell", { row, column: describeColumn(voter === "" ? form.voter : form.name) }),
      );
    }
    if (cells.some((text, index) => text.trim() !== "" && index >= survey.layout.header.cells.length)) {
      throw new InputError(t("reader.rows.tooLong", { row }));
    }
    const at = FIELD.size * rows.ledger.ballots++;
    if (++kept > LIMITS.longFormRows) {
      throw new InputError(t("reader.limits.longForm", { limit: LIMITS.longFormRows }));
    }
    if (at === rows.fields.length) {
      const larger = new Int32Array(2 * at);
      larger.set(rows.fields);
      rows.fields = larger;
    }
    const { fields } = rows;
    fields[at + FIELD.previous] = lastOfVoter.get(voter) ?? -1;
    fields[at + FIELD.name] = names.numberOf(name);
    fields[at + FIELD.score] = scores.numberOf(cell(form.score));
    fields[at + FIELD.row] = row;
    lastOfVoter.set(voter, at);
    checkCandidateCount(names.size);
  });
  if (marked.length > 0) throw faultsError(marked, []);
  return rowCount;
}

function tallyRows({ read }: Survey, form: LongForm, rows: Rows, { candidates, voters }: Part): Tally {
  const { fields } = rows;
  const tally = new Tally(candidates.length);
  const candidateOf = [...rows.names.keys()].map((name) => candidates.indexOf(name));
  const texts = [...rows.scores.keys()];
  const codes = texts.map((text) => (form.score ? tally.codeOf(read(text), text) : CODE.yes));
  const rowOf = new Int32Array(candidates.length);
  for (const last of voters) {
    tally.startSparse();
    for (let at = last; at >= 0; at = fields[at + FIELD.previous]) {
      const [candidate, score, row] = [
        candidateOf[fields[at + FIELD.name]],
        fields[at + FIELD.score],
        fields[at + FIELD.row],
      ];
      if (candidate < 0) continue;
      if (tally.isListed(candidate)) {
        const other = rowOf[candidate];
        tally.fault(row, () => t("reader.longForm.twice", { row, other, name: quoted(candidates[candidate]) }));
      }
      rowOf[candidate] = row;
      tally.put(candidate, codes[score], row, texts[score]);
    }
    tally.fillUnlisted(CODE.empty, fields[last + FIELD.row]);
    tally.add(1);
  }
  return tally;
}
