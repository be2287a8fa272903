"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { renameCommission } from "@/lib/commissions/commissions.ts";
import { commissionNameField, emailField } from "@/lib/commissions/fields.ts";
import { invite, removeMember, withdrawInvitation } from "@/lib/commissions/members.ts";
import { idField, memberAction } from "../define-action.ts";
import { linkOrigin } from "../request.ts";

export const inviteAction = memberAction(z.object({ email: emailField }), async ({ email }, member) => {
  const path = await invite(member.commissionId, email, member);
  refresh();
  return {
    done: `Send this link to ${email}. It works once, within 7 days, and will not be shown again.`,
    secret: { label: "Copy the invitation link", text: (await linkOrigin()) + path },
  };
});

export const withdrawInvitationAction = memberAction(z.object({ id: idField }), async ({ id }, member) => {
  await withdrawInvitation(member.commissionId, id);
  refresh();
  return {};
});

export const removeMemberAction = memberAction(z.object({ id: idField }), async ({ id }, member) => {
  await removeMember(member, id);
  refresh();
  return {};
});

export const renameCommissionAction = memberAction(
  z.object({ name: commissionNameField }),
  async ({ name }, member) => {
    await renameCommission(member.commissionId, name);
    refresh();
    return { done: "The commission is renamed." };
  },
);
