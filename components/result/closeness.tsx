import type { ReactNode } from "react";
import { comparePath } from "@/components/frame/links.ts";
import { SeatChanges } from "@/components/propose/seat-changes.tsx";
import { formatCount, formatPercent, plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { Margins } from "@/lib/analysis/margins/margins.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";

interface ClosenessProps {
  election: CountView;
  margins: Omit<Margins, "upset">;
}

/** For a commission that wonders whether to recount, this belongs beside the winners. */
export function ThinMargin({ election, margins: { isThin, ballotsToChange } }: ClosenessProps): ReactNode {
  if (!isThin || !ballotsToChange) return null;
  return (
    <Notice tone="warn" title="This result is very close" className="text-sm">
      <p>
        Changing {formatCount(ballotsToChange.enough)} of the {plural(election.summary.voters, "ballot")} could change a
        seat, so a small slip in recording them would matter. <a href="#how-close">See how close it was</a>.
      </p>
    </Notice>
  );
}

export function Closeness({ election, margins }: ClosenessProps): ReactNode {
  const { runnerUp, ballotsToChange, holdsAverages } = margins;
  if (!runnerUp || !ballotsToChange) return null;
  const { atLeast, enough } = ballotsToChange;
  const { voters } = election.summary;
  const floor =
    atLeast === enough
      ? enough > 1 && "It is proved that fewer could not."
      : atLeast > 1
        ? `It is proved that fewer than ${formatCount(atLeast)} could not.`
        : "Fewer have not been ruled out.";
  return (
    <Section
      id="how-close"
      title="How close it was"
      lead={
        <>
          Changing <strong className="text-ink">{plural(enough, "ballot")}</strong>
          {enough <= voters && ` (${formatPercent(enough / voters, 1)})`} could have changed a seat. {floor}
        </>
      }
    >
      <div className="space-y-2">
        <h3 className="text-base">The next best set{runnerUp.status === "optimal" ? "" : " that was found"}</h3>
        <SeatChanges election={election} winners={runnerUp.winners} />
        {election.slug && (
          <p className="text-sm">
            <Link href={comparePath(election, election.record.winnerSet, runnerUp.winners)}>
              See who would gain and lose by it
            </Link>
          </p>
        )}
      </div>
      {holdsAverages && (
        <p className="max-w-measure text-sm text-muted">
          Blanks count as averages here. These figures hold the averages as they are, though other ballots would move
          them.
        </p>
      )}
    </Section>
  );
}
