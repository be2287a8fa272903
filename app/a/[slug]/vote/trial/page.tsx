import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { Notice } from "@/components/ui/notice.tsx";
import { BoothFrame } from "@/components/vote/booth-frame.tsx";
import { TrialBallot } from "@/components/vote/trial-ballot.tsx";
import { trialBallot } from "@/lib/vote/voter.ts";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("vote.trial.pageTitle") });

export default async function TrialPage({ params, searchParams }: AnnouncementPageProps): Promise<ReactNode> {
  const [announcement, { contest }] = [await loadAnnouncement(params), await searchParams];
  return (
    <BoothFrame announcement={announcement}>
      <Notice tone="warn" title={t("vote.trial.banner")} />
      <TrialBallot contests={await trialBallot(announcement.slug, [contest ?? []].flat())} />
    </BoothFrame>
  );
}
