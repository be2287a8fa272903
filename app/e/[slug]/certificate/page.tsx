import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CertificateSheet } from "@/components/check/certificate/certificate-sheet.tsx";
import { NoCertificate } from "@/components/check/certificate/no-certificate.tsx";
import { SheetActions } from "@/components/check/certificate/sheet-actions.tsx";
import { loadElection } from "@/components/frame/load-election.ts";
import { WhoSits } from "@/components/result/who-sits.tsx";
import { DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { findCertificate } from "@/lib/elections/ledger/audit-files.ts";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("certificate.pageTitle") });

export default async function CertificatePage({ params }: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  const election = await loadElection(params);
  const { slug, state } = election;
  const certificate = state === "certified" ? await findCertificate(election) : null;
  if (!certificate) {
    return (
      <>
        <PageHeader title={t("certificate.pageTitle")} />
        <NoCertificate election={election} />
      </>
    );
  }
  return (
    <>
      <SheetActions>
        <LinkButton href={`/e/${slug}/verify`} variant="secondary">
          {t("certificate.verifyButton")}
        </LinkButton>
        <DownloadButton href={`/api/v1/elections/${slug}/certificate`} download={`${slug}-certificate.json`}>
          {t("certificate.downloadButton")}
        </DownloadButton>
      </SheetActions>
      <div className="mx-auto max-w-4xl print:hidden">
        <WhoSits election={election} />
      </div>
      <CertificateSheet certificate={certificate} election={election} />
    </>
  );
}
