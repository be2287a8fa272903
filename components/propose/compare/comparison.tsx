import type { ReactNode } from "react";
import { StackedBarChart } from "@/components/charts/stacked-bar-chart.tsx";
import { formatQGap, qFormatter } from "@/components/ui/format-q.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { EjrPlus, Representation, SetComparison } from "@/lib/analysis/index.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";
import { FoldedNames } from "../../ui/folded-names.tsx";
import { GroupFairness } from "../../voters/group-fairness.tsx";
import { LikingChart } from "../../voters/liking-chart.tsx";
import { buildPath, linkedNames, setParameter } from "../../frame/links.ts";
import { type Side, sideLabel, SIDES } from "./set-chooser.tsx";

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
  if (better === null) return t("compare.same");
  const letter = better.toUpperCase();
  if (isTie) return t("compare.tie", { letter });
  const gap = formatQGap(sets[better].q, sets[better === "a" ? "b" : "a"].q);
  return t(gap === "0" ? "compare.barelyHigher" : "compare.higher", { letter, gap });
}

export function Comparison({ election, known, comparison, liking, fairness }: ComparisonProps): ReactNode {
  const { better, shared, onlyA, onlyB, gain, same, lose } = comparison;
  const format = qFormatter([comparison.a.q, comparison.b.q]);
  const only = { a: onlyA, b: onlyB };
  if (better === null) return <Section title={headline(comparison)} lead={t("compare.chooseAnother")} />;
  return (
    <>
      <Section title={headline(comparison)}>
        <div className="grid gap-3 sm:grid-cols-2">
          {SIDES.map((side) => (
            <div key={side} className="card flex min-w-0 flex-col gap-3">
              <div>
                <h3>
                  {sideLabel(side)} {better === side && <Tag tone="good">{t("compare.aheadTag")}</Tag>}
                </h3>
                <p className="text-sm text-muted">
                  {known.get(setParameter(election, comparison[side].winners)) ?? t("compare.ownChoice")}
                </p>
              </div>
              <p>
                {rich("compare.quality", { q: <strong className="tabular-nums">{format(comparison[side].q)}</strong> })}
              </p>
              <div className="grow space-y-1.5">
                <p className="text-sm text-muted">{t("compare.onlyHere")}</p>
                <FoldedNames names={linkedNames(election, only[side])} />
              </div>
              <p className="text-sm">
                <Link href={buildPath(election, comparison[side].winners)}>
                  {t("compare.tryChanges", { letter: side.toUpperCase() })}
                </Link>
              </p>
            </div>
          ))}
        </div>
        {shared.length > 0 && (
          <div className="space-y-1.5">
            <p className="text-sm text-muted">{t("compare.inBoth")}</p>
            <FoldedNames names={linkedNames(election, shared)} />
          </div>
        )}
      </Section>

      <Section title={t("compare.voters.title")} lead={t("compare.voters.lead", { gain, lose })}>
        <div className="grid gap-x-12 gap-y-8 lg:grid-cols-2">
          <StackedBarChart
            title={t("compare.voters.chartTitle")}
            note={t("compare.voters.note")}
            labelHeader={t("compare.voters.whoColumn")}
            series={[
              { label: t("compare.voters.whoGain"), colour: "teal" },
              { label: t("compare.voters.unchanged"), colour: "grey" },
              { label: t("compare.voters.whoLose"), colour: "amber" },
            ]}
            rows={[{ label: t("compare.voters.all"), values: [gain, same, lose] }]}
          />
          <LikingChart
            summary={election.summary}
            sets={SIDES.map((side) => ({ label: sideLabel(side), figures: liking[side] }))}
          />
        </div>
      </Section>

      {fairness.a.applies && (
        <Section title={t("compare.fairnessTitle")} lead={t("voters.fairness.lead")}>
          {SIDES.map((side) => (
            <GroupFairness key={side} election={election} result={fairness[side]} subject={sideLabel(side)} />
          ))}
        </Section>
      )}
    </>
  );
}
