import { describe, expect, test } from "vitest";
import { contestOf, many, names, noiseRows, optimalSets, partyLine, spatialRows } from "../../test/search/elections.ts";
import { expectAbove, expectProved, verdictOn } from "../../test/search/proofs.ts";
import { compareQuality, scoreSet } from "../quality/quality.ts";
import { compareByLot } from "../quality/rules.ts";
import { nodeThreads } from "../threads/node-threads.ts";
import { assembleProof, openSearcher, ROOT_NODE } from "./searcher.ts";
import { METHODS, type Progress, solve } from "./solve.ts";

const first = (count: number) => many(count, (c) => c);

/** The first sets of `seats` out of `candidates` under the file's lot, in order. */
function* lexicographic(candidates: number, seats: number, from = 0): Generator<number[]> {
  if (seats === 0) return yield [];
  for (let c = from; c <= candidates - seats; c++)
    for (const rest of lexicographic(candidates, seats - 1, c + 1)) yield [c, ...rest];
}

function firstThousand(candidates: number, seats: number) {
  const sets = lexicographic(candidates, seats);
  return many(1000, () => sets.next().value);
}

describe.each(["harmonic", "psi"] as const)("vast ties under %s", (rule) => {
  const everySetTies = {
    "60 clones": contestOf(
      [9, 4, 1].map((score) => many(60, () => score)),
      9,
      { seats: 20, rule },
    ),
    "all-zero ballots": contestOf([many(60, () => 0)], 9, { seats: 20, rule }),
    "60 candidates with a voter each": partyLine(
      many(60, () => 1),
      1,
      { seats: 20, rule },
    ),
  };
  test.each(Object.entries(everySetTies))("%s", async (_, contest) => {
    const solution = await solve(contest, { proof: true });
    expectProved(solution.proof, first(20));
    expect(solution.proof!.steps.length).toBeLessThan(200);
    const all = await solve(contest, { allTies: true, proof: true });
    expect(all).toMatchObject({ status: "optimal", tiesTruncated: true, ties: firstThousand(60, 20) });
    expectProved(all.proof, first(20));
  });

  test("30 equal parties share 45 seats, and the lot gives out the second ones", async () => {
    const contest = partyLine(
      many(30, () => 7),
      3,
      { seats: 45, rule, lot: names(90).reverse() },
    );
    const solution = await solve(contest, { proof: true });
    expectProved(
      solution.proof,
      first(90).filter((c) => c % 3 === 2 || (c % 3 === 1 && c >= 45)),
    );
  });

  test("unequal parties whose quotients tie", async () => {
    const votes = many(24, (party) => [100, 300, 500][party % 3]);
    const contest = partyLine(votes, 4, { seats: 36, rule });
    const { proof, ties, winners } = await solve(contest, { proof: true, allTies: true });
    // Sainte-Laguë seats 0, 1 and 2 outright, and the next quotient is 100 for all.
    expectProved(
      proof,
      first(96).filter((c) => c % 4 < ((c >> 2) % 3) + Number(c >> 2 < 12)),
    );
    expect(ties).toHaveLength(1000);
    expect(ties!.toSorted((a, b) => compareByLot(contest.rules.lot, a, b))).toEqual(ties);
    expect(compareQuality(scoreSet(contest, ties![999]), scoreSet(contest, winners))).toBe(0);
  });
});

test("exactly 1,000 ties are not called truncated", async () => {
  const { ties, tiesTruncated } = await solve(partyLine([5, 5, 5], 10, { seats: 3 }), { allTies: true });
  expect([new Set(ties!.map(String)).size, tiesTruncated]).toEqual([1000, false]);
});

test("500 seats of 2,000 candidates on party lines go as Sainte-Laguë gives them", async () => {
  const votes = [5003, 2999, 1511, 487];
  const quotients = votes.flatMap((count, party) =>
    many(500, (seat) => ({ c: 500 * party + seat, value: count / (seat + 0.5) })),
  );
  const expected = quotients
    .sort((a, b) => b.value - a.value)
    .slice(0, 500)
    .map(({ c }) => c)
    .sort((a, b) => a - b);
  expectProved((await solve(partyLine(votes, 500, { seats: 500 }), { proof: true })).proof, expected);
}, 180_000);

