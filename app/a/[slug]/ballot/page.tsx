import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BallotPaper } from "@/components/announcement/ballot-paper.tsx";
import { CONTESTS_A_PAGE, ContestPages } from "@/components/announcement/contest-pages.tsx";
import { announcementLinks } from "@/components/announcement/links.ts";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { NoBallot, SubpageHeader } from "@/components/announcement/subpage-header.tsx";
import { PrintButton } from "@/components/check/certificate/print-button.tsx";
import { ButtonRow, DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { contestsOnPaper } from "@/lib/announcements/paper.ts";
import { t } from "@/lib/language/translate.ts";
import { sentences } from "@/lib/language/formats.ts";

export function generateMetadata(): Metadata {
  return { title: t("paper.title") };
}

/** More contests than this are likelier to be districts, each with voters of its own. */
const FEW_CONTESTS = 4;

export default async function BallotPage({ params, searchParams }: AnnouncementPageProps): Promise<ReactNode> {
  const [announcement, query] = [await loadAnnouncement(params), await searchParams];
  const only = typeof query.contest === "string" ? query.contest : undefined;
  const contests = contestsOnPaper(announcement, only);
  if (contests.length === 0) return <NoBallot announcement={announcement} title={t("paper.title")} />;

  const links = announcementLinks(announcement.slug, only);
  const canJoin = contests.length > 1 && contests.length <= CONTESTS_A_PAGE;
  const isJoined = canJoin && (query.papers ? query.papers === "one" : contests.length <= FEW_CONTESTS);
  const lead = sentences(
    contests.length > 1 && t(isJoined ? "announcement.printing.joined" : "announcement.printing.apart"),
    contests.length > CONTESTS_A_PAGE && t("announcement.printing.batches", { count: CONTESTS_A_PAGE }),
    t("announcement.printing.afterwards"),
  );
  return (
    <>
      <div className="print:hidden">
        <SubpageHeader announcement={announcement} title={t("paper.title")} lead={lead}>
          <ButtonRow>
            <PrintButton />
            <DownloadButton href={links.workbook}>{t("announcement.ways.workbookButton")}</DownloadButton>
            {canJoin && (
              <LinkButton variant="secondary" href={`${links.ballot}?papers=${isJoined ? "each" : "one"}`}>
                {isJoined ? t("announcement.printing.apartButton") : t("announcement.printing.joinButton")}
              </LinkButton>
            )}
          </ButtonRow>
        </SubpageHeader>
      </div>
      <div id="contests" className="space-y-6 print:space-y-0">
        {isJoined ? (
          <BallotPaper announcement={announcement} contests={contests} />
        ) : (
          <ContestPages contests={contests} path={links.ballot} query={query}>
            {(shown) => (
              <div>
                {shown.map((contest) => (
                  <BallotPaper key={contest.slug} announcement={announcement} contests={[contest]} />
                ))}
              </div>
            )}
          </ContestPages>
        )}
      </div>
    </>
  );
}
