import { describe, expect, it } from "vitest";
import { failure, lines, read, refusal } from "../../../test/ballot-files.ts";
import { reportNotices } from "../describe-report.ts";
import { readHelp } from "../read-error.ts";
import { readBallots } from "../read.ts";

const repeat = (times: number, row: (index: number) => string) =>
  Array.from({ length: times }, (_, index) => row(index));

describe("the report", () => {
  const file = lines(
    "Board",
    "id,count,Ada,Ben",
    "secret-1,2,5,",
    "",
    "secret-2,0,1,1",
    "secret-3,1,0,4",
    "Total,3,10,4",
  );

  it("accounts for every row and column, and holds nothing of a voter", async () => {
    const { report } = await read(file);
    expect(report).toMatchObject({
      format: "csv",
      headerRow: 2,
      voters: 3,
      blanks: 2,
      scale: { text: "0..5", source: "inferred" },
    });
    expect(report.rows).toEqual({
      total: 7,
      header: 1,
      ballots: 2,
      skipped: [
        { reason: "title", count: 1, rows: [1] },
        { reason: "empty", count: 1, rows: [4] },
        { reason: "zero-count", count: 1, rows: [5] },
        { reason: "totals", count: 1, rows: [7] },
      ],
    });
    expect(report.columns.map(({ role }) => role)).toEqual(["ignore", "count", "candidate", "candidate"]);
    expect(reportNotices(report).join("\n")).toMatch(/Dropped 1 column .*A "id"/);
    expect(JSON.stringify(report)).not.toContain("secret");
  });

  it("has no notice for a clean file with a given scale", async () => {
    expect(reportNotices((await read("Ada,Ben\n1,2\n", { scale: "0..9" })).report)).toEqual([]);
  });
});

describe("what is a ballot", () => {
  it.each([
    ["5,, and 5,5,5", lines("A,B,C", "5,,", "0,5,0", "0,0,5", "5,5,5"), 4],
    ["a sum that is on the scale", lines("A,B", "1,2", "2,1", "3,3"), 3],
    ["a half score that is the others' average", lines("A,B", "5,0", "0,5", "4,1", "1,4", "2.5,2.5"), 5],
    ["fine scores that are not the others' average", lines("A,B", "5,0", "0,5", "4,1", "1.25,3.75"), 4],
    ["a voter called Max", lines("name,A,B", "Ann,1,2", "Max,2,1"), 2],
    [
      "an answer that is a statistic's name",
      lines("Mood,A,B", "Average,1,2", "Good,2,1", "Poor,0,0", "Average,2,2"),
      4,
    ],
    ["an id with no scores", lines("id,A,B", "v1,1,2", "v2,,"), 2],
    ["a voter whose name starts with Total", lines("name,A,B", "Total Recall,1,2", "Bob,2,1"), 2],
    ["a row of dashes", lines("A,B", "-,-", "1,2"), 2],
    ["a row of N/A", lines("A,B", "N/A,N/A", "1,2"), 2],
  ])("%s", async (_, file, voters) => {
    expect((await read(file)).report).toMatchObject({ voters, rows: { skipped: [] } });
  });

  const withFooter = (footer) => lines("A,B", "5,0", "0,5", "4,5", "0,", footer);

  it.each(["2.25,3.333333333", "2.3,3.3"])("is asked about for %s, the averages without a label", async (footer) => {
    expect(await refusal(withFooter(footer))).toContain("Row 6 holds the averages of the other rows");
    expect((await read(withFooter(footer), { skipRows: [6] })).report.voters).toBe(4);
  });

  it("includes a row like the averages, if the user says so", async () => {
    expect((await read(withFooter("2.3,3.3"), { keepRows: [6] })).report.voters).toBe(5);
  });

  it("is for the user to overrule", async () => {
    const file = lines("id,A,B", "a,1,2", ",,", "b,0,0", "Total,1,2");
    const { patterns } = await read(file, { keepRows: [5], skipRows: [4], emptyRows: "ballot" });
    expect(patterns).toEqual(["2x 1 2", "1x - -"]);
  });
});

