import { checkNames } from "../ballots/names.ts";
import { quoted } from "../ballots/wording.ts";
import type { ByteSource } from "./byte-source.ts";
import { checkFoundNames } from "./found-names.ts";
import { openFile, type FileInput, type OpenFile } from "./open.ts";
import { ReadError } from "./read-error.ts";
import type { Reading, ReadOptions } from "./read-options.ts";
import type { ReadReport } from "./read-report.ts";
import type { ReadResult } from "./read-result.ts";
import { readTable } from "./table/read-table.ts";
import { t } from "../language/translate.ts";

export type { ByteSource, ReadOptions, ReadReport, ReadResult };

/** Reads a ballot file of any supported format. A string is the file's text. */
export async function readBallots(input: FileInput, options: ReadOptions = {}): Promise<ReadResult> {
  if (options.candidates) checkNames(options.candidates.map(({ name }) => name));
  else if (Object.keys(options.matches ?? {}).length > 0) {
    throw new ReadError("Saying which column is whose needs a list of candidates.", [], { option: "candidates" });
  }
  const file = await openFile(input, options);
  const result = await (options.candidates ? readListed(file, options) : readUnlisted(file, options));
  // A list says by itself whose scores are wanted, and a file without races is its own first one.
  const { race = "1", candidates } = options;
  if (race.trim() !== "1" && !result.report.race && !candidates) {
    const message = t("reader.file.noRaces", { title: quoted(race) });
    throw new ReadError(message, [], { option: "candidates" });
  }
  return file.describe(result);
}

async function readListed(file: OpenFile, options: Reading): Promise<ReadResult> {
  const { matchFile } = await import("./matching/match-file.ts");
  const one = "races" in file ? file : { ...file, tables: [await file.chooseTable()] };
  const [outcome] = (await matchFile(one, options, [{ contest: null, options }])).outcomes;
  if (outcome instanceof Error) throw outcome;
  if (!outcome) throw new ReadError(t("reader.matching.noBallots"), [], {});
  return outcome;
}

async function readUnlisted(file: OpenFile, options: Reading): Promise<ReadResult> {
  const result =
    "races" in file ? await (await file.races())[0].read(options) : await readTable(await file.chooseTable(), options);
  await checkFoundNames(result, options);
  return result;
}
