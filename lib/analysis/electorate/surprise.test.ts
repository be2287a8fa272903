import fc from "fast-check";
import { expect, test } from "vitest";
import { qualityByDefinition, sortedScores } from "../../../test/quality/definition.ts";
import { anyElection, anyFormula, contestOf, election, SEEDED } from "../../../test/quality/elections.ts";
import { compareFractions, fraction, multiply, sum } from "../../ballots/fraction.ts";
import { compareQuality } from "../../quality/quality.ts";
import { surprise } from "./surprise.ts";

const MINORITY = election(5, "Ada Ben Cleo", [
  [60, 5, 4, 0],
  [40, 0, 0, 5],
]);
const RULES = { seats: 2, blank: "lowest" } as const;

test("a winner with fewer points than a loser is a surprise, unless the rules chose either", () => {
  expect(surprise(contestOf(MINORITY, RULES), [0, 2])).toMatchObject({
    ...{ winner: 2, loser: 1, swapped: { winnerSet: [0, 1] } },
    reason: { kind: "proportionality", reliance: [60, 0, 40] },
  });
  expect(surprise(contestOf(MINORITY, RULES), [0, 1])).toBeNull();
  expect(surprise(contestOf(MINORITY, { ...RULES, exclude: ["Ben"] }), [0, 2])).toBeNull();
  expect(surprise(contestOf(MINORITY, { ...RULES, require: ["Cleo"] }), [0, 2])).toBeNull();
});

test("voters who like both of the two count for both", () => {
  const both = election(5, "Ada Ben Cleo", [
    [40, 5, 4, 0],
    [60, 0, 1, 5],
  ]);
  expect(surprise(contestOf(both, RULES), [0, 2])).toMatchObject({ winner: 0, reason: { reliance: [40, 40, 60] } });
});

test("a winner whom averaged blanks lift is not said to have fewer points", () => {
  const thin = election(5, "Ada Ben", [
    [2, 5, 3],
    [8, null, 3],
  ]);
  expect(surprise(contestOf(thin, { seats: 1, blank: "average" }), [0]).reason).toEqual({
    ...{ kind: "blanks", isDecisive: true },
    ...{ marked: [10, 30], counted: [50, 30] },
  });
});

test("the reason is the one that the definition of Q gives", () => {
  const seen = new Set<string>();
  const options = fc.record({ blank: fc.constantFrom("average", "lowest"), hasQuota: fc.boolean() });
  const property = fc.property(anyElection(true), anyFormula, options, (of, formula, { blank, hasQuota }) => {
    const { seats, set, candidates } = of;
    const listed = candidates.map((name, at) => ({ name, groups: { Team: at === set[0] ? "red" : "blue" } }));
    const quotas = hasQuota ? [{ column: "Team", value: "red", min: 1 }] : [];
    const contest = contestOf(of, { seats, blank, ...formula, candidates: listed, quotas });
    const { rules } = contest;
    const total = (candidate: number, policy = rules.blank) =>
      sum(
        sortedScores(of, { ...rules, blank: policy }, [candidate]).map(([s], i) => multiply(s, fraction(of.counts[i]))),
      );
    const hasMore = (a: number, b: number, policy?) => compareFractions(total(a, policy), total(b, policy)) > 0;
    const losers = [...candidates.keys()].filter((candidate) => !set.includes(candidate));
    const isOdd = losers.some((loser) => set.some((winner) => hasMore(loser, winner)));

    const found = surprise(contest, set);
    if (!found) return !isOdd;
    const { winner, loser, reason } = found;
    const swapped = [...set.filter((one) => one !== winner), loser];
    const lead = compareQuality(qualityByDefinition(of, rules, set), qualityByDefinition(of, rules, swapped));
    const losesSwap = lead < 0 || (lead === 0 && rules.lot.indexOf(loser) < rules.lot.indexOf(winner));
    const isBarred = hasQuota && winner === set[0];
    const byMerit = hasMore(loser, winner) ? "proportionality" : "blanks";
    expect(reason.kind).toBe(lead > 0 ? byMerit : isBarred ? "quota" : losesSwap ? "beaten" : "lot");
    if (reason.kind !== "beaten")
      expect(hasMore(loser, winner, reason.kind === "blanks" ? "lowest" : blank)).toBe(true);
    seen.add(reason.kind);
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
  expect([...seen].sort()).toEqual(["beaten", "blanks", "lot", "proportionality", "quota"]);
});
