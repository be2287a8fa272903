import type { ReactNode } from "react";
import { percent } from "@/components/charts/chart-frame.tsx";
import { formatNumber, formatPercent } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import type { ElectionView } from "@/lib/elections/views.ts";
import type { WinnerSet } from "@/lib/quality/rules.ts";

/** Past this many seats the names are set smaller, so that the whole set stays in view. */
const FEW_SEATS = 8;

function supportFor({ perCandidate, scale, voters, isApproval }: BallotSummary, candidate: number): [number, string] {
  const { scoredBy, total } = perCandidate[candidate];
  if (scoredBy === 0) return [0, "Scored by nobody"];
  const share = total / scoredBy / scale.steps;
  if (isApproval) return [share, `Approved by ${formatPercent(share)}`];
  const average = Number(scale.min) + share * (Number(scale.max) - Number(scale.min));
  const among = scoredBy < voters ? `, from ${formatPercent(scoredBy / voters)} of voters` : "";
  return [share, `Average ${formatNumber(average, 1)} out of ${scale.max}${among}`];
}

export function WinnerGrid({ election, winners }: { election: ElectionView; winners: WinnerSet }): ReactNode {
  const isFew = winners.length <= FEW_SEATS;
  return (
    <ul aria-label="Winner set" className={`grid gap-2.5 sm:grid-cols-2 ${isFew ? "sm:gap-3" : "text-sm"}`}>
      {winners.map((candidate) => {
        const { id, name } = election.candidates[candidate];
        const [share, support] = supportFor(election.summary, candidate);
        return (
          <li key={id} className={`flex min-w-0 flex-col rounded-lg border bg-surface ${isFew ? "p-3 sm:p-4" : "p-3"}`}>
            <div className={`grow leading-snug font-bold ${isFew ? "text-lg sm:text-xl" : ""}`}>
              <Link href={`/e/${election.slug}/candidates/${id}`} className="text-ink decoration-edge">
                <Name>{name}</Name>
              </Link>
            </div>
            <svg className="mt-3 mb-1.5 h-1.5 w-full rounded-full bg-sunken" aria-hidden="true">
              <rect width={percent(share)} height="100%" className="fill-chart-1" />
            </svg>
            <p className="text-xs text-muted">
              {support}
              {election.rules.require.includes(candidate) && ". Seated in advance by the rules"}
            </p>
          </li>
        );
      })}
    </ul>
  );
}
