import { betterAuth, type Auth, type BetterAuthOptions } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { db } from "../db/client.ts";
import { singleton } from "../runtime/singleton.ts";
import { siteSecret } from "../runtime/site-key.ts";
import { PASSWORD_LENGTH } from "./fields.ts";

const COOKIE_PREFIX = "winnerset";
const SESSION_SECONDS = 12 * 60 * 60;

/**
 * The library's HTTP handler is never mounted: our own actions call it as functions, so that no route
 * gets round the throttle or opens sign-up. Over https the session cookie is marked Secure.
 */
export function auth(secure: boolean): Auth {
  return singleton(`auth.${secure ? "https" : "http"}`, () =>
    betterAuth<BetterAuthOptions>({
      // The library builds links from this address, and we use none of them.
      baseURL: "http://localhost",
      secret: siteSecret("sessions"),
      database: prismaAdapter(db(), { provider: "postgresql" }),
      emailAndPassword: {
        enabled: true,
        disableSignUp: true,
        minPasswordLength: PASSWORD_LENGTH.min,
        maxPasswordLength: PASSWORD_LENGTH.max,
      },
      session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
      advanced: { cookiePrefix: COOKIE_PREFIX, useSecureCookies: secure, ipAddress: { disableIpTracking: true } },
      telemetry: { enabled: false },
      logger: { level: "error" },
    }),
  );
}

/** The library as it must be asked about the session in a Cookie header. */
export function authOfCookie(cookie: string): Auth {
  return auth(cookie.includes(`__Secure-${COOKIE_PREFIX}.`));
}
