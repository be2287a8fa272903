import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { formatCount, formatPercent } from "@/components/ui/format.ts";
import { Name } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { Table } from "@/components/ui/table.tsx";
import { thinlyScored } from "@/lib/ballots/summary.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";

/** What the rule for blanks means for these ballots. */
export function Blanks({ election: { manifest, summary } }: { election: ElectionView }): ReactNode {
  if (summary.perCandidate.every(({ scoredBy }) => scoredBy === summary.voters)) return t("rulesPage.blanks.none");
  const thin = manifest.blank === "average" ? thinlyScored(summary) : [];
  if (thin.length === 0) return null;
  return (
    <Notice tone="warn" title={t("rulesPage.blanks.thin", { count: thin.length })} className="mt-3">
      <p>{t("rulesPage.blanks.few")}</p>
      <Details summary={t("rulesPage.blanks.show")} open={thin.length <= 5}>
        <Table
          caption={t("rulesPage.blanks.caption")}
          rows={thin.map((index) => ({ name: summary.candidates[index], ...summary.perCandidate[index] }))}
          columns={[
            { header: t("rulesPage.blanks.candidateColumn"), rowHeader: true, cell: ({ name }) => <Name>{name}</Name> },
            {
              header: t("rulesPage.blanks.scoredByColumn"),
              numeric: true,
              cell: ({ scoredBy }) => `${formatCount(scoredBy)} (${formatPercent(scoredBy / summary.voters)})`,
            },
          ]}
        />
      </Details>
    </Notice>
  );
}
