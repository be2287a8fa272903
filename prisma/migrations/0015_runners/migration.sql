-- Workers take their jobs straight from the tables, and a runner's heartbeat says which job it has.
-- The former queue's tables stay, as another program in the same database may share them.
DROP TABLE worker_heartbeats;

-- Unlogged, so that it waits for no disk and no standby.
CREATE UNLOGGED TABLE runners (
  id text PRIMARY KEY,
  job text UNIQUE,
  seen_at timestamptz(3) NOT NULL
);
