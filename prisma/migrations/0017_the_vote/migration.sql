-- See prisma/vote.prisma.
CREATE TABLE votes (
  announcement_id text PRIMARY KEY,
  closes_at timestamptz(3) NOT NULL,
  is_closed boolean NOT NULL DEFAULT false,
  is_roll_deleted boolean NOT NULL DEFAULT false,
  roll_size integer NOT NULL DEFAULT 0,
  late_voters integer NOT NULL DEFAULT 0,
  replaced_codes integer NOT NULL DEFAULT 0,
  voted_online integer,
  CONSTRAINT votes_announcement_id_fkey FOREIGN KEY (announcement_id) REFERENCES announcements (id) ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE voters (
  id text PRIMARY KEY,
  announcement_id text NOT NULL,
  position integer NOT NULL,
  name text NOT NULL,
  name_key text NOT NULL,
  email text,
  contests text[] NOT NULL,
  is_late boolean NOT NULL,
  handed_out text CHECK (handed_out IN ('mail', 'hand')),
  replaced_codes integer NOT NULL DEFAULT 0,
  voted text CHECK (voted IN ('online', 'paper')),
  CONSTRAINT voters_announcement_id_fkey FOREIGN KEY (announcement_id) REFERENCES votes (announcement_id) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX voters_announcement_id_position_key ON voters (announcement_id, position);

CREATE TABLE voter_codes (
  hash text PRIMARY KEY,
  voter_id text NOT NULL,
  CONSTRAINT voter_codes_voter_id_fkey FOREIGN KEY (voter_id) REFERENCES voters (id) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX voter_codes_voter_id_idx ON voter_codes (voter_id);

CREATE TABLE voter_mails (
  id text PRIMARY KEY,
  voter_id text NOT NULL,
  kind text NOT NULL CHECK (kind IN ('code', 'reminder')),
  due_at timestamptz(3),
  tries integer NOT NULL DEFAULT 0,
  error text,
  CONSTRAINT voter_mails_voter_id_fkey FOREIGN KEY (voter_id) REFERENCES voters (id) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX voter_mails_voter_id_key ON voter_mails (voter_id);
CREATE INDEX voter_mails_due_at_idx ON voter_mails (due_at);

CREATE TABLE cast_envelopes (
  hash text PRIMARY KEY,
  voter_id text NOT NULL,
  contest text NOT NULL,
  bytes bytea,
  cast_at timestamptz(3) NOT NULL,
  code_number integer NOT NULL,
  CONSTRAINT cast_envelopes_voter_id_fkey FOREIGN KEY (voter_id) REFERENCES voters (id) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX cast_envelopes_voter_id_idx ON cast_envelopes (voter_id);
CREATE UNIQUE INDEX one_envelope_counts ON cast_envelopes (voter_id, contest) WHERE bytes IS NOT NULL;

CREATE TABLE boxes (
  announcement_id text NOT NULL,
  contest text NOT NULL,
  text text NOT NULL,
  sha256 text NOT NULL,
  figures jsonb NOT NULL,
  PRIMARY KEY (announcement_id, contest),
  CONSTRAINT boxes_announcement_id_fkey FOREIGN KEY (announcement_id) REFERENCES votes (announcement_id) ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE boxed_envelopes (
  announcement_id text NOT NULL,
  contest text NOT NULL,
  hash text COLLATE "C" NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (announcement_id, contest, hash),
  CONSTRAINT boxed_envelopes_announcement_id_fkey FOREIGN KEY (announcement_id) REFERENCES votes (announcement_id) ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE openings (
  upload_id text NOT NULL,
  contest text NOT NULL,
  trackers text NOT NULL,
  sha256 text NOT NULL,
  spoilt integer NOT NULL,
  PRIMARY KEY (upload_id, contest),
  CONSTRAINT openings_upload_id_fkey FOREIGN KEY (upload_id) REFERENCES count_uploads (id) ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE ballot_files (
  ballot_set_id text NOT NULL,
  name text NOT NULL CHECK (name IN ('box.json', 'trackers.csv')),
  text text NOT NULL,
  PRIMARY KEY (ballot_set_id, name),
  CONSTRAINT ballot_files_ballot_set_id_fkey FOREIGN KEY (ballot_set_id) REFERENCES ballot_sets (id) ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TRIGGER frozen BEFORE UPDATE ON ballot_files FOR EACH ROW EXECUTE FUNCTION refuse_change('published ballots never change');
CREATE TRIGGER final_close BEFORE UPDATE ON votes FOR EACH ROW
  WHEN (OLD.is_closed AND (NOT NEW.is_closed OR NEW.closes_at <> OLD.closes_at))
  EXECUTE FUNCTION refuse_change('the close of a vote is final');
CREATE TRIGGER frozen BEFORE UPDATE ON boxes FOR EACH ROW EXECUTE FUNCTION refuse_change('a signed box never changes');

DO $$
DECLARE
  lasting text;
BEGIN
  FOREACH lasting IN ARRAY '{
    votes, voters, voter_codes, voter_mails, cast_envelopes, boxes, boxed_envelopes, openings, ballot_files
  }'::text[] LOOP
    EXECUTE format(
      'CREATE TRIGGER unconfirmed AFTER INSERT OR UPDATE OR DELETE ON %I EXECUTE FUNCTION note_unconfirmed()', lasting);
  END LOOP;
END $$;
