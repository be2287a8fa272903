import { randomUUID } from "node:crypto";
import { hashPassword } from "better-auth/crypto";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import { Refusal } from "../runtime/refusal.ts";
import { findLink, type LinkPurpose, type OpenLink } from "./access-links.ts";
import { lockCommission } from "./commissions.ts";
import { FieldError } from "./field-error.ts";

const deadLink = (): Refusal => new Refusal("forbidden", "This link has been used or has expired. Ask for a new one.");

async function requireLink(code: string, ...purposes: LinkPurpose[]): Promise<OpenLink> {
  const link = await findLink(code);
  if (!link || !purposes.includes(link.purpose)) throw deadLink();
  return link;
}

/** The link is spent only if `work` succeeds, and by one caller however many race for it. */
async function spend(link: OpenLink, work: (tx: Prisma.TransactionClient) => Promise<void>): Promise<void> {
  await db().$transaction(async (tx) => {
    await lockCommission(tx, link.commissionId);
    if ((await tx.accessLink.deleteMany({ where: { id: link.id } })).count === 0) throw deadLink();
    await work(tx);
  });
}

interface NewMember {
  readonly name: string;
  readonly email: string;
  readonly password: string;
  /** Only the first commissioner names the commission. */
  readonly commissionName?: string;
}

/** The only way to get an account. */
export async function joinCommission(
  code: string,
  { name, email, password, commissionName }: NewMember,
): Promise<void> {
  const link = await requireLink(code, "first", "invitation");
  const { commissionId } = link;
  const hash = await hashPassword(password);
  await spend(link, async (tx) => {
    const id = randomUUID();
    const { count } = await tx.user.createMany({ data: [{ id, name, email, commissionId }], skipDuplicates: true });
    if (count === 0) {
      throw new FieldError("email", "This email address has an account on this site already. Use another one.");
    }
    await tx.account.create({ data: { id, userId: id, accountId: id, providerId: "credential", password: hash } });
    // Every start of the site printed such a link, and the old ones may sit in a log.
    await tx.accessLink.deleteMany({ where: { commissionId, purpose: "first" } });
    if (link.purpose === "first" && commissionName) {
      await tx.commission.update({ where: { id: commissionId }, data: { name: commissionName } });
    }
  });
}

/** Takes back all the access that the old password could have given out. Returns the account's email address. */
export async function resetPassword(code: string, password: string): Promise<string> {
  const link = await requireLink(code, "reset");
  const { userId, email } = link;
  if (userId === null || email === null) throw deadLink();
  const hash = await hashPassword(password);
  await spend(link, async (tx) => {
    await tx.account.updateMany({ where: { userId }, data: { password: hash } });
    await tx.session.deleteMany({ where: { userId } });
    await tx.apiToken.deleteMany({ where: { userId } });
    await tx.accessLink.deleteMany({ where: { userId } });
  });
  return email;
}
