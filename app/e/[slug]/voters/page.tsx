import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { WorkingOnIt } from "@/components/frame/working-on-it.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { BlocCards, BlocPicture } from "@/components/voters/blocs.tsx";
import { figure } from "@/lib/elections/views/figures.ts";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("voters.title") });

export default async function VotersPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const found = await figure(election, "electorateBlocs");
  return (
    <>
      <PageHeader
        title={found ? t("voters.blocs.heading", { count: found.blocs.length }) : t("voters.title")}
        lead={t("voters.blocs.lead")}
      />
      {found ? (
        <div className="space-y-5">
          <BlocPicture election={election} {...found} />
          <BlocCards election={election} blocs={found.blocs} />
        </div>
      ) : (
        <WorkingOnIt />
      )}
    </>
  );
}
