import type { Metadata } from "next";
import type { ReactNode } from "react";
import { announcementLinks } from "@/components/announcement/links.ts";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { hasCertificate } from "@/components/announcement/progress.ts";
import { SubpageHeader } from "@/components/announcement/subpage-header.tsx";
import { WholeCertificate } from "@/components/announcement/whole-certificate.tsx";
import { SheetActions } from "@/components/check/certificate/sheet-actions.tsx";
import { LinkButton } from "@/components/ui/button.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { certificatesOf } from "@/lib/announcements/certificates.ts";
import { t } from "@/lib/language/translate.ts";

export function generateMetadata(): Metadata {
  return { title: t("announcement.certificate.title") };
}

export default async function CertificatePage({ params }: AnnouncementPageProps): Promise<ReactNode> {
  const announcement = await loadAnnouncement(params);
  if (!hasCertificate(announcement)) {
    return (
      <>
        <SubpageHeader announcement={announcement} title={t("announcement.certificate.title")} />
        {announcement.state === "published" && (
          <Notice title={t("announcement.certificate.noneYet")}>
            <p>{t("announcement.certificate.appearsLater")}</p>
          </Notice>
        )}
      </>
    );
  }
  return (
    <>
      <SheetActions>
        <LinkButton href={announcementLinks(announcement.slug).page} variant="secondary">
          {t("announcement.certificate.backButton")}
        </LinkButton>
      </SheetActions>
      <WholeCertificate announcement={announcement} certificates={await certificatesOf(announcement)} />
    </>
  );
}
