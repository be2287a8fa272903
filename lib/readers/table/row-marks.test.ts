import { describe, expect, it } from "vitest";
import { seededRandom } from "../../../test/api.ts";
import { lines } from "../../../test/ballot-files.ts";
import { matchContests } from "../contests/match-contests.ts";
import { readBallots } from "../read.ts";

const NAMES = ["Ada", "Ben", "Cleo", "Dev"];
const candidates = NAMES.map((name) => ({ name }));

function scores(rows) {
  const random = seededRandom(1);
  return Array.from({ length: rows }, () => NAMES.map(() => Math.floor(10 * random())));
}

/** The ballot in row 31, or in the last of more, has `mark`. */
function file(heading, usual, mark, rows = 40) {
  const marked = rows > 40 ? rows - 1 : 29;
  return lines(`${NAMES},${heading}`, ...scores(rows).map((row, at) => `${row},${at === marked ? mark : usual}`));
}

const asksAbout = (row) => ({ message: expect.stringMatching(`^Row ${row} has `), help: { option: "keepRows" } });

describe("a row that a side column marks", () => {
  describe.each([
    ["Status", "valid", "spoiled"],
    ["Status", "Complete", "Disqualified"],
    ["Notes", "", "VOID - two papers in one envelope"],
    ["Notes", "", "duplicate of 12"],
    ["Comments", "", "Test vote"],
    ["Prüfung", "gültig", "ungültig"],
    ["Valid?", "yes", "no"],
    ["Counted", "TRUE", "FALSE"],
    ["Spoilt", "no", "yes"],
  ])("under %s, with %j as a rule and %j once", (heading, usual, mark) => {
    it.each([{}, { candidates }])("is asked about, and counts as the answer says", async (list) => {
      const text = file(heading, usual, mark);
      await expect(readBallots(text, list)).rejects.toMatchObject(asksAbout(31));
      const voters = async (answer) => (await readBallots(text, { ...list, ...answer })).ballots.voters;
      expect(await voters({ keepRows: [31] })).toBe(40);
      const ignoring = voters({ columns: [{ column: heading, role: "ignore" }] });
      if (usual === "yes" || usual === "no" || usual === "TRUE")
        await expect(ignoring).rejects.toMatchObject(asksAbout(31));
      else expect(await ignoring).toBe(40);
      expect(await voters({ columns: [{ column: heading, role: "ignore" }], skipRows: [31] })).toBe(39);
    });
  });

  it.each([
    ["Status", "valid", "Rejected"],
    ["Valid", "yes", "no"],
  ])("is found under %s at the end of a large file", async (heading, usual, mark) => {
    await expect(readBallots(file(heading, usual, mark, 30_000))).rejects.toMatchObject(asksAbout(30_001));
  });

  it("is asked about in long form", async () => {
    const rows = scores(20).flatMap((row, voter) =>
      row.map((score, at) => `v${voter},${NAMES[at]},${score},${voter === 0 ? "void" : "ok"}`),
    );
    const text = lines("voter,candidate,score,status", ...rows);
    await expect(readBallots(text)).rejects.toMatchObject(asksAbout(2));
    expect((await readBallots(text, { skipRows: [2, 3, 4, 5] })).ballots.voters).toBe(19);
  });

  it("holds up an announced contest", async () => {
    const contests = [{ slug: "board", title: "Board", candidates, scale: "0..9" }];
    const source = file("Status", "valid", "spoilt");
    expect((await matchContests([{ name: "paper.csv", source }], contests)).questions).toMatchObject([asksAbout(31)]);
  });

  it.each([
    ["Valid", 1, 0],
    ["Spoilt", "", "x"],
  ])("is asked about under %s, where the mark could be a vote", async (heading, usual, mark) => {
    const text = file(heading, usual, mark);
    await expect(readBallots(text)).rejects.toThrow("it may say which rows are valid ballots");
    await expect(readBallots(text, { candidates })).rejects.toMatchObject(asksAbout(31));
    const columns = [{ column: heading, role: "ignore" }];
    await expect(readBallots(text, { columns })).rejects.toMatchObject(asksAbout(31));
    expect((await readBallots(text, { columns, skipRows: [31] })).ballots.voters).toBe(39);
  });

  it("is not looked for among the scores of a name that the user leaves out", async () => {
    const columns = [{ column: "Test", role: "ignore" }];
    expect((await readBallots(file("Test", 3, 9), { columns })).ballots.voters).toBe(40);
  });

  it.each([
    ["Comments", "", "Test the microphones next time"],
    ["Comments", "", "Invalids need a ramp"],
    ["Email", "", "test.user@example.org"],
    ["Status", "valid", "late"],
    ["Valid", "yes", "yes"],
  ])("is not one with %s: %j, %j", async (heading, usual, text) => {
    expect((await readBallots(file(heading, usual, text))).ballots.voters).toBe(40);
  });
});

describe("a row that was added to a sheet", () => {
  const sheet = (label, last) => lines(`Voter,${NAMES}`, ...scores(40).map((row, at) => `${label(at)},${row}`), last);

  it.each(["Rank,3,1,2,4", "Elected?,0,1,1,0", "Max,9,9,9,9", "Example,9,0,0,0"])(
    "is asked about: %s",
    async (last) => {
      await expect(readBallots(sheet((at) => `V${at}`, last))).rejects.toMatchObject(asksAbout(42));
    },
  );

  it("is a ballot where voters go by their names", async () => {
    const name = (at) => `Made-up ${String.fromCharCode(65 + (at % 26), 97 + (at >> 4))}`;
    expect((await readBallots(sheet(name, "Max,9,9,9,9"))).ballots.voters).toBe(41);
  });
});