describe("what is a candidate", () => {
  it.each([
    "Age Concern,Green Group,District 9",
    "Lee [Green],Lee [Labour],Kim [Green]",
    "Health,Education,Housing",
    "Ward,Key,Booth",
    "Yes,No,Maybe",
    "X,Y,N",
    "N-Dubz,Max,Count Binface",
    "101,102,103",
    "A&amp;B,-B,=C",
  ])("%s", async (header) => {
    expect((await read(lines(header, "1,2,0", "0,2,1"))).candidates).toEqual(header.split(","));
  });

  it("includes a column whose few scores are all off the scale, as an error", async () => {
    expect(await refusal(lines("A,B,C", "1,2,99", "1,2,98", "3,3,97"), { scale: "0..9" })).toContain("Row 4, column C");
  });

  it("excludes a ward that counts up, and announces a header of numbers", async () => {
    expect((await read(lines("Ward,A,B", "1,1,0", "2,0,1", "3,1,1"))).candidates).toEqual(["A", "B"]);
    expect((await read(lines("0,1,2", "1,0,1"))).report.notices[0]).toContain(
      "Row 1 was read as the candidates' names",
    );
  });

  it("includes one whom nobody scored, if the user says so", async () => {
    const file = lines("A,B,C", "1,0,", "0,1,");
    expect(await refusal(file)).toContain('column C ("C") holds: nobody filled it in');
    expect((await read(file, { columns: [{ column: "C", role: "candidate" }] })).patterns).toEqual([
      "1x 0 1 -",
      "1x 1 0 -",
    ]);
  });

  it("excludes row numbers and ages under unknown headings", async () => {
    const file = lines("Lp,A,B,Wiek", ...repeat(12, (at) => `${at + 1},${at % 6},${at % 3},${20 + 3 * at}`));
    expect((await read(file, { scale: "0..5" })).candidates).toEqual(["A", "B"]);
    expect(await refusal(file)).toContain('unclear what column D ("Wiek") holds');
  });

  it("is for the user to overrule, by heading, letter or position", async () => {
    const columns = [
      { column: "age", role: "candidate" },
      { column: "C", role: "ignore" },
      { column: 4, role: "count" },
    ] as const;
    const { candidates, patterns } = await read(lines("Age,Ada,Ben,Cleo", "1,2,3,4"), { columns });
    expect({ candidates, patterns }).toEqual({ candidates: ["Age", "Ada"], patterns: ["4x 1 2"] });
  });

  it("can be named by letter where there is no header", async () => {
    expect((await read("5,3\n0,1\n", { headerRow: 0 })).candidates).toEqual(["Column A", "Column B"]);
  });
});

describe("what a cell means", () => {
  it("follows the user's blank values, words and empty cells", async () => {
    expect((await read("A,B\n0,6\n1,0.0\n", { scale: "1..6", blankValues: ["0"] })).patterns).toEqual([
      "1x 1 -",
      "1x - 6",
    ]);
    expect((await read("A,B\nx,\n,x\n", { emptyCells: "blank" })).patterns).toEqual(["1x 1 -", "1x - 1"]);
    expect((await read("A,B\n3,\n1,2\n", { emptyCells: "lowest", scale: "0..3" })).patterns).toEqual([
      "1x 1 2",
      "1x 3 0",
    ]);
  });

  it("is asked for where the cells are words", async () => {
    const file = lines("A,B", "Good,Poor", "Unsure,Good", "Poor,Poor");
    expect(readHelp(await failure(file))).toMatchObject({
      option: "categoryScores",
      choices: ["Good", "Poor", "Unsure"],
    });
    const { patterns } = await read(file, { categoryScores: { good: "2", Poor: "0", Unsure: "blank" } });
    expect(patterns).toEqual(["1x 0 0", "1x 2 0", "1x - 2"]);
  });
});

