// Tells a file's format and encoding, and hands it over as tables or as races.
import { InputError } from "../ballots/input-error.ts";
import { LIMITS } from "../ballots/limits.ts";
import { toByteSource, type ByteSource } from "./byte-source.ts";
import { openCsv } from "./formats/csv.ts";
import type { Race } from "./race.ts";
import type { Reading, ReadOptions } from "./read-options.ts";
import type { ReadResult } from "./read-result.ts";
import { isZip, sniffText, type TextFormat } from "./sniff.ts";
import { storable } from "./storable.ts";
import type { Table } from "./table/table.ts";
import { openText, textHead, Undecodable, withCodePage, type TextFile } from "./text/encoding.ts";

/** A string is the file's text. */
export type FileInput = ByteSource | Blob | Uint8Array | string;

export interface Tables {
  /** Those that the options allow: a CSV file's one, or a workbook's visible sheets. */
  readonly tables: readonly Table[];
  /** The one to read for a single election. */
  chooseTable(): Promise<Table>;
}

export type OpenFile = (Tables | { races(): Promise<Race[]> }) & {
  /** Adds what is known of the file as a whole to a result's report. */
  describe(result: ReadResult): ReadResult;
};

type RaceReader = (file: TextFile, options: Reading) => Promise<Race[]>;

/** Loaded on demand, so that a plain CSV pays for no other format. */
const RACE_READERS: Record<Exclude<TextFormat, "table">, () => Promise<RaceReader>> = {
  json: async () => (await import("./formats/json.ts")).readJson,
  preflib: async () => asOneRace((await import("./formats/preflib.ts")).readPreflib),
  pabulib: async () => asOneRace((await import("./formats/pabulib.ts")).readPabulib),
  abif: async () => asOneRace((await import("./formats/abif.ts")).readAbif),
};

function asOneRace(read: (file: TextFile, options: Reading) => Promise<ReadResult>): RaceReader {
  return async (file, options) => {
    const result = await read(file, options);
    const { ballots, report } = result;
    const listsOnlyTicked = report.format === "abif" && report.emptyCells === "lowest";
    const readWith = (wanted: Reading): ReadResult | Promise<ReadResult> =>
      wanted === options ? result : read(file, wanted);
    return [{ selection: null, names: ballots.candidates, listsOnlyTicked, isEmpty: false, read: readWith }];
  };
}

/** `work` runs a second time if the file turns out, however far down, not to be UTF-8. */
export async function withFile<T>(
  input: FileInput,
  options: Reading,
  work: (file: OpenFile) => Promise<T>,
): Promise<T> {
  const source = toByteSource(input);
  if (source.size > LIMITS.uploadBytes) {
    throw new InputError(`The file is over the limit of ${LIMITS.uploadBytes / 2 ** 30} GiB.`);
  }
  if (isZip(await source.read(0, 8))) {
    const { openXlsx } = await import("./workbook/xlsx.ts");
    return work({ ...(await openXlsx(source, options)), describe: (result) => described(result, null, []) });
  }
  return inAnyEncoding(source, options, async (file, notices) => {
    const describe = (result: ReadResult): ReadResult => described(result, file.encoding, notices);
    const head = await textHead(file);
    const format = sniffText(head);
    if (format !== "table") return work({ races: async () => (await RACE_READERS[format]())(file, options), describe });
    const table = await openCsv(file, head, options);
    return work({ tables: [table], chooseTable: async () => table, describe });
  });
}

export async function inAnyEncoding<T>(
  source: ByteSource,
  options: ReadOptions,
  work: (file: TextFile, notices: string[]) => Promise<T>,
): Promise<T> {
  const file = await openText(source, options.encoding);
  try {
    return await work(file, []);
  } catch (error) {
    if (!(error instanceof Undecodable) || file.encoding !== "utf-8" || options.encoding) throw error;
    const guess = await withCodePage(file, error.bytes);
    const how =
      guess.encoding === "utf-8"
        ? "has bytes that are not UTF-8, which were replaced"
        : `is not UTF-8, and was read as ${guess.encoding}`;
    return work(guess, [`The file ${how}. If a name looks wrong, give the file's encoding.`]);
  }
}

function described({ ballots, report }: ReadResult, encoding: string | null, notices: string[]): ReadResult {
  return { ballots, report: storable({ ...report, encoding, notices: [...notices, ...report.notices] }) };
}
