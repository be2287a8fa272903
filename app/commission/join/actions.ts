"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { commissionNameField, emailField, newPasswordField, requiredLine } from "@/lib/commissions/fields.ts";
import { joinCommission, resetPassword } from "@/lib/commissions/join.ts";
import { signIn } from "@/lib/commissions/sign-in.ts";
import { enforceRateLimit } from "@/lib/http/rate-limit.ts";
import { publicAction } from "../define-action.ts";
import { isOverHttps, passOnCookies } from "../request.ts";

export const joinAction = publicAction(
  z.object({
    code: z.string(),
    commissionName: z.literal("").or(commissionNameField),
    name: requiredLine("Enter your name.", 120),
    email: emailField,
    password: newPasswordField,
  }),
  async ({ code, ...member }) => {
    await enforceRateLimit("sign-in", await headers());
    await joinCommission(code, member);
    await passOnCookies(await signIn(member.email, member.password, await isOverHttps()));
    redirect("/commission");
  },
);

export const resetPasswordAction = publicAction(
  z.object({ code: z.string(), password: newPasswordField }),
  async ({ code, password }) => {
    await enforceRateLimit("sign-in", await headers());
    const email = await resetPassword(code, password);
    await passOnCookies(await signIn(email, password, await isOverHttps()));
    redirect("/commission");
  },
);
