import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { contestOf, noiseRows } from "../../test/search/elections.ts";
import { qualityOf } from "../audit/definition.ts";
import { prepare } from "../search/prepared.ts";
import { rankWinners } from "../search/rank.ts";
import { findPlacesInThreads } from "./places-in-threads.ts";

test.runIf(availableParallelism() > 1)("threads share the places, and find what the solver found", async () => {
  const contest = contestOf(noiseRows(1, 25_000, 80), 9, { seats: 10 });
  const winners = Array.from({ length: 10 }, (_, at) => 3 * at);
  const { order, successors } = rankWinners(prepare(contest), winners);
  const own = [];
  const places = { contest, order, successors: order.map(() => null), quality: qualityOf(contest, winners) };
  const found = await findPlacesInThreads(places, 2, (place) => {
    // Leaves the other thread time to start.
    if (own.push(place) === 1) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3000);
  });
  expect(own.length).toBeLessThan(10);
  expect(found.map(({ best }) => best[0])).toEqual(order);
  expect(found.map(({ successor }) => successor)).toEqual(successors);
});
