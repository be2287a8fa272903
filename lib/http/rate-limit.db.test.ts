import { expect, test, vi } from "vitest";
import { useTestDatabase } from "../../test/database.ts";
import { pool } from "../db/pool.ts";
import { hashAddress, purgeRateLimits } from "../db/allowances.ts";
import { CLIENT_HEADER, enforceRateLimit } from "./rate-limit.ts";

useTestDatabase();

const from = (address: string) => new Headers({ [CLIENT_HEADER]: hashAddress(address) });
const attempts = (count: number, address: string) =>
  Promise.allSettled(Array.from({ length: count }, () => enforceRateLimit("sign-in", from(address))));

test("a burst is allowed and the rest refused with a wait, for that client and bucket alone", async () => {
  const results = await attempts(50, "192.0.2.1");
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(30);
  expect(results.at(-1)).toMatchObject({ reason: { kind: "too-fast", retryAfterSeconds: 10 } });
  await expect(enforceRateLimit("sign-in", from("192.0.2.2"))).resolves.toBeUndefined();
  await expect(enforceRateLimit("submit", from("192.0.2.1"))).resolves.toBeUndefined();
});

test("use through another process counts, and is then remembered without the database", async () => {
  await pool().query("INSERT INTO rate_limits VALUES ($1, now() + interval '400 s')", [
    `sign-in:${hashAddress("192.0.2.3")}`,
  ]);
  await expect(enforceRateLimit("sign-in", from("192.0.2.3"))).rejects.toMatchObject({ kind: "too-fast" });
  const query = vi.spyOn(pool(), "query");
  expect((await attempts(100, "192.0.2.3")).every(({ status }) => status === "rejected")).toBe(true);
  expect(query).not.toHaveBeenCalled();
  query.mockRestore();
});

test("no address is stored, and nothing outlasts its window", async () => {
  await attempts(2, "192.0.2.4");
  await pool().query("INSERT INTO rate_limits VALUES ('past', now() - interval '1 s')");
  await purgeRateLimits();
  const keys = (await pool().query("SELECT key FROM rate_limits")).rows.map(({ key }) => key);
  expect(keys).toContain(`sign-in:${hashAddress("192.0.2.4")}`);
  expect(keys.join()).not.toMatch(/past|192\.0/);
});

test("WINNERSET_RATE_LIMIT=off lets everything through", async () => {
  vi.stubEnv("WINNERSET_RATE_LIMIT", "off");
  expect((await attempts(50, "192.0.2.5")).every(({ status }) => status === "fulfilled")).toBe(true);
  vi.unstubAllEnvs();
});
