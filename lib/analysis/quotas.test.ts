import { describe, expect, test } from "vitest";
import { allowedSets, contestOf, dice, optimalSets } from "../../test/search/elections.ts";
import { listOf, smallContestWithQuotas } from "../../test/search/quotas.ts";
import { compareQuality, scoreSet } from "../quality/quality.ts";
import type { RuleOptions } from "../quality/rules.ts";
import { solve } from "../search/solve.ts";
import { builderFigures } from "./builder-figures.ts";
import { ejrPlus } from "./justified-representation.ts";
import { quotaEffect, WITHOUT_QUOTAS, withoutQuotas } from "./quota-effect.ts";
import { sensitivity } from "./sensitivity.ts";
import { topTotalsSet } from "./top-totals.ts";

test("the builder offers just the moves after which a set can still meet the quotas", () => {
  for (let seed = 0; seed < 300; seed++) {
    const contest = smallContestWithQuotas(seed);
    const { require, seats } = contest.rules;
    const { pick, unit } = dice(seed);
    const sets = allowedSets(contest);
    const chosen = pick(sets).filter((one) => require.includes(one) || seed % 2 === 0 || unit() < 0.5);
    const canGrow = (part: number[]) => sets.some((set) => part.every((one) => set.includes(one)));
    builderFigures(contest, chosen).hints.forEach(({ isChosen, add, swap }, candidate) => {
      if (isChosen) return;
      const partners = chosen.filter(
        (one) => canGrow([...chosen.filter((other) => other !== one), candidate]) && !require.includes(one),
      );
      expect(add !== null, `seed ${seed}`).toBe(chosen.length < seats && canGrow([...chosen, candidate]));
      expect(partners.length > 0 ? partners : [undefined], `seed ${seed}`).toContain(swap?.with);
    });
  }
}, 60_000);

test("from a set that breaks quotas, every swap on offer mends them all, if any swap can", () => {
  let mended = 0;
  for (let seed = 0; seed < 300; seed++) {
    const contest = smallContestWithQuotas(seed);
    const valid = new Set(allowedSets(contest).map(String));
    const broken = allowedSets(withoutQuotas(contest)).filter((set) => !valid.has(String(set)));
    for (const chosen of broken.slice(0, 5)) {
      const mends = (a: number, b: number) =>
        chosen.includes(a) !== chosen.includes(b) &&
        valid.has(String(everyone.filter((one) => chosen.includes(one) !== (one === a || one === b))));
      const everyone = [...contest.ballots.candidates.keys()];
      const partners = everyone.map((one) => everyone.filter((other) => mends(one, other)));
      if (partners.flat().length === 0) continue;
      mended++;
      builderFigures(contest, chosen).hints.forEach(({ swap }, one) => {
        expect(partners[one].length > 0 ? partners[one] : [undefined], `seed ${seed}`).toContain(swap?.with);
      });
    }
  }
  expect(mended).toBeGreaterThan(100);
}, 60_000);

test("from a set that breaks a quota by two, the builder offers the swaps that come nearer", () => {
  const contest = contestOf([[9, 8, 7, 6, 2, 1]], 9, {
    seats: 3,
    candidates: listOf({ Gender: "mmmmww" }),
    quotas: [{ column: "Gender", value: "w", min: 2 }],
  });
  const { hints } = builderFigures(contest, [0, 1, 2]);
  expect(hints.map(({ swap }) => swap?.with)).toEqual([4, 4, 4, undefined, 2, 2]);

  const quotas = [...contest.rules.quotas, { ...contest.rules.quotas[0], min: 0, max: 0, members: [4] }];
  const barring = {
    ...contest,
    rules: { ...contest.rules, quotas: quotas.with(0, { ...quotas[0], members: [3, 4, 5] }) },
  };
  expect(builderFigures(barring, [0, 1, 2]).hints.map(({ swap }) => swap?.with)).toEqual([3, 3, 3, 2, undefined, 2]);
});

