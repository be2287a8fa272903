import type { Metadata } from "next";
import type { ReactNode } from "react";
import { announcementLinks } from "@/components/announcement/links.ts";
import { loadAnnouncement, type AnnouncementPageProps } from "@/components/announcement/load-announcement.ts";
import { SubpageHeader } from "@/components/announcement/subpage-header.tsx";
import { VerifyForm } from "@/components/check/verify/verify-form.tsx";
import { VerifyNotes } from "@/components/check/verify/verify-notes.tsx";
import { DownloadButton } from "@/components/ui/button.tsx";
import { t } from "@/lib/language/translate.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";

export function generateMetadata(): Metadata {
  return { title: t("announcement.verify.title") };
}

export default async function VerifyAnnouncementPage({ params }: AnnouncementPageProps): Promise<ReactNode> {
  const announcement = await loadAnnouncement(params);
  const { page, auditFile } = announcementLinks(announcement.slug);
  return (
    <>
      <SubpageHeader
        announcement={announcement}
        title={t("announcement.verify.title")}
        lead={t("announcement.verify.lead")}
      />
      <VerifyForm address={page} />
      <VerifyNotes command={`winnerset verify ${siteOrigin()}${page} --announcement ${announcement.fingerprint}`}>
        <DownloadButton href={auditFile}>{t("announcement.keep.auditButton")}</DownloadButton>
      </VerifyNotes>
    </>
  );
}
