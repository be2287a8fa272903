import { expect, test } from "vitest";
import { PageCache } from "./page-cache.ts";

function setUp() {
  const world = { time: 0, revision: 1, renders: 0 };
  const cache = new PageCache<{ size: number; shows: number }>(() => world.time);
  const render = async () => (world.renders++, { size: 1, shows: world.revision });
  const read = async (draw: () => Promise<{ size: number; shows: number } | null> = render) =>
    (await cache.get("page", async () => world.revision, draw))?.shows;
  return { world, read };
}

test("readers who come together share one rendering, for five seconds at most", async () => {
  const { world, read } = setUp();
  await Promise.all(Array.from({ length: 50 }, () => read()));
  world.time = 4999;
  await read();
  expect(world.renders).toBe(1);
  world.time = 5000;
  await read();
  expect(world.renders).toBe(2);
});

test("a quiet page is never stale", async () => {
  const { world, read } = setUp();
  for (; world.revision < 30; world.revision++, world.time += 200) expect(await read()).toBe(world.revision);
});

test("a busy page that keeps changing is rendered once a second, and lags by no more", async () => {
  const { world, read } = setUp();
  for (; world.time < 10_000; world.revision++, world.time += 10) {
    expect(world.revision - (await read())!).toBeLessThan(100);
  }
  expect(world.renders).toBeLessThan(20);
});

test("a busy page's readers do not wait for its next rendering", async () => {
  const { world, read } = setUp();
  for (; world.time < 1000; world.time += 10) await read();
  world.revision++;
  let finish = () => {};
  const slow = read(() => new Promise((resolve) => (finish = () => resolve({ size: 1, shows: 2 }))));
  expect(await read()).toBe(1);
  finish();
  expect([await slow, await read()]).toEqual([2, 2]);
});

test("a failed or private rendering reaches no other reader", async () => {
  const { read } = setUp();
  const [failed, waiting] = await Promise.allSettled([read(() => Promise.reject(new Error("made up"))), read()]);
  expect([failed.status, waiting]).toEqual(["rejected", { status: "fulfilled", value: 1 }]);
  expect(await Promise.all([read(async () => null), read()])).toEqual([undefined, 1]);
});
