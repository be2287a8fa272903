import { expect, test } from "vitest";
import { contestOf, many, noiseRows, optimalSets, partyLine, smallContest } from "../../../test/search/elections.ts";
import { expectAbove } from "../../../test/search/proofs.ts";
import type { Contest } from "../../quality/contest.ts";
import { add, compareFractions, divide, fraction, multiply, sum } from "../../ballots/fraction.ts";
import { compareQuality, scoreSet } from "../../quality/quality.ts";
import { compareByLot } from "../../quality/rules.ts";
import { openSearcher } from "../searcher.ts";
import { ascending, contenders, without } from "../sets.ts";
import { solve } from "../solve.ts";

const isBetter = (contest: Contest, a: number[], b: readonly number[]) =>
  (compareQuality(scoreSet(contest, ascending(a)), scoreSet(contest, ascending(b))) ||
    -compareByLot(contest.rules.lot, a, b)) > 0;
const bestOf = (contest: Contest, sets: number[][]) =>
  sets.reduce((best, set) => (isBetter(contest, set, best) ? set : best));

function plainGreedy(contest: Contest) {
  let set = [...contest.rules.require];
  while (set.length < contest.rules.seats)
    set = bestOf(
      contest,
      without(contenders(contest.rules), set).map((c) => [...set, c]),
    );
  return ascending(set);
}

function plainReverseGreedy(contest: Contest) {
  const { rules } = contest;
  let set = without(rules.lot, rules.exclude);
  while (set.length > rules.seats)
    set = bestOf(
      contest,
      without(set, rules.require).map((c) => without(set, [c])),
    );
  return ascending(set);
}

function plainRrv({ ballots, rules, blankValues }: Contest) {
  const score = (pattern: number, c: number) => {
    const level = ballots.levels[pattern * rules.lot.length + c];
    return level > ballots.scale.steps ? blankValues[c] : fraction(level, ballots.scale.steps);
  };
  const set = [...rules.require];
  while (set.length < rules.seats) {
    const weights = [...ballots.counts].map((count, p) =>
      divide(fraction(count), add(rules.delta, sum(set.map((c) => score(p, c))))),
    );
    const totals = without(contenders(rules), set).map((c) => ({
      c,
      total: sum(weights.map((weight, p) => multiply(weight, score(p, c)))),
    }));
    set.push(totals.sort((a, b) => compareFractions(b.total, a.total))[0].c);
  }
  return ascending(set);
}

test("greedy, reverse greedy and RRV match their definitions in exact arithmetic, ties by lot", async () => {
  for (let seed = 10_000; seed < 10_150; seed++) {
    const contest = smallContest(seed);
    const searcher = openSearcher(contest);
    expect(await searcher.heuristic("greedy"), `seed ${seed}`).toEqual(plainGreedy(contest));
    expect(await searcher.heuristic("rrv"), `seed ${seed}`).toEqual(plainRrv(contest));
    const reverse = await searcher.heuristic("reverse-greedy");
    // The weighted rule defines no Q for sets larger than the seats.
    if (contest.rules.weights) expect(reverse).toHaveLength(contest.rules.seats);
    else expect(reverse, `seed ${seed}`).toEqual(plainReverseGreedy(contest));
  }
}, 180_000);

test("no single swap beats the result of swap search, and no set beats its upper bound", async () => {
  for (let seed = 11_000; seed < 11_150; seed++) {
    const contest = smallContest(seed);
    const { rules } = contest;
    const { winners, status, upperBound } = await solve(contest, {
      method: "local",
      start: rules.lot.slice(-rules.seats),
    });
    const swaps = without(winners, rules.require).flatMap((out) =>
      without(contenders(rules), winners).map((c) => [...without(winners, [out]), c]),
    );
    expect([status, swaps.filter((swap) => isBetter(contest, swap, winners))], `seed ${seed}`).toEqual([
      "feasible",
      [],
    ]);
    expectAbove(upperBound, contest, optimalSets(contest)[0], `seed ${seed}`);
  }
}, 180_000);

test("harmonic weights give the harmonic reverse greedy set", async () => {
  const rows = noiseRows(4, 40, 12);
  const weighted = contestOf(rows, 9, { seats: 3, rule: "weighted", weights: "2,2/3,2/5" });
  expect((await solve(weighted, { method: "reverse-greedy" })).winners).toEqual(
    plainReverseGreedy(contestOf(rows, 9, { seats: 3 })),
  );
});

test("a start that breaks the rules is repaired", async () => {
  const contest = contestOf([[9, 8, 7, 1, 0, 9]], 9, { seats: 3, require: ["N4"], exclude: ["N5"] });
  for (const start of [[], [5], [0, 1, 2, 3, 5]]) {
    expect((await solve(contest, { method: "local", start })).winners).toEqual([0, 1, 4]);
  }
});

test("hundreds of candidates who tie at every step go by lot", async () => {
  const { winners } = await solve(
    partyLine(
      many(300, () => 1),
      1,
      { seats: 60 },
    ),
    { method: "greedy" },
  );
  expect(winners).toEqual(many(60, (c) => c));
});
