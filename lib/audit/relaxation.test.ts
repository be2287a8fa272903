import { expect, test } from "vitest";
import { announce, counted, DURING_VOTING, filled } from "../../test/audit/announced.ts";
import { expectFailure, verify } from "../../test/audit/verify.ts";

const ward = (value, min, max = null) => ({ column: "Ward", value, min, max });

/** Alder and Cedar are all of Hill, so they win. */
const town = (min = 2, version = 3) => announce({ quotas: [{ column: "Ward", value: "Hill", min }] }, { version });
const leaves = (announced, candidate, fields, contest = "north") =>
  announced.amend({ type: "withdrawal", contest, candidate, time: DURING_VOTING, reason: "Ill.", ...fields });

test.each([2, 3])(
  "a withdrawal relaxes the quota that needed them, in an announcement of version %i",
  async (version) => {
    const announced = leaves(town(2, version), "Alder", { quotas: [ward("Hill", 1)] });
    expect(announced.amendments[0].version).toBe(3);
    const report = await verify(counted(announced));
    expect(report).toMatchObject({ final: true, rules: { quotas: [{ value: "Hill", min: 1 }] } });
    expect(report.warnings.join()).toContain('relaxed when "Alder" left');
  },
);

test.each([
  ["further than one leaver explains", 2, { quotas: [] }, /"Ward=Hill" has changed/],
  ["and adds a limit", 2, { quotas: [ward("Hill", 1), ward("Vale", 0, 0)] }, /"Ward=Vale" has changed/],
  ["which could still be met", 1, { quotas: [] }, /could still meet/],
  ["and calls it a resignation", 2, { quotas: [ward("Hill", 1)], resigned: true }, /does not fit/],
])("a withdrawal that relaxes a quota %s fails", (_, min, fields, detail) =>
  expectFailure(counted(leaves(town(min), "Alder", fields)), "announcement", detail),
);

test("a vacancy relaxes a quota only if it must, and by no more than its leavers explain", async () => {
  const report = await verify(filled(counted(town()), { relaxedQuotas: [ward("Hill", 1)] }));
  expect([report.final, report.warnings]).toEqual([true, [expect.stringContaining('relaxed when "Cedar" left')]]);
  const relaxed = { quotas: [ward("Hill", 1)] };
  await expectFailure(filled(counted(town()), {}, { quotas: [] }), "vacancy", /"Ward=Hill" has changed/);
  await expectFailure(filled(counted(town(1)), {}, { quotas: [] }), "vacancy", /could still meet/);
  await expectFailure(filled(counted(town(2, 2)), {}, relaxed), "vacancy", /differs.* in the quotas/);
});
