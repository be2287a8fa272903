import type { Metadata } from "next";
import type { ReactNode } from "react";
import { likingInWords } from "@/components/candidates/support.ts";
import { BarChart } from "@/components/charts/bar-chart.tsx";
import { comparePath, linkedNames } from "@/components/frame/links.ts";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { WorkingOnIt } from "@/components/frame/working-on-it.tsx";
import { SeatChanges } from "@/components/propose/seat-changes.tsx";
import { againstTopTotals, topTotalsTerms, servedHeadline } from "@/components/result/who-is-served.tsx";
import { FoldedNames } from "@/components/ui/folded-names.tsx";
import { formatCount, formatNumber } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { GROUP_FAIRNESS_LEAD, GroupFairness } from "@/components/voters/group-fairness.tsx";
import { LikingChart } from "@/components/voters/liking-chart.tsx";
import { RelianceChart } from "@/components/voters/reliance-chart.tsx";
import { figure } from "@/lib/elections/views/figures.ts";

export const metadata: Metadata = { title: "Who is served" };

export default async function WhyPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { record, summary, state, candidates } = election;
  const [portrait, contributions, fairness] = await Promise.all([
    figure(election, "portrait", record.winnerSet),
    figure(election, "contributions", record.winnerSet),
    figure(election, "ejrPlus", record.winnerSet),
  ]);
  const header = (
    <PageHeader
      title="Who is served"
      lead="The first winner whom a voter likes counts the most, and each further one counts less. So the best set spreads the seats across the voters, in proportion to their numbers."
    >
      <div className="space-y-2">
        <p className="text-sm font-semibold">{RECORD_WORDS[state].members}</p>
        <FoldedNames names={linkedNames(election, record.winnerSet)} />
      </div>
    </PageHeader>
  );
  if (!portrait || !contributions || !fairness) {
    return (
      <>
        {header}
        <WorkingOnIt what="how these winners serve the voters" />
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
        <LikingChart summary={summary} sets={[{ label: "This set", figures: liking }]} />
        {liking.likeNoCandidate > 0 && (
          <p className="max-w-measure text-muted">
            Of those who like no winner, {formatCount(liking.likeNoCandidate)} liked no candidate who could win, so no
            set would have served them.
          </p>
        )}
      </Section>
      <Section
        title="What each winner adds"
        lead="A winner adds the most when many voters like them, and those voters have few other winners."
      >
        <RelianceChart
          title="The voters who like each winner"
          note={likingInWords(summary)}
          election={election}
          portrait={portrait}
          candidates={byWorth.map(({ candidate }) => candidate)}
        />
        <BarChart
          title="Quality (Q) that would be lost with their seat left empty"
          labelHeader="Winner"
          valueHeader="Q lost"
          bars={byWorth.map(({ candidate, adds }) => ({
            label: candidates[candidate].name,
            value: adds,
            text: formatNumber(adds),
          }))}
        />
      </Section>
      <Section
        title="Why not simply seat the highest totals?"
        lead={`That can hand every seat to the largest group. ${againstTopTotals(portrait)}${topTotalsTerms(election)}`}
      >
        {topTotals && (
          <>
            <SeatChanges election={election} winners={topTotals} />
            <p>
              <Link href={comparePath(election, record.winnerSet, topTotals)}>
                Compare these two sets, and see who would gain and lose
              </Link>
            </p>
          </>
        )}
      </Section>
      {fairness.applies && (
        <Section title="Is any group short-changed?" lead={GROUP_FAIRNESS_LEAD}>
          <GroupFairness election={election} result={fairness} subject="This set" />
        </Section>
      )}
    </div>
  );
}
