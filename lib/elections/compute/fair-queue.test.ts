import { expect, test } from "vitest";
import { FairQueue } from "./fair-queue.ts";

test("a newcomer waits for one turn of a flooding client, not for its backlog", async () => {
  const queue = new FairQueue(1);
  const order = [];
  const run = (client) => queue.run(client, async () => void order.push(client));
  await Promise.all([...Array.from({ length: 50 }, () => run("flood")), run("other")]);
  expect(order).toHaveLength(51);
  expect(order.indexOf("other")).toBe(2);
});

test("a task that needs every place runs alone, and is not overtaken by small ones", async () => {
  const queue = new FairQueue(2);
  let running = 0;
  const counts = [];
  const counted = (name, places) =>
    queue.run(
      name,
      async () => {
        counts.push([name, (running += places)]);
        await new Promise((resolve) => setImmediate(resolve));
        running -= places;
      },
      places,
    );
  await Promise.all([counted("a", 1), counted("large", 2), counted("b", 1), counted("c", 1)]);
  expect(counts).toEqual([
    ["a", 1],
    ["large", 2],
    ["b", 1],
    ["c", 2],
  ]);
});

test("a task that fails frees its place", async () => {
  const queue = new FairQueue(1);
  const failing = queue.run("a", () => Promise.reject(new Error("broken")));
  const next = queue.run("a", async () => "done");
  await expect(failing).rejects.toThrow("broken");
  expect(await next).toBe("done");
});
