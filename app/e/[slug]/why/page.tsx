import type { Metadata } from "next";
import type { ReactNode } from "react";
import { likingInWords } from "@/components/candidates/support.ts";
import { BarChart } from "@/components/charts/bar-chart.tsx";
import { comparePath, linkedNames } from "@/components/frame/links.ts";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { WorkingOnIt } from "@/components/frame/working-on-it.tsx";
import { SeatChanges } from "@/components/propose/seat-changes.tsx";
import { againstTopTotals, servedHeadline } from "@/components/result/who-is-served.tsx";
import { FoldedNames } from "@/components/ui/folded-names.tsx";
import { formatNumber } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { GroupFairness } from "@/components/voters/group-fairness.tsx";
import { LikingChart } from "@/components/voters/liking-chart.tsx";
import { RelianceChart } from "@/components/voters/reliance-chart.tsx";
import { figure } from "@/lib/elections/views/figures.ts";
import { t } from "@/lib/language/translate.ts";

export function generateMetadata(): Metadata {
  return { title: t("result.why.title") };
}

export default async function WhyPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { record, summary, state, candidates } = election;
  const [portrait, contributions, fairness] = await Promise.all([
    figure(election, "portrait", record.winnerSet),
    figure(election, "contributions", record.winnerSet),
    figure(election, "ejrPlus", record.winnerSet),
  ]);
  const header = (
    <PageHeader title={t("result.why.title")} lead={t("result.why.lead")}>
      <div className="space-y-2">
        <p className="text-sm font-semibold">{t(`frame.members.${state}`)}</p>
        <FoldedNames names={linkedNames(election, record.winnerSet)} />
      </div>
    </PageHeader>
  );
  if (!portrait || !contributions || !fairness) {
    return (
      <>
        {header}
        <WorkingOnIt />
      </>
    );
  }
  const { liking } = portrait;
  const topTotals = portrait.topTotals?.comparison.b.winners;
  const byWorth = contributions.toSorted((a, b) => b.adds - a.adds);
  return (
    <div className="max-w-3xl">
      {header}
      <Section title={servedHeadline(portrait)}>
        <LikingChart summary={summary} sets={[{ label: t("result.why.thisSet"), figures: liking }]} />
        {liking.likeNoCandidate > 0 && (
          <p className="max-w-measure text-muted">{t("result.why.likeNobody", { count: liking.likeNoCandidate })}</p>
        )}
      </Section>
      <Section title={t("result.why.addsTitle")} lead={t("result.why.addsLead")}>
        <RelianceChart
          title={t("result.why.likingChart")}
          note={likingInWords(summary)}
          election={election}
          portrait={portrait}
          candidates={byWorth.map(({ candidate }) => candidate)}
        />
        <BarChart
          title={t("result.why.lossChart")}
          labelHeader={t("result.why.winnerColumn")}
          valueHeader={t("result.why.lossColumn")}
          bars={byWorth.map(({ candidate, adds }) => ({
            label: candidates[candidate].name,
            value: adds,
            text: formatNumber(adds),
          }))}
        />
      </Section>
      <Section
        title={t("result.why.totalsTitle")}
        lead={`${t("result.why.totalsLead")} ${againstTopTotals(election, portrait)}`}
      >
        {topTotals && (
          <>
            <SeatChanges election={election} winners={topTotals} />
            <p>
              <Link href={comparePath(election, record.winnerSet, topTotals)}>{t("result.why.compareLink")}</Link>
            </p>
          </>
        )}
      </Section>
      {fairness.applies && (
        <Section title={t("result.why.fairnessTitle")} lead={t("voters.fairness.lead")}>
          <GroupFairness election={election} result={fairness} />
        </Section>
      )}
    </div>
  );
}
