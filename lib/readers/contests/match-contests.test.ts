import { describe, expect, it } from "vitest";
import writeXlsxFile from "write-excel-file/node";
import { lines, patternsOf } from "../../../test/ballot-files.ts";
import { sampleOf } from "../../../test/layouts/cases.ts";
import { toByteSource, type ByteSource } from "../byte-source.ts";
import { typingSheetHeader } from "../layouts/typing-sheet.ts";
import type { FileInput } from "../open.ts";
import { matchContests } from "./match-contests.ts";
import type { ContestToFill, FileAnswer } from "./matching.ts";

const contest = (title: string, names: string, more: Partial<ContestToFill> = {}): ContestToFill => ({
  slug: title.toLowerCase().replaceAll(" ", "-"),
  title,
  scale: "0..5",
  candidates: names.split(" ").map((name) => ({ name })),
  ...more,
});
const [NORTH, SOUTH] = [contest("North", "Ada Ben"), contest("South", "Cleo Dev")];

async function match(sources: FileInput[], contests: ContestToFill[], answers?: FileAnswer[]) {
  const files = sources.map((source, at) => ({ name: `file ${at}`, source }));
  const found = await matchContests(files, contests, answers);
  return { ...found, patterns: found.contests.map(({ ballots }) => ballots && patternsOf(ballots.ballots)) };
}

