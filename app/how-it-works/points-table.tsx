import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/format.ts";
import { Table } from "@/components/ui/table.tsx";
import { t } from "@/lib/language/translate.ts";
import { type Choices, type Count, GROUPS } from "./village.ts";

/** The chosen set's Q, one group of voters at a time. */
export function PointsTable({
  choices,
  count: { divisors, pointsPerQ },
}: {
  choices: Choices;
  count: Count;
}): ReactNode {
  const rows = GROUPS.map(({ key, scores }, group) => {
    const favouriteFirst = choices.winners.map((winner) => scores[winner]).sort((a, b) => b - a);
    const each = favouriteFirst.reduce<number>((points, score, place) => points + score / divisors[place], 0);
    const terms = favouriteFirst.map((score, place) => (place === 0 ? score : `${score}/${divisors[place]}`));
    return {
      name: t(`howItWorks.example.groups.${key}.name`),
      working: terms.join(" + "),
      each,
      voters: choices.voters[group],
    };
  });
  const total = rows.reduce((points, { each, voters }) => points + each * voters, 0);
  return (
    <div className="space-y-3">
      <Table
        caption={t("howItWorks.example.pointsCaption")}
        showCaption
        rows={rows}
        columns={[
          { header: t("voters.votersColumn"), rowHeader: true, cell: ({ name, voters }) => `${name} (${voters})` },
          {
            header: t("howItWorks.example.eachColumn"),
            cell: ({ working, each }) => (
              <bdi dir="ltr">
                <span className="whitespace-nowrap">{working}</span>{" "}
                <span className="whitespace-nowrap">= {formatNumber(each, 2)}</span>
              </bdi>
            ),
          },
          {
            header: t("howItWorks.example.totalColumn"),
            numeric: true,
            cell: ({ each, voters }) => formatNumber(each * voters, 1),
          },
        ]}
      />
      <p className="text-sm text-muted">
        {t("howItWorks.example.points", { points: formatNumber(total, 1), divisor: pointsPerQ })}
      </p>
    </div>
  );
}
