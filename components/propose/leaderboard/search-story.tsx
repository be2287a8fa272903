import type { ReactNode } from "react";
import { StepChart, type StepSeries } from "@/components/charts/step-chart.tsx";
import { qFormatter } from "@/components/ui/format-q.ts";
import { formatTime, zoneName } from "@/components/ui/format-time.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Table } from "@/components/ui/table.tsx";
import { boundHistory } from "@/lib/elections/views/bound-history.ts";
import { recordHistory } from "@/lib/elections/views/leaderboard.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { prospectOf } from "@/lib/elections/views/prospect.ts";
import { thinOut, timeAxis } from "./record-timeline.ts";

const MOST_POINTS = 20;

interface Point {
  x: number;
  y: number;
  q: string;
  line: string;
}

const pointOf = (at: string, q: string, line: string): Point => ({ x: Date.parse(at), y: Number(q), q, line });

export async function SearchStory({ election }: { election: ElectionView }): Promise<ReactNode> {
  // The solver's own ceiling is out of date once the searches for each loser have ruled out the rest.
  const hasCeiling = (await prospectOf(election)).verdict !== "ruled-out";
  const [allRecords, allBounds] = await Promise.all([
    recordHistory(election),
    hasCeiling ? boundHistory(election) : [],
  ]);
  const records = thinOut(allRecords, MOST_POINTS).map(({ submittedAt, q }) => pointOf(submittedAt, q, "Record"));
  const bounds = thinOut(allBounds, MOST_POINTS).map(({ at, upperBound }) => pointOf(at, upperBound, "Ceiling"));
  const changes = [...records, ...bounds].sort((a, b) => a.x - b.x);
  const { timeZone, now, deadline, voided } = election;
  const start = Math.max(records[0].x, bounds[0]?.x ?? 0);
  const later = [...records.slice(1), ...bounds.slice(1)].map(({ x }) => x);
  const { ticks, style } = timeAxis(
    start,
    later,
    Math.min(Date.parse(voided?.at ?? now), Date.parse(election.closedEarlyAt ?? deadline)),
  );
  const showQ = qFormatter(records.map(({ q }) => q));
  const ceiling: StepSeries = {
    label: "Ceiling that no set can pass",
    colour: "amber",
    shape: "dashed",
    points: bounds,
  };
  const room = hasCeiling
    ? "The solver lowers the ceiling as it rules sets out."
    : "Every rival of the record is ruled out, so there is no room for a better set.";

  return (
    <Section
      title="The search for the best set"
      lead={`Quality measures how well a set represents all the voters. Each better set raises the record. ${room}`}
    >
      <StepChart
        title="Quality (Q) of the best set so far"
        note={`From ${formatTime(start, timeZone, "date")}${later.length > 0 ? " to the latest change" : ""}, in ${zoneName(timeZone)}. The scale is cut to fit.`}
        band={hasCeiling ? "Room for a better set" : undefined}
        series={[
          ...(hasCeiling ? [ceiling] : []),
          { label: "Record", colour: "teal", shape: "line", dots: true, points: records },
        ]}
        xTicks={ticks.map((x) => ({ x, label: formatTime(x, timeZone, style) }))}
        table={
          <Table
            caption="Changes of the record and the ceiling"
            rows={changes}
            columns={[
              { header: "When", rowHeader: true, cell: ({ x }) => formatTime(x, timeZone, "short") },
              { header: "What", cell: ({ line }) => line },
              { header: "Q", numeric: true, cell: ({ q }) => showQ(q) },
            ]}
          />
        }
      />
    </Section>
  );
}
