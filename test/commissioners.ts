import { randomUUID } from "node:crypto";
import { createCommission } from "../lib/commissions/commissions.ts";
import { joinCommission } from "../lib/commissions/join.ts";
import { invite } from "../lib/commissions/members.ts";
import { sessionMember } from "../lib/commissions/session.ts";
import { signIn } from "../lib/commissions/sign-in.ts";

export const PASSWORD = "plum kettle ferry moss";

export const linkCode = (link: string) => new URL(link, "http://localhost").searchParams.get("code")!;

/** The Cookie header that a browser would send after a response with these headers. */
export const cookiesOf = (response: Headers) =>
  response
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");

/** A signed-in commissioner, of a new commission unless one is given. */
export async function enrol({ commissionId, name = "Made-up Clerk" }: { commissionId?: string; name?: string } = {}) {
  const email = `${randomUUID()}@example.org`;
  const link = await invite(commissionId ?? (await createCommission("Made-up Commission")), email);
  await joinCommission(linkCode(link), { name, email, password: PASSWORD });
  const cookie = cookiesOf(await signIn(email, PASSWORD, false));
  return { cookie, member: (await sessionMember(new Headers({ cookie })))! };
}
