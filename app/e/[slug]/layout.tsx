import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ElectionHeader } from "@/components/frame/election-header.tsx";
import { HoldNotice } from "@/components/frame/hold-notice.tsx";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { ExceptOn } from "@/components/frame/except-on.tsx";
import { sectionTitle, sharingMetadata } from "@/components/frame/sharing-metadata.ts";
import { describeElection } from "@/lib/sharing/election.ts";
import { language } from "@/lib/language/catalogue.ts";

type LayoutProps = Pick<ElectionPageProps, "params"> & { children: ReactNode };

export async function generateMetadata({ params }: LayoutProps): Promise<Metadata> {
  const election = await loadElection(params);
  const { slug, title, unlisted } = election;
  return {
    title: sectionTitle(title),
    alternates: {
      types: { "application/atom+xml": `/api/v1/elections/${slug}/feed.atom?language=${language().code}` },
    },
    ...sharingMetadata({ title, description: describeElection(election), path: `/e/${slug}`, unlisted }),
  };
}

export default async function ElectionLayout({ params, children }: LayoutProps): Promise<ReactNode> {
  const election = await loadElection(params);
  return (
    <>
      <ExceptOn page="embed">
        <ElectionHeader election={election} />
      </ExceptOn>
      <HoldNotice hold={election.hold} timeZone={election.timeZone} />
      <div>{children}</div>
    </>
  );
}
