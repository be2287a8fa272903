export const LIMITS = {
  candidates: 2_000,
  seats: 500,
  ballots: 20_000_000,
  scaleSteps: 10_000,
  uploadBytes: 2 * 1024 ** 3,
  submissionBytes: 64 * 1024,
  /** Distinct patterns times candidates. A small file in a sparse format could otherwise outgrow memory. */
  patternCells: 600_000_000,
  nameLength: 1_000,
  /** A group's column or value, in a list of candidates. */
  groupLength: 200,
  groupColumns: 50,
  aboutLength: 500,
  listBytes: 4 * 1024 ** 2,
  receiptBytes: 4 * 1024 ** 2,
  /** In one upload. */
  files: 1_000,
  /** One row of a table, or one line of a text format. */
  rowBytes: 8 * 1024 ** 2,
  columns: 16_384,
  longFormRows: 16_000_000,
  /** How many times its packed size a part of a workbook may unpack to. */
  zipRatio: 200,
  /** A CSV file in a zip archive, which is unpacked in memory. */
  packedFileBytes: 256 * 1024 ** 2,
  /** The text that a workbook keeps apart from its sheets, which has to be held in memory. */
  workbookTextBytes: 256 * 1024 ** 2,
} as const;
