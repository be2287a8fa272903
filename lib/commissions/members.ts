import { isPublicKey } from "../audit/signer.ts";
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import { Refusal } from "../runtime/refusal.ts";
import { issueLink } from "./access-links.ts";
import { FieldError } from "./field-error.ts";
import { whileSignedIn, type Member } from "./session.ts";

export function listMembers(
  commissionId: string,
): Promise<{ id: string; name: string; email: string; publicKey: string | null }[]> {
  return db().user.findMany({
    where: { commissionId },
    select: { id: true, name: true, email: true, publicKey: true },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
}

/** Their sessions, API tokens and open invitations go with them. A commission always keeps one member. */
export async function removeMember(member: Member, memberId: string): Promise<void> {
  if (memberId === member.userId)
    throw new Refusal("conflict", "You cannot remove yourself. Ask another member to do it.");
  await whileSignedIn(member, async (tx) => {
    const { count } = await tx.user.deleteMany({ where: { id: memberId, commissionId: member.commissionId } });
    if (count === 0) throw new Refusal("not-found", "Your commission has no such member.");
  });
}

/** Returns the link's path. `invitedBy` is left out when the site's operator invites. */
export async function invite(commissionId: string, email: string, invitedBy?: Member): Promise<string> {
  if ((await db().commission.count({ where: { id: commissionId } })) === 0) {
    throw new InputError(`No commission has the id ${JSON.stringify(commissionId)}.`);
  }
  if ((await db().user.count({ where: { commissionId, email } })) > 0) {
    throw new FieldError("email", `${email} is a member already.`);
  }
  const issue = async (tx: Prisma.TransactionClient): Promise<string> => {
    await tx.accessLink.deleteMany({ where: { commissionId, email, purpose: "invitation" } });
    return issueLink({ purpose: "invitation", commissionId, email, userId: invitedBy?.userId }, tx);
  };
  return invitedBy ? whileSignedIn(invitedBy, issue) : issue(db());
}

export function listInvitations(
  commissionId: string,
): Promise<{ id: string; email: string | null; expiresAt: Date }[]> {
  return db().accessLink.findMany({
    where: { commissionId, purpose: "invitation", expiresAt: { gt: new Date() } },
    select: { id: true, email: true, expiresAt: true },
    orderBy: { expiresAt: "asc" },
  });
}

export async function withdrawInvitation(commissionId: string, id: string): Promise<void> {
  const { count } = await db().accessLink.deleteMany({ where: { id, commissionId, purpose: "invitation" } });
  if (count === 0) throw new Refusal("not-found", "Your commission has no such invitation. It may have been used.");
}

/** For the operator alone: a commissioner who could reset a colleague's password could act as them. */
export async function passwordResetPath(email: string): Promise<string> {
  const user = await db().user.findUnique({ where: { email } });
  if (!user) throw new InputError(`No commissioner has the email address ${email}.`);
  await db().accessLink.deleteMany({ where: { userId: user.id, purpose: "reset" } });
  return issueLink({ purpose: "reset", commissionId: user.commissionId, userId: user.id, email });
}

/** Elections that are already published keep the key that their manifest names. */
export async function registerPublicKey(member: Member, publicKey: string): Promise<void> {
  const { userId, commissionId } = member;
  if (!isPublicKey(publicKey)) {
    throw new FieldError("publicKey", "This is not a public key. It has 64 digits and letters from a to f.");
  }
  await whileSignedIn(member, async (tx) => {
    const holder = await tx.user.findFirst({ where: { commissionId, publicKey, id: { not: userId } } });
    if (holder) throw new FieldError("publicKey", `This is ${holder.name}’s key. Each commissioner needs their own.`);
    await tx.user.update({ where: { id: userId }, data: { publicKey } });
  });
}
