-- Why a search stopped is now a code, which each page words in its reader's language.
CREATE TYPE stop_code AS ENUM ('greedyOnly', 'proofTooLarge', 'proofRefused');

ALTER TABLE searches RENAME COLUMN stop_reason TO stop_code;
ALTER TABLE searches ALTER COLUMN stop_code TYPE stop_code USING CASE
  WHEN stop_code LIKE '%greedy set only%' THEN 'greedyOnly'
  WHEN stop_code LIKE 'A proof would be too large%' THEN 'proofTooLarge'
  WHEN stop_code LIKE 'The checker did not accept%' THEN 'proofRefused'
END::stop_code;
