import { randomBytes } from "node:crypto";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";

export async function createCommission(name: string): Promise<string> {
  return (await db().commission.create({ data: { id: randomBytes(6).toString("hex"), name } })).id;
}

export async function renameCommission(commissionId: string, name: string): Promise<void> {
  await db().commission.update({ where: { id: commissionId }, data: { name } });
}

export async function listCommissions(): Promise<{ id: string; name: string; emails: string[] }[]> {
  const commissions = await db().commission.findMany({ include: { members: true }, orderBy: { createdAt: "asc" } });
  return commissions.map(({ id, name, members }) => ({ id, name, emails: members.map(({ email }) => email).sort() }));
}

/** Makes changes of membership take turns. */
export async function lockCommission(tx: Prisma.TransactionClient, commissionId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM commissions WHERE id = ${commissionId} FOR NO KEY UPDATE`;
}
