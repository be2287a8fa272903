// A runner does one job at a time. Its claims last only as long as its heartbeat, so a killed worker blocks nothing.
import pg from "pg";
import { mayBeLost, pool } from "./pool.ts";

export const HEARTBEAT_SECONDS = 2;
const UNIQUE_VIOLATION = "23505";

/** The ids of the runners that are alive, as a subquery. */
export const LIVE_RUNNERS = "SELECT id FROM runners WHERE seen_at > now() - interval '15 seconds'";

const BEAT = `
  INSERT INTO runners (id, seen_at) SELECT unnest($1::text[]), now() ON CONFLICT (id) DO UPDATE SET seen_at = now()`;

const CLAIM = `
  INSERT INTO runners (id, job, seen_at) SELECT $1, $2, now() WHERE NOT EXISTS (SELECT FROM runners WHERE job = $2 AND id <> $1)
  ON CONFLICT (id) DO UPDATE SET job = $2, seen_at = now()`;

export async function beat(ids: readonly string[]): Promise<void> {
  await pool().query(mayBeLost(BEAT, [ids]));
  await pool().query(mayBeLost(`DELETE FROM runners WHERE id NOT IN (${LIVE_RUNNERS})`));
}

/** Takes `job` in place of the runner's last one, unless another runner has it. Null lets go of the last one. */
export async function claimJob(id: string, job: string | null): Promise<boolean> {
  try {
    return (await pool().query(mayBeLost(CLAIM, [id, job]))).rowCount === 1;
  } catch (error) {
    if (error instanceof pg.DatabaseError && error.code === UNIQUE_VIOLATION) return false;
    throw error;
  }
}

export async function retire(ids: readonly string[]): Promise<void> {
  await pool().query(mayBeLost("DELETE FROM runners WHERE id = ANY($1)", [ids]));
}

export async function countRunningJobs(): Promise<number> {
  return (await pool().query(mayBeLost(`${LIVE_RUNNERS} AND job IS NOT NULL`))).rows.length;
}
