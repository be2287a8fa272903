import type pg from "pg";

/**
 * Puts every election and announcement on hold, with the addresses of their drafts, as of `backedUpAt` or the site's
 * last pulse before it. A hold from an earlier restore keeps its time. See lib/elections/ledger/holds.ts.
 */
export async function holdEverything(client: pg.ClientBase | pg.Pool, backedUpAt: Date): Promise<void> {
  const drafts = await client.query<{ settings: string }>("SELECT settings FROM announcement_drafts");
  const plannedSlugs = drafts.rows.flatMap(({ settings }) =>
    (JSON.parse(settings) as { contests: { slug: string }[] }).contests.map(({ slug }) => slug),
  );
  await client.query(
    `INSERT INTO holds (address, cause, since)
     SELECT address, 'restore', least($1::timestamptz, (SELECT seen_at FROM pulse)) FROM (
       SELECT '/e/' || slug FROM elections
       UNION SELECT '/a/' || slug FROM announcements
       UNION SELECT '/e/' || slug FROM plans WHERE slug IS NOT NULL
       UNION SELECT '/a/' || slug FROM announcement_drafts
       UNION SELECT '/e/' || unnest($2::text[])
     ) AS known (address)
     ON CONFLICT (address) DO UPDATE SET cause = 'restore'`,
    [backedUpAt.toISOString(), plannedSlugs],
  );
}
