import type { ReactNode } from "react";
import { formatPercent } from "@/components/ui/format.ts";
import { NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { EjrPlus } from "@/lib/analysis/index.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { linkedNames } from "../frame/links.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";

interface GroupFairnessProps {
  election: ElectionView;
  result: EjrPlus;
  /** Names the set, where there are two. */
  subject?: string;
}

export function GroupFairness({ election, result, subject }: GroupFairnessProps): ReactNode {
  if (!result.applies) return null;
  const verdict = t(result.satisfied ? "voters.fairness.satisfied" : "voters.fairness.failed");
  const title = subject ? `${subject}: ${verdict}` : verdict;
  if (result.satisfied) return <Notice tone="good" title={title} />;
  const { candidate, voters, deservedSeats, votersNeeded } = result.group;
  return (
    <Notice tone="warn" title={title}>
      <p>
        {rich("voters.fairness.group", {
          voters,
          share: formatPercent(voters / election.manifest.voters),
          name: <NameList layout="inline" names={linkedNames(election, [candidate])} />,
        })}{" "}
        {t("voters.fairness.deserves", { needed: votersNeeded, seats: deservedSeats, winners: deservedSeats - 1 })}
      </p>
    </Notice>
  );
}