describe("bad files", () => {
  it("lists all bad cells, as a spreadsheet places them", async () => {
    const file = lines("Title", "id,Ada,Ben", '"two\nlines",five,3', "", "b,2,12", "c,\u001b[2J,-1");
    expect((await refusal(file, { scale: "0..9" })).split("\n")).toEqual([
      'Row 3, column B ("Ada"): "five" is not a score.',
      'Row 5, column C ("Ben"): 12 is off the scale 0..9.',
      'Row 6, column B ("Ada"): "\\u001b[2J" is not a score.',
      'Row 6, column C ("Ben"): -1 is off the scale 0..9.',
    ]);
  });

  it.each([
    ["", "empty"],
    ["Ada,Ben\n", "no ballots"],
    ["count,Ada,Ben\n0,1,1\n", "no ballots"],
    ["id,Ada,Ben\na,,\nb,N/A,\n", "no scores"],
    ["Ada,Ben\nhello,there\n", "Row 2, column A"],
    ["Ada\n1\n2\n", "at least two candidates"],
    ["Ada,Ada\n1,2\n", '"Ada" (column A) and "Ada" (column B)'],
    ["Ada Lee,ADA  lee\n1,2\n", "apart from case, spacing or Unicode form"],
    ["Zo\u00eb,Zoe\u0308\n1,2\n", "same name"],
    ["Ada,,Cleo\n1,2,3\n2,2,1\n", "Row 2, column B"],
    ["Ada,Ben\n1,2\n1,2,3\n", "Row 3, column C"],
    ["Ada,Ben,Cleo\n1,2,3\n1,2\n", "Row 3 has 2 cells, but the header has 3"],
    ["Ada,Ben,Cleo\n1,2,3\n1,2,\n1,2\n1,1\n", "Row 4 has 2 cells"],
    ["Ada,Ben,Cleo\n1,#REF!,3\n1,#REF!,2\n", "Row 2, column B"],
    ["Ada,Ben,Cleo\nx,o,\n,o,x\n", "Row 2, column B"],
    ["Ada,Ben\n5,3\nx,2\n", '"x" is a mark among scores'],
    ["Ada,Ben\nx,\nx,x\n,5\n", "5 is a score among marks"],
    ["Ada,Ben\n5,3\n0,1\n4,55\n", 'Row 4, column B ("Ben"): 55 is far from the other scores'],
    ['Ada,Ben\n"1,000",3\n', "Row 2, column A"],
    ["count,Ada,Ben\n1.5,1,0\n", "Row 2, column A"],
    ["count;Ada;Ben\n1.000;1;0\n", "whole number of voters"],
    ["count,weight,Ada,Ben\n1,1,1,0\n", "Only one column can be the count"],
    ["votes,Ada,Ben\n3,1,0\n", "unclear"],
    ['Ada,Ben\n1,"2\n3,4\n', "Row 2 opens a quotation mark"],
    ["5,3,0\n1,2,3\n", "Row 1 looks like a ballot"],
    ["v1,5,5\nv2,2,3\nv3,1,1\n", "Row 1 looks like a ballot"],
    ["x,,x\n,x,x\n", "Row 1 looks like a ballot"],
    ["Ada,Ben\npoints,points\n1,2\n2,1\n", "Row 2 holds no scores"],
    ["Candidate,Ann,Bob\nAda,1,2\nBen,2,1\n", "a row for each candidate"],
    ["id,Rank 1,Rank 2\n1,Ada,Ben\n2,Ben,Ada\n", "ranks are not scores"],
    ["count,Ada,Ben\n20000001,1,0\n", "limit of 20,000,000"],
    ["Ada,Ben\n0.00001,1\n", "limit of 10,000 steps"],
    [lines(repeat(2_001, (at) => `C${at}`).join(), repeat(2_001, () => "1").join()), "limit is 2,000"],
    [`${"n".repeat(1_001)},Ben\n1,0\n`, "limit of 1,000 characters"],
    ["%PDF-1.7", "a PDF"],
    ["<html><table>", "web page"],
  ])("refuses file %#", async (file, fault) => {
    expect(await refusal(file)).toContain(fault);
  });

  it("refuses a file over the size limit without reading it", async () => {
    const source = { size: 2 ** 31 + 1, read: () => Promise.reject(new Error("It was read.")) };
    await expect(readBallots(source)).rejects.toThrow("limit of 2 GiB");
  });

  it("finds a bad cell, and a column that is not text after all, far down a large file", async () => {
    const rows = repeat(60_000, (at) => `${at % 6},${at % 5},${at % 4}`);
    expect(await refusal(lines("A,B,C", rows.with(59_000, "1,2,?!").join("\n")))).toBe(
      'Row 59002, column C ("C"): "?!" is not a score.',
    );
    const late = rows.map((row, at) => (at < 15_000 ? "1,2,absent" : row));
    expect(await refusal(lines("A,B,C", late.join("\n")))).toContain("unclear what column C");
  });

  it("tells a form how the columns were taken", async () => {
    expect(readHelp(await failure("id,Ada,Ben\n1,2,oops\n"))?.columns?.map(({ role }) => role)).toEqual([
      "ignore",
      "candidate",
      "candidate",
    ]);
  });
});

