// Files that could seat the wrong people with no word, unless they are read rightly or asked about.
import { describe, expect, it } from "vitest";
import { lines, patternsOf, read, refusal } from "../../../test/ballot-files.ts";
import { typingSheetHeader } from "../layouts/typing-sheet.ts";
import { matchContests } from "./match-contests.ts";

const contest = (title, names, more = {}) => ({
  ...{ slug: title.toLowerCase(), title, scale: "0..5", candidates: names.map((name) => ({ name })) },
  ...more,
});
const times = (count, row) => Array.from({ length: count }, () => row);

async function match(source, contests, answers) {
  const found = await matchContests([{ name: "file", source }], contests, answers);
  return { ...found, patterns: found.contests.map(({ ballots }) => ballots && patternsOf(ballots.ballots)) };
}

describe("a column that matches part of a contest", () => {
  const contests = [contest("Board", ["Ada", "Ben"]), contest("Chair", ["Una Vane", "Bo Birch"], { scale: "0..1" })];
  const form = (heading, ...answers) =>
    lines(`Timestamp,Board [Ada],Board [Ben],${heading}`, ...answers.map((answer, at) => `t${at},5,0,${answer}`));
  const answers = [...times(5, "Una Vain"), ...times(2, "Bo Birch")];

  it("is asked about, and the answer brings its ballots in", async () => {
    const asked = await match(form("Chair", ...answers), contests);
    expect(asked.questions).toMatchObject([{ contest: "chair", help: { names: ["Una Vane"], choices: ["Una Vain"] } }]);
    const answer = { contest: "chair", matches: { "Una Vane": "Una Vain" } };
    expect((await match(form("Chair", ...answers), contests, [answer])).patterns[1]).toEqual(["2x 0 1", "5x 1 0"]);
  });

  it.each([
    ["under another heading", form("Who should preside?", ...answers)],
    ["with both names misspelt", form("Who should preside?", ...times(5, "Una Vain"), ...times(2, "Bo Burch"))],
    ["with other words for both", form("Chair", ...times(5, "The first"), ...times(2, "The second"))],
    ["with other words for one", form("Chair", ...times(2, "The incumbent"), ...times(5, "Bo Birch"))],
    ["as columns of surnames", lines("Ada,Ben,Vane,Birch", "5,0,1,0", "5,1,0,1")],
  ])("is asked about %s", async (_, file) => {
    expect((await match(file, contests)).questions).toMatchObject([{ contest: "chair" }]);
  });

  it("counts both spellings of a name that was corrected while the vote ran", async () => {
    const file = form("Chair", ...times(3, "Una Vane"), ...answers);
    expect((await match(file, contests)).questions[0].message).toContain("another spelling");
    const answered = (spelling) => match(file, contests, [{ contest: "chair", matches: { "Una Vane": spelling } }]);
    expect((await answered("Una Vain")).patterns[1]).toEqual(["2x 0 1", "8x 1 0"]);
    expect((await answered("Una Vane")).patterns[1]).toEqual(["5x 0 0", "2x 0 1", "3x 1 0"]);
    const alone = lines("Timestamp,Chair", 't,"Una Vane, Bo"', 't,"Cy, Una Vain"', 't,"Bo, Cy"', "t,Bo", "t,Cy");
    expect(await refusal(alone)).toContain("one spelled in two ways");
  });

  it("is not seen in a district's file, or in a write-in beside someone whom nobody ticked", async () => {
    expect((await match(lines("Name,Ada,Ben,Mood", "Una Vane,5,0,3", "Zed,1,0,4"), contests)).questions).toEqual([]);
    expect((await match(form("Chair", ...times(3, "Bo Birch"), "Zed"), contests)).questions).toEqual([]);
  });
});

