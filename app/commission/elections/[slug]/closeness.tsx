import type { ReactNode } from "react";
import { formatCount } from "@/components/ui/format.ts";
import { Name } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { counted } from "@/lib/ballots/wording.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { marginsOf } from "@/lib/elections/views/margins.ts";

/** Tells a commission whether a recount could matter. */
export async function Closeness({ election }: { election: ElectionView }): Promise<ReactNode> {
  const margins = await marginsOf(election);
  if (!margins?.ballotsToChange) return null;
  const { ballotsToChange, supportersNeeded, isThin, holdsAverages } = margins;
  const { atLeast, enough } = ballotsToChange;
  const [closest] = supportersNeeded;
  return (
    <Notice
      tone={isThin ? "warn" : "neutral"}
      title={isThin ? "This result is very close: consider a recount" : "How close it was"}
      className="mt-8 max-w-3xl"
    >
      <p>
        Changing {formatCount(enough)} of the {counted(election.summary.voters, "ballot")} could change the winners.{" "}
        {atLeast > 1 && `Changing or adding fewer than ${formatCount(atLeast)} cannot. `}
        {closest && (
          <>
            <Name>{election.candidates[closest.candidate].name}</Name> came closest, and would have won a seat with{" "}
            {counted(closest.atMost, "more supporter")}.
          </>
        )}
        {holdsAverages && " These figures take the candidates’ averages as they are."}
      </p>
      {isThin && (
        <p>
          Check for ballots that were missed, typed in wrongly or entered twice. If you find any, void the election and
          count it again.
        </p>
      )}
    </Notice>
  );
}
