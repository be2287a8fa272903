import type { ReactNode } from "react";
import { StackedBarChart } from "@/components/charts/stacked-bar-chart.tsx";
import { formatQGap, qFormatter } from "@/components/ui/format-q.ts";
import { formatCount, plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { EjrPlus, Representation, SetComparison } from "@/lib/analysis/index.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { FoldedNames } from "../../ui/folded-names.tsx";
import { GROUP_FAIRNESS_LEAD, GroupFairness } from "../../voters/group-fairness.tsx";
import { LikingChart } from "../../voters/liking-chart.tsx";
import { buildPath, linkedNames, setParameter } from "../../frame/links.ts";
import { type Side, SIDES } from "./set-chooser.tsx";

export interface ComparisonFigures {
  comparison: SetComparison;
  liking: Record<Side, Representation>;
  fairness: Record<Side, EjrPlus>;
}

interface ComparisonProps extends ComparisonFigures {
  election: ElectionView;
  known: ReadonlyMap<string, string>;
}

function headline({ better, isTie, ...sets }: SetComparison): string {
  if (better === null) return "These are the same set";
  const winner = `set ${better.toUpperCase()}`;
  if (isTie) return `They tie, and the lot favours ${winner}`;
  const gap = formatQGap(sets[better].q, sets[better === "a" ? "b" : "a"].q);
  return `Quality is higher with ${winner}, by ${gap === "0" ? "a hair" : gap}`;
}

export function Comparison({ election, known, comparison, liking, fairness }: ComparisonProps): ReactNode {
  const { better, shared, onlyA, onlyB, gain, same, lose } = comparison;
  const format = qFormatter([comparison.a.q, comparison.b.q]);
  const only = { a: onlyA, b: onlyB };
  if (better === null) return <Section title={headline(comparison)} lead="Choose a different set for A or for B." />;
  return (
    <>
      <Section title={headline(comparison)}>
        <div className="grid gap-3 sm:grid-cols-2">
          {SIDES.map(({ side, label }) => (
            <div key={side} className="card flex min-w-0 flex-col gap-3">
              <div>
                <h3>
                  {label} {better === side && <Tag tone="good">Ahead</Tag>}
                </h3>
                <p className="text-sm text-muted">
                  {known.get(setParameter(election, comparison[side].winners)) ?? "Your own choice of names"}
                </p>
              </div>
              <p>
                Quality (Q): <strong className="tabular-nums">{format(comparison[side].q)}</strong>
              </p>
              <div className="grow space-y-1.5">
                <p className="text-sm text-muted">Only in this set</p>
                <FoldedNames names={linkedNames(election, only[side])} />
              </div>
              <p className="text-sm">
                <Link href={buildPath(election, comparison[side].winners)}>
                  Try changes to set {side.toUpperCase()}
                </Link>
              </p>
            </div>
          ))}
        </div>
        {shared.length > 0 && (
          <div className="space-y-1.5">
            <p className="text-sm text-muted">In both sets</p>
            <FoldedNames names={linkedNames(election, shared)} />
          </div>
        )}
      </Section>

      <Section
        title="Who gains and who loses"
        lead={`If set B took the place of set A, ${plural(gain, "voter")} would gain and ${formatCount(lose)} would lose.`}
      >
        <div className="grid gap-x-12 gap-y-8 lg:grid-cols-2">
          <StackedBarChart
            title="Voters, going from set A to set B"
            note="A voter gains if their own share of Q rises. More can gain than lose while Q falls, since a voter’s first winner is worth more than a further one."
            labelHeader="Who"
            series={[
              { label: "Gain", colour: "teal" },
              { label: "No change", colour: "grey" },
              { label: "Lose", colour: "amber" },
            ]}
            rows={[{ label: "All voters", values: [gain, same, lose] }]}
          />
          <LikingChart
            summary={election.summary}
            sets={SIDES.map(({ side, label }) => ({ label, figures: liking[side] }))}
          />
        </div>
      </Section>

      {fairness.a.applies && (
        <Section title="Is any group short-changed?" lead={GROUP_FAIRNESS_LEAD}>
          {SIDES.map(({ side, label }) => (
            <GroupFairness key={side} election={election} result={fairness[side]} subject={label} />
          ))}
        </Section>
      )}
    </>
  );
}
