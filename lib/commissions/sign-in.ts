// Each function returns the response headers that carry the session cookie. Callers throttle them.
import { isAPIError } from "better-auth/api";
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import { auth, authOfCookie } from "./auth.ts";
import { FieldError } from "./field-error.ts";

const isWrongInput = (error: unknown): boolean => isAPIError(error) && error.statusCode < 500;

export async function signIn(email: string, password: string, secure: boolean): Promise<Headers> {
  await db().session.deleteMany({ where: { expiresAt: { lte: new Date() } } });
  try {
    // The request's headers stay out of it, so that the library has no address or browser name to store.
    return (await auth(secure).api.signInEmail({ body: { email, password }, returnHeaders: true })).headers;
  } catch (error) {
    throw isWrongInput(error) ? new InputError("The email address or the password is wrong.") : error;
  }
}

export async function signOut(cookie: string): Promise<Headers> {
  return (await authOfCookie(cookie).api.signOut({ headers: new Headers({ cookie }), returnHeaders: true })).headers;
}

/** Also signs the commissioner out everywhere else. */
export async function changePassword(cookie: string, currentPassword: string, newPassword: string): Promise<Headers> {
  try {
    const body = { currentPassword, newPassword, revokeOtherSessions: true };
    const headers = new Headers({ cookie });
    return (await authOfCookie(cookie).api.changePassword({ body, headers, returnHeaders: true })).headers;
  } catch (error) {
    throw isWrongInput(error) ? new FieldError("currentPassword", "The current password is wrong.") : error;
  }
}
