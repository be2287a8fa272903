import { randomUUID } from "node:crypto";
import { db } from "../db/client.ts";
import { hashSecret, newSecret } from "./secrets.ts";

const HOUR_MS = 3_600_000;
const LIFETIME_HOURS = { first: 24, invitation: 7 * 24, reset: 24 } as const;
export type LinkPurpose = keyof typeof LIFETIME_HOURS;

interface NewLink {
  readonly purpose: LinkPurpose;
  readonly commissionId: string;
  readonly email?: string;
  readonly userId?: string;
}

/** Returns the link's path. Only a hash is stored, so it cannot be shown again. */
export async function issueLink(link: NewLink): Promise<string> {
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + LIFETIME_HOURS[link.purpose] * HOUR_MS);
  await db().accessLink.deleteMany({ where: { expiresAt: { lte: new Date() } } });
  await db().accessLink.create({ data: { ...link, id: randomUUID(), secretHash: hashSecret(secret), expiresAt } });
  return `/commission/join?code=${secret}`;
}