describe("a heading that Microsoft Forms has numbered", () => {
  const file = lines("ID,Start time,Completion time,Ada,Ben,Ada2,Cleo", "1,t,t,5,0,0,4", "2,t,t,5,1,0,3");
  const contests = [contest("Board", ["Ada", "Ben"]), contest("Chair", ["Ada", "Cleo"])];

  it("is asked about, for both contests, for one, and without a list", async () => {
    const help = { option: "matches", choices: ["Ada", "Ada2"] };
    expect((await match(file, contests)).questions).toMatchObject([{ help }, { help }]);
    expect((await match(file, contests.slice(1))).questions).toMatchObject([{ help }]);
    expect(await refusal(file)).toContain('column F ("Ada2") holds: its heading repeats');
  });

  it("gives each contest its own scores once it is answered", async () => {
    const answers = [
      { contest: "board", matches: { Ada: "Ada" } },
      { contest: "chair", matches: { Ada: "Ada2" } },
    ];
    expect((await match(file, contests, answers)).patterns).toEqual([
      ["1x 5 0", "1x 5 1"],
      ["1x 0 3", "1x 0 4"],
    ]);
  });
});

describe("a ballot with no score", () => {
  const [board, chair] = [contest("Board", ["Ada", "Ben"], { blank: "average" }), contest("Chair", ["Cy", "Di"])];
  const votes = [
    [5, 0],
    [1, 4],
    [null, null],
    [0, 2],
  ];
  const sheet = (...rows) => lines(...typingSheetHeader(board).map((cells) => cells.slice(0, 3).join()), ...rows);
  const json = JSON.stringify({
    Election: {
      races: [
        {
          race_id: 1,
          title: "Board",
          voting_method: "STAR",
          candidates: ["Ada", "Ben"].map((name) => ({ candidate_id: name, candidate_name: name })),
        },
      ],
    },
    Ballots: votes.map(([ada, ben]) => ({
      votes: [
        {
          race_id: 1,
          scores: [
            { candidate_id: "Ada", score: ada },
            { candidate_id: "Ben", score: ben },
          ],
        },
      ],
    })),
  });

  it.each([
    ["with one contest", lines("ballot_id,precinct,Ada,Ben", ...votes.map((row, at) => `b${at},,${row}`))],
    [
      "with two",
      lines(
        "ballot_id,precinct,Board!!Ada,Board!!Ben,Chair!!Cy,Chair!!Di",
        ...votes.map((row, at) => `b${at},,${row},3,0`),
      ),
    ],
    [
      "in long form",
      lines(
        "voter,candidate,score",
        ...votes.flatMap(([ada, ben], at) => [
          `${at},Ada,${ada ?? ""}`,
          `${at},Ben,${ben ?? ""}`,
          `${at},Cy,3`,
          `${at},Di,0`,
        ]),
      ),
    ],
    ["in JSON", json],
    ["on paper", sheet("1,5,0", "2,1,4", "3,blank,", "4,0,2", "5,,", "6,,")],
  ])("counts %s", async (_, file) => {
    const { patterns, questions } = await match(file, [board, chair]);
    expect([questions, patterns[0]]).toEqual([[], ["1x 0 2", "1x 1 4", "1x 5 0", "1x - -"]]);
  });

  it.each([
    ["a paper's number alone", sheet("1,5,0", "2,,", "3,0,4", "4,,"), 1],
    ["a row of separators", lines("Ada,Ben", "5,0", ",", "0,4"), 1],
    ["most voters of a shared form", lines("Ada,Ben,Cy,Di", "5,0,1,1", "0,4,1,1", ...times(3, ",,5,0")), 3],
  ])("is asked about under averaged blanks alone, where it may be none: %s", async (_, file, empty) => {
    const voters = async (rules, answers) =>
      (await match(file, [rules, chair], answers)).contests[0].ballots?.ballots.voters;
    expect(await voters({ ...board, blank: "lowest" })).toBe(2);
    expect((await match(file, [board, chair])).questions).toMatchObject([
      { contest: "board", help: { option: "emptyRows" } },
    ]);
    expect(await voters(board, [{ contest: "board", emptyRows: "skip" }])).toBe(2);
    expect(await voters(board, [{ contest: "board", emptyRows: "ballot" }])).toBe(2 + empty);
  });
});

