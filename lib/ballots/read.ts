import Papa from "papaparse";
import type { Ballots } from "./ballots.ts";
import { ballotsFromScores } from "./build.ts";
import { toByteSource, type ByteSource } from "./byte-source.ts";
import { unguardText } from "./csv-cell.ts";
import type { ReadOptions } from "./read-options.ts";
import type { ReadReport } from "./read-report.ts";
import { columnLetter } from "./wording.ts";

export type { ByteSource, ReadOptions, ReadReport };

export interface ReadResult {
  readonly ballots: Ballots;
  readonly report: ReadReport;
}

/** Reads a plain CSV: a header of candidates, then a ballot a row. */
export async function readBallots(
  input: ByteSource | Blob | Uint8Array | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const source = toByteSource(input);
  const text = new TextDecoder().decode(await source.read(0, source.size));
  const [header = [], ...rows] = Papa.parse<string[]>(text, { delimiter: ",", skipEmptyLines: true }).data;
  const columns = header.map((heading, index) => {
    const role =
      index === 0 && heading === "count"
        ? "count"
        : /^(id|voterID|voteTime|pollID)$/.test(heading)
          ? "ignore"
          : "candidate";
    return {
      position: index + 1,
      letter: columnLetter(index),
      heading,
      role,
      reason: role === "candidate" ? null : "by its heading",
    } as const;
  });
  const kept = columns.filter(({ role }) => role === "candidate");
  const scores = rows.map((row) =>
    kept.map(({ position }) => (row[position - 1] === "" ? null : Number(row[position - 1]))),
  );
  const scale = options.scale ?? `0..${scores.reduce((top, row) => Math.max(top, ...row.map(Number)), 1)}`;
  const counts = header[0] === "count" ? rows.map((row) => Number(row[0])) : undefined;
  const ballots = ballotsFromScores(
    kept.map(({ heading }) => unguardText(heading)),
    scores,
    scale,
    counts,
  );
  const report: ReadReport = {
    format: "csv",
    encoding: "utf-8",
    delimiter: ",",
    sheet: null,
    race: null,
    headerRow: 1,
    rows: { total: rows.length + 1, header: 1, ballots: rows.length, skipped: [] },
    voters: ballots.voters,
    columns,
    scale: { text: scale, source: options.scale ? "given" : "inferred" },
    blanks: scores.reduce(
      (sum, row, index) => sum + row.filter((score) => score === null).length * (counts?.[index] ?? 1),
      0,
    ),
    emptyCells: "blank",
    categoryScores: null,
    sourceIds: null,
    notices: [],
  };
  return { ballots, report };
}
