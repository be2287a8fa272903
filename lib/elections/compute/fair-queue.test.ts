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

test("a task that fails frees its place", async () => {
  const queue = new FairQueue(1);
  const failing = queue.run("a", () => Promise.reject(new Error("broken")));
  const next = queue.run("a", async () => "done");
  await expect(failing).rejects.toThrow("broken");
  expect(await next).toBe("done");
});
