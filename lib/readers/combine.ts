// Several files as one election: paper and online ballots, or a file for each precinct.
import { rearrangeBallots } from "../ballots/combine.ts";
import { InputError, isInputError } from "../ballots/input-error.ts";
import { compareNames, nameKey } from "../ballots/names.ts";
import { quoted } from "../ballots/wording.ts";
import { toByteSource, type ByteSource } from "./byte-source.ts";
import { reportNotices } from "./describe-report.ts";
import type { FileInput } from "./open.ts";
import { ReadError, readHelp } from "./read-error.ts";
import type { Reading, ReadOptions } from "./read-options.ts";
import type { ReadReport } from "./read-report.ts";
import type { ReadResult } from "./read-result.ts";
import { readBallots } from "./read.ts";
import { findRepeat } from "./repeats/find-repeat.ts";
import { traceOf, type Trace } from "./repeats/trace.ts";
import { storable } from "./storable.ts";

export interface NamedFile {
  readonly name: string;
  readonly source: FileInput;
}

type Part = ReadResult & { readonly name: string };

const COMPARED_BYTES = 2 ** 18;

/** `options` hold for every file, and each entry of `files` in them for that file alone. */
export async function readBallotFiles(files: readonly NamedFile[], options: ReadOptions = {}): Promise<ReadResult> {
  const parts: Part[] = [];
  const traces: Trace[] = [];
  for (const [file, { name, source }] of files.entries()) {
    const copy = await earlierCopy(files, file);
    if (copy) throw new InputError(`${quoted(copy.name)} and ${quoted(name)} are the same file. Give it only once.`);
    const reading: Reading = { ...options, ...options.files?.[file], isPart: files.length > 1 };
    const result = await readBallots(source, reading).catch((error: unknown) => {
      if (files.length === 1 || !isInputError(error)) throw error;
      throw new ReadError(`${quoted(name)}: ${error.message}`, error.details, { ...readHelp(error), file });
    });
    if (files.length > 1) {
      const trace = traceOf(name, new Map([["", result]]));
      const repeat = reading.notRepeated ? null : findRepeat(trace, traces);
      if (repeat) throw new ReadError(repeat.message, [], { ...repeat.help, file });
      traces.push(trace);
    }
    parts.push({ ...result, name });
  }
  return combineResults(parts);
}

/** A file before this one that has the same bytes. */
export async function earlierCopy(files: readonly NamedFile[], file: number): Promise<NamedFile | undefined> {
  const source = toByteSource(files[file].source);
  for (const earlier of files.slice(0, file)) if (await areEqual(toByteSource(earlier.source), source)) return earlier;
  return undefined;
}

async function areEqual(a: ByteSource, b: ByteSource): Promise<boolean> {
  for (let offset = 0; a.size === b.size && offset < a.size; offset += COMPARED_BYTES) {
    const [left, right] = [await a.read(offset, COMPARED_BYTES), await b.read(offset, COMPARED_BYTES)];
    if (left.some((byte, at) => byte !== right[at])) return false;
  }
  return a.size === b.size;
}

export function combineResults(parts: readonly Part[]): ReadResult {
  const files = storable(
    parts.map(({ name, ballots, report }) => ({ name, voters: ballots.voters, format: report.format })),
  );
  const [first] = parts;
  if (parts.length === 1) return { ballots: first.ballots, report: { ...first.report, files } };
  refuseOtherScales(parts);
  const candidates = commonCandidates(parts);
  const ballots = rearrangeBallots(
    candidates,
    parts.map((part) => {
      const indexOfKey = new Map(part.ballots.candidates.map((name, index) => [nameKey(name), index]));
      return { ballots: part.ballots, sources: candidates.map((name) => indexOfKey.get(nameKey(name)) ?? null) };
    }),
  );
  const sum = (count: (report: ReadReport) => number): number =>
    parts.reduce((all, { report }) => all + count(report), 0);
  const skipped = [...new Set(parts.flatMap(({ report }) => report.rows.skipped.map(({ reason }) => reason)))].map(
    (reason) => ({
      reason,
      count: sum(({ rows }) => rows.skipped.find((s) => s.reason === reason)?.count ?? 0),
      rows: [],
    }),
  );
  const notices = parts.flatMap(({ name, report }) =>
    reportNotices(report).map((notice) => `${quoted(name)}: ${notice}`),
  );
  const report: ReadReport = {
    ...first.report,
    ...{ format: "combined", encoding: null, delimiter: null, sheet: null, race: null, headerRow: null },
    rows: {
      total: sum((r) => r.rows.total),
      header: sum((r) => r.rows.header),
      ballots: sum((r) => r.rows.ballots),
      skipped,
    },
    voters: ballots.voters,
    blanks: sum(({ blanks }) => blanks),
    columns: [],
    sourceIds: null,
    notices,
    leftOut: parts.flatMap(({ report }) => report.leftOut ?? []),
    doubts: parts.flatMap(({ name, report }) => {
      return (report.doubts ?? []).map((doubt) => ({ ...doubt, message: `${quoted(name)}: ${doubt.message}` }));
    }),
    files,
  };
  return { ballots, report };
}

function refuseOtherScales([first, ...rest]: readonly Part[]): void {
  const scaleOf = ({ report }: Part): string => report.scale.own ?? report.scale.text;
  const other = rest.find((part) => scaleOf(part) !== scaleOf(first));
  if (!other) return;
  const scales = `${quoted(first.name)} is on the scale ${scaleOf(first)}, and ${quoted(other.name)} on ${scaleOf(other)}.`;
  if ([first, other].every(({ report }) => report.scale.source !== "inferred")) {
    throw new InputError(`${scales} Files on different scales cannot be combined.`);
  }
  throw new ReadError(`${scales} If both ballots offered the same scale, give it.`, [], { option: "scale" });
}

/** The first file's, in its order. Only a list can say that a candidate whom one file lacks belongs in it. */
function commonCandidates([first, ...rest]: readonly Part[]): readonly string[] {
  for (const other of rest) {
    for (const [has, lacks] of [
      [first, other],
      [other, first],
    ]) {
      const keys = new Set(lacks.ballots.candidates.map(nameKey));
      const [name] = has.ballots.candidates.filter((each) => !keys.has(nameKey(each))).sort(compareNames);
      if (name === undefined) continue;
      const message = `${quoted(has.name)} has the candidate ${quoted(name)}, but ${quoted(lacks.name)} does not.`;
      throw new ReadError(`${message} List the candidates, so that each file is matched to them.`, [], {
        option: "candidates",
      });
    }
  }
  return first.ballots.candidates;
}
