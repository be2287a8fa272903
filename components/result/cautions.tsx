import type { ReactNode } from "react";
import { plural } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { thinlyScored } from "@/lib/ballots/summary.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { RelaxedQuotas } from "./relaxed-quotas.tsx";

export function Cautions({
  election: { slug, manifest, summary, record, relaxation },
}: {
  election: ElectionView;
}): ReactNode {
  const thin = manifest.blank === "average" ? thinlyScored(summary) : [];
  const thinWinners = record.winnerSet.filter((winner) => thin.includes(winner)).length;
  return (
    <>
      {thinWinners > 0 && (
        <Notice tone="warn" className="text-sm">
          <p>
            Under half of the voters scored {plural(thinWinners, "candidate")} in this set. By{" "}
            <Link href={`/e/${slug}/rules`}>this election’s rules</Link> a blank counts as the candidate’s average, so
            those few voters speak for everyone.
          </p>
        </Notice>
      )}
      {relaxation && (
        <Notice tone="warn">
          <RelaxedQuotas relaxation={relaxation} />
        </Notice>
      )}
      {manifest.replaces && (
        <Notice className="text-sm">
          <p>
            This election replaces <Link href={`/e/${manifest.replaces}`}>an earlier one, which is void</Link>.
          </p>
        </Notice>
      )}
    </>
  );
}
