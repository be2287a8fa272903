import { randomUUID } from "node:crypto";
import { db } from "../db/client.ts";
import { Refusal } from "../runtime/refusal.ts";
import { hashSecret, newSecret } from "./secrets.ts";
import { whileSignedIn, type Member } from "./session.ts";

/** Lets a secret scanner recognize a token, and a later release tell its version. */
const PREFIX = "winnerset_1_";

/** Returns the token. Only a hash is stored, so it cannot be shown again. */
export async function createApiToken(member: Member, name: string): Promise<string> {
  const { userId, commissionId } = member;
  const token = PREFIX + newSecret();
  const data = { id: randomUUID(), secretHash: hashSecret(token), name, commissionId, userId };
  await whileSignedIn(member, (tx) => tx.apiToken.create({ data }));
  return token;
}

export async function listApiTokens(
  commissionId: string,
): Promise<{ id: string; name: string; madeBy: string; createdAt: Date }[]> {
  const tokens = await db().apiToken.findMany({
    where: { commissionId },
    include: { user: true },
    orderBy: { createdAt: "asc" },
  });
  return tokens.map(({ id, name, user, createdAt }) => ({ id, name, madeBy: user.name, createdAt }));
}

export async function revokeApiToken(commissionId: string, id: string): Promise<void> {
  const { count } = await db().apiToken.deleteMany({ where: { id, commissionId } });
  if (count === 0) throw new Refusal("not-found", "Your commission has no such token.");
}
