CREATE TYPE election_state AS ENUM ('open', 'closed', 'certified', 'void');
CREATE TYPE search_phase AS ENUM ('waiting', 'searching', 'checking', 'proved', 'stopped');

CREATE TABLE ballot_sets (
  id text PRIMARY KEY,
  sha256 text NOT NULL,
  summary jsonb NOT NULL
);

CREATE TABLE ballot_chunks (
  ballot_set_id text NOT NULL,
  position integer NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (ballot_set_id, position),
  CONSTRAINT ballot_chunks_ballot_set_id_fkey FOREIGN KEY (ballot_set_id) REFERENCES ballot_sets (id) ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE drafts (
  id text PRIMARY KEY,
  commission_id text NOT NULL,
  slug text,
  settings jsonb NOT NULL,
  report jsonb,
  ballot_set_id text NOT NULL,
  version integer NOT NULL DEFAULT 1,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  CONSTRAINT drafts_commission_id_fkey FOREIGN KEY (commission_id) REFERENCES commissions (id) ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT drafts_ballot_set_id_fkey FOREIGN KEY (ballot_set_id) REFERENCES ballot_sets (id) ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX drafts_ballot_set_id_key ON drafts (ballot_set_id);
CREATE UNIQUE INDEX drafts_commission_id_slug_key ON drafts (commission_id, slug);

CREATE TABLE elections (
  id text PRIMARY KEY,
  slug text NOT NULL,
  commission_id text NOT NULL,
  ballot_set_id text NOT NULL,
  manifest text NOT NULL,
  fingerprint text NOT NULL,
  solver text NOT NULL,
  is_demo boolean NOT NULL DEFAULT false,
  state election_state NOT NULL,
  deadline timestamptz(3) NOT NULL,
  published_at timestamptz(3) NOT NULL,
  last_entry_at timestamptz(3) NOT NULL,
  log_size integer NOT NULL DEFAULT 0,
  log_frontier bytea NOT NULL,
  submission_count integer NOT NULL DEFAULT 0,
  record_number integer,
  certificate text,
  revision integer NOT NULL DEFAULT 0,
  CONSTRAINT elections_commission_id_fkey FOREIGN KEY (commission_id) REFERENCES commissions (id) ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT elections_ballot_set_id_fkey FOREIGN KEY (ballot_set_id) REFERENCES ballot_sets (id) ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX elections_slug_key ON elections (slug);
CREATE UNIQUE INDEX elections_ballot_set_id_key ON elections (ballot_set_id);
CREATE INDEX elections_state_deadline_idx ON elections (state, deadline);
CREATE INDEX elections_commission_id_idx ON elections (commission_id);

CREATE TABLE log_entries (
  election_id text NOT NULL,
  index integer NOT NULL,
  kind text NOT NULL,
  text text NOT NULL,
  PRIMARY KEY (election_id, index),
  CONSTRAINT log_entries_election_id_fkey FOREIGN KEY (election_id) REFERENCES elections (id) ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX log_entries_election_id_kind_index_idx ON log_entries (election_id, kind, index);

CREATE TABLE submissions (
  election_id text NOT NULL,
  number integer NOT NULL,
  set_key text NOT NULL,
  winners integer[],
  q text NOT NULL,
  q_exact text,
  q_precise text NOT NULL,
  source text NOT NULL,
  name text,
  name_salt text,
  name_hidden boolean NOT NULL DEFAULT false,
  took_record boolean NOT NULL,
  receipt text NOT NULL,
  submitted_at timestamptz(3) NOT NULL,
  PRIMARY KEY (election_id, number),
  CONSTRAINT submissions_election_id_fkey FOREIGN KEY (election_id) REFERENCES elections (id) ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX submissions_election_id_set_key_key ON submissions (election_id, set_key);
CREATE INDEX submissions_election_id_took_record_number_idx ON submissions (election_id, took_record, number);

CREATE TABLE searches (
  election_id text PRIMARY KEY,
  phase search_phase NOT NULL DEFAULT 'waiting',
  stop_reason text,
  upper_bound text NOT NULL,
  subtrees_done integer NOT NULL DEFAULT 0,
  subtrees_open integer NOT NULL DEFAULT 0,
  settled_share double precision NOT NULL DEFAULT 0,
  proof_bytes integer NOT NULL DEFAULT 0,
  studied boolean NOT NULL DEFAULT false,
  revision integer NOT NULL DEFAULT 0,
  CONSTRAINT searches_election_id_fkey FOREIGN KEY (election_id) REFERENCES elections (id) ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE subtrees (
  id text PRIMARY KEY,
  election_id text NOT NULL,
  node jsonb NOT NULL,
  bound double precision NOT NULL,
  claimed_by text,
  done boolean NOT NULL DEFAULT false,
  tree text,
  CONSTRAINT subtrees_election_id_fkey FOREIGN KEY (election_id) REFERENCES elections (id) ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX subtrees_election_id_done_bound_idx ON subtrees (election_id, done, bound);

CREATE TABLE bounds (
  election_id text NOT NULL,
  at timestamptz(3) NOT NULL,
  upper_bound text NOT NULL,
  PRIMARY KEY (election_id, at),
  CONSTRAINT bounds_election_id_fkey FOREIGN KEY (election_id) REFERENCES elections (id) ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE proofs (
  election_id text PRIMARY KEY,
  sha256 text NOT NULL,
  bytes bytea NOT NULL,
  CONSTRAINT proofs_election_id_fkey FOREIGN KEY (election_id) REFERENCES elections (id) ON DELETE RESTRICT ON UPDATE CASCADE
);

-- Uncompressed, so that a download can read it a slice at a time.
ALTER TABLE proofs ALTER bytes SET STORAGE EXTERNAL;

CREATE TABLE candidate_bests (
  election_id text NOT NULL,
  candidate integer NOT NULL,
  winners integer[],
  q text NOT NULL,
  q_exact text,
  q_precise text NOT NULL,
  proved boolean NOT NULL,
  upper_bound text NOT NULL,
  PRIMARY KEY (election_id, candidate),
  CONSTRAINT candidate_bests_election_id_fkey FOREIGN KEY (election_id) REFERENCES elections (id) ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE variants (
  election_id text NOT NULL,
  key text NOT NULL,
  result jsonb NOT NULL,
  PRIMARY KEY (election_id, key),
  CONSTRAINT variants_election_id_fkey FOREIGN KEY (election_id) REFERENCES elections (id) ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE worker_heartbeats (
  pool_id text PRIMARY KEY,
  role text NOT NULL,
  seen_at timestamptz(3) NOT NULL
);

-- What is published stays as it is. The database's owner can drop these triggers, so they stop
-- mistakes and faults; it is the signed log that exposes a cheat.

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is refused: %', TG_OP, TG_TABLE_NAME, TG_ARGV[0]
    USING ERRCODE = 'integrity_constraint_violation';
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON log_entries
  EXECUTE FUNCTION refuse_change('the log is append-only');

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON proofs
  EXECUTE FUNCTION refuse_change('an accepted proof is final');

CREATE TRIGGER never_removed BEFORE DELETE OR TRUNCATE ON submissions
  EXECUTE FUNCTION refuse_change('every acknowledged submission counts');

CREATE TRIGGER only_name_hides BEFORE UPDATE ON submissions FOR EACH ROW
  WHEN (to_jsonb(OLD) - 'name_hidden' IS DISTINCT FROM to_jsonb(NEW) - 'name_hidden')
  EXECUTE FUNCTION refuse_change('a submission is final, though its name may be hidden');

CREATE TRIGGER never_removed BEFORE DELETE OR TRUNCATE ON elections
  EXECUTE FUNCTION refuse_change('a published election can only be voided');

CREATE TRIGGER frozen_rules BEFORE UPDATE ON elections FOR EACH ROW
  WHEN (
    (OLD.id, OLD.slug, OLD.commission_id, OLD.ballot_set_id, OLD.manifest, OLD.fingerprint, OLD.solver, OLD.published_at)
    IS DISTINCT FROM
    (NEW.id, NEW.slug, NEW.commission_id, NEW.ballot_set_id, NEW.manifest, NEW.fingerprint, NEW.solver, NEW.published_at)
  )
  EXECUTE FUNCTION refuse_change('published ballots and rules are frozen');

CREATE TRIGGER only_forwards BEFORE UPDATE ON elections FOR EACH ROW
  WHEN (
    NEW.state < OLD.state OR NEW.deadline < OLD.deadline OR NEW.log_size < OLD.log_size
    OR (OLD.state <> 'open' AND (NEW.deadline <> OLD.deadline OR NEW.record_number IS DISTINCT FROM OLD.record_number))
    OR (OLD.certificate IS NOT NULL AND NEW.certificate IS DISTINCT FROM OLD.certificate)
  )
  EXECUTE FUNCTION refuse_change('an election only moves forwards');

CREATE TRIGGER frozen BEFORE UPDATE OR TRUNCATE ON ballot_sets
  EXECUTE FUNCTION refuse_change('ballots are never edited');

CREATE TRIGGER frozen BEFORE UPDATE OR TRUNCATE ON ballot_chunks
  EXECUTE FUNCTION refuse_change('ballots are never edited');

CREATE FUNCTION refuse_published_chunk() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM elections WHERE ballot_set_id = COALESCE(OLD.ballot_set_id, NEW.ballot_set_id)) THEN
    RAISE EXCEPTION '% on ballot_chunks is refused: published ballots are frozen', TG_OP
      USING ERRCODE = 'integrity_constraint_violation';
  END IF;
  RETURN COALESCE(NEW, OLD);
END $$;

CREATE TRIGGER frozen_once_published BEFORE INSERT OR DELETE ON ballot_chunks FOR EACH ROW
  EXECUTE FUNCTION refuse_published_chunk();
