import type { ReactNode } from "react";
import { DemoTag } from "@/components/frame/state-tag.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { Name, NameLink } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";
import { Cancellation } from "./amendments.tsx";
import { announcementLinks } from "./links.ts";

interface SubpageHeaderProps {
  announcement: AnnouncementView;
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}

export function SubpageHeader({ announcement, title, lead, children }: SubpageHeaderProps): ReactNode {
  const caption = (
    <>
      <NameLink href={announcementLinks(announcement.slug).page}>{announcement.title}</NameLink>{" "}
      {announcement.isDemo && <DemoTag />}
    </>
  );
  return (
    <>
      <PageHeader title={<Name>{title}</Name>} caption={caption} lead={lead}>
        {children}
      </PageHeader>
      <Cancellation {...announcement} />
    </>
  );
}

export function NoBallot({ announcement, title }: Pick<SubpageHeaderProps, "announcement" | "title">): ReactNode {
  return (
    <>
      <SubpageHeader announcement={announcement} title={title} />
      {announcement.state === "published" && (
        <Notice title={t("announcement.noBallot.heading")}>
          <p>{t("announcement.noBallot.text")}</p>
        </Notice>
      )}
    </>
  );
}
