import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { patternsOf } from "../../test/ballot-files.ts";
import { packBallots, unpackBallots } from "./blob.ts";
import { ballotsFromScores } from "./build.ts";
import { csvTextCell } from "./csv-cell.ts";
import { nameKey } from "./names.ts";
import { parsePublishedCsv } from "../audit/ballots-csv.ts";
import { publishedCsv, sortBallots } from "./published.ts";
import { readBallots } from "../readers/read.ts";
import { scoringWarnings, summarizeBallots, thinlyScored } from "./summary.ts";
import type { Ballots } from "./ballots.ts";
import { withSentences } from "../audit/run/words.ts";

const bytesOf = (ballots: Ballots) => Buffer.concat([...publishedCsv(sortBallots(ballots))]);

const AWKWARD_NAMES = [
  ...["=1+1", "'x", "'=x", "''", "+1", "-", "@a", "count", "Age", "id", "Total", "14", "0", "x", "N/A", "&amp;"],
  ...["two\nlines", "a\r\nb", "\n# DATA TYPE: soi", " padded ", 'say "no"', "a,b", "a;b", "Q [A]", "Q [B]", "R!!A"],
  ...[
    "R!!B",
    "voter",
    "candidate",
    "score",
    "voterID",
    "voteTime",
    "pollID",
    "e\u0301",
    "\ufeffmark",
    "蘇業",
    "Rank 1",
  ],
];
const name = fc.oneof(fc.constantFrom(...AWKWARD_NAMES), fc.string({ unit: "grapheme", minLength: 1, maxLength: 6 }));
const scales = [
  { scale: "0..1", scores: [1, null] },
  { scale: "0..1", scores: [0, 1] },
  { scale: "0..5", scores: [0, 0.5, 2.5, 5, null] },
  { scale: "-2..2", scores: [-2, -0.25, 0, 2, null] },
  { scale: "1..100", scores: [1, 2, 3, 99, null] },
  { scale: "0..1000", scores: [0, 1, 255, 256, 1000, null] },
];
const elections = fc
  .record({
    candidates: fc.uniqueArray(
      name.filter((text) => nameKey(text) !== "" && !text.includes("\0")),
      { minLength: 1, maxLength: 7, selector: nameKey },
    ),
    kind: fc.constantFrom(...scales),
  })
  .chain(({ candidates, kind }) => {
    const row = fc.array(fc.constantFrom<number | null>(...kind.scores), {
      minLength: candidates.length,
      maxLength: candidates.length,
    });
    const rows = fc
      .array(row, { minLength: 1, maxLength: 150, size: "max" })
      .filter((all) => all.flat().some((score) => score !== null));
    return rows.map((scores) => ({ candidates, scores, scale: kind.scale }));
  });

