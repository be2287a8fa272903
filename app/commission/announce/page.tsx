import { randomUUID } from "node:crypto";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { z } from "zod";
import { findAnnouncementDraft } from "@/lib/announcements/drafts.ts";
import { announceAgain } from "@/lib/commissions/forms/announce-again.ts";
import { ownAnnouncement } from "../announcements/own-announcement.ts";
import { signedInMember } from "../request.ts";
import { AnnouncementForm } from "./announcement-form.tsx";

export const metadata = { title: "Announce an election" };

/** The draft gets its id before it is saved, so that Back from its review finds it again. */
export default async function AnnouncePage(props: {
  searchParams: Promise<Partial<Record<"from" | "draft", string | string[]>>>;
}): Promise<ReactNode> {
  const { from, draft } = await props.searchParams;
  const { commissionId } = await signedInMember();
  const settings = from === undefined ? undefined : announceAgain(await ownAnnouncement(String(from)));
  const id = z.uuid().safeParse(draft).data;
  if (!id) redirect(`/commission/announce?${from === undefined ? "" : `from=${from}&`}draft=${randomUUID()}`);
  const saved = await findAnnouncementDraft(commissionId, id);
  return (
    <AnnouncementForm
      key={`${id} ${saved?.version}`}
      settings={saved?.settings ?? settings}
      draft={saved ?? { id, version: 0 }}
    />
  );
}
