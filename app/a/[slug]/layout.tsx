import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { HoldNotice } from "@/components/frame/hold-notice.tsx";
import { PollForChanges } from "@/components/frame/poll-for-changes.tsx";
import { sectionTitle, sharingMetadata } from "@/components/frame/sharing-metadata.ts";
import { describeAnnouncement } from "@/lib/sharing/announcement.ts";

type LayoutProps = Pick<AnnouncementPageProps, "params"> & { children: ReactNode };

export async function generateMetadata({ params }: LayoutProps): Promise<Metadata> {
  const announcement = await loadAnnouncement(params);
  const { slug, title, unlisted } = announcement;
  return {
    title: sectionTitle(title),
    ...sharingMetadata({ title, description: describeAnnouncement(announcement), path: `/a/${slug}`, unlisted }),
  };
}

export default async function AnnouncementLayout({ params, children }: LayoutProps): Promise<ReactNode> {
  const { slug, revision, hold, timeZone } = await loadAnnouncement(params);
  return (
    <>
      <HoldNotice hold={hold} timeZone={timeZone} />
      {children}
      <PollForChanges path={`/a/${slug}`} revision={revision} />
    </>
  );
}
