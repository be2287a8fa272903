import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ReceiptSheet } from "@/components/check/certificate/receipt-sheet.tsx";
import { SheetActions } from "@/components/check/certificate/sheet-actions.tsx";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { DownloadButton } from "@/components/ui/button.tsx";
import { Link } from "@/components/ui/link.tsx";
import { findSubmission } from "@/lib/elections/views/leaderboard.ts";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("submission.receipt.title") });

export default async function ReceiptPage({ params }: ElectionPageProps<{ id: string }>): Promise<ReactNode> {
  const election = await loadElection(params);
  const submission = (await findSubmission(election, (await params).id)) ?? notFound();
  const path = `${election.slug}/submissions/${submission.id}`;
  return (
    <>
      <SheetActions>
        <DownloadButton href={`/api/v1/elections/${path}/receipt`}>
          {t("submission.receipt.downloadButton")}
        </DownloadButton>
        <Link href={`/e/${path}`}>{t("submission.receipt.back")}</Link>
      </SheetActions>
      <ReceiptSheet election={election} submission={submission} receipt={submission.receipt} />
    </>
  );
}
