import type { Metadata } from "next";
import type { ReactNode } from "react";
import { VerifyForm } from "@/components/check/verify/verify-form.tsx";
import { VerifyNotes } from "@/components/check/verify/verify-notes.tsx";
import { loadElection } from "@/components/frame/load-election.ts";
import { DownloadButton } from "@/components/ui/button.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("check.electionTitle") });

export default async function VerifyElectionPage({
  params,
}: {
  params: Promise<{ slug: string }>;
}): Promise<ReactNode> {
  const { slug, manifest } = await loadElection(params);
  return (
    <>
      <PageHeader title={t("check.electionTitle")} lead={t("check.electionLead")} />
      <VerifyForm address={`/e/${slug}`} />
      <VerifyNotes command={`winnerset verify ${manifest.origin}/e/${slug}`}>
        <DownloadButton href={`/api/v1/elections/${slug}/audit.zip`}>{t("check.downloadAuditFile")}</DownloadButton>
        <DownloadButton href={`/api/v1/elections/${slug}/checkpoint`}>{t("check.saveCheckpoint")}</DownloadButton>
      </VerifyNotes>
    </>
  );
}
