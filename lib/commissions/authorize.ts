import { db } from "../db/client.ts";
import { Refusal } from "../runtime/refusal.ts";
import { settings } from "../runtime/settings.ts";
import { isOperatorsToken } from "./operator-token.ts";
import { currentVisitor } from "../runtime/visitor.ts";
import { ensureDefaultCommission } from "./default-commission.ts";
import { hashSecret } from "./secrets.ts";
import { sessionMember, signedOut, type Member } from "./session.ts";

/** Who is asking: the holder of an API token, or a signed-in commissioner. */
export async function requireCommission(headers: Headers): Promise<{ commissionId: string; userId: string | null }> {
  const token = /^Bearer\s+(.*)$/i.exec(headers.get("authorization") ?? "")?.[1];
  if (token !== undefined) return { commissionId: await commissionOfToken(token), userId: null };
  const member = await sessionMember(headers);
  if (!member) {
    throw new Refusal("unauthenticated", "Sign in, or send an API token as “Authorization: Bearer TOKEN”.");
  }
  return { commissionId: member.commissionId, userId: member.userId };
}

/** A signed-in commissioner. A token will not do, so that a leaked one cannot make accounts or more tokens. */
export async function requireMember(headers: Headers): Promise<Member> {
  const member = await sessionMember(headers);
  if (!member) throw signedOut();
  return member;
}

async function commissionOfToken(token: string): Promise<string> {
  // A stored token cannot be guessed, so it works even from an address that is past its limit.
  const stored = await db().apiToken.findUnique({ where: { secretHash: hashSecret(token) } });
  if (stored) return stored.commissionId;
  if (await isOperatorsToken(token, settings().adminToken, currentVisitor() ?? "local"))
    return ensureDefaultCommission();
  throw new Refusal("unauthenticated", "This API token is unknown or has been revoked.");
}
