// Signing in and out give the response headers that carry the session cookie. Callers throttle guesses.
import { isAPIError } from "better-auth/api";
import { hashPassword, verifyPassword } from "better-auth/crypto";
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import { auth, authOfCookie } from "./auth.ts";
import { FieldError } from "./field-error.ts";
import { whileSignedIn, type Member } from "./session.ts";

const wrongPassword = (): InputError => new InputError("The email address or the password is wrong.");

async function passwordHashOf(email: string): Promise<string | null> {
  return (await db().account.findFirst({ where: { user: { email } } }))?.password ?? null;
}

export async function signIn(email: string, password: string, secure: boolean): Promise<Headers> {
  const hash = await passwordHashOf(email);
  // The request's headers stay out of it, so that the library has no address or browser name to store.
  const { headers, response } = await auth(secure)
    .api.signInEmail({ body: { email, password }, returnHeaders: true })
    .catch((error: unknown) => {
      throw isAPIError(error) && error.statusCode < 500 ? wrongPassword() : error;
    });
  // A new password ends only the sessions that exist by then. The lock waits for one that is being set.
  const unchanged = await db().$executeRaw`
    SELECT FROM accounts WHERE user_id = ${response.user.id} AND password = ${hash} FOR SHARE`;
  if (!unchanged) {
    await db().session.deleteMany({ where: { token: response.token } });
    throw wrongPassword();
  }
  await db().session.deleteMany({ where: { expiresAt: { lte: new Date() } } });
  return headers;
}

export async function signOut(cookie: string): Promise<Headers> {
  return (await authOfCookie(cookie).api.signOut({ headers: new Headers({ cookie }), returnHeaders: true })).headers;
}

/** Ends all the account's sessions, this one too. The library's own way could undo a reset that came meanwhile. */
export async function changePassword(member: Member, currentPassword: string, newPassword: string): Promise<void> {
  const hash = await passwordHashOf(member.email);
  if (!hash || !(await verifyPassword({ hash, password: currentPassword }))) {
    throw new FieldError("currentPassword", "The current password is wrong.");
  }
  const password = await hashPassword(newPassword);
  await whileSignedIn(member, async (tx) => {
    await tx.account.updateMany({ where: { userId: member.userId }, data: { password } });
    await tx.session.deleteMany({ where: { userId: member.userId } });
  });
}
