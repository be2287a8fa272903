import { describe, expect, it } from "vitest";
import { patternsOf } from "../../test/ballot-files.ts";
import { readBallotFiles } from "./combine.ts";
import type { ReadOptions } from "./read-options.ts";

const combine = (texts: string[], options?: ReadOptions) =>
  readBallotFiles(
    texts.map((source, at) => ({ name: `f${at}`, source })),
    options,
  );

describe("several files", () => {
  it("are joined by name, with the finest steps, and each with its own options", async () => {
    const files = [{}, { skipRows: [4] }];
    const { ballots, report } = await combine(["Ada,Ben\n5,\n0,0\n", "BEN;ada\n2,5;1\n;5\n0;0\n"], {
      scale: "0..5",
      files,
    });
    expect(ballots.candidates).toEqual(["Ada", "Ben"]);
    expect(patternsOf(ballots)).toEqual(["1x 0 0", "1x 1 2.5", "2x 5 -"]);
    expect(report).toMatchObject({ voters: 4, blanks: 2, rows: { total: 7 }, files: [{ voters: 2 }, { voters: 2 }] });
  });

  it.each([
    [["A,B\n1,0\n", "A,B\n0,1\n", "A,B\n1,0\n"], {}, '"f0" and "f2" are the same file'],
    [["A,B\n5,0\n", "A,B\n9,1\n"], {}, '"f0" is on the scale 0..5, and "f1" on 0..9'],
    [["A,B\n5,0\n", "A,B\nx,\n,x\n"], { scale: "0..5" }, "different scales cannot be combined"],
    [["A,B\n1,0\n", "A,B,C\n0,1,1\n"], {}, '"f1" has the candidate "C", but "f0" does not'],
    [["A,B\n1,0\n", "A,B\n1,0\n1,oops\n"], {}, '"f1": Row 3, column B'],
  ])("are refused where they do not fit (%#)", async (texts, options, fault) => {
    await expect(combine(texts, options)).rejects.toThrow(fault);
  });
});
