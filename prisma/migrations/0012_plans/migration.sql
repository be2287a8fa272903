-- A draft becomes a plan, and its ballots become an upload to that plan's count.
ALTER TABLE drafts RENAME TO plans;
ALTER TABLE plans RENAME CONSTRAINT drafts_pkey TO plans_pkey;
ALTER TABLE plans RENAME CONSTRAINT drafts_commission_id_fkey TO plans_commission_id_fkey;
ALTER INDEX drafts_commission_id_slug_key RENAME TO plans_commission_id_slug_key;

ALTER TABLE count_uploads
  ALTER announcement_id DROP NOT NULL,
  ADD plan_id text,
  ADD CONSTRAINT count_uploads_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES plans (id) ON DELETE RESTRICT ON UPDATE CASCADE,
  ADD CONSTRAINT count_uploads_one_owner CHECK (num_nonnulls(announcement_id, plan_id) = 1);
CREATE INDEX count_uploads_plan_id_idx ON count_uploads (plan_id);

CREATE TEMPORARY TABLE moved AS
SELECT plans.*, summary, coalesce(
    (SELECT jsonb_agg(file - 'format' ORDER BY place)
     FROM jsonb_array_elements(report -> 'files') WITH ORDINALITY AS files (file, place)),
    jsonb_build_array(jsonb_build_object('name', 'ballots', 'voters', summary -> 'voters'))
  ) AS from_files
FROM plans JOIN ballot_sets ON ballot_sets.id = ballot_set_id;

-- The files were not hashed.
INSERT INTO count_uploads (id, plan_id, created_at, questions, files)
SELECT id, id, created_at, '[]', (
  SELECT jsonb_agg(file - 'voters' || '{"sha256": "", "contests": [""], "warnings": []}' ORDER BY place)
  FROM jsonb_array_elements(from_files) WITH ORDINALITY AS files (file, place))
FROM moved;

INSERT INTO count_parts (upload_id, contest, ballot_set_id, figures)
SELECT id, '', ballot_set_id, jsonb_build_object(
  'fromFiles', from_files,
  'scoredBy', jsonb_path_query_array(summary, '$.perCandidate[*].scoredBy'),
  'uniqueBallots', summary -> 'uniqueBallots',
  'warnings', '[]'::jsonb,
  'asRead', jsonb_build_object('candidates', summary -> 'candidates', 'scale', summary -> 'scale', 'report', report))
FROM moved;

-- A draft's candidates were those of its ballots, and its list only added to some of them. A plan lists them all.
UPDATE plans SET settings = plans.settings || jsonb_build_object('candidates', (
  SELECT jsonb_agg(coalesce(
    (SELECT listed FROM jsonb_array_elements(moved.settings -> 'candidates') AS listed
     WHERE listed ->> 'name' IN (name, 'c' || place) ORDER BY listed ->> 'name' <> name LIMIT 1),
    '{}') || jsonb_build_object('name', name) ORDER BY place)
  FROM jsonb_array_elements_text(summary -> 'candidates') WITH ORDINALITY AS names (name, place)))
FROM moved WHERE moved.id = plans.id AND moved.settings ?& '{title,slug,seats}';

DROP TABLE moved;

-- As text, JSON keeps the groups' columns in the commission's order.
ALTER TABLE plans DROP report, DROP ballot_set_id, ALTER settings TYPE text;
