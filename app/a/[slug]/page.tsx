import type { ReactNode } from "react";
import { Withdrawals } from "@/components/announcement/amendments.tsx";
import { AnnouncementHeader, Description } from "@/components/announcement/announcement-header.tsx";
import { ContestDetails } from "@/components/announcement/contest-details.tsx";
import { ContestList } from "@/components/announcement/contest-list.tsx";
import { ContestPages } from "@/components/announcement/contest-pages.tsx";
import { KeepAndCheck } from "@/components/announcement/keep-and-check.tsx";
import { announcementLinks } from "@/components/announcement/links.ts";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { hasCertificate, sharedDeadline } from "@/components/announcement/progress.ts";
import { SeatsByGroup } from "@/components/announcement/seats-by-group.tsx";
import { SharedRules } from "@/components/announcement/shared-rules.tsx";
import { SiteVote, VoteButton } from "@/components/announcement/site-vote.tsx";
import { WaysToVote } from "@/components/announcement/ways-to-vote.tsx";
import { seatsCaveat } from "@/components/announcement/wording.ts";
import { LinkButton } from "@/components/ui/button.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { SHORT_LIST } from "@/components/ui/name-search.ts";
import { Name } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Time } from "@/components/ui/time.tsx";
import { awaitsBallots } from "@/lib/announcements/progress.ts";
import { seatsByGroup } from "@/lib/announcements/seats-by-group.ts";
import { t } from "@/lib/language/translate.ts";

export default async function AnnouncementPage({ params, searchParams }: AnnouncementPageProps): Promise<ReactNode> {
  const [announcement, query] = [await loadAnnouncement(params), await searchParams];
  const { slug, title, contests, timeZone } = announcement;
  const links = announcementLinks(slug);
  const isCounted = contests.some(({ election, winners }) => election && winners);
  const opposed = contests.filter(({ state }) => state !== "unopposed");
  const columns = isCounted ? seatsByGroup(contests) : [];
  const [first] = contests;
  const shared = sharedDeadline(announcement);
  const provisional =
    shared && rich("announcement.provisional", { time: <Time at={shared.deadline} zone={shared.timeZone} /> });
  const listTitle = t(isCounted ? "announcement.resultsHeading" : "announcement.contestsHeading");

  const groups = columns.length > 0 && (
    <Section title={t("announcement.groups.heading")} lead={seatsCaveat(contests)}>
      <SeatsByGroup columns={columns} />
    </Section>
  );
  const rules = contests.length > 1 && opposed.length > 0 && (
    <Section title={t("announcement.rulesHeading")} id="rules">
      <SharedRules slug={announcement.slug} contests={opposed} />
    </Section>
  );
  // What holds for all contests would be out of sight below a long list.
  const isLong = contests.length > SHORT_LIST;
  return (
    <>
      <AnnouncementHeader announcement={announcement} />
      <div className="-mt-3 mb-8 flex flex-wrap items-center gap-x-5 gap-y-3 empty:hidden">
        {hasCertificate(announcement) && (
          <LinkButton href={links.certificate}>{t("announcement.certificateButton")}</LinkButton>
        )}
        <VoteButton announcement={announcement} />
        {isLong && (
          <nav aria-label={t("announcement.onThisPage")} className="flex flex-wrap gap-x-5 gap-y-1">
            <a href="#contests">{listTitle}</a>
            {announcement.withdrawals.length > 0 && <a href="#withdrawals">{t("announcement.withdrawals.heading")}</a>}
            {rules && <a href="#rules">{t("announcement.rulesHeading")}</a>}
            {contests.some(awaitsBallots) && <a href="#ballot">{t("announcement.ways.heading")}</a>}
            <a href="#check">{t("announcement.keep.link")}</a>
          </nav>
        )}
      </div>
      <div>
        {isLong && groups}
        {contests.length === 1 ? (
          <>
            {(first.title !== title || first.description) && (
              <div className="space-y-2">
                <p className="text-lg font-semibold">
                  {rich("announcement.onlyContest", { title: <Name>{first.title}</Name> })}
                </p>
                <Description text={first.description} />
              </div>
            )}
            <ContestDetails contest={first} zone={timeZone} />
          </>
        ) : (
          <Section title={listTitle} id="contests" lead={provisional}>
            <ContestPages contests={contests} path={links.page} query={query}>
              {(shown) => <ContestList announcement={announcement} contests={shown} />}
            </ContestPages>
          </Section>
        )}
        {!isLong && groups}
        <Withdrawals announcement={announcement} />
        {rules}
        {announcement.vote ? (
          <SiteVote announcement={announcement} />
        ) : (
          contests.some(awaitsBallots) && <WaysToVote slug={slug} />
        )}
        <KeepAndCheck announcement={announcement} />
      </div>
    </>
  );
}
