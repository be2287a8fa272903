import { randomUUID } from "node:crypto";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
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
export async function issueLink(link: NewLink, tx: Prisma.TransactionClient = db()): Promise<string> {
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + LIFETIME_HOURS[link.purpose] * HOUR_MS);
  await tx.accessLink.deleteMany({ where: { expiresAt: { lte: new Date() } } });
  await tx.accessLink.create({ data: { ...link, id: randomUUID(), secretHash: hashSecret(secret), expiresAt } });
  return `/commission/join?code=${secret}`;
}

export interface OpenLink {
  readonly id: string;
  readonly purpose: LinkPurpose;
  readonly email: string | null;
  readonly userId: string | null;
  readonly commissionId: string;
  readonly commissionName: string;
}

/** Null for a link that is unknown, used, withdrawn or expired. Looking at a link does not use it. */
export async function findLink(code: string): Promise<OpenLink | null> {
  const link = await db().accessLink.findUnique({
    where: { secretHash: hashSecret(code), expiresAt: { gt: new Date() } },
    include: { commission: true },
  });
  if (!link) return null;
  const { id, purpose, email, userId, commission } = link;
  return {
    id,
    purpose: purpose as LinkPurpose,
    email,
    userId,
    commissionId: commission.id,
    commissionName: commission.name,
  };
}
