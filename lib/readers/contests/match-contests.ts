import { InputError } from "../../ballots/input-error.ts";
import { formatRange, parseRange } from "../../ballots/scale.ts";
import { listed, quoted } from "../../ballots/wording.ts";
import { combineResults, earlierCopy, type NamedFile } from "../combine.ts";
import { reportNotices } from "../describe-report.ts";
import { askAboutDoubts, doubtUnder } from "../doubts.ts";
import type { Matched, Outcome, Wanted } from "../matching/label.ts";
import { matchFile } from "../matching/match-file.ts";
import { openFile } from "../open.ts";
import { asFault } from "../race.ts";
import { readHelp } from "../read-error.ts";
import type { Reading } from "../read-options.ts";
import type { ReadResult } from "../read-result.ts";
import { findRepeat } from "../repeats/find-repeat.ts";
import { traceOf } from "../repeats/trace.ts";
import { storable } from "../storable.ts";
import { readBallots } from "../read.ts";
import {
  ONLY_CONTEST,
  type ContestsMatch,
  type ContestToFill,
  type FileAnswer,
  type MatchedFile,
  type Question,
} from "./matching.ts";

/** Sorts the ballots of several files into contests. A file's faults come back as questions. */
export async function matchContests(
  files: readonly NamedFile[],
  contests: readonly ContestToFill[],
  answers: readonly FileAnswer[] = [],
): Promise<ContestsMatch<ReadResult>> {
  const parts = contests.map((): (ReadResult & { file: number; name: string })[] => []);
  const questions: Question[] = [];
  const matchedFiles: MatchedFile[] = [];
  for (const [file, { name }] of files.entries()) {
    const own = answers.filter((answer) => (answer.file ?? file) === file);
    const { outcomes, leftOut } = await readFile(files, file, contests, own).catch((error: unknown): Matched => {
      if (!(error instanceof InputError)) throw error;
      questions.push(toQuestion(file, null, error));
      return { outcomes: [], leftOut: [] };
    });
    const results = new Map<string, ReadResult>();
    outcomes.forEach((outcome, at) => {
      if (outcome instanceof Error) addQuestion(questions, toQuestion(file, contests[at].slug, outcome));
      else if (outcome) results.set(contests[at].slug, outcome);
    });
    const trace = traceOf(name, results);
    const notRepeated = own.some((answer) => answer.notRepeated);
    const repeat = notRepeated
      ? null
      : findRepeat(
          trace,
          matchedFiles.flatMap((earlier) => earlier.trace ?? []),
        );
    if (repeat) {
      questions.push(toQuestion(file, null, repeat));
      results.clear();
    }
    contests.forEach(({ slug }, at) => {
      const result = results.get(slug);
      if (result) parts[at].push({ ...result, file, name });
    });
    const isSettled = !outcomes.some((outcome) => outcome instanceof Error);
    const warnings =
      leftOut.length > 0 && isSettled ? [`Left out, as no contest has these candidates: ${listed(leftOut)}.`] : [];
    matchedFiles.push(
      storable({ name, contests: [...results.keys()], warnings, notRepeated, ...(!repeat && { trace }) }),
    );
  }

  const filledContests = contests.map(({ slug }, at) => {
    const isOpen = questions.some(({ contest }) => contest === slug);
    const ballots = isOpen || parts[at].length === 0 ? null : combineResults(parts[at]);
    const fromFiles = parts[at].map(({ file, ballots: { voters } }) => ({ file, voters }));
    return { slug, ballots, fromFiles, warnings: ballots ? reportNotices(ballots.report) : [] };
  });
  return { files: matchedFiles, contests: filledContests, questions };
}

function toQuestion(file: number, contest: string | null, error: InputError): Question {
  return { file, contest, message: error.message, details: error.details, help: readHelp(error) ?? {} };
}

/** A word means the same in all of a file's contests, so it is asked about once. */
function addQuestion(questions: Question[], question: Question): void {
  const isAboutWords = ({ file, help }: Question): boolean =>
    file === question.file && help.option === "categoryScores";
  const at = isAboutWords(question) ? questions.findIndex(isAboutWords) : -1;
  if (at < 0) return void questions.push(question);
  const { help } = questions[at];
  const choices = [...new Set([...(help.choices ?? []), ...(question.help.choices ?? [])])];
  questions[at] = { ...questions[at], contest: null, help: { option: "categoryScores", choices } };
}

