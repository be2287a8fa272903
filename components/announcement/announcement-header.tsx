import type { ReactNode } from "react";
import { DemoTag } from "@/components/frame/state-tag.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";
import { announcementSize, announcementStage } from "@/lib/sharing/announcement.ts";
import { Cancellation } from "./amendments.tsx";
import { hasPublishedBallots, hasVotingOpened, isFinal, wasCountedEarly } from "./progress.ts";

export function Description({ text }: { text: string | null }): ReactNode {
  return (
    text && (
      <p dir="auto" className="max-w-measure wrap-anywhere whitespace-pre-line">
        {text}
      </p>
    )
  );
}

export function AnnouncementHeader({ announcement }: { announcement: AnnouncementView }): ReactNode {
  const { title, commission, isDemo, state, contests, votingOpens, publishedAt, timeZone, contact, vote } =
    announcement;
  const tone = state === "cancelled" ? "bad" : contests.every(isFinal) ? "good" : "info";
  const isCounted = hasPublishedBallots(announcement);
  const time = <Time at={votingOpens} zone={timeZone} />;
  const date = <Time at={publishedAt} zone={timeZone} format="date" />;
  return (
    <>
      <PageHeader title={<Name>{title}</Name>} caption={<Name>{commission}</Name>}>
        <div className="space-y-3">
          <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-muted">
            <Tag tone={tone}>{announcementStage(announcement)}</Tag>
            {isDemo && <DemoTag />}
            {announcementSize(announcement)}
          </p>
          {state === "published" && !isCounted && (
            <p className="max-w-measure text-lg">
              {vote?.state === "open"
                ? rich("vote.closes", { time: <Time at={vote.closesAt} zone={timeZone} /> })
                : rich(hasVotingOpened(announcement) ? "announcement.votingOpened" : "announcement.votingOpens", {
                    time,
                  })}{" "}
              {rich("announcement.fixedOn", { date })}
            </p>
          )}
          {isCounted && !wasCountedEarly(announcement) && (
            <p className="max-w-measure">
              {rich("announcement.announcedFirst", { date, link: (text) => <a href="#check">{text}</a> })}
            </p>
          )}
          <Description text={announcement.description} />
          {contact && (
            <p className="text-sm text-muted">{rich("announcement.contact", { contact: <Name>{contact}</Name> })}</p>
          )}
        </div>
      </PageHeader>
      <Cancellation {...announcement} />
      {wasCountedEarly(announcement) && (
        <Notice tone="warn" title={t("announcement.early.heading")} className="mb-8">
          <p>{rich("announcement.early.text", { time })}</p>
        </Notice>
      )}
    </>
  );
}
