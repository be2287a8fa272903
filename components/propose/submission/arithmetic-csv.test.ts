import { expect, test } from "vitest";
import { arithmetic } from "@/lib/analysis/index.ts";
import { ballotsFromScores } from "@/lib/ballots/build.ts";
import { createContest } from "@/lib/quality/contest.ts";
import { resolveRules } from "@/lib/quality/resolve-rules.ts";
import { arithmeticInWords } from "./arithmetic-in-words.ts";
import { arithmeticCsv } from "./arithmetic-csv.ts";

const candidates = ["=1+1", 'Bo "B", Jr', "Cy"];
const ballots = ballotsFromScores(
  candidates,
  [
    [4, 1, 0],
    [0, null, 2],
    [0, 0, 4],
  ],
  "0..4",
);

test.each([{ rule: "harmonic" }, { rule: "psi" }, { rule: "weighted", weights: "1,1/3" }] as const)(
  "under $rule the last column adds up to Q, and names stay text",
  (options) => {
    const contest = createContest(ballots, resolveRules(candidates, { seats: 2, blank: "average", ...options }));
    const worded = arithmeticInWords(arithmetic(contest, [0, 1], 2), { ...options, scale: ballots.scale });
    const [table, total, winners] = arithmeticCsv(worded, candidates).split("\r\n\r\n");
    const lastCell = (line: string) => Number(line.split(",").at(-1));
    const sum = table
      .split("\r\n")
      .slice(1)
      .reduce((all, line) => all + lastCell(line), 0);

    expect(table.includes(`"1 rarer total",1,,`)).toBe(options.rule === "psi");
    expect(sum).toBeCloseTo(lastCell(total), 10);
    expect(winners.split("\r\n").slice(1)).toEqual([`"'=1+1",0`, '"Bo ""B"", Jr",0.125']);
  },
);
