-- The made-up demos may be deleted. All else that is published stays, and nothing becomes a demo afterwards.
CREATE TRIGGER frozen_demo BEFORE UPDATE OF is_demo ON elections FOR EACH ROW
  EXECUTE FUNCTION refuse_change('a real election never becomes a demo');

-- For a row that belongs to an election or an announcement. The arguments are the reason to give, the owner's table and
-- the row's column that holds the owner's id.
CREATE FUNCTION refuse_unless_demo() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  is_demo boolean;
BEGIN
  EXECUTE format('SELECT is_demo FROM %I.%I WHERE id = ($1).%I', TG_TABLE_SCHEMA, TG_ARGV[1], TG_ARGV[2])
    INTO is_demo USING OLD;
  IF is_demo THEN
    RETURN OLD;
  END IF;
  RAISE EXCEPTION '% on % is refused: %', TG_OP, TG_TABLE_NAME, TG_ARGV[0]
    USING ERRCODE = 'integrity_constraint_violation';
END $$;

DO $$
DECLARE
  kept record;
BEGIN
  FOR kept IN SELECT * FROM (VALUES
    ('elections', 'never_removed', 'TRUNCATE', 'elections', 'id', 'a published election can only be voided'),
    ('submissions', 'never_removed', 'TRUNCATE', 'elections', 'election_id', 'every acknowledged submission counts'),
    ('log_entries', 'append_only', 'UPDATE OR TRUNCATE', 'elections', 'election_id', 'the log is append-only'),
    ('proofs', 'append_only', 'UPDATE OR TRUNCATE', 'elections', 'election_id', 'an accepted proof is final'),
    ('announcements', 'never_removed', 'TRUNCATE', 'announcements', 'id', 'a published announcement can only be cancelled'),
    ('amendments', 'append_only', 'UPDATE OR TRUNCATE', 'announcements', 'announcement_id', 'a withdrawal or a cancellation is final')
  ) AS guards (name, guard, refused, owner, owner_column, reason) LOOP
    EXECUTE format('CREATE OR REPLACE TRIGGER %I BEFORE %s ON %I EXECUTE FUNCTION refuse_change(%L)',
      kept.guard, kept.refused, kept.name, kept.reason);
    EXECUTE format('CREATE TRIGGER only_demos_go BEFORE DELETE ON %I FOR EACH ROW EXECUTE FUNCTION refuse_unless_demo(%L, %L, %L)',
      kept.name, kept.reason, kept.owner, kept.owner_column);
  END LOOP;
END $$;
