import { expect, test } from "vitest";
import { contestOf, many, optimalSets, partyLine, smallContest } from "../../test/search/elections.ts";
import { smallContestWithQuotas, twinContest } from "../../test/search/quotas.ts";
import { plainRanking } from "../../test/search/ranking.ts";
import type { Contest } from "../quality/contest.ts";
import { nameRanking } from "../quality/ranking.ts";
import { rankSet, solve } from "./solve.ts";

const ranked = async (contest: Contest) =>
  nameRanking(contest.ballots.candidates, (await solve(contest, { ranking: true })).ranking!);

test.each([
  ["without quotas", 1500, smallContest],
  ["under quotas", 1000, smallContestWithQuotas],
  ["with twins", 60, twinContest],
] as const)(
  "order, successors and ties agree with plain enumeration %s",
  { timeout: 600_000 },
  async (kind, count, make) => {
    const seen = new Set<string>();
    for (let seed = 0; seed < count; seed++) {
      const contest = make(seed);
      const ties = optimalSets(contest);
      const expected = plainRanking(contest, ties[0], ties);
      // The site ranks a set that is known, and solve the one that it finds.
      const found =
        seed % 2
          ? await ranked(contest)
          : nameRanking(contest.ballots.candidates, await rankSet(contest, ties[0], true));
      expect(found, `seed ${seed}`).toEqual(expected);
      const { rule } = contest.rules;
      if (expected.decidedByLot.seats) seen.add(`${rule} seat`);
      if (expected.decidedByLot.order.length > 0) seen.add(`${rule} order`);
      if (Object.values(expected.successors).includes(null)) seen.add(`${rule} no successor`);
    }
    expect(seen.size, [...seen].join()).toBeGreaterThanOrEqual(kind === "with twins" ? 6 : 9);
  },
);

test("a tie is found where no single swap ties", async () => {
  // Each voter likes one of N0 and N1, and one of N2 and N3.
  const rows = [
    [1, 0, 1, 0],
    [1, 0, 0, 1],
    [0, 1, 1, 0],
    [0, 1, 0, 1],
  ];
  expect((await ranked(contestOf(rows, 1, { seats: 2 }))).decidedByLot).toEqual({
    seats: { seated: ["N0", "N1"], passedOver: ["N2", "N3"] },
    order: [["N0", "N1"]],
  });
});

test("on party lines the order is that of the divisor method", async () => {
  const { order, successors } = await ranked(partyLine([100, 45, 22], 4, { seats: 5 }));
  // The quotients are 100, 45, 33.3, 22 and 20.
  expect(order).toEqual(["N0", "N4", "N1", "N8", "N2"]);
  expect(successors).toEqual({ N0: "N3", N1: "N3", N2: "N3", N4: "N5", N8: "N9" });
});

test("the first in order need not be the best alone among all candidates", async () => {
  const rows = [
    [1, 1, 0],
    [1, 0, 1],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const [one, two] = [1, 2].map((seats) => contestOf(rows, 1, { seats }, [3, 3, 2, 2]));
  expect([(await ranked(one)).order, (await ranked(two)).order]).toEqual([["N0"], ["N1", "N2"]]);
});

test("where hundreds tie, everyone is named and few sets are kept", async () => {
  const { ranking } = await solve(
    partyLine(
      many(200, () => 1),
      1,
      { seats: 40 },
    ),
    { method: "greedy", ranking: true },
  );
  expect(new Set(ranking!.tiedSets.flatMap((exchange) => [...exchange.out, ...exchange.in])).size).toBe(200);
  expect([ranking!.tiedSets.length < 200, ranking!.tiedInOrder.length]).toEqual([true, 1]);
});