describe("a search that is cut short", () => {
  const hard = contestOf(noiseRows(1, 300, 60), 9, { seats: 20 });

  test.each(METHODS)("%s still gives a full set, and a bound that its proof bears out", async (method) => {
    const { winners, status, upperBound, proof, ties } = await solve(hard, {
      method,
      timeLimitSeconds: 0,
      proof: true,
      allTies: true,
    });
    expect([new Set(winners).size, status, ties]).toEqual([20, "feasible", undefined]);
    expect(verdictOn(proof!)).toMatchObject({ valid: true, optimal: false, winners, upperBound });
    expectAbove(upperBound, hard, (await solve(hard, { method: "local" })).winners);
  });

  test("reports a bound that falls and a record that does not, and stops on a signal", async () => {
    const [reports, stop] = [[] as Progress[], new AbortController()];
    const onProgress = (progress: Progress) => reports.push(progress) && progress.nodes > 30 && stop.abort();
    const { status, upperBound } = await solve(hard, { signal: stop.signal, onProgress });
    const bounds = reports.map((report) => Number(report.upperBound));
    expect(bounds).toEqual(bounds.toSorted((a, b) => b - a));
    expect(bounds.at(-1)).toBeLessThan(bounds[0]);
    expect(reports.map(({ q }) => q)).toEqual(reports.map(({ q }) => q).sort((a, b) => a - b));
    expect([status, upperBound]).toEqual(["feasible", reports.at(-1)!.upperBound]);
  });

  test("slices that were never explored stay open in the proof", async () => {
    const searcher = openSearcher(hard);
    const slice = await searcher.explore({ node: ROOT_NODE, record: await searcher.heuristic("local"), seconds: 0 });
    expect(slice.open).toHaveLength(2);
    const verdict = verdictOn(assembleProof(hard, slice.best, [{ node: ROOT_NODE, tree: slice.tree }]));
    expect(verdict).toMatchObject({ valid: true, optimal: false });
    expect(verdict.valid && Number(verdict.upperBound)).toBeCloseTo(slice.open[0].bound, 6);
    expect(verdictOn(assembleProof(hard, slice.best, []))).toMatchObject({ valid: true, optimal: false });
  });
});

test.each([{ rule: "harmonic" }, { rule: "psi" }, { rule: "weighted", weights: "inverse-log" }] as const)(
  "enumeration by tables finds the best set of noise: $rule",
  async (formula) => {
    const contest = contestOf(noiseRows(2, 4000, 13, 3), 3, { seats: 5, ...formula });
    expectProved((await solve(contest, { method: "exhaustive", proof: true })).proof, optimalSets(contest)[0]);
  },
  180_000,
);

test("threads and a sample change nothing", async () => {
  const contest = contestOf(spatialRows(3, 60_000, 24), 9, { seats: 7 });
  const real = nodeThreads(3);
  let started = 0;
  const threads = {
    count: 3,
    start: (assignment: Parameters<typeof real.start>[0]) => (started++, real.start(assignment)),
  };
  const [alone, together] = [await solve(contest, { proof: true }), await solve(contest, { proof: true, threads })];
  expect(started).toBe(2);
  expect(together.proof!.steps).toEqual(alone.proof!.steps);
  expectProved(together.proof, alone.winners);

  await solve(contestOf(spatialRows(3, 200, 12), 9, { seats: 4 }), { threads });
  expect(started).toBe(2);
}, 180_000);

test("unknown candidates and methods are refused", async () => {
  const contest = contestOf(noiseRows(1, 5, 4), 9, { seats: 2, exclude: ["N3"] });
  await expect(solve(contest, { start: [9] })).rejects.toThrow("holds 9");
  await expect(solve(contest, { method: "best" as never })).rejects.toThrow("must be one of");
  await expect(openSearcher(contest).explore({ node: ROOT_NODE, record: [0, 3], seconds: 1 })).rejects.toThrow(
    "excluded",
  );
  await expect(openSearcher(contest).explore({ node: ROOT_NODE, record: [0], seconds: 1 })).rejects.toThrow(
    "exactly 2",
  );
});
