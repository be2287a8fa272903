// Writes known ballots as each tool would. The layouts follow the samples in layouts/.
import Papa from "papaparse";
import writeXlsxFile from "write-excel-file/node";
import { BLANK_PAPER, typingSheetHeader } from "../lib/readers/layouts/typing-sheet.ts";
import type { ReadOptions } from "../lib/readers/read.ts";

/** Null is a blank. Among ticks, 1 is a tick and 0 is none. */
export type Scores = readonly (number | null)[];

export interface PollRace {
  readonly title: string;
  readonly names: readonly string[];
}

export interface Paper {
  /** For each race. Null where the paper lacks it. */
  readonly votes: readonly (Scores | null)[];
  readonly voters: number;
}

export interface Poll {
  readonly races: readonly PollRace[];
  readonly papers: readonly Paper[];
}

export interface Writer {
  readonly holds: "scores" | "whole scores" | "ticks";
  /** A row can stand for several voters. */
  readonly hasCounts?: boolean;
  readonly hasOneRace?: boolean;
  /** A row has only a few cells. */
  readonly isNarrow?: boolean;
  /** It is no table, so its first rows decide nothing. */
  readonly isUnsampled?: boolean;
  /** It cannot tell a wholly blank paper from none. */
  readonly losesBlanks?: boolean;
  /** A blank has no row. */
  readonly isLongForm?: boolean;
  /** A record shows that it has a race, even where it scores nobody. */
  readonly marksRaces?: boolean;
  /** A race is for one contest only. */
  readonly namesContests?: boolean;
  /** What its reader has to be told. */
  readonly options?: ReadOptions;
  write(poll: Poll): string | Uint8Array | Promise<Uint8Array>;
}

type Cell = string | number | null;
type Rows = readonly (readonly Cell[])[];

const TIME = "2026-03-01 10:10:00";
const WORDS = ["Awful", "Poor", "Fair", "Good", "Fine", "Superb"];

const csv = (rows: Rows, config: Papa.UnparseConfig = {}): string => Papa.unparse(rows as Cell[][], config);
const idOf = (at: number): string => `paper-${at}`;
const sheetRows = (rows: Rows): Cell[][] => rows.map((row) => row.map((cell) => (cell === "" ? null : cell)));
const tickedIn = ({ names }: PollRace, scores: Scores | null): string[] => names.filter((_, at) => scores?.[at]);

function headings(
  { races }: Poll,
  heading: (name: string, title: string, at: number) => Cell = (name) => name,
): Cell[] {
  return races.flatMap(({ title, names }) => names.map((name, at) => heading(name, title, at)));
}

/** A row for each paper: what `start` gives, and then a cell for each candidate. */
function body(
  { races, papers }: Poll,
  start: (at: number, paper: Paper) => Cell[],
  cell: (score: number, name: string, at: number) => Cell = (score) => score,
): Cell[][] {
  return papers.map((paper, row) => [
    ...start(row, paper),
    ...races.flatMap(({ names }, race) =>
      names.map((name, at) => {
        const score = paper.votes[race]?.[at] ?? null;
        return score === null ? null : cell(score, name, at);
      }),
    ),
  ]);
}

function plain(poll: Poll, cell?: Parameters<typeof body>[2]): Cell[][] {
  return [["Voter ID", ...headings(poll)], ...body(poll, (at) => [idOf(at)], cell)];
}

/** A cell of ticked names for each race. */
function tickedBody({ races, papers }: Poll, start: (at: number, paper: Paper) => Cell[], separator: string): Cell[][] {
  return papers.map((paper, row) => [
    ...start(row, paper),
    ...races.map((race, at) => tickedIn(race, paper.votes[at]).join(separator)),
  ]);
}

/** Voter, race, candidate and score, a candidate at a time, so that no voter's rows are together. */
function longRows({ races, papers }: Poll, isWritten: (score: number | null | undefined) => boolean): Cell[][] {
  return races.flatMap(({ title, names }, race) =>
    names.flatMap((name, at) =>
      papers.flatMap(({ votes }, row) =>
        isWritten(votes[race]?.[at]) ? [[idOf(row), title, name, votes[race]?.[at] ?? null]] : [],
      ),
    ),
  );
}

