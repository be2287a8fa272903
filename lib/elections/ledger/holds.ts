// A restored site cannot know what it signed after its backup, so it signs nothing about an address that is on hold.
// The locks of elections and of announcements both ask here, and so whatever changes under either lock is held.
import { db } from "../../db/client.ts";
import { Prisma } from "../../db/generated/client.ts";
import { Refusal } from "../../runtime/refusal.ts";

export const HOLD_CAUSES = ["restore", "outage"] as const;

export interface Hold {
  /** "outage": it lost time that a log of version 1 or 2 has no entry to give back. */
  readonly cause: (typeof HOLD_CAUSES)[number];
  /** After a restore, the site knows what happened up to this time. Otherwise it is when the outage began. */
  readonly since: string;
}

export interface LockOptions {
  /** For a change that signs nothing, or that settles the hold. */
  readonly whileHeld?: boolean;
}

export const electionAddress = (slug: string): string => `/e/${slug}`;
export const announcementAddress = (slug: string): string => `/a/${slug}`;

/** For a query on `elections`: its `Hold`, or null. */
export const ELECTION_HOLD = Prisma.sql`(
  SELECT json_build_object('cause', cause, 'since', to_char(since AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
  FROM holds WHERE address = '/e/' || elections.slug)`;

export function toHold({ cause, since }: { cause: string; since: Date }): Hold {
  return { cause: cause as Hold["cause"], since: since.toISOString() };
}

/** Under a lock, call it after the locking statement, which may see the database as it was before the wait. */
export async function holdOn(address: string, client: Prisma.TransactionClient = db()): Promise<Hold | null> {
  const [row] = await client.$queryRaw<{ cause: string; since: Date }[]>`
    SELECT cause, since FROM holds WHERE address = ${address}`;
  return row ? toHold(row) : null;
}

/** Null lifts it. It needs the lock of whatever is published at the address. */
export async function setHold(client: Prisma.TransactionClient, address: string, hold: Hold | null): Promise<void> {
  if (hold) await client.hold.upsert({ where: { address }, create: { address, ...hold }, update: hold });
  else await client.hold.deleteMany({ where: { address } });
}

export function heldRefusal(address: string, { cause }: Hold): Refusal {
  return new Refusal(
    "conflict",
    cause === "restore"
      ? `${address} is on hold: the site was restored from a backup, and may have lost what it signed since. The site's operator can release it.`
      : `${address} is on hold: the site was away before its deadline, and the lost time cannot be given back. Its commission can void it, or the site's operator can let it close.`,
  );
}

export async function refuseIfHeld(transaction: Prisma.TransactionClient, address: string): Promise<void> {
  const hold = await holdOn(address, transaction);
  if (hold) throw heldRefusal(address, hold);
}

/** The addresses that drafts had in the backup are held too, as the lost site may have published them. */
export async function refuseHeldAddresses(
  transaction: Prisma.TransactionClient,
  addresses: readonly string[],
): Promise<void> {
  const held = await transaction.hold.findFirst({ where: { address: { in: [...addresses] } } });
  if (!held) return;
  throw new Refusal(
    "conflict",
    `The address ${held.address} is on hold: the site was restored from a backup, and may have published it since. Choose another address, or ask the site's operator to release it.`,
  );
}
