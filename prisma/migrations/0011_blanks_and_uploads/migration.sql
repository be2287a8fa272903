-- The default for blanks is now the lowest score. A draft that had its rules was reviewed under the average.
UPDATE drafts SET settings = settings || '{"blank": "average"}'
WHERE NOT settings ? 'blank' AND settings ?& '{title,slug,seats,deadline}';

-- These uploads did not keep their ballots for an open contest, and a recount of it would lack them.
UPDATE count_uploads SET questions = questions || '[{
  "file": 0, "contest": null, "details": [], "help": {},
  "message": "Some of these ballots were not kept. Send the file again, or remove it."
}]'
WHERE files::text LIKE '%Left out, as their elections are open already%';
