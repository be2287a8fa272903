-- See lib/elections/ledger/holds.ts.
CREATE TABLE holds (
  address text PRIMARY KEY,
  cause text NOT NULL CHECK (cause IN ('restore', 'outage')),
  since timestamptz(3) NOT NULL
);

ALTER TABLE elections ADD void_notice text CHECK (void_notice IS NULL OR state = 'void');

CREATE TRIGGER sealed_log BEFORE UPDATE ON elections FOR EACH ROW
  WHEN (OLD.void_notice IS NOT NULL AND (NEW.void_notice IS NULL OR NEW.log_size <> OLD.log_size))
  EXECUTE FUNCTION refuse_change('nothing follows a log that may have lost its end');

-- See lib/elections/ledger/outages.ts.
CREATE TABLE pulse (
  id boolean PRIMARY KEY DEFAULT true CHECK (id),
  seen_at timestamptz(3) NOT NULL
);

CREATE TABLE outages (
  election_id text NOT NULL,
  began_at timestamptz(3) NOT NULL,
  ended_at timestamptz(3) NOT NULL,
  PRIMARY KEY (election_id, ended_at),
  CONSTRAINT outages_election_id_fkey FOREIGN KEY (election_id) REFERENCES elections (id) ON DELETE CASCADE ON UPDATE CASCADE
);

-- An earlier release kept no pulse. If it left an election overdue, it has been away since its last sign of life.
INSERT INTO pulse (seen_at)
SELECT CASE WHEN bool_or(state = 'open' AND deadline <= now())
  THEN greatest(max(last_entry_at), (SELECT max(seen_at) FROM worker_heartbeats))
  ELSE now() END
FROM elections HAVING count(*) > 0;

CREATE TRIGGER unconfirmed AFTER INSERT OR UPDATE OR DELETE ON holds EXECUTE FUNCTION note_unconfirmed();
CREATE TRIGGER unconfirmed AFTER INSERT OR UPDATE OR DELETE ON outages EXECUTE FUNCTION note_unconfirmed();
