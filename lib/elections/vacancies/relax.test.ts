import { expect, test } from "vitest";
import { seededRandom } from "../../../test/api.ts";
import { combinations } from "../../../test/elections.ts";
import { demandRelaxation } from "../../audit/relaxation.ts";
import { relaxQuotas } from "./relax.ts";

const FORMULA = { rule: "harmonic", delta: "1/2", weights: null, blank: "lowest" };

const rulesOf = (seats, columns, quotas, lists = {}) => ({
  ...{ ...FORMULA, seats, require: [], exclude: [], lot: [...Object.values(columns)[0]].map((_, at) => at), ...lists },
  groups: Object.entries(columns).map(([column, values]) => ({ column, values: [...values] })),
  quotas: quotas.map(([column, value, min, max]) => ({ column, value, min, max })),
});

function allowedSets({ seats, require, exclude, lot, groups }, quotas) {
  const meets = (set, { column, value, min, max }) => {
    const { values } = groups.find((group) => group.column === column);
    return (value === "*" ? values : [value]).every((wanted) => {
      const count = set.filter((one) => values[one] === wanted).length;
      return count >= min && count <= (max ?? count);
    });
  };
  return [
    ...combinations(
      lot.filter((one) => !exclude.includes(one)),
      seats,
    ),
  ].filter((set) => require.every((one) => set.includes(one)) && quotas.every((quota) => meets(set, quota)));
}

test("a least number falls for the leaver's group alone", () => {
  const rules = rulesOf(3, { Region: "nnsse" }, [["Region", "*", 1, null]], { exclude: [4] });
  expect(relaxQuotas(rules, [4])).toMatchObject([
    { value: "n", min: 1 },
    { value: "s", min: 1 },
  ]);
});

test("a most rises for every group, so that the voters choose which has more", () => {
  const rules = rulesOf(3, { Employer: "aabbc" }, [["Employer", "*", 0, 1]], { exclude: [4] });
  expect(relaxQuotas(rules, [4])).toMatchObject([{ value: "*", min: 0, max: 2 }]);
});

test("of two quotas that clash, the later gives way", () => {
  const [women, staff] = [
    ["Gender", "w", 1, null],
    ["Staff", "y", 0, 0],
  ];
  const relaxed = (...quotas) =>
    relaxQuotas(rulesOf(1, { Gender: "wwm", Staff: "nyn" }, quotas, { exclude: [0] }), [0]);
  expect(relaxed(women, staff)).toMatchObject([{ min: 1 }, { max: 1 }]);
  expect(relaxed(staff, women)).toMatchObject([{ max: 0 }]);
});

test("whoever leaves, the seats can be filled, the verifier agrees, and no limit could be tighter", () => {
  const random = seededRandom(2500);
  const below = (count) => Math.floor(random() * count);
  let relaxations = 0;
  for (let round = 0; round < 3000; round++) {
    const column = (values) => Array.from({ length: 7 }, () => values[below(values.length)]);
    const columns = { A: column("xyz"), B: column("pq") };
    const quotas = Array.from({ length: 1 + below(3) }, () => {
      const [name, min] = ["AB"[below(2)], below(3)];
      return [name, below(2) ? "*" : columns[name][below(7)], min, below(2) ? null : min + below(2)];
    });
    const first = rulesOf(2 + below(3), columns, quotas);
    const sets = allowedSets(first, first.quotas);
    if (sets.length === 0) continue;
    const winners = sets[below(sets.length)];
    const leavers = winners.slice(0, 1 + below(2));
    const rules = { ...first, exclude: leavers, require: below(2) ? winners.slice(leavers.length) : [] };
    const relaxed = relaxQuotas(rules, leavers);
    expect(relaxed === undefined).toBe(allowedSets(rules, rules.quotas).length > 0);
    if (!relaxed) continue;
    relaxations++;
    expect(allowedSets(rules, relaxed)).not.toEqual([]);
    demandRelaxation(rules, relaxed, leavers);
    // Any quota that gave way, put back as it was, leaves no set.
    for (const quota of rules.quotas) {
      const count = allowedSets(rules, [...relaxed, quota]).length;
      expect([0, allowedSets(rules, relaxed).length]).toContain(count);
    }
  }
  expect(relaxations).toBeGreaterThan(200);
});
