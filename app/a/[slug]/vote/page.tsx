import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { Time } from "@/components/ui/time.tsx";
import { BoothFrame } from "@/components/vote/booth-frame.tsx";
import { PollingBooth } from "@/components/vote/polling-booth.tsx";

export const metadata: Metadata = { title: "Vote" };

export default async function VotePage({ params }: AnnouncementPageProps): Promise<ReactNode> {
  const announcement = await loadAnnouncement(params);
  const { slug, vote, fingerprint, siteKey, isDemo, votingOpens, timeZone } = announcement;
  return (
    <BoothFrame announcement={announcement}>
      {vote && (
        <PollingBooth
          place={{
            ...{ origin: "", slug, fingerprint, siteKey, isDemo, boxKey: vote.boxKey, state: vote.state },
            opens: <Time at={votingOpens} zone={timeZone} />,
            closes: <Time at={vote.closesAt} zone={timeZone} />,
          }}
        />
      )}
    </BoothFrame>
  );
}
