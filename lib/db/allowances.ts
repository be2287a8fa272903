// The generic cell rate algorithm: a client's whole state is the time at which its allowance is full again.
import { createHmac } from "node:crypto";
import { LRUCache } from "lru-cache";
import { mayBeLost, pool } from "./pool.ts";
import type { Refusal } from "../runtime/refusal.ts";
import { settings } from "../runtime/settings.ts";
import { singleton } from "../runtime/singleton.ts";
import { siteSecret } from "../runtime/site-key.ts";
import { tooFastRefusal } from "../runtime/visitor.ts";

const BUCKETS = {
  submit: { burst: 120, perSecond: 2, things: "submissions from your address" },
  compute: { burst: 120, perSecond: 4, things: "calculations from your address" },
  render: { burst: 300, perSecond: 10, things: "page requests from your address" },
  download: { burst: 60, perSecond: 0.5, things: "downloads from your address" },
  "sign-in": { burst: 30, perSecond: 0.1, things: "attempts to sign in from your address" },
  "sign-in-account": { burst: 10, perSecond: 1 / 90, things: "attempts to sign in to this account" },
  code: { burst: 20, perSecond: 0.2, things: "wrong codes from your address" },
  token: { burst: 10, perSecond: 0.1, things: "wrong tokens from your address" },
} as const;

export type Bucket = keyof typeof BUCKETS;

const TAKE_ONE = `
  WITH taken AS (
    INSERT INTO rate_limits AS r (key, full_at) VALUES ($1, now() + $2 * interval '1 ms')
    ON CONFLICT (key) DO UPDATE SET full_at = greatest(r.full_at, now()) + $2 * interval '1 ms'
    WHERE r.full_at <= now() + $3 * interval '1 ms'
    RETURNING 1
  )
  SELECT EXISTS (SELECT FROM taken) AS allowed,
    (SELECT extract(epoch FROM full_at - now())::float8 * 1000 FROM rate_limits WHERE key = $1) AS "fullInMs"`;

/** What this process alone knows. It never overstates a client's use, so it can refuse without the database. */
const fullAt = singleton("rate-limits", () => new LRUCache<string, number>({ max: 100_000 }));

/** Stands for an address without revealing it to anyone who lacks the site key. */
export function hashAddress(address: string): string {
  return createHmac("sha256", siteSecret("rate-limit")).update(address).digest("base64url").slice(0, 22);
}

const stepMs = (bucket: Bucket): number => 1000 / BUCKETS[bucket].perSecond;
const slackMs = (bucket: Bucket): number => (BUCKETS[bucket].burst - 1) * stepMs(bucket);

function tooFast(bucket: Bucket, waitMs: number): Refusal {
  const seconds = Math.max(1, Math.ceil(waitMs / 1000));
  const wait = seconds === 1 ? "a second" : `${seconds} seconds`;
  return tooFastRefusal(`Too many ${BUCKETS[bucket].things}. Try again in ${wait}.`, seconds);
}

/** Refuses a client already known to be over its limit. Takes nothing from the allowance. */
export function refuseKnownFlooder(bucket: Bucket, client: string): void {
  const waitMs = (fullAt.get(`${bucket}:${client}`) ?? -Infinity) - slackMs(bucket) - performance.now();
  if (waitMs > 0) throw tooFast(bucket, waitMs);
}

/** A limit for this process alone, which needs no database. */
export function enforceLocalRateLimit(bucket: Bucket, client: string): void {
  if (!settings().rateLimit) return;
  refuseKnownFlooder(bucket, client);
  const key = `${bucket}:${client}`;
  fullAt.set(key, Math.max(fullAt.get(key) ?? 0, performance.now()) + stepMs(bucket));
}

export async function enforceClientRateLimit(bucket: Bucket, client: string): Promise<void> {
  if (!settings().rateLimit) return;
  const key = `${bucket}:${client}`;
  enforceLocalRateLimit(bucket, client);

  const { rows } = await pool()
    .query<{ allowed: boolean; fullInMs: number | null }>(mayBeLost(TAKE_ONE, [key, stepMs(bucket), slackMs(bucket)]))
    .catch((error: unknown) => {
      // Retrying through an outage must not use up the allowance.
      fullAt.set(key, (fullAt.get(key) ?? 0) - stepMs(bucket));
      throw error;
    });
  if (rows[0].allowed) return;
  const fullInMs = Math.max(rows[0].fullInMs ?? 0, slackMs(bucket));
  fullAt.set(key, performance.now() + fullInMs);
  throw tooFast(bucket, fullInMs - slackMs(bucket));
}

/** Forgets every client whose allowance is full again. */
export async function purgeRateLimits(): Promise<void> {
  for (const [key, time] of [...fullAt.entries()]) {
    if (time <= performance.now()) fullAt.delete(key);
  }
  await pool().query(mayBeLost("DELETE FROM rate_limits WHERE full_at <= now()"));
}
