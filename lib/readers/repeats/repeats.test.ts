import { describe, expect, it } from "vitest";
import { seededRandom } from "../../../test/api.ts";
import { lines, read, refusal } from "../../../test/ballot-files.ts";
import { readBallotFiles } from "../combine.ts";
import { typingSheetHeader } from "../layouts/typing-sheet.ts";
import { toKeep, traceOf } from "./trace.ts";
import { readBallots } from "../read.ts";

const BALLOTS = {
  "scores for six": [
    "Ada,Ben,Cleo,Dev,Esi,Finn",
    (random) => Array.from({ length: 6 }, () => Math.floor(6 * random())),
  ],
  "one tick of two": ["Ada,Ben", (random) => (random() < 0.5 ? [5, 0] : [0, 5])],
};
const combine = (files, options) =>
  readBallotFiles(
    Object.entries(files).map(([name, source]) => ({ name, source })),
    { scale: "0..5", ...options },
  );

describe.each(Object.entries(BALLOTS))("two files of %s", (kind, [header, ballotOf]) => {
  const rowsOf = (seed, count) => {
    const random = seededRandom(seed);
    return Array.from({ length: count }, (_, at) => [`2030/01/${seed} 10:${at}:00`, ballotOf(random)]);
  };
  const form = (rows) => lines(`Timestamp,${header}`, ...rows.map(String));
  const bare = (rows) => lines(header, ...rows.map(([, scores]) => String(scores)));
  const all = rowsOf(1, 190);

  it.each([
    ["a later export", form(all.slice(0, 80)), form(all)],
    ["an earlier export, sorted the other way", form(all), form(all.slice(0, 80).reverse())],
    ["exports that overlap", form(all.slice(0, 120)), form(all.slice(100))],
    ["a later export that a spreadsheet saved", form(all.slice(0, 80)), form(all).replaceAll(":00,", ",")],
    ["a later export without ids", bare(all.slice(0, 80)), bare(all)],
    ["a copy with other line ends", bare(all), bare(all).replaceAll("\n", "\r\n")],
    ["a copy without its times", form(all), bare(all)],
  ])("are asked about as %s", async (_, first, second) => {
    const files = { "a.csv": first, "b.csv": second };
    await expect(combine(files)).rejects.toMatchObject({ help: { option: "notRepeated", file: 1 } });
    const voters = [first, second].map((text) => text.trim().split("\n").length - 1);
    expect((await combine(files, { notRepeated: true })).ballots.voters).toBe(voters[0] + voters[1]);
  });

  it.each([
    ["with their headers", form(all.slice(0, 80)) + form(all), 83],
    ["under one header", form([...all.slice(0, 80), ...all]), 82],
    ["without ids", bare(all.slice(0, 80)) + bare(all), 83],
    ["without ids or a second header", bare([...all.slice(0, 80), ...all]), 82],
  ])("are asked about when a later export is pasted below an earlier, %s", async (_, file, row) => {
    expect(await refusal(file)).toContain(`From row ${row} on, the first ballots come again`);
    expect((await readBallots(file, { keepRows: [row] })).ballots.voters).toBe(270);
  });

  it.each([
    ["by time", (a, b) => a[0].localeCompare(b[0])],
    ["by score", (a, b) => `${a[1]}${a[0]}`.localeCompare(`${b[1]}${b[0]}`)],
  ])("are asked about when they are pasted into one table and sorted %s", async (_, order) => {
    const file = form([...all.slice(5, 17), ...all].sort(order));
    const [, row] = /^Row (\d+) is a copy of row \d+, with its id or time. The file has 12 such/.exec(
      await refusal(file),
    );
    expect((await readBallots(file, { keepRows: [Number(row)] })).ballots.voters).toBe(202);
  });

  it.runIf(kind === "scores for six")("are asked about when pasted and sorted, with no ids", async () => {
    const file = bare([...all.slice(0, 80), ...all].sort((a, b) => String(a[1]).localeCompare(String(b[1]))));
    await expect(readBallots(file)).rejects.toMatchObject({
      message: expect.stringContaining("ballots are in the file exactly twice"),
      help: { option: "notRepeated" },
    });
    expect((await readBallots(file, { notRepeated: true })).ballots.voters).toBe(270);
  });

  it("need no answer where voters share a minute, or the rows are sorted or go round", async () => {
    for (let seed = 2; seed < 60; seed++) {
      const rows = rowsOf(seed, 7 * seed);
      const crowded = rows.map(([, scores], at) => [`2030/01/01 10:${Math.floor(0.6 * at)}`, scores]);
      const sorted = rows.toSorted((a, b) => String(a[1]).localeCompare(String(b[1])));
      for (const file of [form(crowded), bare(sorted), bare(rows.map((_, at) => rows[at % 6]))])
        expect((await readBallots(file, { notRanks: true })).ballots.voters).toBe(7 * seed);
    }
  });

  it("need no answer when other voters are pasted below", async () => {
    for (let seed = 2; seed < 30; seed++) {
      for (const write of [form, bare])
        expect((await readBallots(write(all) + write(rowsOf(seed, 20)))).ballots.voters).toBe(210);
    }
  });

  it("need no answer if they hold other voters", async () => {
    for (let seed = 2; seed < 30; seed++) {
      const other = rowsOf(seed, 6 * seed);
      expect((await combine({ "a.csv": form(all), "b.csv": form(other) })).ballots.voters).toBe(190 + 6 * seed);
      expect((await combine({ "a.csv": form(all), "b.csv": bare(other) })).ballots.voters).toBe(190 + 6 * seed);
    }
  });
});

