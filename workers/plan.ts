import type { WorkerUtils } from "graphile-worker";
import { inQueue } from "../lib/db/schema.ts";
import { agenda, type Role } from "../lib/elections/search/agenda.ts";

interface Job {
  id: string;
  key: string;
  isShelved: boolean;
  isWaiting: boolean;
}

/**
 * Puts the agenda on the queue, and gives the roles that have work waiting, whichever process queued it. A chore that is
 * queued or running keeps its place, and a finished one goes to the back.
 */
export async function plan(queue: WorkerUtils): Promise<Set<Role>> {
  const chores = (await agenda()).map(({ role, slug, lane }) => ({ role, slug, key: `${role}:${slug}:${lane}` }));
  if (chores.length === 0) return new Set();
  // graphile-worker waits ever longer after each failure, and gives up on a job that was picked up 25 times.
  const { rows: jobs } = await queue.withPgClient((client) =>
    client.query<Job>(
      `SELECT id, key, locked_at IS NULL AND (attempts >= max_attempts OR run_at > now() + '1 minute') AS "isShelved",
         locked_at IS NULL AND run_at <= now() AS "isWaiting"
       FROM ${inQueue("jobs")}`,
    ),
  );
  const wanted = new Set(chores.map(({ key }) => key));
  const shelved = jobs.filter(({ key, isShelved }) => isShelved && wanted.has(key)).map(({ id }) => id);
  if (shelved.length > 0) await queue.completeJobs(shelved);

  const queued = new Set(jobs.filter(({ isShelved }) => !isShelved).map(({ key }) => key));
  const missing = chores.filter(({ key }) => !queued.has(key));
  if (missing.length > 0) {
    await queue.withPgClient((client) =>
      client.query(
        `SELECT count(${inQueue("add_job")}(role, json_build_object('slug', slug), run_at => clock_timestamp(),
           job_key => key, job_key_mode => 'unsafe_dedupe'))
         FROM json_to_recordset($1) AS chore (role text, slug text, key text)`,
        [JSON.stringify(missing)],
      ),
    );
  }
  const notWaiting = new Set(jobs.filter(({ isShelved, isWaiting }) => !isShelved && !isWaiting).map(({ key }) => key));
  return new Set(chores.filter(({ key }) => !notWaiting.has(key)).map(({ role }) => role));
}
