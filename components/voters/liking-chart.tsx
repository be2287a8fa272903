import type { ReactNode } from "react";
import { likingInWords } from "@/components/candidates/support.ts";
import { StackedBarChart } from "@/components/charts/stacked-bar-chart.tsx";
import type { Representation } from "@/lib/analysis/index.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import { t } from "@/lib/language/translate.ts";

interface LikingChartProps {
  summary: BallotSummary;
  sets: readonly { label: string; figures: Representation }[];
}

/** Voters by how many of a set's winners they like. */
export function LikingChart({ summary, sets }: LikingChartProps): ReactNode {
  return (
    <StackedBarChart
      title={t("voters.liking.title")}
      note={likingInWords(summary)}
      labelHeader={t("voters.liking.setColumn")}
      series={[
        { label: t("voters.liking.likesNobody"), colour: "grey" },
        { label: t("voters.liking.likesOne"), colour: "blue" },
        { label: t("voters.liking.likesSeveral"), colour: "teal" },
      ]}
      rows={sets.map(({ label, figures: { none, one, several } }) => ({ label, values: [none, one, several] }))}
    />
  );
}
