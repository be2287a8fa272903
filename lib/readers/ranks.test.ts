import { describe, expect, it } from "vitest";
import { seededRandom } from "../../test/api.ts";
import { failure, lines, read, refusal } from "../../test/ballot-files.ts";
import { matchContests } from "./contests/match-contests.ts";
import { readHelp } from "./read-error.ts";

const NAMES = ["Ada", "Ben", "Cleo", "Dev", "Esi", "Finn", "Gus", "Hal", "Ivo", "Jo", "Kit"];
const list = (...names) => ({ candidates: names.map((name) => ({ name })) });

function file(width, rowOf, seed = 1, rows = 40) {
  const random = seededRandom(seed);
  const order = () => {
    const keys = Array.from({ length: width }, random);
    return keys.map((key) => 1 + keys.filter((other) => other < key).length);
  };
  return lines(NAMES.slice(0, width).join(), ...Array.from({ length: rows }, () => rowOf(order(), random).join()));
}

const RANKINGS = {
  "whole orders": (ranks) => ranks,
  "the first three": (ranks) => ranks.map((rank) => (rank > 3 ? "" : rank)),
  "0 for the unranked": (ranks) => ranks.map((rank) => (rank > 3 ? 0 : rank)),
  "the rest tied last": (ranks) => ranks.map((rank) => (rank > 2 ? ranks.length : rank)),
  "99 for the unranked": (ranks) => ranks.map((rank) => (rank > 3 ? 99 : rank)),
  "ties in pairs": (ranks) => ranks.map((rank) => rank - ((rank + 1) % 2)),
  "ties, gaps and no opinion": (ranks, random) =>
    ranks.map((rank) => (random() < 0.15 ? "No opinion" : random() < 0.2 ? Math.max(1, rank - 1) : rank)),
};

describe("ranks typed as numbers", () => {
  it.each(Object.entries(RANKINGS))("are asked about: %s", async (_, rowOf) => {
    for (const width of [4, 5, 7, 11]) {
      for (const options of [{}, { scale: "0..5" }, { scale: "0..11", ...list(...NAMES.slice(0, width - 1)) }]) {
        expect(readHelp(await failure(file(width, rowOf, width), options))?.option).toBe("notRanks");
      }
    }
  });

  it("are asked about in a contest of two, in long form, and where a withdrawn candidate's column is gone", async () => {
    const long = [1, 2, 3, 4].flatMap((voter) =>
      NAMES.slice(0, 3).map((name, at) => `${voter},${name},${1 + ((at + voter) % 3)}`),
    );
    const gone = file(5, (ranks) => ranks.slice(0, 4)).replace(",Esi", "");
    for (const ranked of [file(2, (ranks) => ranks), lines("voter,candidate,score", ...long), gone]) {
      expect(await refusal(ranked)).toContain("may hold ranks");
    }
  });

  it("are asked about where the question or a label says so, whatever the numbers", async () => {
    expect(await refusal(lines("Rank them [Ada],Rank them [Ben]", "4,4", "2,5"))).toContain('"Rank them"');
    expect(await refusal(lines("Please rank them", "Ada,Ben", "4,4", "2,5"))).toContain('"Please rank them"');
    expect(await refusal(lines("Timestamp,Rank your top two", "t,Ada;Ben", "t,Ben;Cy", "t,Cy;Ada"))).toContain(
      "an order",
    );
    expect(await refusal(lines("Ada,Ben", "1 (best),4", "5,5"))).toContain('"1 (best)"');
    expect((await read(lines("Frank,Hank", "4,4", "2,5"))).candidates).toEqual(["Frank", "Hank"]);
  });

  it("are asked about where a heading or a footnote says that 1 is best", async () => {
    expect(await refusal(lines("Ada (1=best),Ben (1=best)", "4,4", "2,5"))).toContain('"Ada (1=best)"');
    const noted = (note) => lines("Ada,Arthur Rank", "4,4", "2,5", "", note);
    expect(await refusal(noted("Note: 1 is the best grade"))).toContain('"Note: 1 is the best grade"');
    expect((await read(noted("Note: ranked by total and 11 is the best"))).ballots.voters).toBe(2);
  });

  it("count as scores once the user says so, on an announced scale too", async () => {
    const source = file(4, (ranks) => ranks);
    const contests = [{ slug: "a", title: "A", scale: "0..5", ...list(...NAMES.slice(0, 4)) }];
    const asked = await matchContests([{ name: "f", source }], contests);
    expect(asked.questions).toMatchObject([{ contest: "a", help: { option: "notRanks" } }]);
    const answered = await matchContests([{ name: "f", source }], contests, [{ contest: "a", notRanks: true }]);
    expect(answered.contests[0].ballots.ballots.voters).toBe(40);
  });

  it("are not seen in scores", async () => {
    for (const [lowest, highest] of [
      [0, 2],
      [0, 5],
      [1, 5],
      [0, 9],
      [1, 10],
    ]) {
      for (const width of [3, 4, 7, 11]) {
        const scores = (ranks, random) => ranks.map(() => lowest + Math.floor(random() * (highest - lowest + 1)));
        expect((await read(file(width, scores, width, 100))).ballots.voters).toBe(100);
      }
    }
  });
});

describe("a tool's ranked export", () => {
  const ess = (...headings) => lines(`Cast Vote Record,Precinct,${headings}`, "1,P,Ada,Ben", "2,P,Ben,undervote");
  const clear = (heading) => {
    const headings = [1, 2].flatMap((rank) => ["Ada", "Ben"].map((name) => `Choice_1_1:${heading(rank)}:${name}:NP`));
    return lines(`RowNumber,${headings}`, "1,1,0,0,1", "2,0,1,1,0");
  };
  const microsoft = (...answers) =>
    lines("ID,Start time,Completion time,Order", ...answers.map((answer, at) => `${at + 1},t,t,${answer}`));

  it.each([
    ess("Mayor 1st Choice", "Mayor 2nd Choice"),
    ess("Cand Choice 1", "Cand Choice 2"),
    ess("Mayor Choice 1 of 5", "Mayor Choice 2 of 5"),
    ess("MAYOR FIRST PREFERENCE", "MAYOR SECOND PREFERENCE"),
    clear((rank) => `Mayor:${rank}:Number of Winners 1`),
    clear((rank) => `Mayor Rank ${rank}:Vote For 1`),
    microsoft("Ada;Ben;Cleo;", "Ben;Cleo;Ada;", "Cleo;Ada;Ben;"),
    lines(
      "ID,Start time,Completion time,Ada,Ben",
      "1,t,t,First choice,Fourth choice",
      "2,t,t,Fifth choice,First choice",
    ),
  ])("is called what it is, with a list too (%#)", async (ranked) => {
    expect(await refusal(ranked)).toContain("ranks are not scores");
    expect(await refusal(ranked, list("Ada", "Ben"))).toContain("ranks are not scores");
  });

  it("is asked about where a name was added while the vote ran", async () => {
    const answers = ["A;B;C;", "B;C;A;", "C;A;B;D;", "D;A;B;C;", "B;A;D;C;"].map((text) => text.replaceAll(";", "ee;"));
    expect(await refusal(microsoft(...answers))).toContain("may hold ranks");
    expect((await read(microsoft(...answers), { notRanks: true })).ballots.voters).toBe(5);
  });
});
