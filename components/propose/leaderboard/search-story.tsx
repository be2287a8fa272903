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
import { t } from "@/lib/language/translate.ts";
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
  const records = thinOut(allRecords, MOST_POINTS).map(({ submittedAt, q }) =>
    pointOf(submittedAt, q, t("leaderboard.search.record")),
  );
  const bounds = thinOut(allBounds, MOST_POINTS).map(({ at, upperBound }) =>
    pointOf(at, upperBound, t("leaderboard.search.ceiling")),
  );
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
    label: t("leaderboard.search.ceilingLine"),
    colour: "amber",
    shape: "dashed",
    points: bounds,
  };
  const room = hasCeiling ? t("leaderboard.search.lowersCeiling") : t("leaderboard.search.noRoom");

  return (
    <Section title={t("leaderboard.search.title")} lead={`${t("leaderboard.search.lead")} ${room}`}>
      <StepChart
        title={t("leaderboard.search.chartTitle")}
        note={t(later.length > 0 ? "leaderboard.search.noteToLatest" : "leaderboard.search.note", {
          date: formatTime(start, timeZone, "date"),
          zone: zoneName(timeZone),
        })}
        band={hasCeiling ? t("leaderboard.search.room") : undefined}
        series={[
          ...(hasCeiling ? [ceiling] : []),
          { label: t("leaderboard.search.record"), colour: "teal", shape: "line", dots: true, points: records },
        ]}
        xTicks={ticks.map((x) => ({ x, label: formatTime(x, timeZone, style) }))}
        table={
          <Table
            caption={t("leaderboard.search.caption")}
            rows={changes}
            columns={[
              {
                header: t("leaderboard.search.whenColumn"),
                rowHeader: true,
                cell: ({ x }) => formatTime(x, timeZone, "short"),
              },
              { header: t("leaderboard.search.whatColumn"), cell: ({ line }) => line },
              { header: "Q", numeric: true, cell: ({ q }) => showQ(q) },
            ]}
          />
        }
      />
    </Section>
  );
}
