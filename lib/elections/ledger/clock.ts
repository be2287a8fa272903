import { InputError } from "../../ballots/input-error.ts";
import { db } from "../../db/client.ts";
import { Prisma } from "../../db/generated/client.ts";

/**
 * The database's clock in whole milliseconds. It moves within a transaction, unlike now(), and as
 * a number it cannot be misread in any time zone.
 */
export const CLOCK_MS = Prisma.sql`floor(extract(epoch FROM clock_timestamp()) * 1000)::float8`;

export async function databaseTime(client: Prisma.TransactionClient = db()): Promise<Date> {
  const [{ now }] = await client.$queryRaw<[{ now: number }]>`SELECT ${CLOCK_MS} AS now`;
  return new Date(now);
}

export function checkDeadline(deadline: Date, now: Date): void {
  if (deadline <= now) {
    throw new InputError(`The deadline, ${deadline.toISOString()}, is in the past. It is now ${now.toISOString()}.`);
  }
}
