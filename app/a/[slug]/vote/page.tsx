import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { formatTime } from "@/components/ui/format-time.ts";
import { BoothFrame } from "@/components/vote/booth-frame.tsx";
import { PollingBooth } from "@/components/vote/polling-booth.tsx";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("vote.pageTitle") });

export default async function VotePage({ params }: AnnouncementPageProps): Promise<ReactNode> {
  const announcement = await loadAnnouncement(params);
  const { slug, vote, fingerprint, siteKey, isDemo, votingOpens, timeZone } = announcement;
  return (
    <BoothFrame announcement={announcement}>
      {vote && (
        <PollingBooth
          place={{
            ...{ origin: "", slug, fingerprint, siteKey, isDemo, boxKey: vote.boxKey, state: vote.state },
            opens: formatTime(votingOpens, timeZone),
            closes: formatTime(vote.closesAt, timeZone),
          }}
        />
      )}
    </BoothFrame>
  );
}
