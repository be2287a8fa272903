import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { formatCount, formatPercent, plural } from "@/components/ui/format.ts";
import { Name } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { Table } from "@/components/ui/table.tsx";
import { thinlyScored } from "@/lib/ballots/summary.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

/** What the rule for blanks means for these ballots. */
export function Blanks({ election: { manifest, summary } }: { election: ElectionView }): ReactNode {
  if (summary.perCandidate.every(({ scoredBy }) => scoredBy === summary.voters)) return "These ballots have no blanks.";
  const thin = manifest.blank === "average" ? thinlyScored(summary) : [];
  if (thin.length === 0) return null;
  return (
    <Notice tone="warn" title={`Under half of the voters scored ${plural(thin.length, "candidate")}`} className="mt-3">
      <p>For them, the few who gave a score speak for everyone.</p>
      <Details summary="Show who" open={thin.length <= 5}>
        <Table
          caption="Candidates whom under half of the voters scored"
          rows={thin.map((index) => ({ name: summary.candidates[index], ...summary.perCandidate[index] }))}
          columns={[
            { header: "Candidate", rowHeader: true, cell: ({ name }) => <Name>{name}</Name> },
            {
              header: "Scored by",
              numeric: true,
              cell: ({ scoredBy }) => `${formatCount(scoredBy)} (${formatPercent(scoredBy / summary.voters)})`,
            },
          ]}
        />
      </Details>
    </Notice>
  );
}
