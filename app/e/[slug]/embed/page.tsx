import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { PollForChanges } from "@/components/frame/poll-for-changes.tsx";
import { DemoTag } from "@/components/frame/state-tag.tsx";
import { SharePicture } from "@/components/result/share-picture.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { figure } from "@/lib/elections/views/figures.ts";
import { membersOf } from "@/lib/elections/views/outcome.ts";
import { t } from "@/lib/language/translate.ts";
import { electionStage } from "@/lib/sharing/election.ts";

export function generateMetadata(): Metadata {
  return { title: t("result.embed.pageTitle"), robots: { index: false } };
}

/** The one page that other sites may frame. It has no form, and its links leave the frame. */
export default async function EmbedPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { slug, title, state, record, isDemo } = election;
  const { names, haveChanged } = membersOf(election);
  const portrait = state === "void" || haveChanged ? null : await figure(election, "portrait", record.winnerSet);
  return (
    <div className="embed space-y-3">
      <h1 className="text-xl">
        <Name>{title}</Name>
      </h1>
      <p className="text-sm font-semibold">
        {electionStage(election)} {isDemo && <DemoTag />}
      </p>
      {portrait && <SharePicture election={election} portrait={portrait} isFramed />}
      {!portrait && <NameList names={names} />}
      {election.summary.ignoresCosts && <p className="text-sm">{t("frame.costsIgnored")}</p>}
      <p className="text-sm font-semibold">
        <a href={`/e/${slug}`} target="_blank">
          {t("result.embed.wholeLink")}
        </a>
      </p>
      {/* A page may frame many, and their live streams would use up the connections that a browser allows. */}
      <PollForChanges path={`/e/${slug}`} revision={election.revision} seconds={state === "open" ? 5 : undefined} />
    </div>
  );
}
