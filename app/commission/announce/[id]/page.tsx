import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { z } from "zod";
import { findAnnouncementDraft } from "@/lib/announcements/drafts.ts";
import { announceAgain } from "@/lib/commissions/forms/announce-again.ts";
import { ownAnnouncement } from "../../announcements/own-announcement.ts";
import { signedInMember } from "../../request.ts";
import { AnnouncementForm } from "../announcement-form.tsx";
import { ReaderMessages } from "@/components/frame/reader-messages.tsx";

export const metadata = { title: "Announce an election" };

export default async function AnnouncementFormPage(props: {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ from?: string }>;
}): Promise<ReactNode> {
  const [{ id }, { from }] = [await props.params, await props.searchParams];
  if (!z.uuid().safeParse(id).success) notFound();
  const saved = await findAnnouncementDraft((await signedInMember()).commissionId, id);
  const settings = saved?.settings ?? (from ? announceAgain(await ownAnnouncement(String(from))) : undefined);
  return (
    <ReaderMessages>
      <AnnouncementForm key={`${id} ${saved?.version}`} settings={settings} draft={saved ?? { id, version: 0 }} />
    </ReaderMessages>
  );
}
