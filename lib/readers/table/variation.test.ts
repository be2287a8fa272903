import { describe, expect, it } from "vitest";
import { lines, read, refusal } from "../../../test/ballot-files.ts";

const NAMES = ["Zoë", "Ben, Jr", 'Cleo "C"'];
const HEADER = 'Zoë,"Ben, Jr","Cleo ""C"""';
const ROWS = ["5,3,", "2.5,0,1", "0,5,5", "5,3,"];
const CLEAN = lines(HEADER, ...ROWS);
const PATTERNS = ["1x 0 5 5", "1x 2.5 0 1", "2x 5 3 -"];

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const eachRow = (change: (row: string, index: number) => string) => ROWS.map(change);
const eachCell = (change: (cell: string) => string) =>
  lines(HEADER, ...eachRow((row) => row.split(",").map(change).join(",")));
const separatedBy = (delimiter: string) =>
  lines(NAMES.join(delimiter), ...eachRow((row) => row.replaceAll(",", delimiter)));

describe("ordinary variation", () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      "a byte-order mark": `\ufeff${CLEAN}`,
      "UTF-16": utf16(`\ufeff${CLEAN}`),
      "UTF-16, big-endian": utf16(`\ufeff${CLEAN}`).swap16(),
      "UTF-16 without a mark": utf16(CLEAN),
      "Excel's Unicode text": utf16(`\ufeff${separatedBy("\t").replaceAll("\n", "\r\n")}`),
      "windows-1252": Buffer.from(CLEAN, "latin1"),
      "decomposed accents": CLEAN.normalize("NFD"),
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      CR: CLEAN.replaceAll("\n", "\r"),
      "no last line break": CLEAN.trimEnd(),
      tabs: separatedBy("\t"),
      bars: separatedBy("|"),
      "semicolons and decimal commas": separatedBy(";").replace("2.5", "2,5"),
      "a quoted decimal comma": CLEAN.replace("2.5", '"2,5"'),
      "a sep line": `sep=;\n${separatedBy(";")}`,
      "1.0": eachCell((cell) => cell && Number(cell).toFixed(1)),
      exponents: eachCell((cell) => cell && Number(cell).toExponential(18)),
      "float noise": CLEAN.replace("2.5", "2.5000000000000004"),
      "½": CLEAN.replace("2.5", "2½"),
      "full-width digits": CLEAN.replace("0,5,5", "０,５,５"),
      "labelled steps": CLEAN.replace("0,5,5", "0 (worst),5 - best,5 stars"),
      "padded cells": eachCell((cell) => ` ${cell}\u00a0`),
      "a space before each quote": lines(HEADER.replaceAll(',"', ', "'), ...ROWS),
      "every cell quoted": eachCell((cell) => `"${cell}"`),
      "N/A and -": lines(HEADER, "5,3,N/A", ROWS[1], ROWS[2], "5,3,-"),
      "trimmed last cells": lines(HEADER, ...eachRow((row) => row.replace(/,$/, ""))),
      "a title": `Board election 2026,,\n,,\n${CLEAN}`,
      "a title that looks like ABIF": `2026: Board election\n${CLEAN}`,
      "a title with a comma": `Board election, 2026\n${CLEAN}`,
      "export details": `Exported:,2026-03-01\nSeats:,2\n\n${CLEAN}`,
      "details as wide as the table": `Seats,2,made up\n${CLEAN}\x1a`,
      "a row of group names": `Board,,Other\n${CLEAN}`,
      "a code fence": `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      "empty rows": lines("", HEADER, ROWS[0], "", "  ", ",,", ...ROWS.slice(1), ",,", ""),
      "empty columns": lines(`,${HEADER},,`, ...eachRow((row) => `,${row},,`)),
      "a footer": `${CLEAN}\nCounted by the clerk\n`,
      "the header again": lines(HEADER, ROWS[0], HEADER, ...ROWS.slice(1)),
      "a count column": lines(`${HEADER},Count`, "5,3,,2", "2.5,0,1,1", "0,5,5,1.0", "1,1,1,0"),
      "voters' columns": lines(
        `Voter ID,Timestamp,precinct,ward,${HEADER},Age,group,Anything else?`,
        ...eachRow((row, at) => `${at + 1},2026-03-01 10:0${at},3,${at},${row},4,1,"no, thank\nyou"`),
      ),
      "an unnamed index": lines(`,${HEADER}`, ...eachRow((row, at) => `${at},${row}`)),
      "an unnamed last column of ids": lines(`${HEADER},`, ...eachRow((row, at) => `${row},${40 + 7 * at}`)),
      "ids under an unknown heading": lines(`Mitglied,${HEADER}`, ...eachRow((row, at) => `${4_000 + 7 * at},${row}`)),
      "a yes-or-no question": lines(
        `${HEADER},Come again?`,
        ...eachRow((row, at) => `${row},${at % 2 ? "yes" : "no"}`),
      ),
      "dashes under the header": lines(`id,${HEADER}`, ",-,-,-", ...eachRow((row, at) => `v${at},${row}`)),
      "labelled totals": lines(
        `id,${HEADER}`,
        ...eachRow((row, at) => `${at},${row}`),
        "Total,12.5,11,6",
        "Average,3,3,3",
        "Max,5,5,5",
      ),
      "a totals label in a candidate's column": `${CLEAN}TOTAL:,11,6\n`,
      "unlabelled totals": `${CLEAN}12.5,11,6\n`,
      "unlabelled totals on top": lines(HEADER, "12.5,11,6", ...ROWS),
    }),
  )("%s changes nothing", async (_, file) => {
    for (const options of [{}, { scale: "0..5" }]) {
      const { candidates, patterns, ballots } = await read(file, options);
      expect({ candidates, patterns }).toEqual({ candidates: NAMES, patterns: PATTERNS });
      expect(ballots.scale).toEqual({ min: "0", max: "5", steps: 10 });
    }
  });

  it.each([
    ["x", ""],
    ["X", "-"],
    ["✓", ""],
    ["1", ""],
    ["yes", "no"],
    ["TRUE", "FALSE"],
    ["Y", "0"],
  ])("reads the marks %j and %j as approval", async (yes, no) => {
    const { patterns, report } = await read(lines("Ada,Ben,Cleo", `${yes},${no},${yes}`, `${yes},${yes},${no}`));
    expect(patterns).toEqual(["1x 1 0 1", "1x 1 1 0"]);
    expect(report.notices.join().includes("means not approved")).toBe(no === "" || no === "-");
  });

  it.each([
    ["windows-1252", "4f92427269656e2c4dfc6c6c6572", ["O’Brien", "Müller"]],
    ["windows-1250", "5761b3ea73612c44b962726f77736b69", ["Wałęsa", "Dąbrowski"]],
    ["windows-1251", "c8e2e0edeee22ccfe5f2f0eee2", ["Иванов", "Петров"]],
  ])("recognises %s, and says so", async (encoding, hex, names) => {
    const { candidates, report } = await read(Buffer.concat([Buffer.from(hex, "hex"), Buffer.from("\n1,0\n")]));
    expect(candidates).toEqual(names);
    expect(report.notices[0]).toContain(`read as ${encoding}`);
  });

  it("takes the encoding that the user names", async () => {
    const file = Buffer.from("\xe8a,Ben\n1,0\n", "latin1");
    expect((await read(file, { encoding: "cp1250" })).candidates[0]).toBe("ča");
    expect(await refusal(file, { encoding: "utf-8" })).toContain("damaged character");
    expect(await refusal(file, { encoding: "klingon" })).toContain("no known encoding");
  });

  it("reads a few Japanese names in an old code page, once it is named", async () => {
    const file = Buffer.concat([Buffer.from("936392862c82b382ad82e7", "hex"), Buffer.from("\n1,0\n")]);
    const { candidates, report } = await read(file, { encoding: "shift_jis" });
    expect([candidates, report.encoding]).toEqual([["田中", "さくら"], "shift_jis"]);
  });

  it("reads UTF-8 as such, however English its words are", async () => {
    const headings = ["Zoë", "Ben"].map((name) => `Rate the candidates for the seat on the committee [${name}]`);
    expect((await read(Buffer.from(lines(headings.join(), "1,0")))).candidates).toEqual(["Zoë", "Ben"]);
  });
});
