import type { ReactNode } from "react";
import { Meter } from "@/components/charts/meter.tsx";
import { formatNumber, formatPercent } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import type { ElectionView } from "@/lib/elections/views.ts";
import type { WinnerSet } from "@/lib/quality/rules.ts";

/** Past this many seats the names are set smaller, so that the whole set stays in view. */
const FEW_SEATS = 8;

export function supportFor(
  { perCandidate, scale, voters, isApproval }: BallotSummary,
  candidate: number,
): [number, string] {
  const { scoredBy, total } = perCandidate[candidate];
  if (scoredBy === 0) return [0, "Scored by nobody"];
  const share = total / scoredBy / scale.steps;
  if (isApproval) return [share, `Approved by ${formatPercent(share)}`];
  const average = Number(scale.min) + share * (Number(scale.max) - Number(scale.min));
  const among = scoredBy < voters ? `, from ${formatPercent(scoredBy / voters)} of voters` : "";
  const range = scale.min === "0" ? `out of ${scale.max}` : `on a scale of ${scale.min} to ${scale.max}`;
  return [share, `Average ${formatNumber(average, 1)} ${range}${among}`];
}

export function WinnerGrid({ election, winners }: { election: ElectionView; winners: WinnerSet }): ReactNode {
  const isFew = winners.length <= FEW_SEATS;
  return (
    <ul aria-label="Winner set" className={`grid gap-1.5 sm:grid-cols-2 sm:gap-2.5 ${isFew ? "" : "text-sm"}`}>
      {winners.map((candidate) => {
        const { id, name } = election.candidates[candidate];
        const [share, support] = supportFor(election.summary, candidate);
        return (
          <li
            key={id}
            className={`flex min-w-0 flex-col rounded-lg border bg-surface px-3 py-2 ${isFew ? "sm:p-4" : "sm:py-3"}`}
          >
            <div className={`grow leading-snug font-bold ${isFew ? "text-lg sm:text-xl" : ""}`}>
              <Link href={`/e/${election.slug}/candidates/${id}`} className="text-ink decoration-edge">
                <Name>{name}</Name>
              </Link>
            </div>
            <Meter share={share} className="mt-2 mb-1 sm:mt-3 sm:mb-1.5" />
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
