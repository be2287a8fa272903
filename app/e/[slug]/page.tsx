import type { ReactNode } from "react";
import { isPending } from "@/components/candidates/answer.ts";
import { Announced, announcedAnswer } from "@/components/check/announced.tsx";
import { buildPath } from "@/components/frame/links.ts";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { StateTag } from "@/components/frame/state-tag.tsx";
import { WorkingOnIt } from "@/components/frame/working-on-it.tsx";
import { SearchStory } from "@/components/propose/leaderboard/search-story.tsx";
import { About } from "@/components/result/about.tsx";
import { Cautions } from "@/components/result/cautions.tsx";
import { Closeness, ThinMargin } from "@/components/result/closeness.tsx";
import { DeadlinePanel } from "@/components/result/deadline-panel.tsx";
import { DecidedByLot } from "@/components/result/decided-by-lot.tsx";
import { PassItOn } from "@/components/result/pass-it-on.tsx";
import { ProofPanel } from "@/components/result/proof-panel.tsx";
import { isContested, supportersGoal } from "@/components/result/prospect-words.ts";
import { QuotaEffect } from "@/components/result/quota-effect.tsx";
import { OrderOfWinners } from "@/components/result/ranking.tsx";
import { RecordBanner } from "@/components/result/record-banner.tsx";
import { RunnersUp } from "@/components/result/runners-up.tsx";
import { SharePicture } from "@/components/result/share-picture.tsx";
import { Surprise } from "@/components/result/surprise.tsx";
import { TurnoutPanel } from "@/components/result/turnout.tsx";
import { WhoIsServed } from "@/components/result/who-is-served.tsx";
import { WhoSits } from "@/components/result/who-sits.tsx";
import { WinnerGrid } from "@/components/result/winner-grid.tsx";
import { LinkButton } from "@/components/ui/button.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { certifyRanking } from "@/lib/audit/ranking.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { figure } from "@/lib/elections/views/figures.ts";
import { marginsOf } from "@/lib/elections/views/margins.ts";
import { closestLosers, type Prospect, prospectOf, tiedSets } from "@/lib/elections/views/prospect.ts";
import { rankingOf } from "@/lib/elections/views/ranking.ts";
import { limitsSets } from "@/lib/elections/views/rules-in-play.ts";
import { quotaOutcomeOf } from "@/lib/elections/views/variants.ts";
import { t } from "@/lib/language/translate.ts";

export default async function ResultPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { state, status, record, rules } = election;
  const [portrait, surprise, prospect, storedMargins, quotaOutcome, ranking] = await Promise.all([
    figure(election, "portrait", record.winnerSet),
    figure(election, "surprise", record.winnerSet),
    prospectOf(election),
    marginsOf(election),
    quotaOutcomeOf(election),
    rankingOf(election),
  ]);
  const contested = isContested(election, prospect);
  // Margins measure a lead, which a set that is known to be beaten does not have.
  const hasLead = prospect.verdict !== "beatable" && state !== "void";
  const margins = hasLead ? storedMargins : null;
  const ties = hasLead ? tiedSets(prospect) : [];
  const isTied = ties.length > 0 || (hasLead && Boolean(ranking?.tiedSets.length));
  const isStudying = prospect.bestWith.some((best, candidate) => isPending(election, candidate, best));

  return (
    <>
      {contested && !election.hold && <RecordBanner election={election} prospect={prospect} />}
      <WhoSits election={election} />
      <div className="grid gap-x-14 gap-y-12 lg:grid-cols-[minmax(0,1fr)_19rem] lg:grid-rows-[auto_1fr]">
        <div className="min-w-0">
          <section className="space-y-3 sm:space-y-4">
            <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
              <h2 className="me-1 sm:text-4xl">{t(`result.title.${state}`)}</h2>
              {state !== "open" && <StateTag state={state} />}
              {status === "optimal" && state !== "void" && <Tag tone="good">{t("result.provedTag")}</Tag>}
            </div>
            {!contested && <p className="text-sm text-muted sm:text-base">{leadOf(election, isTied)}</p>}
            {portrait ? (
              <SharePicture election={election} portrait={portrait} />
            ) : (
              <>
                <WinnerGrid election={election} winners={record.winnerSet} />
                <WorkingOnIt />
              </>
            )}
            {margins && <ThinMargin election={election} margins={margins} />}
            <Cautions election={election} />
          </section>
          <DecidedByLot election={election} ties={ties} />
          {ranking && (
            <OrderOfWinners ranking={certifyRanking(election.manifest, ranking)} hidesSeats={ties.length > 0} />
          )}
          {rules.quotas.length > 0 && state !== "void" && <QuotaEffect election={election} outcome={quotaOutcome} />}
          {hasLead && surprise && <Surprise election={election} surprise={surprise} />}
          {portrait && state !== "void" && <WhoIsServed election={election} portrait={portrait} />}

          {hasLead && isStudying && (
            <Section title={t("result.runnersUp.title")} lead={t("result.runnersUp.pending")} />
          )}
          {hasLead && !isStudying && (
            <RunnersUp
              election={election}
              losers={closestLosers(election, prospect)}
              goal={supportersGoal(election, prospect)}
            />
          )}
          {margins && <Closeness election={election} margins={margins} />}
        </div>
        <div className="space-y-6 lg:row-span-2 lg:pt-2">
          <Standing election={election} prospect={prospect} />
          <About election={election} />
        </div>
        <div className="min-w-0">
          {contested && <SearchStory election={election} />}
          <PassItOn election={election} />
        </div>
      </div>
    </>
  );
}

function leadOf(election: ElectionView, isTied: boolean): string {
  const { state, status } = election;
  if (state === "void") return t("result.lead.void");
  const among = status === "optimal" ? (limitsSets(election) ? "allowed" : "all") : "submitted";
  const best = t(`result.lead.${isTied ? "tied" : "best"}.${among}`);
  return state === "open" ? `${best} ${t("result.lead.takesSeats")}` : best;
}

function Standing({ election, prospect }: { election: ElectionView; prospect: Prospect }): ReactNode {
  const { slug, state, record } = election;
  return (
    <>
      <ProofPanel election={election} prospect={prospect} />
      <DeadlinePanel election={election} />
      {state === "certified" && (
        <LinkButton className="w-full" href={`/e/${slug}/certificate`}>
          {t("result.certificateButton")}
        </LinkButton>
      )}
      {state === "open" && !isContested(election, prospect) && (
        <LinkButton className="w-full" variant="secondary" href={buildPath(election, record.winnerSet)}>
          {t("result.tryButton")}
        </LinkButton>
      )}
      <TurnoutPanel election={election} />
      <Panel question={t("check.announced.question")} answer={announcedAnswer(election)}>
        <Announced election={election} />
      </Panel>
    </>
  );
}
