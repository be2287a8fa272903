import type { ReactNode } from "react";
import { likingInWords } from "@/components/candidates/support.ts";
import { StackedBarChart, type StackedRow } from "@/components/charts/stacked-bar-chart.tsx";
import { roundShares } from "@/lib/analysis/electorate/shares.ts";
import type { Representation } from "@/lib/analysis/index.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";

interface LikingChartProps {
  title: string;
  summary: BallotSummary;
  sets: readonly { label: string; figures: Representation }[];
}

/** Those who like some winner, and the rest, in whole percentages that agree with this chart's. */
export function servedRow({ voters, none, one, several }: Representation): Omit<StackedRow, "label"> {
  const [nobody] = roundShares([none, one, several], 100);
  return { values: [voters - none, none], rounded: [100 - nobody, nobody] };
}

/** Voters by how many of a set's winners they like. */
export function LikingChart({ title, summary, sets }: LikingChartProps): ReactNode {
  return (
    <StackedBarChart
      title={title}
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
