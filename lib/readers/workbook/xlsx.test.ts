import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import writeXlsxFile from "write-excel-file/node";
import { failure, read, refusal } from "../../../test/ballot-files.ts";
import { readHelp } from "../read-error.ts";

const BALLOTS = [
  ["Board election"],
  [],
  ["id", "Zoë & <Co>", "Ben"],
  [1, 5, null],
  [2, "2,5", 0.5],
  ["Total", 7.5, 0.5],
];

const workbook = (...sheets: (string | number | boolean | null)[][][]) =>
  writeXlsxFile(sheets.map((data, at) => ({ data, sheet: `Sheet ${at + 1}` }))).toBuffer();

function byHand(rows: string, level: 0 | 6 = 6) {
  const link = '<Relationship Id="r1" Type="x/worksheet" Target="/xl/one.xml"/>';
  const parts = {
    "xl/one.xml": `<x:worksheet xmlns:x="x"><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
    "xl/workbook.xml": '<workbook><sheets><sheet name="One" r:id="r1"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": `<Relationships>${link}</Relationships>`,
    "xl/sharedStrings.xml": "<sst><si><r><t>A</t></r><r><t>da_x0021_</t></r><rPh><t>guide</t></rPh></si></sst>",
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level }),
  );
}
const HEADER = '<x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="inlineStr"><x:is><x:t>Ben</x:t></x:is></x:c></x:row>';

describe("workbooks", () => {
  it("are read like CSV", async () => {
    const { candidates, patterns, report } = await read(await workbook(BALLOTS));
    expect({ candidates, patterns }).toEqual({ candidates: ["Zoë & <Co>", "Ben"], patterns: ["1x 2.5 0.5", "1x 5 -"] });
    expect(report).toMatchObject({ format: "xlsx", headerRow: 3, rows: { total: 6, ballots: 2 } });
    expect(
      (
        await read(
          await workbook([
            ["A", "B"],
            [true, false],
          ]),
        )
      ).patterns,
    ).toEqual(["1x 1 0"]);
  });

  it("need a choice only where several sheets hold scores", async () => {
    expect((await read(await workbook([["Read me"]], BALLOTS))).report.sheet?.chosen).toBe(2);
    const two = await workbook(BALLOTS, [
      ["A", "B"],
      [1, 0],
    ]);
    expect(readHelp(await failure(two))).toEqual({ option: "sheet", choices: ["Sheet 1", "Sheet 2"] });
    expect((await read(two, { sheet: "sheet 2" })).candidates).toEqual(["A", "B"]);
  });

  it("may have prefixes, rich text, formulas, gaps and hidden rows", async () => {
    const rows = `${HEADER}<row r="4" hidden="1"><c r="B4"><f>1+2</f><v>3</v></c></row><row><c><v>0.30000000000000004</v></c></row>`;
    const { candidates, patterns } = await read(byHand(rows), { hiddenRows: "ballot" });
    expect({ candidates, patterns }).toEqual({ candidates: ["Ada!", "Ben"], patterns: ["1x 0.3 -", "1x - 3"] });
    expect(await refusal(byHand(rows))).toContain("The sheet hides 1 row (4)");
    const skipping = await read(byHand(`${rows}<row><c><v>1</v></c><c><v>0</v></c></row>`), { hiddenRows: "skip" });
    expect(skipping.patterns).toEqual(["1x 0.3 -", "1x 1 0"]);
  });

  it("place a bad cell", async () => {
    const rows = `${HEADER}<row r="7"><c r="A7" t="e"><v>#DIV/0!</v></c><c r="B7"><v>1</v></c></row><row><c><v>1</v></c><c><f>A1</f></c></row>`;
    expect(await refusal(byHand(rows))).toMatch(/Row 7, column A .*#DIV\/0!.*\nRow 8, column B .*FORMULA/);
  });

  it("are refused when one byte of a score has changed, or the end is missing", async () => {
    const stored = byHand(`${HEADER}<row><c><v>7</v></c><c><v>1</v></c></row>`, 0);
    expect(
      await refusal(Buffer.from(stored).fill("8", stored.indexOf("<v>7") + 3, stored.indexOf("<v>7") + 4)),
    ).toContain("damaged");
    expect(await refusal(stored.subarray(0, -30))).toContain("damaged");
  });

  it("are refused when they unpack to too much, whatever their directory claims", async () => {
    const bomb = byHand(" ".repeat(20_000_000));
    expect(await refusal(bomb)).toContain("limit of 200 times its size");
    const sizeAt = bomb.indexOf("PK\x01\x02") + 24;
    bomb.writeUInt32LE(3_000_000_000, sizeAt);
    expect(await refusal(bomb)).toContain("limit of 2 GiB");
    bomb.writeUInt32LE(1_000, sizeAt);
    expect(await refusal(bomb)).toContain("zip bomb");
  });

  it("are told from other archives", async () => {
    const csv = strToU8("A,B\n1,0\n");
    expect(await refusal(zipSync({ "one.csv": csv, "two.csv": csv }))).toContain("nor a single CSV file");
    expect(await refusal(zipSync({ "one.csv": zipSync({ "two.csv": csv }) }))).toContain("another archive");
    expect((await read(zipSync({ "Board.csv": csv, "__MACOSX/._Board.csv": csv }))).patterns).toEqual(["1x 1 0"]);
    expect(await refusal(Buffer.from("d0cf11e0a1b11ae1", "hex"))).toContain("(.xls)");
  });
});