describe("a heading", () => {
  const rows = ["3,0,5", "0,4,2", "5,2,0", "1,5,3", "4,1,1", "2,3,4"];

  it.each([
    "Sex education",
    "Free student ID",
    "Feedback",
    "Age",
    "Region",
    "Time",
    "Abstain",
    "None of the above",
    "Other",
  ])("%s is asked about, over scores like the others'", async (heading) => {
    for (const header of [`${heading},Ada,Ben`, `Ada,${heading},Ben`, `Ada,Ben,${heading}`]) {
      const file = lines(header, ...rows);
      expect(await refusal(file)).toContain(`("${heading}") holds`);
      expect((await read(file, { columns: [{ column: heading, role: "candidate" }] })).candidates.join()).toBe(header);
    }
  });

  it("is asked about in a grid or a tool's race too, where nobody filled it in or it may stand for nobody", async () => {
    const empty = lines("B [Ada],B [Ben],B [Cleo],B [xid]", ...rows.map((row) => `${row},`));
    expect(await refusal(empty)).toContain("nobody filled it in");
    expect(await refusal(lines("B!!Ada,B!!Ben,B!!Abstain", ...rows))).toContain("may stand for nobody");
  });

  it("is no quiz's marking unless it follows its question", async () => {
    const file = lines("Timestamp,B [Ada],B [Score],B [Feedback]", ...rows.map((row) => `t,${row}`));
    expect((await read(file)).candidates).toEqual(["Ada", "Score", "Feedback"]);
  });

  it("is asked about where it stands alone beside a grid", async () => {
    expect(await refusal(lines("Board [Ada],Board [Ben],Cleo", ...rows))).toContain('("Cleo") holds');
  });

  it.each(["Language", "__proto__", "constructor"])("%s is a name, in a tool's export too", async (name) => {
    const file = lines(
      `ID,Start time,Completion time,Ada,Ben,${name}`,
      ...rows.map((row, at) => `${at + 1},t,t,${row}`),
    );
    expect((await read(file)).candidates).toEqual(["Ada", "Ben", name]);
    expect((await match(file, [contest("Board", [name, "Ada"])])).patterns[0]).toContain("1x 5 3");
  });

  it("needs no answer over ids, sorted precincts or ages", async () => {
    const file = lines(
      "Voter ID,Precinct,Ada,Ben,Cleo,Age",
      ...rows.map((row, at) => `${at},${1 + (at >> 2)},${row},${30 + at}`),
    );
    expect((await read(file)).candidates).toEqual(["Ada", "Ben", "Cleo"]);
  });
});

describe("other faults of a file", () => {
  it("name the row of a score that is too fine for the scale", async () => {
    const file = lines("Ada,Ben", "100,0", "50,12.5", "33.333,70");
    for (const options of [{}, { scale: "0..100" }]) {
      expect(await refusal(file, options)).toMatch(/^Row 4, column A \("Ada"\): 33.333 would cut the scale[^\n]*$/);
    }
  });

  it("include a header that is wider than every row", async () => {
    const file = lines("id,Ada,Lee,Ben,Cleo", "a,1,0,1", "b,0,1,1");
    expect(await refusal(file)).toContain("The header has 5 cells, but every ballot has 4");
  });

  it("include names that are parted in a second way, unless all of them are known", async () => {
    const form = (...more) =>
      lines("Timestamp,Who?", ...["Ada;Ben", "Ben;Cy", "Ada;Cy", ...more].map((answer) => `t,"${answer}"`));
    expect((await read(form("Ada and Ben", "Ben / Cy"))).patterns).toEqual(["2x 0 1 1", "1x 1 0 1", "2x 1 1 0"]);
    expect(await refusal(form("Ada, Eve"))).toContain('"Ada, Eve" could be one candidate, or several');
  });

  it("include a race that the file does not name", async () => {
    expect(await refusal(lines("Ada,Ben,Cy,Di", "5,0,,", ",,0,5"), { race: "South" })).toContain("names no races");
  });
});
