import type { ReactNode } from "react";
import { formatCount, formatPercent } from "@/components/ui/format.ts";
import { Name } from "@/components/ui/names.tsx";
import { Table } from "@/components/ui/table.tsx";
import { CHART_COLOURS, ChartFrame, percent, type ChartText, type LegendEntry } from "./chart-frame.tsx";

export interface StackedRow {
  label: string;
  /** One count a series. */
  values: readonly number[];
}

type StackedBarChartProps = ChartText & {
  series: readonly LegendEntry[];
  rows: readonly StackedRow[];
  labelHeader: string;
};

/** A narrower part has no room for its figure on a phone. */
const LABELLED_SHARE = 0.11;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const shareOf = (row: StackedRow, value: number): number => value / (sum(row.values) || 1);

/** Each row is a whole, cut into shares. */
export function StackedBarChart({ series, rows, labelHeader, ...frame }: StackedBarChartProps): ReactNode {
  const table = (
    <Table
      caption={frame.title}
      rows={rows}
      stack
      columns={[
        { header: labelHeader, rowHeader: true, cell: (row) => <Name>{row.label}</Name> },
        ...series.map(({ label }, index) => ({
          header: label,
          numeric: true,
          cell: (row: StackedRow) =>
            `${formatCount(row.values[index])} (${formatPercent(shareOf(row, row.values[index]))})`,
        })),
      ]}
    />
  );
  return (
    <ChartFrame {...frame} legend={series} table={table}>
      {rows.map((row, rowIndex) => (
        <div key={rowIndex} className="space-y-1 text-sm">
          {rows.length > 1 && <Name>{row.label}</Name>}
          <svg className="h-9 w-full">
            {row.values.map((value, index) => {
              const start = shareOf(row, sum(row.values.slice(0, index)));
              const share = shareOf(row, value);
              return (
                <g key={index} className={CHART_COLOURS[series[index].colour]}>
                  <rect x={percent(start)} width={percent(share)} height="100%" fill="currentColor" />
                  {start > 0 && (
                    <line x1={percent(start)} x2={percent(start)} y2="100%" className="stroke-paper stroke-2" />
                  )}
                  {share >= LABELLED_SHARE && (
                    <text
                      x={percent(start + share / 2)}
                      y="50%"
                      dy="0.35em"
                      textAnchor="middle"
                      className="fill-paper text-xs font-bold"
                    >
                      {formatPercent(share)}
                    </text>
                  )}
                </g>
              );
            })}
          </svg>
        </div>
      ))}
    </ChartFrame>
  );
}
