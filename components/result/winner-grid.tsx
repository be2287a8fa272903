import type { ReactNode } from "react";
import { supportFor } from "@/components/candidates/support.ts";
import { Meter } from "@/components/charts/meter.tsx";
import { candidatePath } from "@/components/frame/links.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import type { WinnerSet } from "@/lib/quality/rules.ts";

/** Any set, with the voters who like each member. It reads no ballots. */
export function WinnerGrid({ election, winners }: { election: ElectionView; winners: WinnerSet }): ReactNode {
  return (
    <ul aria-label={t("result.picture.listLabel")} className="divide-y rounded-lg border bg-surface px-3 sm:px-4">
      {winners.map((candidate) => {
        const [share, support] = supportFor(election.summary, candidate);
        return (
          <li
            key={candidate}
            className="grid items-center gap-x-6 gap-y-1.5 py-2.5 sm:grid-cols-[minmax(0,1fr)_15.5rem]"
          >
            <div className="leading-snug font-bold">
              <Link href={candidatePath(election, candidate)} className="text-ink decoration-edge/60">
                <Name>{election.candidates[candidate].name}</Name>
              </Link>
            </div>
            <div className="text-xs text-muted">
              <Meter share={share} />
              {support}
              {election.rules.require.includes(candidate) && `. ${t("result.picture.seatedInAdvance")}`}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