async function readFile(
  files: readonly NamedFile[],
  file: number,
  contests: readonly ContestToFill[],
  answers: readonly FileAnswer[],
): Promise<Matched> {
  const answerFor = (slug?: string): Partial<FileAnswer> =>
    Object.assign({}, ...answers.filter(({ contest }) => contest === slug));
  const whole = answerFor();
  if (whole.leaveOut) return { outcomes: [], leftOut: [] };
  const copy = await earlierCopy(files, file);
  if (copy) throw new InputError(`This is the same file as ${quoted(copy.name)}. Leave one of them out.`);

  if (contests[0].slug === ONLY_CONTEST) {
    const [{ scale, candidates, withdrawn, isPart, ...rules }] = contests;
    const options: Reading = { ...whole, scale, candidates, withdrawn, isPart: isPart || files.length > 1 };
    const result = await readBallots(files[file].source, options);
    askAboutDoubts(result.report.doubts, rules);
    return { outcomes: [result], leftOut: [] };
  }

  const kept = contests.filter(({ slug }) => !answerFor(slug).leaveOut);
  const lists = kept.map(({ slug, title, scale, candidates, withdrawn }): Wanted => {
    const options = { ...joinAnswers(whole, answerFor(slug)), scale, candidates, withdrawn, isPart: true };
    return { contest: { slug, title }, options };
  });

  // Contests share one pass over the file, unless an answer changes how its rows or cells are taken.
  const passes = new Map<string, Promise<Matched>>();
  const outcomes = new Map<string, Outcome>();
  const leftOut: (readonly string[])[] = [];
  for (const [at, { options }] of lists.entries()) {
    const shared = sharedOptions(options);
    const key = JSON.stringify(shared);
    const pass = passes.get(key) ?? readOnce(files[file], shared, lists);
    passes.set(key, pass);
    const matched = await (key === JSON.stringify(sharedOptions(whole)) ? pass : pass.catch(asFault));
    const outcome = matched instanceof Error ? matched : matched.outcomes[at];
    outcomes.set(kept[at].slug, underRules(outcome, kept[at]));
    if (!(matched instanceof Error)) leftOut.push(matched.leftOut);
  }
  if (kept.length === contests.length && [...outcomes.values()].every((outcome) => outcome === null)) {
    const found = leftOut[0]?.length > 0 ? ` It has ${listed(leftOut[0], undefined, 3)}.` : "";
    throw new InputError(
      `The file has no ballot for the candidates of any contest.${found} Correct it, or leave it out.`,
    );
  }
  return { outcomes: contests.map(({ slug }) => outcomes.get(slug) ?? null), leftOut: leftOut[0] ?? [] };
}

/** An answer for one contest adds to those for the whole file: a row skipped for all stays skipped. */
function joinAnswers(whole: FileAnswer, own: FileAnswer): FileAnswer {
  const both = <T>(first?: readonly T[], second?: readonly T[]): readonly T[] | undefined =>
    first && second ? [...first, ...second] : (first ?? second);
  return {
    ...whole,
    ...own,
    categoryScores: { ...whole.categoryScores, ...own.categoryScores },
    blankValues: both(whole.blankValues, own.blankValues),
    columns: both(whole.columns, own.columns),
    skipRows: both(whole.skipRows, own.skipRows),
    keepRows: both(whole.keepRows, own.keepRows),
  };
}

function sharedOptions(options: Reading): Reading {
  const { sheet, encoding, delimiter, headerRow, columns, skipRows, keepRows, emptyRows, hiddenRows, blankValues } =
    options;
  const categoryScores = Object.keys(options.categoryScores ?? {}).length > 0 ? options.categoryScores : undefined;
  const rows = { headerRow, skipRows, keepRows, emptyRows, hiddenRows };
  return { sheet, encoding, delimiter, columns, blankValues, categoryScores, ...rows, candidates: [], isPart: true };
}

async function readOnce({ source }: NamedFile, options: Reading, lists: readonly Wanted[]): Promise<Matched> {
  const file = await openFile(source, options);
  const { outcomes, leftOut } = await matchFile(file, options, lists);
  return { outcomes: outcomes.map((each) => (each && !(each instanceof Error) ? file.describe(each) : each)), leftOut };
}

function underRules(outcome: Outcome, { scale = "", blank }: ContestToFill): Outcome {
  if (!outcome || outcome instanceof Error) return outcome;
  // Ticks are no scores from 0 to 9, whatever scale they are put on.
  const { own } = outcome.report.scale;
  if (own === undefined) return doubtUnder(outcome.report.doubts, { blank }) ?? outcome;
  return new InputError(
    `The file's ballots are on the scale ${own}, but the announced scale is ${formatRange(parseRange(scale))}. ` +
      "Use the file of the announced ballot, or leave this one out.",
  );
}
