"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import { removeUpload } from "@/lib/announcements/count/counting.ts";
import { openCount } from "@/lib/announcements/count/open.ts";
import { readCount } from "@/lib/announcements/count/review.ts";
import { deletePlan } from "@/lib/announcements/plans.ts";
import { confirmCount } from "@/lib/commissions/confirmations.ts";
import { savePlan } from "@/lib/commissions/forms/save-plan.ts";
import { blame, deadlineFields, deadlineOrQuestion, zoneToShow } from "../deadline-form.ts";
import { idField, memberAction } from "../define-action.ts";

/** A form sends one of them. */
const countFields = { slug: z.string(), plan: z.string() };

export const removeFileAction = memberAction(
  z.object({ ...countFields, id: idField }),
  async ({ slug, plan, id }, member) => {
    await removeUpload(member.commissionId, plan ? { plan } : slug, id);
    refresh();
    return {};
  },
);

export const openCountAction = memberAction(
  z.object({ ...countFields, version: z.string(), ...deadlineFields }),
  async ({ slug, plan, version, ...wall }, { commissionId }, form) => {
    const name = plan ? { plan } : slug;
    const spoilt = confirmCount(await readCount(commissionId, name), version, form, { canEndInquorate: !plan });
    const deadline = await deadlineOrQuestion(wall);
    if (typeof deadline !== "string") return deadline;
    const [partial, missingPapers] = ["partial", "missingPapers"].map((box) => form.text(box) !== "");
    const opening = { deadline, timeZone: zoneToShow(wall), version, spoilt, partial, missingPapers };
    const [election] = await openCount(commissionId, name, opening).catch(blame("", wall.timeZone));
    redirect(plan ? `/commission/elections/${election.slug}?published` : `/commission/announcements/${slug}?opened`);
  },
);

export const savePlanAction = memberAction(
  z.object({ id: idField, version: z.coerce.number() }),
  async (plan, member, form) => {
    await savePlan(member.commissionId, form, plan);
    // Or Back would show the form as it was before saving.
    refresh();
    redirect(`/commission/plans/${plan.id}`);
  },
);

export const deletePlanAction = memberAction(z.object({ id: idField }), async ({ id }, member) => {
  await deletePlan(member.commissionId, id);
  refresh();
  return {};
});
