// What is on hold, and the operator's word that releases it.
import { findAnnouncement, lockAnnouncement } from "../announcements/announcement.ts";
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import { findPublished } from "../elections/election.ts";
import { changeElection } from "../elections/ledger/close.ts";
import { setHold, toHold, type Hold } from "../elections/ledger/holds.ts";

export const HELD_STATES = ["open", "closed", "announcement", "draft", "certified", "void"] as const;

export interface Held extends Hold {
  readonly address: string;
  readonly title: string | null;
  /** An election's state, or else what is at the address. */
  readonly state: (typeof HELD_STATES)[number];
}

/** The whole site's, or one commission's. Those that cannot wait come first. */
export async function listHolds(commissionId: string | null = null): Promise<Held[]> {
  const rows = await db().$queryRaw<(Omit<Held, "since"> & { since: Date })[]>`
    SELECT * FROM (
      SELECT DISTINCT ON (address) address, cause, since, title, coalesce(state, 'draft') AS state
      FROM holds LEFT JOIN (
        SELECT '/e/' || slug, commission_id, manifest::json ->> 'title', state::text FROM elections
        UNION ALL SELECT '/a/' || slug, commission_id, copy::json #>> '{announcement,title}', 'announcement' FROM announcements
        UNION ALL SELECT '/e/' || slug, commission_id, settings ->> 'title', NULL FROM drafts
        UNION ALL SELECT '/a/' || slug, commission_id, settings::json ->> 'title', NULL FROM announcement_drafts
      ) AS known (address, commission_id, title, state) USING (address)
      WHERE ${commissionId}::text IS NULL OR commission_id = ${commissionId}
      ORDER BY address, known.state NULLS LAST
    ) AS held ORDER BY array_position(${HELD_STATES}::text[], state), address`;
  return rows.map((row) => ({ ...row, ...toHold(row) }));
}

async function release(address: string): Promise<void> {
  const [, area, slug] = address.split("/");
  const election = area === "e" && (await findPublished(slug));
  if (!election) {
    const announcement = area === "a" && (await findAnnouncement(slug));
    return db().$transaction(async (transaction) => {
      if (announcement) await lockAnnouncement(transaction, announcement, { whileHeld: true });
      await setHold(transaction, address, null);
    });
  }
  await changeElection(
    election,
    async (ledger) => {
      const { transaction, hold, state, now } = ledger;
      // Nobody could submit while it was held.
      if (hold?.cause === "restore" && state === "open") {
        const data = { electionId: election.id, beganAt: hold.since, endedAt: now };
        await transaction.outage.createMany({ data, skipDuplicates: true });
      }
      await ledger.setHold(null);
    },
    { whileHeld: true },
  );
}

/**
 * For the operator, who states that the site lacks nothing that it ever signed about these addresses. With none, that
 * is all that a restore put on hold. A hold for an outage must be named, as the election then closes as it stands.
 */
export async function releaseHolds(addresses: readonly string[] = []): Promise<Held[]> {
  const holds = await listHolds();
  const unknown = addresses.find((address) => !holds.some((held) => held.address === address));
  if (unknown !== undefined)
    throw new InputError(`${unknown} is not on hold. Give addresses such as /e/council or /a/town.`);
  const chosen = holds.filter(({ address, cause }) =>
    addresses.length > 0 ? addresses.includes(address) : cause === "restore",
  );
  for (const { address } of chosen) await release(address);
  return chosen;
}