const withoutRace = (rows: Rows): Rows => rows.map(([voter, , ...rest]) => [voter, ...rest]);

function surveyMonkey(poll: Poll, cell?: Parameters<typeof body>[2]): string {
  return csv([
    ["Respondent ID", "Collector ID", "Start Date", ...headings(poll, (_, title, at) => (at === 0 ? title : ""))],
    ["", "", "", ...headings(poll)],
    ...body(poll, (at) => [11_400_000 + at, 4_400_123, TIME], cell),
  ]);
}

export const WRITERS: Readonly<Record<string, Writer>> = {
  "a plain CSV file": { holds: "scores", write: (poll) => csv(plain(poll)) },
  "quoted cells, decimal commas and UTF-16": {
    holds: "scores",
    write(poll) {
      const rows = plain(poll, (score) => String(score).replace(".", ","));
      return Buffer.from(`\ufeff${csv(rows, { delimiter: ";", quotes: true })}`, "utf16le");
    },
  },
  "counts, empty rows and totals": {
    holds: "scores",
    hasCounts: true,
    write(poll) {
      const header = ["Voter ID", "count", ...headings(poll)];
      const extras = [header.map(() => ""), header, ["Total", 9, ...headings(poll, () => 3)]];
      const rows = body(poll, (at, { voters }) => [idOf(at), voters]);
      return csv([header, ...rows.flatMap((row, at) => (at % 700 === 699 ? [row, ...extras] : [row]))]);
    },
  },
  "grades in words": {
    holds: "whole scores",
    options: { categoryScores: Object.fromEntries(WORDS.map((word, score) => [word, String(score)])) },
    write: (poll) => csv(plain(poll, (score) => WORDS[score])),
  },
  "a workbook": { holds: "scores", write: (poll) => writeXlsxFile(sheetRows(plain(poll))).toBuffer() },
  "typing sheets": {
    holds: "scores",
    namesContests: true,
    write({ races, papers }) {
      const sheets = races.map(({ title, names }, race) => {
        const header = typingSheetHeader({ slug: title, title, candidates: names.map((name) => ({ name })) });
        const rows = papers.flatMap(({ votes: { [race]: own } }, at) =>
          own ? [[at + 1, ...(own.every((score) => score === null) ? [BLANK_PAPER] : own)]] : [],
        );
        return { sheet: title, data: sheetRows([...header, ...rows]) };
      });
      return writeXlsxFile(sheets).toBuffer();
    },
  },
  "Google Forms' grids": {
    holds: "scores",
    write: (poll) =>
      csv([["Timestamp", ...headings(poll, (name, title) => `${title} [${name}]`)], ...body(poll, () => [TIME])]),
  },
  "BetterVoting's CSV": {
    holds: "whole scores",
    write: (poll) =>
      csv([
        ["ballot_id", "precinct", ...headings(poll, (name, title) => `${title}!!${name}`)],
        ...body(poll, (at) => [idOf(at), ""]),
      ]),
  },
  Qualtrics: {
    holds: "whole scores",
    write: (poll) =>
      csv([
        ["StartDate", "Status", "ResponseId", ...headings(poll, (_, title, at) => `Q${title}_${at + 1}`)],
        ["Start Date", "Response Type", "Response ID", ...headings(poll, (name, title) => `${title} - ${name}`)],
        ...body(poll, (at) => [TIME, 0, `R_${at}`]),
        [TIME, "Survey Preview", "R_x", ...headings(poll, () => 5)],
      ]),
  },
  "SurveyMonkey's grids": { holds: "whole scores", write: (poll) => surveyMonkey(poll) },
  LimeSurvey: {
    holds: "whole scores",
    write(poll) {
      const unsent = body(poll, (at) => [at + 1, "", 1]);
      const sent = body(poll, (at) => [unsent.length + at + 1, TIME, 1]);
      return csv([["id", "submitdate", "lastpage", ...headings(poll, (n, t) => `${t} [${n}]`)], ...unsent, ...sent]);
    },
  },
  "Nextcloud Forms": {
    holds: "whole scores",
    write: (poll) =>
      csv([
        ["User ID", "User display name", "Timestamp", ...headings(poll, (name, title) => `${title} (${name})`)],
        ...body(poll, () => ["", "Anonymous user", TIME]),
      ]),
  },
  Loomio: {
    holds: "whole scores",
    losesBlanks: true,
    write: (poll) =>
      csv([
        ["poll_options"],
        ["id", "name"],
        ...headings(poll).map((name, at) => [at, name]),
        ["votes"],
        ["id", "reason_format", ...headings(poll)],
        ...body(poll, (at) => [at, "md"]),
      ]),
  },
  "long form": {
    holds: "scores",
    write: (poll) => csv([["voter", "race", "candidate", "score"], ...longRows(poll, (score) => score !== undefined)]),
  },
  "long form without races": {
    holds: "scores",
    losesBlanks: true,
    isLongForm: true,
    write: (poll) =>
      csv([["voter", "candidate", "score"], ...withoutRace(longRows(poll, (score) => typeof score === "number"))]),
  },
  "long form with a row for every pair": {
    holds: "scores",
    write: (poll) => csv([["voter", "candidate", "score"], ...withoutRace(longRows(poll, () => true))]),
  },
  "BetterVoting's JSON": {
    isUnsampled: true,
    holds: "scores",
    marksRaces: true,
    write: ({ races, papers }) =>
      JSON.stringify({
        Election: {
          races: races.map(({ title, names }) => ({
            ...{ race_id: title, voting_method: "STAR" },
            candidates: names.map((name, at) => ({ candidate_id: at, candidate_name: name })),
          })),
        },
        Ballots: papers.map(({ votes }) => ({
          votes: races.flatMap(({ title }, race) => {
            const scores = votes[race]?.map((score, at) => ({ candidate_id: at, score }));
            return scores ? { race_id: title, scores } : [];
          }),
        })),
      }),
  },
  "a NIST report": {
    isUnsampled: true,
    holds: "whole scores",
    marksRaces: true,
    write: ({ races, papers }) =>
      JSON.stringify({
        Election: [
          {
            Contest: races.map(({ title, names }) => ({
              ...{ "@id": title, VoteVariation: "range" },
              ContestSelection: names.map((name, at) => ({ "@id": `${at}`, Selection: name })),
            })),
          },
        ],
        CVR: papers.map(({ votes }) => {
          const CVRContest = races.flatMap(({ title }, race) => {
            const marks = votes[race]?.flatMap((score, at) =>
              score === null ? [] : { ContestSelectionId: `${at}`, SelectionPosition: [{ NumberVotes: score }] },
            );
            return marks ? { ContestId: title, CVRContestSelection: marks } : [];
          });
          return { CVRSnapshot: [{ CVRContest }] };
        }),
      }),
  },
  ABIF: {
    ...{ holds: "scores", hasCounts: true, hasOneRace: true, marksRaces: true },
    write: ({ races: [{ names }], papers }) =>
      [
        ...names.map((name, at) => `=c${at}:[${name}]`),
        ...papers.map(({ votes: [own], voters }) => {
          return `${voters}: ${own?.flatMap((score, at) => (score === null ? [] : `c${at}/${score}`)).join(", ")}`;
        }),
      ].join("\n"),
  },
  "crosses in a plain table": { holds: "ticks", write: (poll) => csv(plain(poll, (score) => (score ? "x" : ""))) },
  "ticked names in a plain table, with counts": {
    isNarrow: true,
    holds: "ticks",
    hasCounts: true,
    write: (poll) =>
      csv([
        ["Voter ID", "count", ...poll.races.map((_, at) => `Q${at + 1}`)],
        ...tickedBody(poll, (at, { voters }) => [idOf(at), voters], "; "),
      ]),
  },
  "ticked names beside crosses": {
    holds: "ticks",
    write({ races: [first, ...races], papers }) {
      const rest = { races, papers: papers.map((paper) => ({ ...paper, votes: paper.votes.slice(1) })) };
      const start = (at: number): Cell[] => [idOf(at), tickedIn(first, papers[at].votes[0]).join("|")];
      return csv([["Voter ID", first.title, ...headings(rest)], ...body(rest, start, (score) => (score ? "x" : ""))]);
    },
  },
  "Google Forms' boxes, and a question that nobody answers": {
    isNarrow: true,
    holds: "ticks",
    write: (poll) =>
      csv([
        ["Timestamp", "Anything else?", ...poll.races.map(({ title }) => title)],
        ...tickedBody(poll, () => [TIME, ""], ", "),
      ]),
  },
  "Microsoft Forms": {
    isNarrow: true,
    holds: "ticks",
    write: (poll) =>
      csv([
        ["ID", "Start time", "Completion time", ...poll.races.map((_, at) => `Whom do you want in list ${at}?`)],
        ...tickedBody(poll, (at) => [at + 1, TIME, TIME], ";"),
      ]),
  },
  "SurveyMonkey's numbered boxes": {
    holds: "ticks",
    write: (poll) => surveyMonkey(poll, (score, _, at) => (score ? at + 1 : "")),
  },
  Typeform: {
    holds: "ticks",
    write: (poll) =>
      csv([
        ["#", "Network ID", ...headings(poll)],
        ...body(
          poll,
          (at) => [idOf(at), "ab0cf"],
          (score, name) => (score ? name : ""),
        ),
      ]),
  },
  Dominion: {
    holds: "ticks",
    marksRaces: true,
    write: (poll) =>
      csv([
        ["Town Election", "5.17"],
        ["", ...headings(poll, (_, title) => `${title} (Vote For=9)`)],
        ["", ...headings(poll)],
        ["CvrNumber", ...headings(poll, () => "")],
        ...body(poll, (at) => [at + 1]),
      ]),
  },
  "Clear Ballot": {
    holds: "ticks",
    marksRaces: true,
    write: (poll) =>
      csv([
        ["RowNumber", ...headings(poll, (name, title, at) => `Choice_${at}_1:${title}:Vote For 9:${name}:NP`)],
        ...body(poll, (at) => [at + 1]),
      ]),
  },
  "ES&S": {
    holds: "ticks",
    marksRaces: true,
    write: (poll) =>
      csv([
        ["Cast Vote Record", ...headings(poll, (_, title, at) => (at === 0 ? title : ""))],
        ...body(
          poll,
          (at) => [at + 1],
          (score, name) => (score ? name : "undervote"),
        ),
      ]),
  },
  "approvals in long form": {
    holds: "ticks",
    losesBlanks: true,
    isLongForm: true,
    write: (poll) => csv([["voter", "candidate"], ...longRows(poll, Boolean).map(([voter, , name]) => [voter, name])]),
  },
  PrefLib: {
    ...{ holds: "ticks", hasCounts: true, hasOneRace: true, marksRaces: true },
    write: ({ races: [{ names }], papers }) =>
      [
        "# DATA TYPE: cat",
        `# NUMBER ALTERNATIVES: ${names.length}`,
        "# NUMBER CATEGORIES: 2",
        ...names.map((name, at) => `# ALTERNATIVE NAME ${at + 1}: ${name}`),
        ...papers.map(({ votes: [own], voters }) => {
          const groups = [1, 0].map((wanted) => own?.flatMap((score, at) => (score === wanted ? at + 1 : [])).join());
          return `${voters}: {${groups.join("},{")}}`;
        }),
      ].join("\n"),
  },
  Pabulib: {
    ...{ holds: "ticks", hasOneRace: true, marksRaces: true },
    write: ({ races: [{ names }], papers }) =>
      [
        ...["META", "key;value", "vote_type;approval", "PROJECTS", "project_id;name"],
        ...names.map((name, at) => `${at};${name}`),
        ...["VOTES", "voter_id;vote"],
        ...papers.map(({ votes: [own] }, row) => `${row};${own?.flatMap((score, at) => (score ? at : [])).join()}`),
      ].join("\n"),
  },
};
