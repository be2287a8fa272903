import type { ReactNode } from "react";
import { type Bar, BarChart } from "@/components/charts/bar-chart.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { formatShares } from "@/components/ui/format-shares.ts";
import { scoreTexts } from "@/lib/ballots/scale.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import { t } from "@/lib/language/translate.ts";
import { withMinusSign } from "@/lib/language/formats.ts";

const MOST_BARS = 11;

/** Voters by score, highest first. A fine scale is cut into bands. */
function bandsOf({ scale, perCandidate, isApproval }: BallotSummary, candidate: number): Bar[] {
  const { histogram } = perCandidate[candidate];
  if (isApproval) {
    return [
      { label: t("candidate.chart.approved"), value: histogram[scale.steps] },
      { label: t("candidate.chart.didNotApprove"), value: histogram[0], colour: "grey" },
    ];
  }
  const scores = scoreTexts(scale).map(withMinusSign);
  const width = Math.ceil(scores.length / MOST_BARS);
  return Array.from({ length: Math.ceil(scores.length / width) }, (_, band) => {
    const [low, high] = [band * width, Math.min(scale.steps, (band + 1) * width - 1)];
    return {
      label: low === high ? scores[low] : t("candidate.chart.scoreBand", { low: scores[low], high: scores[high] }),
      value: histogram.slice(low, high + 1).reduce((total, voters) => total + voters, 0),
    };
  }).reverse();
}

export function ScoreChart({ summary, candidate }: { summary: BallotSummary; candidate: number }): ReactNode {
  const { voters, isApproval, perCandidate } = summary;
  const blanks = voters - perCandidate[candidate].scoredBy;
  const bars = bandsOf(summary, candidate);
  if (blanks > 0) bars.push({ label: t("candidate.chart.blank"), value: blanks, colour: "grey" });
  const percents = formatShares(bars.map(({ value }) => value));
  return (
    <BarChart
      title={isApproval ? t("candidate.chart.approvalTitle") : t("candidate.chart.scoreTitle")}
      labelHeader={isApproval ? t("candidate.chart.ballotColumn") : t("candidate.chart.scoreColumn")}
      valueHeader={t("candidate.chart.votersColumn")}
      bars={bars.map((bar, at) => ({ ...bar, text: `${formatCount(bar.value)} (${percents[at]})` }))}
    />
  );
}
