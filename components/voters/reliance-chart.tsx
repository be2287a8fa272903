import type { ReactNode } from "react";
import type { ChartText } from "@/components/charts/chart-frame.tsx";
import { StackedBarChart } from "@/components/charts/stacked-bar-chart.tsx";
import { likedBy } from "@/lib/analysis/electorate/liking.ts";
import type { Portrait } from "@/lib/analysis/index.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { t } from "@/lib/language/translate.ts";

interface RelianceChartProps extends ChartText {
  election: CountView;
  portrait: Pick<Portrait, "reliance">;
  candidates: readonly number[];
}

/** The voters who like each candidate, by whether they like another winner too. */
export function RelianceChart({ election, portrait, candidates, ...text }: RelianceChartProps): ReactNode {
  return (
    <StackedBarChart
      {...text}
      inCounts
      labelHeader={t("voters.candidateLabel")}
      series={[
        { label: t("voters.reliance.votersWithNoOther"), colour: "teal" },
        { label: t("voters.reliance.votersWithAnother"), colour: "grey" },
      ]}
      rows={candidates.map((candidate) => ({
        label: election.candidates[candidate].name,
        values: [portrait.reliance[candidate], likedBy(election.summary, candidate) - portrait.reliance[candidate]],
      }))}
    />
  );
}
