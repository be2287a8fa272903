"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import { publishReviewed } from "@/lib/commissions/confirmations.ts";
import { saveDraft } from "@/lib/commissions/forms/save-draft.ts";
import { deleteDraft, draftChanged, requireDraft } from "@/lib/elections/drafts/store.ts";
import { blame, deadlineFields, futureTimeOrQuestion, zoneToShow } from "../deadline-form.ts";
import { idField, memberAction } from "../define-action.ts";
import { stepPath } from "./steps.tsx";

export const saveRulesAction = memberAction(
  z.object({ id: idField, ballotSetId: z.string(), ...deadlineFields }),
  async ({ id, ballotSetId, ...wall }, { commissionId }, form) => {
    const draft = await requireDraft(commissionId, id);
    // The table renames candidates by their place, so it must be of these very ballots.
    if (draft.ballotSetId !== ballotSetId) throw draftChanged();
    const deadline = await form.attempt("date", () => futureTimeOrQuestion(wall));
    if (typeof deadline === "object") return deadline;
    const when = deadline === undefined ? undefined : { deadline, timeZone: zoneToShow(wall) };
    const saved = await saveDraft(commissionId, draft, form, when).catch(blame("", wall.timeZone));
    // Or Back would show the form as it was before saving.
    refresh();
    redirect(stepPath(saved, "review"));
  },
);

export const publishAction = memberAction(
  z.object({ id: idField, version: z.coerce.number() }),
  async ({ id, version }, { commissionId }, form) => {
    const { timeZone = "UTC" } = (await requireDraft(commissionId, id)).settings;
    const { slug } = await publishReviewed(commissionId, id, version, form).catch(blame("", timeZone));
    redirect(`/commission/elections/${slug}?published`);
  },
);

export const deleteDraftAction = memberAction(z.object({ id: idField }), async ({ id }, member) => {
  await deleteDraft(member.commissionId, id);
  refresh();
  return {};
});