describe("a ballot's number or a voter's id that comes twice", () => {
  const header = typingSheetHeader({ slug: "a", title: "A", candidates: [{ name: "Ada" }, { name: "Ben" }] });
  const sheet = (...rows) => lines(...header.map((cells) => cells.slice(0, 3).join()), ...rows);

  it("is asked about, in one sheet or in two", async () => {
    const twice = sheet("1,5,0", "2,0,5", "01,5,1");
    expect(await refusal(twice)).toContain('Rows 3 and 5 have the same entry in column A ("Paper no.")');
    expect((await read(twice, { skipRows: [5] })).ballots.voters).toBe(2);
    expect((await read(twice, { keepRows: [5] })).ballots.voters).toBe(3);
    await expect(combine({ a: sheet("1,5,0", "2,0,5"), b: sheet("2,1,4", "3,4,4") })).rejects.toThrow("paper number 2");
    expect((await combine({ a: sheet("1,5,0", "2,0,5"), b: sheet("3,5,0", "4,0,5") })).ballots.voters).toBe(4);
  });

  it("is asked about without quoting the voter", async () => {
    const file = lines(
      "Timestamp,Email,Ada,Ben",
      "t1,a@example.org,5,0",
      "t2,b@example.org,0,5",
      "t3,A@example.org,4,0",
    );
    expect(await refusal(file)).toMatch(/^Rows 2 and 4 [^@]*$/);
    expect((await read(file, { columns: [{ column: "Email", role: "ignore" }] })).ballots.voters).toBe(3);
  });

  it("is no fault where the numbers start again in each precinct", async () => {
    const rows = ["North", "South"].flatMap((precinct) => [101, 102, 103].map((number) => `${precinct},${number},5,0`));
    expect((await read(lines("Precinct,Ballot,Ada,Ben", ...rows))).ballots.voters).toBe(6);
  });
});

describe("what is kept of a file", () => {
  const kept = async (rows) => {
    const result = await readBallots(lines("Email,Ada,Ben", ...rows));
    return toKeep(traceOf("f", new Map([["a", result]])));
  };

  it("is the same whoever cast which ballot", async () => {
    const rows = (shift) => Array.from({ length: 30 }, (_, at) => `v${at}@example.org,${((at + shift) % 30) % 6},0`);
    const trace = await kept(rows(0));
    expect(trace.ids.hashes).toHaveLength(30);
    expect(await kept(rows(7))).toEqual(trace);
    expect(await kept(rows(0).reverse())).toEqual(trace);
  });

  it("has no ids of a few voters, or of unanimous ones", async () => {
    const rows = (count, scoreOf) => Array.from({ length: count }, (_, at) => `v${at}@example.org,${scoreOf(at)},0`);
    expect((await kept(rows(4, (at) => at))).ids).toBeNull();
    expect((await kept(rows(30, () => 5))).ids).toBeNull();
  });
});
