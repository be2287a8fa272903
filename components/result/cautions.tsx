import type { ReactNode } from "react";
import { Link } from "@/components/ui/link.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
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
            {rich("result.cautions.thinlyScored", {
              count: thinWinners,
              link: (text) => <Link href={`/e/${slug}/rules`}>{text}</Link>,
            })}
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
            {rich("result.cautions.replaces", { link: (text) => <Link href={`/e/${manifest.replaces}`}>{text}</Link> })}
          </p>
        </Notice>
      )}
    </>
  );
}
