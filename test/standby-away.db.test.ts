// What is left behind by changes that are tried while the synchronous standby is away.
import { afterEach, expect, test } from "vitest";
import { createApiToken } from "../lib/commissions/api-tokens.ts";
import { createCommission } from "../lib/commissions/commissions.ts";
import { ensureDefaultCommission } from "../lib/commissions/default-commission.ts";
import { db } from "../lib/db/client.ts";
import { isDatabaseUnavailable } from "../lib/db/unavailable.ts";
import { settings } from "../lib/runtime/settings.ts";
import { enrol } from "./commissioners.ts";
import { publishElection } from "./elections.ts";
import type { Replicated } from "./faults/replicated.ts";
import { serveHandler } from "./handler.ts";
import { useReplicatedDatabase } from "./replicated-database.ts";

let pair: Replicated;
useReplicatedDatabase((started) => (pair = started));
afterEach(() => pair.awaitStandby());

const times = <T>(count: number, work: (index: number) => Promise<T>) =>
  Promise.all(Array.from({ length: count }, (_, index) => work(index)));

async function standbyReturns() {
  await pair.awaitStandby();
  await expect.poll(() => pair.waiting(), { timeout: 60_000 }).toEqual([]);
}

test("a commission's request is refused before it changes anything, so it can be sent again", async () => {
  const origin = await serveHandler(async (request, response) => {
    const id = request.url!.split("?")[1];
    await db().commission.create({ data: { id, name: "Requested" } });
    response.writeHead(201).end();
  });
  const { member } = await enrol({ commissionId: await ensureDefaultCommission() });
  const headers = { authorization: `Bearer ${await createApiToken(member, "script")}` };
  // Half void an election each, and half send a form.
  const paths: string[] = [];
  for (let at = 0; at < 12; at++)
    paths.push(`/api/v1/elections/${(await publishElection()).slug}/void`, `/commission/members?${at}`);
  const body = JSON.stringify({ reason: "A made-up reason." });
  const send = async (index: number) => (await fetch(origin + paths[index], { method: "POST", headers, body })).status;

  pair.replication.cut();
  expect(new Set(await times(24, send))).toEqual(new Set([503]));
  expect((await pair.waiting()).length).toBeLessThanOrEqual(1);
  await standbyReturns();
  expect(new Set(await times(24, send))).toEqual(new Set([200, 201]));
});

test("once a commit is stuck, no other write joins it, and reading goes on", async () => {
  const write = () => createCommission("Written").then(() => "stored", isDatabaseUnavailable);
  pair.replication.cut();
  expect(await write()).toBe(true);
  for (let round = 0; round < 3; round++)
    expect(new Set(await times(settings().poolSize, write))).toEqual(new Set([true]));
  expect(await pair.waiting()).toHaveLength(1);
  expect(await db().commission.count({ where: { name: "Written" } })).toBe(0);

  await standbyReturns();
  expect(await db().commission.count({ where: { name: "Written" } })).toBe(1);
  expect(await write()).toBe("stored");
});
