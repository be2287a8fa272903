"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { counted } from "@/lib/ballots/wording.ts";
import { FieldError } from "@/lib/commissions/field-error.ts";
import { votingLink } from "@/lib/envelopes/code.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { checkIn } from "@/lib/vote/check-in.ts";
import { handOutCodes, replaceCode, sendReminders } from "@/lib/vote/codes.ts";
import { isAddress } from "@/lib/vote/roll-queries.ts";
import { deleteRoll, removeVoters } from "@/lib/vote/roll.ts";
import { idField, memberAction } from "../../../define-action.ts";

const ofVote = z.object({ slug: idField });
const ofVoter = ofVote.extend({ id: idField });

export const mailCodesAction = memberAction(ofVote, async ({ slug }, { commissionId }) => {
  await handOutCodes(commissionId, slug, { by: "mail" });
  refresh();
  return {};
});

export const remindAction = memberAction(ofVote, async ({ slug }, { commissionId }) => {
  const reminded = await sendReminders(commissionId, slug);
  refresh();
  return { done: `Reminders are on their way to ${counted(reminded, "voter")}.` };
});

export const replaceCodeAction = memberAction(
  ofVoter.extend({ by: z.enum(["mail", "hand"], "Choose how the code reaches them."), email: z.string().trim() }),
  async ({ slug, id, by, email }, { commissionId }) => {
    const isMailed = by === "mail";
    if (isMailed && !isAddress(email)) throw new FieldError(`email-${id}`, "Give an address such as name@example.org.");
    const { code } = await replaceCode(commissionId, slug, id, { by, email: isMailed ? email : undefined });
    if (!code) {
      refresh();
      return { done: `A new code is on its way to ${email}.` };
    }
    // No refresh, which could take their row out of a filtered list, and the code with it.
    return {
      done: `Their code is ${code}. It is shown only this once.`,
      secret: { label: "Copy their link", text: votingLink(siteOrigin(), slug, code) },
    };
  },
);

export const checkInAction = memberAction(
  ofVoter.extend({ paper: z.stringbool() }),
  async ({ slug, id, paper }, { commissionId }) => {
    await checkIn(commissionId, slug, id, { paper });
    refresh();
    return { done: paper ? "Checked in. Give them a paper ballot." : "The check-in is taken back." };
  },
);

export const removeVoterAction = memberAction(ofVoter, async ({ slug, id }, { commissionId }) => {
  await removeVoters(commissionId, slug, id);
  refresh();
  return {};
});

export const deleteRollAction = memberAction(z.object({ id: idField }), async ({ id }, { commissionId }) => {
  await deleteRoll(commissionId, id);
  refresh();
  return {};
});