describe("tools' exports", () => {
  it("reads star.vote, with its entities and its scale", async () => {
    const { candidates, report } = await read(
      lines('voterID,voteTime,pollID,"O&#039;Day","A &amp; B"', 'x1,"2026-03-01 10:00:00",p,3,0'),
    );
    expect(candidates).toEqual(["O'Day", "A & B"]);
    expect(report).toMatchObject({ format: "star-vote", scale: { text: "0..5", source: "file" } });
  });

  it("reads one race of a BetterVoting CSV", async () => {
    const header = "ballot_id,precinct,Board!!!Ada,Board!!!Ben,Chair!!Ada,Chair!!Cleo,overvote_rank,has_duplicate_rank";
    const file = lines(header, "b-1,,5,,1,2,,FALSE", "b-2,7,0,3,2,1,,FALSE");
    expect(readHelp(await failure(file))).toMatchObject({ option: "race", choices: ["Board!", "Chair"] });
    expect(await read(file, { race: "board!" })).toMatchObject({
      candidates: ["Ada", "Ben"],
      patterns: ["1x 0 3", "1x 5 -"],
    });
    expect(await refusal(file, { race: "2" })).toContain("ranks are not scores");
    expect(await refusal(file, { race: "3" })).toContain('no race "3"');
  });

  it("reads a Google Forms grid, and no other question", async () => {
    const file = lines(
      "Timestamp,Email Address,Rate them [Ada],Rate them [Ben [B]],How clear was this form?",
      "3/1/2026 10:00:00,a@example.org,5,2,4",
    );
    expect(await read(file)).toMatchObject({
      candidates: ["Ada", "Ben [B]"],
      patterns: ["1x 5 2"],
      report: { format: "google-forms" },
    });
  });
});

describe("long form", () => {
  const rows = ["v1,C10,5", "v2,C2,3", "v1,C2,0", "v3,C10,5", "v3,C2,0"];

  it("gives the same ballots in any order of rows", async () => {
    for (const order of [rows, rows.toReversed()]) {
      const result = await read(lines("Voter ID,Candidate,Score", ...order));
      expect(result).toMatchObject({ candidates: ["C2", "C10"], patterns: ["2x 0 5", "1x 3 -"] });
      expect(result.report.rows).toMatchObject({ total: 6, ballots: 5 });
    }
  });

  it("takes the user's columns, a race column, and approvals without scores", async () => {
    const columns = (["voter", "name", "score"] as const).map((role, at) => ({ column: at + 1, role }));
    expect((await read(lines("Wer,Wen,Punkte", ...rows), { columns })).patterns).toEqual(["2x 0 5", "1x 3 -"]);
    const races = lines("voter,race,candidate", "1,Board,Ada", "1,Board,Ben", "2,Board,Ben", "1,Chair,Cleo");
    expect((await read(races, { race: "Board" })).patterns).toEqual(["1x 0 1", "1x 1 1"]);
  });

  it("asks about names that look like slips", async () => {
    expect(await refusal(lines("voter,candidate,score", ...rows, "v4,C2.,4"))).toContain('"C2" and "C2." could be two');
  });

  it.each([
    [lines("voter,candidate,score", ...rows, "v4,C\ufffd,4"), "damaged character"],
    [lines("voter,candidate,score", ...rows, "v1,C2,4"), 'Rows 4 and 7 both hold one voter\'s score for "C2"'],
    [lines("voter,candidate,score", ...rows, "v4,c2,4"), "same name"],
    [lines("voter,candidate,score", ...rows, ",C2,4"), 'Row 7, column A ("voter") is empty'],
    [lines("voter,candidate,score", ...rows, "v4,C2,lots"), 'Row 7, column C ("score"): "lots" is not a score'],
    [lines("voter,candidate,rank", ...rows), "ranks are not scores"],
    [lines("Wer,Wen,Punkte", ...rows), "voter, candidate and score"],
  ])("refuses file %#", async (file, fault) => {
    expect(await refusal(file)).toContain(fault);
  });
});
