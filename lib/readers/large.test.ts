import { closeSync, openSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { seededRandom } from "../../test/api.ts";
import { patternsOf, read, refusal, totalsOf } from "../../test/ballot-files.ts";
import { useScratchFolder } from "../../test/command.ts";
import { fileSource } from "../uploads/file-source.ts";
import { checkPatternCells } from "../ballots/pattern-table.ts";
import { matchContests } from "./contests/match-contests.ts";
import { readBallots } from "./read.ts";

const scratch = useScratchFolder();

describe("files of many chunks", () => {
  const random = seededRandom(1);
  const rows = Array.from({ length: 40_000 }, () => Array.from({ length: 5 }, () => Math.floor(11 * random())));
  const csv = (lastId: string) =>
    ["id,A,B,C,D,E", ...rows.map((row, at) => `${at === rows.length - 1 ? lastId : `voter-${at}`},${row}`)].join(
      "\r\n",
    );

  it.each([
    ["UTF-8", Buffer.from(`\ufeff${csv("Zoë")}`), 0],
    ["UTF-16", Buffer.from(csv("Zoë"), "utf16le"), 0],
    ["a code page that shows only in the last row", Buffer.from(csv("Totó"), "latin1"), 0],
    [
      "scores that outgrow a byte near the end",
      Buffer.from(csv("z") + Array.from({ length: 300 }, (_, at) => `\r\nz,${at / 100},0,0,0,0.01`).join("")),
      300,
    ],
  ])("are read whole: %s", async (name, bytes, more) => {
    writeFileSync(scratch(name), bytes);
    const descriptor = openSync(scratch(name), "r");
    const { ballots } = await readBallots(fileSource(descriptor)).finally(() => closeSync(descriptor));

    const expected = new Map<string, number>();
    for (const row of [...rows, ...Array.from({ length: more }, (_, at) => [at / 100, 0, 0, 0, 0.01])]) {
      expected.set(row.join(" "), (expected.get(row.join(" ")) ?? 0) + 1);
    }
    const wanted = [...expected].map(([row, count]) => `${count}x ${row}`);
    expect(patternsOf(ballots).sort().join() === wanted.sort().join()).toBe(true);
  });

  it.each(["EDCBA", "BACDE", "ACBDE", "BCDEA", "DAC"])(
    "keep each score with its name under the list %s",
    async (list) => {
      const { ballots } = await readBallots(csv("z"), { candidates: [...list].map((name) => ({ name })) });
      const sumOf = (name: string) => rows.reduce((sum, row) => sum + row["ABCDE".indexOf(name)], 0);
      expect(totalsOf(ballots).totals).toEqual(Object.fromEntries([...list].map((name) => [name, sumOf(name)])));
    },
  );

  it("give two contests their own scores from one race", async () => {
    const names = [..."ABCDE"];
    const candidates = names.map((name) => ({ candidate_id: name, candidate_name: name }));
    const source = JSON.stringify({
      Election: { races: [{ race_id: "r", voting_method: "STAR", candidates }] },
      Ballots: rows.map((row) => ({
        votes: [{ race_id: "r", scores: row.map((score, at) => ({ candidate_id: names[at], score: score / 2 })) }],
      })),
    });
    const contests = ["AB", "CDE"].map((slug) => {
      return { slug, title: slug, scale: "0..5", candidates: [...slug].map((name) => ({ name })) };
    });
    const match = await matchContests([{ name: "export.json", source }], contests);
    const [A, B, C, D, E] = names.map((_, at) => rows.reduce((sum, row) => sum + row[at] / 2, 0));
    expect(match.contests.map(({ ballots }) => totalsOf(ballots.ballots).totals)).toEqual([
      { A, B },
      { C, D, E },
    ]);
  });

  it("are asked about when they start again far down", async () => {
    const text = ["A,B,C,D,E", ...rows].join("\n");
    expect(await refusal(`${text}\n${text}`)).toContain("From row 40003 on, the first ballots come again");
  });

  it("lose a repeated header, though the candidates are numbered", async () => {
    const [header, ...ballotLines] = csv("z").replace("id,A,B,C,D,E", "id,1,2,3,4,5").split("\r\n");
    const { ballots } = await readBallots([header, ...ballotLines, header, ...ballotLines.toReversed()].join("\r\n"), {
      headerRow: 1,
      notRepeated: true,
      columns: [{ column: "id", role: "ignore" }],
    });
    expect(ballots.voters).toBe(2 * rows.length);
  });

  it("lose their empty rows, though an empty cell is called blank", async () => {
    const text = ["A,B", ...rows.map(([score]) => `${score},`), ",", "1,1"].join("\n");
    expect((await readBallots(text, { blankValues: [""] })).ballots.voters).toBe(rows.length + 1);
  });

  it("are asked about voting power that differs only far down", async () => {
    const votes = rows.slice(0, 6_000).map(([score], at) => `0x${at}f,${score},50,${at < 5_999 ? 1 : 70}`);
    expect(await refusal(["address,choice.1,choice.2,voting_power", ...votes].join("\n"))).toContain("voting_power");
  });

  it("keep their ticks, whatever punctuation the voters' own words hold", async () => {
    const own = rows.slice(0, 30).map((_, at) => `t,"Ada, not ${at}, nor ${at}a, nor ${at}b"`);
    const text = ["Timestamp,Board", ...Array<string>(50).fill('t,"Ada, Ben"'), "t,Ben", "t,no; none", ...own];
    const { patterns } = await read(text.join("\n"), { candidates: [{ name: "Ada" }, { name: "Ben" }] });
    expect(patterns).toEqual(["1x 0 0", "1x 0 1", "30x 1 0", "50x 1 1"]);
  });

  it("have their blanks counted, however many patterns there are", async () => {
    const { report } = await readBallots(["A,B,C,D,E,F", ...rows.map((row) => `${row},`)].join("\n"), {
      columns: [{ column: "F", role: "candidate" }],
    });
    expect(report.blanks).toBe(rows.length);
  });

  it("have a limit on distinct patterns times candidates", () => {
    expect(() => checkPatternCells(300_001, 2_000)).toThrow("limit of 600,000,000 scores");
  });
});
