import type { ReactNode } from "react";
import { PollForChanges } from "@/components/frame/poll-for-changes.tsx";
import { loadAnnouncement, type AnnouncementPageProps } from "./load-announcement.ts";

/** It stands in the layout, so that every page of an announcement follows its changes. */
export async function LiveAnnouncement({ params }: Pick<AnnouncementPageProps, "params">): Promise<ReactNode> {
  const { slug, revision } = await loadAnnouncement(params);
  return <PollForChanges path={`/a/${slug}`} revision={revision} />;
}
