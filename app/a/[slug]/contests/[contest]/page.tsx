import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Withdrawals } from "@/components/announcement/amendments.tsx";
import { Description } from "@/components/announcement/announcement-header.tsx";
import { ContestDetails } from "@/components/announcement/contest-details.tsx";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { SubpageHeader } from "@/components/announcement/subpage-header.tsx";
import { VoteButton } from "@/components/announcement/site-vote.tsx";
import { WaysToVote } from "@/components/announcement/ways-to-vote.tsx";
import { awaitsBallots } from "@/lib/announcements/progress.ts";
import type { ContestView } from "@/lib/announcements/view.ts";

type Props = AnnouncementPageProps<{ contest: string }>;

async function loadContest(params: Props["params"]): Promise<ContestView> {
  const { contest } = await params;
  return (await loadAnnouncement(params)).contests.find(({ slug }) => slug === contest) ?? notFound();
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await loadContest(params)).title };
}

export default async function ContestPage({ params }: Props): Promise<ReactNode> {
  const [announcement, contest] = [await loadAnnouncement(params), await loadContest(params)];
  return (
    <>
      <SubpageHeader announcement={announcement} title={contest.title}>
        {contest.description && <Description text={contest.description} />}
      </SubpageHeader>
      <div>
        <ContestDetails contest={contest} zone={announcement.timeZone} />
        <Withdrawals announcement={announcement} contest={contest.slug} />
        {announcement.vote ? (
          <div className="mt-8 empty:hidden">
            <VoteButton announcement={announcement} />
          </div>
        ) : (
          awaitsBallots(contest) && <WaysToVote slug={announcement.slug} contest={contest.slug} />
        )}
      </div>
    </>
  );
}
