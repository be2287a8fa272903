"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import {
  deleteAnnouncementDraft,
  findAnnouncementDraft,
  requireAnnouncementDraft,
} from "@/lib/announcements/drafts.ts";
import { publishAnnouncement } from "@/lib/announcements/publish.ts";
import { saveAnnouncement } from "@/lib/commissions/forms/save-announcement.ts";
import { blame, deadlineFields } from "../deadline-form.ts";
import { idField, memberAction } from "../define-action.ts";
import { whenOrQuestion } from "./read-when.ts";

export const saveAnnouncementAction = memberAction(
  z.object({ id: idField, version: z.coerce.number(), ...deadlineFields }),
  async ({ id, version, ...wall }, { commissionId }, form) => {
    const saved = await (version === 0 ? findAnnouncementDraft : requireAnnouncementDraft)(commissionId, id);
    // A new draft that is sent twice, say because the answer was lost, is changed and not doubled.
    const draft = saved ? { id, version: version || 1, slug: saved.settings.slug } : { id, version };
    const when = await whenOrQuestion(form, wall);
    if (when && "errors" in when) return when;
    await saveAnnouncement(commissionId, form, when, draft);
    // Or Back would show the form as it was before saving.
    refresh();
    redirect(`/commission/announce/${id}/review`);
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
