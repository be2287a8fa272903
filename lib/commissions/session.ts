import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import { Refusal } from "../runtime/refusal.ts";
import { authOfCookie } from "./auth.ts";
import { lockCommission } from "./commissions.ts";

export interface Member {
  readonly sessionId: string;
  readonly userId: string;
  readonly name: string;
  readonly email: string;
  readonly publicKey: string | null;
  readonly commissionId: string;
  readonly commissionName: string;
}

/** The commissioner whose session cookie came with the request. */
export async function sessionMember(headers: Headers): Promise<Member | null> {
  const cookie = headers.get("cookie");
  if (!cookie || isSentByAnotherSite(headers)) return null;
  const session = await authOfCookie(cookie).api.getSession({
    headers: new Headers({ cookie }),
  });
  if (!session) return null;
  const user = await db().user.findUnique({ where: { id: session.user.id }, include: { commission: true } });
  if (!user) return null;
  const { id: userId, name, email, publicKey, commissionId, commission } = user;
  const sessionId = session.session.id;
  return { sessionId, userId, name, email, publicKey, commissionId, commissionName: commission.name };
}

export function signedOut(): Refusal {
  return new Refusal("unauthenticated", "You are signed out. Sign in again in another tab, then retry.");
}

/** For a change of who has access. It comes wholly before a password reset, or is refused for want of the session. */
export function whileSignedIn<T>(member: Member, change: (tx: Prisma.TransactionClient) => Promise<T>): Promise<T> {
  return db().$transaction(async (tx) => {
    await lockCommission(tx, member.commissionId);
    if ((await tx.session.count({ where: { id: member.sessionId } })) === 0) throw signedOut();
    return change(tx);
  });
}

/** SameSite cookies still go along from a sibling subdomain or another port. Browsers name the origin on each POST. */
function isSentByAnotherSite(headers: Headers): boolean {
  const origin = headers.get("origin");
  if (origin === null || headers.get("sec-fetch-site") === "same-origin") return false;
  const host = URL.parse(origin)?.host;
  return host === undefined || (host !== headers.get("host") && host !== headers.get("x-forwarded-host"));
}
