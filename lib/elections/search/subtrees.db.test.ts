import { expect, test } from "vitest";
import { useTestDatabase } from "../../../test/database.ts";
import { publishElection } from "../../../test/elections.ts";
import { currentStatus } from "../views/status.ts";
import { claimSubtree, completeSubtree, plantTree } from "./subtrees.ts";

useTestDatabase();

test("settling one side of a count settles half of the sets", async () => {
  const election = await publishElection();
  await plantTree(election, "1000000");
  const complete = async (settledShare, open) => {
    const slice = { best: [], tree: "[]", nodes: 1, settledShare, open };
    await completeSubtree(election, (await claimSubtree(election, "pool"))!, slice);
    return (await currentStatus(election)).settledShare;
  };
  const side = (min, max) => ({
    node: { chosen: [], rejected: [], counts: [{ members: [0, 1], min, max }] },
    bound: 1000000,
  });
  expect(await complete(0, [side(1, null), side(0, 0)])).toBe(0);
  expect(await complete(1, [])).toBe(0.5);
  expect(await complete(1, [])).toBe(1);
});

test("the upper bound stays a plain decimal, however large Q is", async () => {
  const election = await publishElection({ delta: `1/${10n ** 22n}` });
  await plantTree(election, String(10n ** 30n));
  const open = [{ node: { chosen: [0], rejected: [] }, bound: 1e22 }];
  const slice = { best: [], tree: "[]", nodes: 1, settledShare: 0, open };
  await completeSubtree(election, (await claimSubtree(election, "pool"))!, slice);
  expect((await currentStatus(election)).upperBound).toMatch(/^\d{22,}$/);
});
