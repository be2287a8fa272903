import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ContestPages } from "@/components/announcement/contest-pages.tsx";
import { FormSteps, FormTexts } from "@/components/announcement/form-steps.tsx";
import { announcementLinks } from "@/components/announcement/links.ts";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { NoBallot, SubpageHeader } from "@/components/announcement/subpage-header.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { contestsOnPaper } from "@/lib/announcements/paper.ts";
import { t } from "@/lib/language/translate.ts";
import { inLanguage } from "@/lib/runtime/languages.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";

const UNFOLDED = 3;

export function generateMetadata(): Metadata {
  return { title: t("announcement.forms.title") };
}

export default async function FormsPage({ params, searchParams }: AnnouncementPageProps): Promise<ReactNode> {
  const [announcement, query] = [await loadAnnouncement(params), await searchParams];
  const contests = contestsOnPaper(announcement, typeof query.contest === "string" ? query.contest : undefined);
  if (contests.length === 0) return <NoBallot announcement={announcement} title={t("announcement.forms.title")} />;
  const { page, forms } = announcementLinks(announcement.slug);
  const notice = inLanguage(announcement.language, () =>
    [
      t("paper.address", { address: `${siteOrigin()}${page}` }),
      t("paper.fingerprint", { fingerprint: announcement.fingerprint }),
    ].join("\n"),
  );
  return (
    <>
      <SubpageHeader
        announcement={announcement}
        title={t("announcement.forms.title")}
        lead={t("announcement.forms.lead")}
      />
      <div>
        <FormSteps contests={contests} />
        <Section title={t("announcement.forms.noticeHeading")}>
          <Copyable text={notice} label={t("announcement.forms.copyNotice")} />
        </Section>
        <Section title={t("announcement.forms.pasteHeading")} id="contests">
          <ContestPages contests={contests} path={forms} query={query}>
            {(shown) => (
              <div className="space-y-2">
                {shown.map((contest) => (
                  <FormTexts
                    key={contest.slug}
                    contest={contest}
                    language={announcement.language}
                    isOpen={shown.length <= UNFOLDED}
                  />
                ))}
              </div>
            )}
          </ContestPages>
        </Section>
      </div>
    </>
  );
}
