import type { ReactNode } from "react";
import { likingInWords } from "@/components/candidates/support.ts";
import { StackedBarChart } from "@/components/charts/stacked-bar-chart.tsx";
import type { Representation } from "@/lib/analysis/index.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";

interface LikingChartProps {
  summary: BallotSummary;
  sets: readonly { label: string; figures: Representation }[];
}

/** Voters by how many of a set's winners they like. */
export function LikingChart({ summary, sets }: LikingChartProps): ReactNode {
  return (
    <StackedBarChart
      title="Voters, by how many winners they like"
      note={likingInWords(summary)}
      labelHeader="Set"
      series={[
        { label: "Nobody", colour: "grey" },
        { label: "One", colour: "blue" },
        { label: "Several", colour: "teal" },
      ]}
      rows={sets.map(({ label, figures: { none, one, several } }) => ({ label, values: [none, one, several] }))}
    />
  );
}
