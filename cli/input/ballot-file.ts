import { closeSync, fstatSync, openSync, readFileSync } from "node:fs";
import { reportNotices } from "../../lib/readers/describe-report.ts";
import { InputError, isInputError } from "../../lib/ballots/input-error.ts";
import type { ListedCandidate } from "../../lib/ballots/listed-candidate.ts";
import { askAboutDoubts, type DecidingRules } from "../../lib/readers/doubts.ts";
import type { FileInput } from "../../lib/readers/open.ts";
import { FLAG_FOR, ReadError, readHelp } from "../../lib/readers/read-error.ts";
import type { ReadOptions } from "../../lib/readers/read-options.ts";
import { readBallots, type ReadResult } from "../../lib/readers/read.ts";
import { scoringWarnings, summarizeBallots } from "../../lib/ballots/summary.ts";
import { counted, printable } from "../../lib/ballots/wording.ts";
import { fileSource } from "../../lib/uploads/file-source.ts";
import type { FileFlags } from "./file-flags.ts";
import { fileError } from "./files.ts";

export interface FileResult extends ReadResult {
  /** The list of `--candidates`, with its groups. */
  readonly candidates?: readonly ListedCandidate[];
}

/** Reads the file, and says on standard error what was read. With `rules`, it asks about what matters under them. */
export async function readBallotFile(path: string, flags: FileFlags, rules?: DecidingRules): Promise<FileResult> {
  const result = await readBallotFileQuietly(path, flags, rules);
  sayWhatWasRead(result, flags);
  return result;
}

export function sayWhatWasRead({ ballots, report }: ReadResult, flags: FileFlags): void {
  const blanks = report.blanks > 0 ? `, with ${counted(report.blanks, "blank")}` : "";
  const size = `${counted(ballots.voters, "ballot")} for ${counted(ballots.candidates.length, "candidate")}`;
  console.error(`Read ${size} on the scale ${report.scale.text}${blanks}.`);
  const thin =
    report.blanks > 0 && flags.blank === "average" ? scoringWarnings(summarizeBallots(ballots), "average") : [];
  for (const notice of [...reportNotices(report), ...thin]) console.error(`notice: ${notice}`);
}

/** The path "-" is standard input. */
export async function readBallotFileQuietly(
  path: string,
  flags: FileFlags,
  rules?: DecidingRules,
): Promise<FileResult> {
  const options = await toReadOptions(flags);
  return withFiles([path], async ([source]) => {
    const result = await readBallots(source, options);
    if (rules) askAboutDoubts(result.report.doubts, rules);
    return { ...result, candidates: options.candidates };
  });
}

/** Opens the files for `work`, and adds to its errors the flag that would settle them. */
export async function withFiles<T>(paths: readonly string[], work: (sources: FileInput[]) => Promise<T>): Promise<T> {
  const descriptors: number[] = [];
  const sources: FileInput[] = [];
  try {
    for (const path of paths) {
      const descriptor = path === "-" ? 0 : openSync(path, "r");
      if (descriptor !== 0) descriptors.push(descriptor);
      sources.push(fstatSync(descriptor).isFile() ? fileSource(descriptor) : await readStream(descriptor));
    }
    return await work(sources);
  } catch (error) {
    throw explained(error, paths[sources.length] ?? paths.join(", "));
  } finally {
    descriptors.forEach((descriptor) => closeSync(descriptor));
  }
}

async function readCandidatesFile(path: string): Promise<ListedCandidate[]> {
  const { readCandidateList } = await import("../../lib/readers/lists/read-list.ts");
  return withFiles([path], ([source]) =>
    readCandidateList(source).catch((error: unknown) => {
      throw isInputError(error) ? new InputError(`${printable(path)}: ${error.message}`, error.details) : error;
    }),
  );
}

async function readStream(descriptor: number): Promise<Uint8Array> {
  return descriptor === 0 ? Buffer.concat(await process.stdin.toArray()) : readFileSync(descriptor);
}

function explained(error: unknown, path: string): unknown {
  const help = readHelp(error);
  if (!help?.option) return fileError(error, "read", path);
  const { message, details } = error as InputError;
  const remedy = `To settle it, ${help.isInCells ? "correct the file, or " : ""}add ${FLAG_FOR[help.option]}.`;
  return new ReadError(message, [...details, remedy], help);
}

export async function toReadOptions(flags: FileFlags): Promise<ReadOptions> {
  const {
    scale,
    race,
    sheet,
    encoding,
    delimiter,
    headerRow,
    emptyCells,
    emptyRows,
    hiddenRows,
    notRanks,
    notRepeated,
  } = flags;
  return {
    ...{ scale, race, sheet, encoding, delimiter, headerRow, emptyCells, emptyRows, hiddenRows, notRanks, notRepeated },
    candidates: flags.candidates === undefined ? undefined : await readCandidatesFile(flags.candidates),
    matches: flags.match && Object.fromEntries(flags.match),
    blankValues: flags.blankValue,
    columns: flags.column,
    skipRows: flags.skipRow,
    keepRows: flags.keepRow,
    categoryScores: flags.category && Object.fromEntries(flags.category),
  };
}
