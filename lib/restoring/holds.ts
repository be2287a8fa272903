// What is on hold, and the operator's word that releases it.
import { findAnnouncement, lockAnnouncement, type PublishedAnnouncement } from "../elections/announcement.ts";
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import { findPublished, type PublishedElection } from "../elections/election.ts";
import { changeElection } from "../elections/ledger/close.ts";
import { setHold, toHold, type Hold } from "../elections/ledger/holds.ts";

export const HELD_STATES = ["open", "closed", "announcement", "draft", "certified", "void"] as const;

export interface Held extends Hold {
  readonly address: string;
  /** Null for a draft. */
  readonly title: string | null;
  /** An election's state, or else what is at the address. */
  readonly state: (typeof HELD_STATES)[number];
}

interface Published {
  readonly election?: PublishedElection | null;
  readonly announcement?: PublishedAnnouncement | null;
}

async function publishedAt(address: string): Promise<Published> {
  const [, area, slug] = address.split("/");
  return area === "e" ? { election: await findPublished(slug) } : { announcement: await findAnnouncement(slug) };
}

/** The whole site's, or one commission's. Those that cannot wait come first. */
export async function listHolds(commissionId: string | null = null): Promise<Held[]> {
  const rows = await db().$queryRaw<(Pick<Held, "address" | "cause" | "state"> & { since: Date })[]>`
    SELECT * FROM (
      SELECT DISTINCT ON (address) address, cause, since, coalesce(state, 'draft') AS state
      FROM holds LEFT JOIN (
        SELECT '/e/' || slug, commission_id, state::text FROM elections
        UNION ALL SELECT '/a/' || slug, commission_id, 'announcement' FROM announcements
        UNION ALL SELECT '/e/' || slug, commission_id, NULL FROM plans
        UNION ALL SELECT '/a/' || slug, commission_id, NULL FROM announcement_drafts
      ) AS known (address, commission_id, state) USING (address)
      WHERE ${commissionId}::text IS NULL OR commission_id = ${commissionId}
      ORDER BY address, known.state NULLS LAST
    ) AS held ORDER BY array_position(${HELD_STATES}::text[], state), address`;
  const holds: Held[] = [];
  for (const row of rows) {
    const { election, announcement } = await publishedAt(row.address);
    holds.push({ ...row, ...toHold(row), title: (election?.manifest ?? announcement?.signed)?.title ?? null });
  }
  return holds;
}

async function release(address: string): Promise<void> {
  const { election, announcement } = await publishedAt(address);
  if (!election) {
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
