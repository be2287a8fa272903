import { notFound } from "next/navigation";
import { cache } from "react";
import { announcementRevision, getAnnouncement, type AnnouncementView } from "@/lib/announcements/view.ts";

export interface AnnouncementPageProps<Params = object> {
  params: Promise<{ slug: string } & Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

type LoadedAnnouncement = AnnouncementView & { readonly revision: number };

const getOnce = cache(async (slug: string): Promise<LoadedAnnouncement | null> => {
  // Read first, so that a change between the two readings leaves the page marked as outdated.
  const revision = await announcementRevision(slug);
  const view = await getAnnouncement(slug);
  return view && revision !== null ? { ...view, revision } : null;
});

/** The layout and the page of one request share one reading, so they never disagree. */
export async function loadAnnouncement(params: Promise<{ slug: string }>): Promise<LoadedAnnouncement> {
  return (await getOnce((await params).slug)) ?? notFound();
}
