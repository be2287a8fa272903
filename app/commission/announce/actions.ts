"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import { deleteAnnouncementDraft, requireAnnouncementDraft } from "@/lib/announcements/drafts.ts";
import { publishAnnouncement } from "@/lib/announcements/publish.ts";
import { saveAnnouncement } from "@/lib/commissions/forms/save-announcement.ts";
import { blame, deadlineFields, futureTimeOrQuestion, zoneToShow } from "../deadline-form.ts";
import { idField, memberAction } from "../define-action.ts";

export const saveAnnouncementAction = memberAction(
  z.object({ id: z.literal("").or(idField), version: z.coerce.number(), ...deadlineFields }),
  async ({ id, version, ...wall }, { commissionId }, form) => {
    const draft = id
      ? { id, version, slug: (await requireAnnouncementDraft(commissionId, id)).settings.slug }
      : undefined;
    const votingOpens = await form.attempt("date", () => futureTimeOrQuestion(wall));
    if (typeof votingOpens === "object") return votingOpens;
    const when = votingOpens === undefined ? undefined : { votingOpens, timeZone: zoneToShow(wall) };
    redirect(`/commission/announce/${(await saveAnnouncement(commissionId, form, when, draft)).id}/review`);
  },
);

export const publishAnnouncementAction = memberAction(
  z.object({ id: idField, version: z.coerce.number() }),
  async ({ id, version }, { commissionId }) => {
    const { timeZone = "UTC" } = (await requireAnnouncementDraft(commissionId, id)).settings;
    const { slug } = await publishAnnouncement(commissionId, id, { version }).catch(blame("", timeZone));
    redirect(`/commission/announcements/${slug}?published`);
  },
);

export const deleteAnnouncementAction = memberAction(z.object({ id: idField }), async ({ id }, member) => {
  await deleteAnnouncementDraft(member.commissionId, id);
  refresh();
  return {};
});
