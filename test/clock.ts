// Tests that span hours put their database's clock forward, as that clock decides everything.
import pg from "pg";

async function run(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** It holds for connections that are opened afterwards. `reconnect` ends those of a site that is running. */
export async function installClock(url: string, { reconnect = false } = {}) {
  await run(
    url,
    `CREATE SCHEMA test_clock;
     CREATE TABLE test_clock.lead AS SELECT interval '0' AS ahead;
     CREATE FUNCTION test_clock.clock_timestamp() RETURNS timestamptz LANGUAGE sql
       AS 'SELECT pg_catalog.clock_timestamp() + ahead FROM test_clock.lead';
     CREATE FUNCTION test_clock.now() RETURNS timestamptz LANGUAGE sql STABLE
       AS 'SELECT pg_catalog.now() + ahead FROM test_clock.lead';
     ALTER DATABASE ${new URL(url).pathname.slice(1)} SET search_path = public, test_clock, pg_catalog`,
  );
  if (reconnect)
    await run(url, "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'winnerset'");
  const forward = (hours: number) => `UPDATE test_clock.lead SET ahead = ahead + interval '${hours} hours'`;
  return {
    /** The hours pass with the site away. */
    skip: (hours: number) => run(url, forward(hours)),
    /** The hours pass with the site at work. */
    serve: (hours: number) => run(url, `LOCK pulse; ${forward(hours)}; UPDATE pulse SET seen_at = clock_timestamp()`),
  };
}