describe("published ballots", () => {
  const example = ballotsFromScores(
    ["Ada", '=Ben "B"'],
    [
      [null, null],
      [2.5, 0],
      [0, null],
      [0, 5],
      [2.5, 0],
    ],
    "0..5",
  );

  it("have one fixed form", () => {
    expect(bytesOf(example).toString()).toBe(`count,"Ada","'=Ben ""B"""\n1,0,5\n1,0,\n2,2.5,0\n1,,\n`);
    expect(createHash("sha256").update(bytesOf(example)).digest("hex")).toBe(
      "618ce0d12b44827fbe5ea6c7cb473c3ade1357cf05a7379a2a69817f347c6b09",
    );
  });

  it("read back to the same ballots, whatever the names and scores", async () => {
    const property = fc.asyncProperty(elections, async ({ candidates, scores, scale }) => {
      const sorted = sortBallots(ballotsFromScores(candidates, scores, scale));
      const bytes = bytesOf(sorted);
      expect((await readBallots(bytes, { scale })).ballots).toEqual(sorted);
      expect(parsePublishedCsv(bytes, candidates, sorted.scale)).toEqual(sorted);
      expect(unpackBallots(packBallots(sorted))).toEqual(sorted);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it("do not depend on the order of rows", () => {
    const property = fc.property(elections, ({ candidates, scores, scale }) => {
      const [forward, backward] = [scores, scores.toReversed()].map((rows) =>
        sortBallots(ballotsFromScores(candidates, rows, scale)),
      );
      expect(bytesOf(forward).equals(bytesOf(backward))).toBe(true);
      expect(packBallots(forward)).toEqual(packBallots(backward));
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  it.each([9, 300, 9_000])("sort and merge many ballots on the scale 0..%i as a plain sort does", (top) => {
    const score = fc.oneof(fc.constant(0), fc.constant(top), fc.integer({ min: 0, max: top }));
    const draws = fc.sample(score, { seed: 3, numRuns: 4_999 });
    const rows = Array.from({ length: 30_000 }, (_, row) =>
      Array.from(
        { length: 9 },
        (_, column) => draws[Math.floor(Math.abs(Math.sin(row * 9 + column)) * 1e9) % draws.length],
      ),
    );
    const expected = new Map<string, number>();
    for (const row of rows.toSorted((a, b) => a.map((value, at) => value - b[at]).find(Boolean) ?? 0)) {
      expected.set(row.join(" "), (expected.get(row.join(" ")) ?? 0) + 1);
    }
    const found = patternsOf(ballotsFromScores([..."ABCDEFGHI"], rows, `0..${top}`));
    expect(found.join("\n") === [...expected].map(([row, count]) => `${count}x ${row}`).join("\n")).toBe(true);
  });

  it.each([
    ['count,"Ada","Ben"\n1,1,0\n1,0,1\n', "Row 3 of the published ballots is repeated or out of order."],
    ['count,"Ada","Ben"\n1,1,0\n1,1,0\n', "repeated or out of order"],
    ['count,"Ada","Ben"\n01,1,0\n', "does not start with a count"],
    ['count,"Ada","Ben"\n1,1.0,0\n', "not on the scale"],
    ['count,"Ada","Ben"\n1,2,0\n', "not on the scale"],
    ['count,"Ada","Ben"\n1,1\n', "one cell for each candidate"],
    ['count,"Ada","Ben"\n1,1,0,\n', "one cell for each candidate"],
    ['count,"Ada","Ben"\n1,1,0', "do not end in a line break"],
    ['count,"Ada","Ben"\n4294967297,1,0\n', "limit of 20,000,000"],
    ['count,"Ada","Ben"\n', "no rows"],
    ["count,Ada,Ben\n1,1,0\n", "not the list of candidates"],
  ])("are parsed strictly for the verifier: %j", (text, fault) => {
    expect(() =>
      withSentences(() => parsePublishedCsv(Buffer.from(text), ["Ada", "Ben"], { min: "0", max: "1", steps: 1 })),
    ).toThrow(fault);
  });

  it.each(["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1"])("keep %j from becoming a formula", (text) => {
    expect(csvTextCell(text)).toBe(`"'${text}"`);
  });
});

describe("packed ballots", () => {
  const blob = packBallots(
    ballotsFromScores(
      ["Ada", "Ben"],
      [
        [1, 0],
        [0, null],
      ],
      "0..1",
      [300, 19_000_000],
    ),
  );

  it("keep large counts, also inside a larger buffer", () => {
    const inside = Buffer.concat([Buffer.alloc(3), blob]).subarray(3);
    expect(patternsOf(unpackBallots(inside))).toEqual(["19000000x 0 -", "300x 1 0"]);
  });

  it("refuse an unknown version, and any cut", () => {
    expect(() => unpackBallots(blob.with(3, 2))).toThrow("version 2");
    for (let length = 0; length < blob.length; length++)
      expect(() => unpackBallots(blob.slice(0, length))).toThrow("damaged");
  });
});

describe("ballotsFromScores", () => {
  it.each([
    [["Ada", "ADA"], [[1, 0]], "0..1", "same name"],
    [["Ada", "Ben"], [[1]], "0..1", "Row 1 has 1 score for 2 candidates"],
    [["Ada", "Ben"], [[1, 2]], "0..1", 'Row 1, "Ben": 2 is off the scale 0..1'],
    [["Ada", "Ben"], [[1, NaN]], "0..1", "off the scale"],
    [["Ada", "Ben"], [], "0..1", "no ballots"],
    [["Ada", "Ben"], [[1, 0]], "5..0", "LOWEST..HIGHEST"],
    [["Ada", "Ben"], [[1, 0]], "0..10001", "limit of 10,000 steps"],
  ])("refuses %j with %j on %s", (candidates, rows, scale, fault) => {
    expect(() => ballotsFromScores(candidates, rows, scale)).toThrow(fault);
  });
});

describe("summarizeBallots", () => {
  it("counts each candidate's scores, and names those whom under half scored", () => {
    const summary = summarizeBallots(
      ballotsFromScores(
        ["Ada", "Ben", "Cleo"],
        [
          [2, null, 1],
          [0, 1, null],
          [2, null, null],
        ],
        "0..2",
        [2, 1, 1],
      ),
    );
    expect(summary).toMatchObject({ voters: 4, patterns: 3, uniqueBallots: 2, isApproval: false });
    expect(summary.perCandidate[0]).toEqual({ scoredBy: 4, total: 6, histogram: [1, 0, 3] });
    expect(thinlyScored(summary)).toEqual([1]);
    expect(scoringWarnings(summary, "average").join()).toMatch(/scored "Ben" \(\d+ of \d+\)\./);
  });

  it("calls ballots approval when they hold only the scale's ends", () => {
    expect(summarizeBallots(ballotsFromScores(["Ada", "Ben"], [[9, 0]], "0..9")).isApproval).toBe(true);
  });
});
