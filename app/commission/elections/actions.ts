"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import { FieldError } from "@/lib/commissions/field-error.ts";
import { reasonField } from "@/lib/commissions/fields.ts";
import { readListing } from "@/lib/commissions/forms/read-listing.ts";
import { readVacancySigners } from "@/lib/commissions/forms/vacancy-signers.ts";
import { addSignatures } from "@/lib/commissions/sign-results.ts";
import { extendDeadline, nameReplacement, voidElection } from "@/lib/elections/ledger/administration.ts";
import { closeEarly } from "@/lib/elections/ledger/close.ts";
import { setNameHidden } from "@/lib/elections/ledger/display-names.ts";
import { updateListing } from "@/lib/elections/listing.ts";
import { fillVacancy } from "@/lib/elections/vacancies/fill.ts";
import { blame, deadlineFields, deadlineOrQuestion, futureTimeOrQuestion, zoneToShow } from "../deadline-form.ts";
import { idField, manyValues, memberAction, signatureFields } from "../define-action.ts";

export const extendAction = memberAction(
  z.object({ slug: idField, ...deadlineFields, reason: reasonField }),
  async ({ slug, reason, ...wall }, member) => {
    const deadline = await futureTimeOrQuestion(wall);
    if (typeof deadline !== "string") return deadline;
    await extendDeadline(member.commissionId, slug, { deadline, reason }, zoneToShow(wall)).catch(
      blame("date", wall.timeZone),
    );
    refresh();
    return { done: "The deadline is moved, and your reason is on the election’s page." };
  },
);

export const closeEarlyAction = memberAction(z.object({ slug: idField }), async ({ slug }, member) => {
  await closeEarly(member.commissionId, slug);
  redirect(`/commission/elections/${slug}`);
});

export const saveListingAction = memberAction(z.object({ slug: idField }), async ({ slug }, member, form) => {
  await updateListing(member.commissionId, slug, form.settle(await readListing(form)));
  refresh();
  return { done: "Your changes are on the public page." };
});

export const fillVacancyAction = memberAction(
  z.object({
    slug: idField,
    leaving: manyValues,
    unavailable: manyValues,
    reason: reasonField,
    asksSigners: z.string(),
    signers: manyValues,
    ...deadlineFields,
  }),
  async ({ slug, leaving, unavailable, reason, asksSigners, signers: keys, ...wall }, member) => {
    if (leaving.length === 0) throw new FieldError("leaving", "Choose who leaves.");
    const signers = asksSigners ? await readVacancySigners(member.commissionId, slug, keys) : undefined;
    const deadline = await deadlineOrQuestion(wall);
    if (typeof deadline !== "string") return deadline;
    const vacancy = { leaving, unavailable, reason, deadline, signers, timeZone: zoneToShow(wall) };
    const filling = await fillVacancy(member.commissionId, slug, vacancy).catch(blame("", wall.timeZone));
    redirect(`/commission/elections/${filling.slug}?published`);
  },
);

export const nameReplacementAction = memberAction(
  z.object({ slug: idField, replacement: z.string().min(1, "Choose the election that replaces this one.") }),
  async ({ slug, replacement }, member) => {
    await nameReplacement(member.commissionId, slug, { replacement });
    refresh();
    return {};
  },
);

export const voidAction = memberAction(
  z.object({
    slug: idField,
    voidReason: reasonField,
    replacement: z.string(),
    understood: z.string().min(1, "Confirm that you want to void this election."),
  }),
  async ({ slug, voidReason, replacement }, member) => {
    await voidElection(member.commissionId, slug, { reason: voidReason, replacement: replacement || null });
    redirect(`/commission/elections/${slug}?voided`);
  },
);

export const signAction = memberAction(z.object(signatureFields), async (signed, member) => {
  await addSignatures(member.commissionId, signed);
  redirect(`/commission/elections/${signed.slug[0]}?signed`);
});

export const hideNameAction = memberAction(
  z.object({ slug: idField, id: idField, hidden: z.stringbool() }),
  async ({ slug, id, hidden }, member) => {
    await setNameHidden(member.commissionId, slug, id, hidden);
    refresh();
    return {};
  },
);
