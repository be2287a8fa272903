import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { announcementLinks } from "@/components/announcement/links.ts";
import { announcementReserving } from "@/lib/elections/announcement.ts";
import { getElection, type ElectionView } from "@/lib/elections/views/election-view.ts";

export interface ElectionPageProps<Params = object> {
  params: Promise<{ slug: string } & Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

const getOnce = cache(getElection);

/** The layout and the page of one request share one reading, so they never disagree. */
export async function loadElection(params: Promise<{ slug: string }>): Promise<ElectionView> {
  const { slug } = await params;
  const election = await getOnce(slug);
  if (election) return election;
  const announcement = await announcementReserving(slug);
  return announcement ? redirect(announcementLinks(announcement, slug).page) : notFound();
}
