import { checkNames } from "../ballots/names.ts";
import { quoted } from "../ballots/wording.ts";
import type { ByteSource } from "./byte-source.ts";
import { withFile, type FileInput, type OpenFile } from "./open.ts";
import { ReadError } from "./read-error.ts";
import type { Reading, ReadOptions } from "./read-options.ts";
import type { ReadReport } from "./read-report.ts";
import { withNotices, type ReadResult } from "./read-result.ts";
import { readTable } from "./table/read-table.ts";

export type { ByteSource, ReadOptions, ReadReport, ReadResult };

/** Reads a ballot file of any supported format. A string is the file's text. */
export async function readBallots(input: FileInput, options: ReadOptions = {}): Promise<ReadResult> {
  if (options.candidates) checkNames(options.candidates.map(({ name }) => name));
  else if (Object.keys(options.matches ?? {}).length > 0) {
    throw new ReadError("Saying which column is whose needs a list of candidates.", [], { option: "candidates" });
  }
  return withFile(input, options, async (file) => {
    const result = await (options.candidates ? readListed(file, options) : readUnlisted(file, options));
    const isRaceUnused = options.race !== undefined && !result.report.race;
    const unused = `The file does not name races, so the choice of race ${quoted(options.race ?? "")} had no effect.`;
    return file.describe(withNotices(result, isRaceUnused ? [unused] : []));
  });
}

async function readListed(file: OpenFile, options: Reading): Promise<ReadResult> {
  const { matchFile } = await import("./matching/match-file.ts");
  const one = "races" in file ? file : { ...file, tables: [await file.chooseTable()] };
  const [outcome] = (await matchFile(one, options, [{ contest: null, options }])).outcomes;
  if (outcome instanceof Error) throw outcome;
  if (!outcome) throw new ReadError("The file has no ballots for these candidates.", [], {});
  return outcome;
}

async function readUnlisted(file: OpenFile, options: Reading): Promise<ReadResult> {
  const result =
    "races" in file ? await (await file.races())[0].read(options) : await readTable(await file.chooseTable(), options);
  await refuseLookAlikes(result, options);
  return result;
}

/** Two spellings of one name would split their votes, and two people of one look would mislead the public. */
async function refuseLookAlikes({ ballots, report }: ReadResult, options: ReadOptions): Promise<void> {
  const isAscii = (name: string): boolean => !/[^\0-\x7f]/.test(name);
  if (report.format === "published" || ballots.candidates.every(isAscii)) return;
  const { lookAlikes } = await import("../ballots/look-alikes.ts");
  const groups = lookAlikes(ballots.candidates).map((group) => group.map((index) => ballots.candidates[index]));
  const confirmed = report.columns.filter(({ position, letter, heading }) =>
    options.columns?.some(({ column }) => column === position || column === letter || column === heading),
  );
  const isConfirmed = (name: string): boolean => confirmed.some(({ heading }) => heading.includes(name));
  const alike = groups.find((names) => !names.every(isAscii) && !names.some(isConfirmed));
  if (!alike) return;
  const spelled = alike.map((name) => {
    const foreign = [...name].find(
      (character) => !isAscii(character) && !alike.every((each) => each.includes(character)),
    );
    const point = foreign?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return quoted(name) + (point ? ` (with the character U+${point})` : "");
  });
  throw new ReadError(
    `The names ${spelled.join(" and ")} look alike, but are spelled differently. ` +
      "If they are one candidate, correct the file. If they are two, list the candidates.",
    [],
    { option: "candidates", columns: report.columns },
  );
}
