import { expect, onTestFinished, test } from "vitest";
import { useTestDatabase } from "../../../test/database.ts";
import { publishElection } from "../../../test/elections.ts";
import { watchElection } from "./watch.ts";

useTestDatabase();

test("a late viewer of a quiet election is told the present time, and an early one nothing new", async () => {
  const election = await publishElection();
  const told: string[] = [];
  onTestFinished(watchElection(election, ({ now }) => told.push(now)));
  await expect.poll(() => told.length, { timeout: 30_000 }).toBe(1);
  const toldOnJoining = () => {
    let time = "";
    watchElection(election, ({ now }) => (time = now))();
    return time;
  };
  await expect.poll(() => toldOnJoining() > told[0], { timeout: 10_000 }).toBe(true);
  expect(told).toHaveLength(1);
});
