// What went into a count, as the public may know it. File names, row numbers and the words of an answer could single out
// a voter, so only codes and numbers are kept, and all but the ballots are summed over the sources.
import type { Inputs } from "../../audit/turnout.ts";
import { nameKey } from "../../ballots/names.ts";
import type { FileAnswer } from "../../readers/contests/matching.ts";
import type { Trace } from "../../readers/repeats/trace.ts";
import type { Part, StoredUpload } from "./store.ts";

type Coded = Inputs["answers"][number];

export interface CodedAnswer extends Coded {
  /** Null for the whole file. */
  readonly contest: string | null;
}

const SAFE_BITS = 80;
const MOST_NAMED = 50;

export function codedAnswers(answers: readonly FileAnswer[], file: number): CodedAnswer[] {
  return answers.flatMap(({ file: own = file, contest = null, matches = {}, ...options }) => {
    const columns = Object.values(matches);
    const given = { ...options, matches: columns.filter(Boolean), absent: columns.filter((column) => column === "") };
    return Object.entries(own === file ? given : {}).flatMap(([option, value]: [string, unknown]) => {
      const count =
        value instanceof Object ? Object.keys(value).length : Number(value !== undefined && value !== false);
      const code = ["emptyCells", "emptyRows", "hiddenRows"].includes(option) ? `${option}-${value}` : option;
      return count > 0 ? { code, count, contest } : [];
    });
  });
}

/**
 * Whoever can guess the rest of a file could try each way to deal the published ballots to its rows, until the hash
 * fits. So a hash is published only if there are too many ways to try. The trace holds a sample, which has fewer.
 */
export function hashHidesVoters(trace: Trace | undefined): boolean {
  const bitsOf = (counts: readonly number[]): number => {
    let [bits, dealt] = [0, 0];
    for (const count of counts) for (let nth = 1; nth <= count; nth++) bits += Math.log2(++dealt / nth);
    return bits;
  };
  return trace !== undefined && trace.contests.some(({ patterns }) => bitsOf(patterns.counts) >= SAFE_BITS);
}

function summed(items: readonly Coded[]): Coded[] {
  const totals = new Map<string, number>();
  for (const { code, count } of items) totals.set(code, (totals.get(code) ?? 0) + count);
  return [...totals.keys()].sort().map((code) => ({ code, count: totals.get(code) ?? 0 }));
}

/** Most ballots first, and the unnamed last. */
function joinLeftOut(all: Inputs["leftOut"]): Inputs["leftOut"] {
  const byName = new Map<string, { name: string; ballots: number }>();
  for (const { name, ballots } of all) {
    if (name !== null)
      byName.set(nameKey(name), { name, ballots: ballots + (byName.get(nameKey(name))?.ballots ?? 0) });
  }
  const named = [...byName.values()].sort((a, b) => b.ballots - a.ballots).slice(0, MOST_NAMED);
  const total = (list: Inputs["leftOut"]): number => list.reduce((sum, { ballots }) => sum + ballots, 0);
  const unnamed = total(all) - total(named);
  return unnamed > 0 ? [...named, { name: null, ballots: unnamed }] : named;
}

export function inputsOf(contest: string, uploads: readonly StoredUpload[], parts: readonly Part[]): Inputs {
  const answers = uploads.flatMap(({ files }) =>
    files.flatMap(({ answers = [], contests }) =>
      answers.filter(
        (answer) =>
          answer.contest === contest ||
          (answer.contest === null && (contests.includes(contest) || answer.code === "leaveOut")),
      ),
    ),
  );
  const figures = parts.map((part) => part.figures);
  return {
    sources: figures.flatMap(({ fromFiles }) =>
      fromFiles.map(({ format = "unrecorded", voters, publicHash = null }) => ({
        format,
        ballots: voters,
        sha256: publicHash,
      })),
    ),
    skipped: summed(figures.flatMap(({ skipped = [] }) => skipped)),
    answers: summed(answers),
    leftOut: joinLeftOut(figures.flatMap(({ leftOut = [] }) => leftOut)),
  };
}
