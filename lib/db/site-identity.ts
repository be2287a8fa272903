import { InputError } from "../ballots/input-error.ts";
import { writePrivateFile } from "../runtime/private-file.ts";
import { settings } from "../runtime/settings.ts";
import { activateSiteKey, generateSiteKey, readSiteKey, siteKeyPlace } from "../runtime/site-key.ts";
import { inTransaction, pool } from "./pool.ts";

const REMEDY = [
  "Every process of one site must sign with the same key: the file site.key in the data folder that was first used.",
  "Use that folder (--data-dir), name the file in WINNERSET_SITE_KEY_FILE, or put its text in WINNERSET_SITE_KEY.",
  "A file made by `winnerset backup` holds the key too, and `winnerset restore` puts it back.",
];

/** Binds a new database to this site's key, making one if need be. Refuses any other key from then on. */
export async function adoptSiteKey(): Promise<void> {
  const confirmed = await inTransaction(pool(), async (client) => {
    await client.query("SELECT pg_advisory_xact_lock(hashtext('winnerset.site-key'))");
    const { rows } = await client.query<{ public_key: Buffer }>("SELECT public_key FROM site");
    const bound = rows.at(0)?.public_key;
    if (!bound && !readSiteKey()) writePrivateFile(settings().siteKeyFile, `${generateSiteKey().text}\n`, "keep");

    const key = readSiteKey();
    if (!key) throw new InputError(`This database belongs to a site whose key is not at ${siteKeyPlace()}.`, REMEDY);
    if (!bound) {
      await client.query("INSERT INTO site (public_key) VALUES ($1)", [Buffer.from(key.publicKey)]);
    } else if (!bound.equals(key.publicKey)) {
      throw new InputError(`The key in ${siteKeyPlace()} is not the key of this database's site.`, REMEDY);
    }
    return key;
  });
  activateSiteKey(confirmed);
}

/** Runs `setUp` at the site's first start, and again only if that was cut short. Other processes wait for it. */
export async function onFirstStart(setUp: () => Promise<void>): Promise<void> {
  await inTransaction(pool(), async (client) => {
    await client.query("SET LOCAL idle_in_transaction_session_timeout = 0");
    const { rowCount } = await client.query("UPDATE site SET set_up_at = now() WHERE set_up_at IS NULL");
    if (rowCount) await setUp();
  });
}
