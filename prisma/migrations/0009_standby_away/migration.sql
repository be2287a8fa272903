-- A commit waits for the standby for ever, even once its client has gone. So while one is stuck, no other write may
-- join it: each would hold a connection, and take effect long after it was refused.
CREATE OR REPLACE FUNCTION note_unconfirmed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF current_setting('synchronous_standby_names') = '' OR pg_current_xact_id_if_assigned() IS NULL THEN
    RETURN NULL;
  END IF;
  -- A transaction would otherwise see the sessions as they were at its first look.
  PERFORM pg_stat_clear_snapshot();
  -- Less than the silence after which lib/db/connection.ts gives up on a connection and opens another.
  IF EXISTS (
    SELECT FROM pg_stat_get_activity(NULL)
    WHERE wait_event = 'SyncRep' AND query_start < clock_timestamp() - interval '4 seconds'
  ) THEN
    RAISE EXCEPTION 'the synchronous standby has not acknowledged an earlier commit' USING ERRCODE = 'cannot_connect_now';
  END IF;
  EXECUTE format('INSERT INTO %I.unconfirmed_commits DEFAULT VALUES', TG_TABLE_SCHEMA);
  RETURN NULL;
END $$;
