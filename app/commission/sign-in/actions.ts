"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { emailField } from "@/lib/commissions/fields.ts";
import { signIn, signOut } from "@/lib/commissions/sign-in.ts";
import { enforceRateLimit, enforceRateLimitFor } from "@/lib/http/rate-limit.ts";
import { publicAction } from "../define-action.ts";
import { cookieHeader, isOverHttps, passOnCookies } from "../request.ts";

export const signInAction = publicAction(
  z.object({ email: emailField, password: z.string().min(1, "Enter your password.") }),
  async ({ email, password }) => {
    await enforceRateLimit("sign-in", await headers());
    await enforceRateLimitFor("sign-in-account", email);
    await passOnCookies(await signIn(email, password, await isOverHttps()));
    redirect("/commission");
  },
);

export const signOutAction = publicAction(z.object({}), async () => {
  await passOnCookies(await signOut(await cookieHeader()));
  redirect("/commission/sign-in");
});
