import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/format.ts";
import { Table } from "@/components/ui/table.tsx";
import { type Choices, type Count, GROUPS } from "./village.ts";

/** The chosen set's Q, one group of voters at a time. */
export function PointsTable({
  choices,
  count: { divisors, pointsPerQ },
}: {
  choices: Choices;
  count: Count;
}): ReactNode {
  const rows = GROUPS.map(({ name, scores }, group) => {
    const favouriteFirst = choices.winners.map((winner) => scores[winner]).sort((a, b) => b - a);
    const each = favouriteFirst.reduce((points, score, place) => points + score / divisors[place], 0);
    const terms = favouriteFirst.map((score, place) => (place === 0 ? score : `${score}/${divisors[place]}`));
    return { name, working: terms.join(" + "), each, voters: choices.voters[group] };
  });
  const total = rows.reduce((points, { each, voters }) => points + each * voters, 0);
  return (
    <div className="space-y-3">
      <Table
        caption="Points for your set, favourite winner first"
        showCaption
        rows={rows}
        columns={[
          { header: "Voters", rowHeader: true, cell: ({ name, voters }) => `${name} (${voters})` },
          {
            header: "Points from each",
            cell: ({ working, each }) => (
              <>
                <span className="whitespace-nowrap">{working}</span>{" "}
                <span className="whitespace-nowrap">= {formatNumber(each, 2)}</span>
              </>
            ),
          },
          { header: "In all", numeric: true, cell: ({ each, voters }) => formatNumber(each * voters, 1) },
        ]}
      />
      <p className="text-sm text-muted">
        That makes {formatNumber(total, 1)} points. Q is the points divided by {pointsPerQ} (the top score times Δ), so
        that it does not depend on the ballot’s scale.
      </p>
    </div>
  );
}
