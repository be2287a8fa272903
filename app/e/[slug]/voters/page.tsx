import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { WorkingOnIt } from "@/components/frame/working-on-it.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { BlocCards, BlocPicture } from "@/components/voters/blocs.tsx";
import { figure } from "@/lib/elections/views/figures.ts";

export const metadata: Metadata = { title: "The voters" };

export default async function VotersPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const found = await figure(election, "electorateBlocs");
  const count = found?.blocs.length ?? 0;
  return (
    <>
      <PageHeader
        title={
          count > 1
            ? `The ballots show ${count} blocs of voters`
            : found
              ? `The ballots show ${count === 1 ? "one bloc" : "no blocs"} of voters`
              : "The voters"
        }
        lead="A bloc is voters whose ballots are alike. The blocs are one way to picture the voters, and play no part in the count."
      />
      {found ? (
        <div className="space-y-5">
          <BlocPicture election={election} {...found} />
          <BlocCards election={election} blocs={found.blocs} />
        </div>
      ) : (
        <WorkingOnIt what="which voters are alike" />
      )}
    </>
  );
}