test("every variant but one meets the quotas, and that one is the best set without them", async () => {
  for (let seed = 0; seed < 12; seed++) {
    const contest = smallContestWithQuotas(seed);
    const [first, ...others] = await sensitivity(contest, optimalSets(contest)[0]);
    expect(first).toMatchObject({ id: WITHOUT_QUOTAS, winners: optimalSets(withoutQuotas(contest))[0] });
    for (const { winners } of others) expect(allowedSets(contest)).toContainEqual(winners);
  }
}, 60_000);

/** "3: A B" is three voters who approve A and B. The candidates are A, B, C and so on. */
function approvals(ballots: string[], groups: Record<string, string>, options: RuleOptions) {
  const letters = [..."ABCDEF"].slice(0, Object.values(groups)[0].length);
  const rows = ballots.map((ballot) => letters.map((letter) => Number(ballot.includes(letter))));
  const counts = ballots.map((ballot) => parseInt(ballot));
  return contestOf(rows, 1, { candidates: listOf(groups), ...options }, counts);
}
const spelt = (set: readonly number[]) => set.map((candidate) => "ABCDEF"[candidate]).join(" ");
const winnersOf = async (...election: Parameters<typeof approvals>) =>
  spelt((await solve(approvals(...election))).winners);
const oneEach = (column: string) => ({ column, value: "*", max: 1 });

test("quotas that only decide a tie cost nothing", () => {
  const contest = approvals(
    ["3: A B"],
    { Gender: "mw" },
    { seats: 1, quotas: [{ column: "Gender", value: "w", min: 1 }] },
  );
  expect(quotaEffect(contest, [1], [0])).toMatchObject({ seated: [1], unseated: [0], qLost: "0", votersWorseOff: 0 });
});

describe("what docs/method.md says of quotas", () => {
  const employers = { seats: 2, quotas: [oneEach("Employer")] };

  test("proportionality and EJR+ fail", async () => {
    const contest = approvals(["9: A B", "1: C"], { Employer: "aab" }, { ...employers, delta: "1" });
    const { winners } = await solve(contest);
    expect([spelt(winners), spelt((await solve(withoutQuotas(contest))).winners)]).toEqual(["A C", "A B"]);
    const unanimous = approvals(["3: A B"], { Employer: "aab" }, { ...employers, delta: "1" });
    expect(ejrPlus(unanimous, (await solve(unanimous)).winners)).toMatchObject({ satisfied: false });
  });

  test("a candidate can win whom every voter ranks below a loser, and clones in different groups do not tie", async () => {
    expect(await winnersOf(["3: A B"], { Employer: "aab" }, employers)).toBe("A C");
    expect(await winnersOf(["3: A", "2: B C"], { Employer: "aab" }, employers)).toBe("A C");
  });

  test("greedy and striking out can miss more than 1/e of the best Q", async () => {
    const crossing = { seats: 2, quotas: [oneEach("Employer"), oneEach("Town")] };
    const contest = approvals(["10: A", "9: B", "9: C"], { Employer: "aabb", Town: "xyxy" }, crossing);
    const found = [
      (await solve(contest, { method: "greedy" })).winners,
      topTotalsSet(contest),
      (await solve(contest)).winners,
    ];
    expect(found.map(spelt)).toEqual(["A D", "A D", "B C"]);
  });

  test("monotonicity and participation survive", () => {
    for (let seed = 0; seed < 150; seed++) {
      const { rules, ballots } = smallContestWithQuotas(seed);
      const { below, pick } = dice(seed);
      const ballot = () => ballots.candidates.map(() => below(3));
      const electionOf = (rows: number[][]) => ({ ...contestOf(rows, 2, { seats: 1 }), rules });
      const rows = [ballot(), ballot(), ballot()];
      const [before] = optimalSets(electionOf(rows));
      const winner = pick(before);
      expect(optimalSets(electionOf(rows.with(0, rows[0].with(winner, 2))))[0], `seed ${seed}`).toContain(winner);

      const newcomer = ballot();
      const [after] = optimalSets(electionOf([...rows, newcomer]));
      const [gets, had] = [after, before].map((set) => scoreSet(electionOf([newcomer]), set));
      expect(compareQuality(gets, had), `seed ${seed}`).toBeGreaterThanOrEqual(0);
    }
  }, 60_000);
});