describe("files against announced contests", () => {
  it("fills many contests from one file, and one contest from many", async () => {
    const online = lines(
      "Timestamp,North [Ben],North [Ada],South [Cleo],South [Dev]",
      "t,1,5,,",
      "t,,,2,",
      "t,0,0,3,4",
    );
    const { patterns, contests, files, questions } = await match([online, "ADA;Ben\n2,5;1\n5;1\n"], [NORTH, SOUTH]);
    expect(questions).toEqual([]);
    expect(patterns).toEqual([
      ["1x 0 0", "1x 2.5 1", "2x 5 1", "1x - -"],
      ["1x 2 -", "1x 3 4", "1x - -"],
    ]);
    expect(contests[0].fromFiles).toEqual([
      { file: 0, voters: 3 },
      { file: 1, voters: 2 },
    ]);
    expect(files.map((file) => file.contests)).toEqual([["north", "south"], ["north"]]);
  });

  it("tells contests with the same names apart by their titles, or else asks", async () => {
    const twins = [contest("Ward 1", "Ada Ben"), contest("Ward 10", "Ada Ben")];
    const titled = lines("Ward 10: rate each [Ada],Ward 10: rate each [Ben],Ward 1 - Ada,Ward 1 - Ben", "1,2,3,4");
    expect((await match([titled], twins)).patterns).toEqual([["1x 3 4"], ["1x 1 2"]]);
    expect((await match([lines("Ward 10!!Ada,Ward 10!!Ben", "1,2")], twins)).patterns).toEqual([null, ["1x 1 2"]]);

    const bare = lines("Ada,Ben", "1,2");
    expect((await match([bare], twins)).questions.map((question) => question.contest)).toEqual(["ward-1", "ward-10"]);
    const answered = await match([bare], twins, [{ file: 0, contest: "ward-1", leaveOut: true }]);
    expect(answered).toMatchObject({ patterns: [null, ["1x 1 2"]], questions: [] });
  });

  it("does not take a candidate of two contests for a sign of the second", async () => {
    const found = await match([lines("Ada,Ben", "1,2")], [NORTH, contest("Chair", "Ada Eve")]);
    expect(found).toMatchObject({ patterns: [["1x 1 2"], null], questions: [] });
  });

  it("asks about one contest without losing the others, and takes the answer", async () => {
    const file = lines("Ada,Benn,Cleo,Dev", "1,2,3,4");
    const asked = await match([file], [NORTH, SOUTH]);
    expect(asked.patterns).toEqual([null, ["1x 3 4"]]);
    expect(asked.questions).toMatchObject([
      { contest: "north", help: { option: "matches", names: ["Ben"], choices: ["Benn"] } },
    ]);
    const answered = await match([file], [NORTH, SOUTH], [{ file: 0, contest: "north", matches: { Ben: "Benn" } }]);
    expect(answered.patterns[0]).toEqual(["1x 1 2"]);
  });

  it("asks once about a word that several contests hold", async () => {
    const file = lines("Ada,Ben,Cleo,Dev", "1,Unsure,3,Unsure");
    expect((await match([file], [NORTH, SOUTH])).questions).toMatchObject([
      { contest: null, help: { choices: ["Unsure"] } },
    ]);
    const answered = await match([file], [NORTH, SOUTH], [{ file: 0, categoryScores: { Unsure: "blank" } }]);
    expect(answered.patterns).toEqual([["1x 1 -"], ["1x 3 -"]]);
  });

  it("adds a contest's answers to those for the whole file", async () => {
    const file = lines("Ada,Ben,Cleo,Dev", "5,5,5,5", "4,4,4,4", "0,1,0,1", "2,3,2,3");
    const answers = [
      { file: 0, skipRows: [2], blankValues: ["0"] },
      { file: 0, contest: "north", skipRows: [3], blankValues: ["3"] },
    ];
    expect((await match([file], [NORTH, SOUTH], answers)).patterns).toEqual([
      ["1x 2 -", "1x - 1"],
      ["1x 2 3", "1x 4 4", "1x - 1"],
    ]);
  });

  it("cuts a scale no finer than the contest's own scores need", async () => {
    const { contests, patterns } = await match([lines("2: Ada/5, Cleo/2.5, Dev/0", "1: Ada/1, Ben/3")], [NORTH, SOUTH]);
    expect(contests.map(({ ballots }) => ballots?.ballots.scale.steps)).toEqual([5, 10]);
    expect(patterns[0]).toEqual(["1x 1 3", "2x 5 -"]);
  });

  it("lets a withdrawn candidate's column be missing", async () => {
    const three = contest("North", "Ada Eve Ben", { withdrawn: ["Eve"] });
    expect((await match([lines("Ada,Ben", "1,2"), lines("Ada,Ben,Eve", "3,4,5")], [three])).patterns).toEqual([
      ["1x 1 0 2", "1x 3 5 4"],
    ]);
  });

  it("holds every file to the announced scale", async () => {
    const messages = async (file: FileInput) =>
      (await match([file], [NORTH])).questions.map(({ message }) => message).join();
    expect(await messages(lines("Ada,Ben", "9,2"))).toContain("9 is off the scale 0..5");
    expect(await messages(lines("Ada,Ben", "x,"))).toContain("on the scale 0..1, but the announced scale is 0..5");
    // A precinct's few ballots are no sign that empty means "not approved".
    expect((await match([lines("Ada,Ben", "5,")], [NORTH])).patterns).toEqual([["1x 5 -"]]);
  });

  it("queries a file that is given twice, or fits no contest, and names what it leaves out", async () => {
    const file = lines("Ada,Ben,Eve", "1,2,3");
    const { questions, files } = await match([file, file, lines("Eve,Fay", "1,2")], [NORTH]);
    expect(questions).toMatchObject([
      { file: 1, contest: null, message: expect.stringContaining("same file") },
      { file: 2, contest: null, message: expect.stringContaining("no ballot for the candidates") },
    ]);
    expect(files[0].warnings.join()).toContain('column C ("Eve")');
  });

  it("reads the sheets for typing in paper ballots with no question", async () => {
    const contests = [
      contest("One", "count Total =1+1"),
      contest("Two", "count Total =1+1"),
      contest("Three", "1 2"),
      NORTH,
    ];
    const typed = [[[1, 5, 0, null], [2, "blank"], [3], [4]], [[null, 1, 2, 3]], [[null, 4, 4]], []];
    const sheets = contests.map((each, at) => ({ sheet: `S${at}`, data: [...typingSheetHeader(each), ...typed[at]] }));
    const found = await match([await writeXlsxFile(sheets).toBuffer()], contests);
    expect(found).toMatchObject({
      questions: [],
      patterns: [["1x 5 0 -", "1x - - -"], ["1x 1 2 3"], ["1x 4 4"], null],
    });
  });

  it("reads ticked names, long form and JSON, where a record may lack a contest", async () => {
    const approvals = [NORTH, SOUTH].map((each) => ({ ...each, scale: "0..1" }));
    const expected = [["1x 1 0", "1x 1 1"], ["1x 0 1"]];
    for (const file of [
      lines("Cast Vote Record,North,,South", "1,Ada,Ben,", "2,Ada,undervote,Dev"),
      lines("voter,race,candidate", "1,N,Ada", "1,N,Ben", "2,N,ada", "2,S,Dev"),
    ]) {
      expect(await match([file], approvals)).toMatchObject({ patterns: expected, questions: [] });
    }
    const form = lines("Timestamp,Whom in the north?,Whom in South?", 't,"Ada, Ben",', "t,Ada,Dev");
    expect((await match([form], approvals)).patterns).toEqual([expected[0], ["1x 0 0", "1x 0 1"]]);
    const nist = await match(
      [sampleOf("nist-undecided-marks.json")],
      [contest("Council", "B A C", { scale: "0..1" }), SOUTH],
      [{ categoryScores: { undecided: "0" } }],
    );
    expect(nist.patterns).toEqual([["3x 0 0 0", "2x 1 0 0"], null]);
  });

  it("skips the other contest's voters in a long-form table without races, as in a wide one", async () => {
    const long = lines("voter,candidate,score", "1,Ada,5", "1,Ben,0", "2,Cleo,9", "2,Dev,1.5", "3,Ada,N/A", "4,Dev,2");
    const wide = lines("id,Ada,Ben,Cleo,Dev", "1,5,0,,", "2,,,9,1.5", "3,N/A,,,", "4,,,,2");
    for (const file of [long, wide]) {
      const { patterns, contests } = await match([file], [NORTH, { ...SOUTH, scale: "0..9" }]);
      expect(patterns).toEqual([
        ["1x 5 0", "1x - -"],
        ["1x 9 1.5", "1x - 2"],
      ]);
      expect(contests[0].ballots?.ballots.scale.steps).toBe(5);
      expect(contests[0].warnings).toContain(`Skipped ${file === long ? "3 rows" : "2 rows"} (not in this race).`);
    }
  });

  it("reads a wide sheet no more often for many contests than for two", async () => {
    const reads = async (count: number) => {
      const contests = Array.from({ length: count }, (_, at) => contest(`District ${at}`, `A${at} B${at}`));
      const header = contests.flatMap(({ title, candidates }) => candidates.map(({ name }) => `${title} [${name}]`));
      const rows = contests.map((_, own) => contests.map((__, at) => (at === own ? "5,1" : ",")).join());
      const file = toByteSource(lines(header.join(), ...rows));
      let starts = 0;
      const source: ByteSource = {
        size: file.size,
        read: (at, length) => ((starts += Number(at === 0)), file.read(at, length)),
      };
      expect((await match([source], contests)).patterns).toEqual(contests.map(() => ["1x 5 1"]));
      return starts;
    };
    expect(await reads(120)).toBe(await reads(2));
  });
});
