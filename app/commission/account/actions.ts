"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { newPasswordField } from "@/lib/commissions/fields.ts";
import { registerPublicKey } from "@/lib/commissions/members.ts";
import { changePassword, signIn } from "@/lib/commissions/sign-in.ts";
import { enforceRateLimitFor } from "@/lib/http/rate-limit.ts";
import { memberAction } from "../define-action.ts";
import { isOverHttps, passOnCookies } from "../request.ts";

export const changePasswordAction = memberAction(
  z.object({ currentPassword: z.string().min(1, "Enter your current password."), password: newPasswordField }),
  async ({ currentPassword, password }, member) => {
    await enforceRateLimitFor("sign-in-account", member.email);
    await changePassword(member, currentPassword, password);
    await passOnCookies(await signIn(member.email, password, await isOverHttps()));
    return { done: "Your password is changed, and you are signed out everywhere else. Your API tokens still work." };
  },
);

export const registerKeyAction = memberAction(
  z.object({ publicKey: z.string().trim().toLowerCase().min(1, "Choose a key file, or enter a public key.") }),
  async ({ publicKey }, member) => {
    await registerPublicKey(member, publicKey);
    refresh();
    return { done: "Your key is registered. You can now be named as a signer of new elections." };
  },
);
