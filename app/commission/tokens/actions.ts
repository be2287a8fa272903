"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { createApiToken, revokeApiToken } from "@/lib/commissions/api-tokens.ts";
import { requiredLine } from "@/lib/commissions/fields.ts";
import { idField, memberAction } from "../define-action.ts";

export const createTokenAction = memberAction(
  z.object({ name: requiredLine("Say what the token is for.", 80) }),
  async ({ name }, member) => {
    const text = await createApiToken(member, name);
    refresh();
    return { done: "Copy the token now. It will not be shown again.", secret: { label: "Copy the token", text } };
  },
);

export const revokeTokenAction = memberAction(z.object({ id: idField }), async ({ id }, member) => {
  await revokeApiToken(member.commissionId, id);
  refresh();
  return {};
});
