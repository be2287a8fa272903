// Tells a file's format and encoding, and hands it over as tables or as races.
import { InputError } from "../ballots/input-error.ts";
import { LIMITS } from "../ballots/limits.ts";
import { toByteSource, type ByteSource } from "./byte-source.ts";
import { openCsv } from "./formats/csv.ts";
import type { Race } from "./race.ts";
import type { Reading } from "./read-options.ts";
import { withNotices, type ReadResult } from "./read-result.ts";
import { isZip, sniffText, type TextFormat } from "./sniff.ts";
import { storable } from "./storable.ts";
import type { Table } from "./table/table.ts";
import { openText, textHead, type TextFile } from "./text/encoding.ts";
import { t } from "../language/translate.ts";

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

export async function openFile(input: FileInput, options: Reading): Promise<OpenFile> {
  const source = toByteSource(input);
  if (source.size > LIMITS.uploadBytes) {
    throw new InputError(t("reader.limits.file", { limit: LIMITS.uploadBytes / 2 ** 30 }));
  }
  if (!isZip(await source.read(0, 8))) {
    return openTextFile(await openText(source, typeof input === "string" ? "utf-8" : options.encoding), options);
  }
  const [{ openXlsx }, { loneFile }] = await Promise.all([import("./workbook/xlsx.ts"), import("./workbook/zip.ts")]);
  const packed = await loneFile(source);
  if (packed) return openFile(packed, options);
  return { ...(await openXlsx(source, options)), describe: (result) => described(result, null) };
}

async function openTextFile(file: TextFile, options: Reading): Promise<OpenFile> {
  const describe = (result: ReadResult): ReadResult => described(result, file.encoding);
  const head = await textHead(file);
  const format = sniffText(head);
  if (format !== "table") return { races: async () => (await RACE_READERS[format]())(file, options), describe };
  const table = await openCsv(file, head, options);
  return { tables: [table], chooseTable: async () => table, describe };
}

function described(result: ReadResult, encoding: string | null): ReadResult {
  const isUnicode = encoding === null || encoding.startsWith("utf-");
  const notices = isUnicode ? [] : [t("reader.notices.encoding", { encoding })];
  return { ...result, report: storable({ ...withNotices(result, notices).report, encoding }) };
}
