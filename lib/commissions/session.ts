import { db } from "../db/client.ts";
import { authOfCookie } from "./auth.ts";

export interface Member {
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
  const user =
    session && (await db().user.findUnique({ where: { id: session.user.id }, include: { commission: true } }));
  if (!user) return null;
  const { id, name, email, publicKey, commission } = user;
  return { userId: id, name, email, publicKey, commissionId: commission.id, commissionName: commission.name };
}

/** SameSite cookies still go along from a sibling subdomain or another port. Browsers name the origin on each POST. */
function isSentByAnotherSite(headers: Headers): boolean {
  const origin = headers.get("origin");
  if (origin === null || headers.get("sec-fetch-site") === "same-origin") return false;
  const host = URL.parse(origin)?.host;
  return host === undefined || (host !== headers.get("host") && host !== headers.get("x-forwarded-host"));
}
