// The spreadsheet for typing in paper ballots: a sheet for each contest, which the readers know again.
import type { Blob } from "node:buffer";
import type { Stream } from "node:stream";
import writeExcelFile, { type Feature } from "write-excel-file/node";
import {
  getCellAddress,
  getOpeningTagMarkup,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
} from "write-excel-file/utility";
import { BLANK_PAPER, typingSheetHeader } from "../readers/layouts/typing-sheet.ts";
import { hasWholeScores, type PaperContest } from "./paper.ts";

const SHEET_FILE = "xl/worksheets/sheet{id}.xml";
const LAST_ROW = 2 ** 20 - 1;
const LONGEST_SHEET_NAME = 31;

/** Slugs hold no character that a sheet's name may not, but they can be too long, and Excel keeps one name for itself. */
function sheetNames(contests: readonly PaperContest[]): string[] {
  return contests.map(({ slug }, at) => {
    if (slug.length <= LONGEST_SHEET_NAME && slug !== "history") return slug;
    const place = ` ${at + 1}`;
    return slug.slice(0, LONGEST_SHEET_NAME - place.length) + place;
  });
}

function validationOf(contest: PaperContest): string {
  const { min, max } = contest.scale;
  const isWhole = hasWholeScores(contest.scale);
  const firstRow = typingSheetHeader(contest).length;
  const rule = getOpeningTagMarkup("dataValidation", {
    type: "custom",
    allowBlank: 1,
    showErrorMessage: 1,
    errorStyle: "stop",
    errorTitle: "Not a score",
    error: `Type a ${isWhole ? "whole " : ""}number from ${min} to ${max}, or leave the cell empty for a blank.`,
    sqref: `${getCellAddress(firstRow, 1)}:${getCellAddress(LAST_ROW, contest.candidates.length)}`,
  });
  const cell = getCellAddress(firstRow, 1);
  const isScore = `AND(${cell}&gt;=${min},${cell}&lt;=${max}${isWhole ? `,${cell}=INT(${cell})` : ""})`;
  const formula = `IF(ISNUMBER(${cell}),${isScore},${cell}="${BLANK_PAPER}")`;
  return `<dataValidations count="1">${rule}<formula1>${formula}</formula1></dataValidation></dataValidations>`;
}

/** The library leaves data validation to such an add-on. */
function refusingOtherScores(contests: readonly PaperContest[]): Feature<Stream | Buffer | Blob> {
  const order = getOrderOfSiblings(SHEET_FILE, "worksheet") ?? [];
  const transform = (xml: string, _options: unknown, { sheetIndex }: { sheetIndex: number }): string =>
    insertElementMarkupAccordingToOrderOfSiblings(xml, validationOf(contests[sheetIndex]), order, "worksheet");
  return { files: { transform: { [SHEET_FILE]: { transform } } } };
}

export function typingWorkbook(contests: readonly PaperContest[]): Promise<Uint8Array> {
  const names = sheetNames(contests);
  const sheets = contests.map((contest, at) => {
    const header = typingSheetHeader(contest);
    const heading = { fontWeight: "bold", wrap: true, alignVertical: "bottom", bottomBorderStyle: "thin" } as const;
    return {
      sheet: names[at],
      // Typed as text, so that no name can become a formula, a number or a date.
      data: header.map((row, index) =>
        row.map((value) => ({ type: String, format: "@", value, ...(index === header.length - 1 && heading) })),
      ),
      columns: Array.from({ length: contest.candidates.length + 1 }, () => ({ width: 18 })),
      stickyRowsCount: header.length,
      stickyColumnsCount: 1,
    };
  });
  return writeExcelFile(sheets, { features: [refusingOtherScores(contests)] }).toBuffer();
}
