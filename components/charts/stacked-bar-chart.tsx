import type { ReactNode } from "react";
import { formatCount } from "@/components/ui/format.ts";
import { formatShares } from "@/components/ui/format-shares.ts";
import { Name } from "@/components/ui/names.tsx";
import { Table } from "@/components/ui/table.tsx";
import { CHART_COLOURS, ChartFrame, MIRRORED, percent, type ChartText, type LegendEntry } from "./chart-frame.tsx";

interface StackedRow {
  label: string;
  /** One count a series. */
  values: readonly number[];
}

type StackedBarChartProps = ChartText & {
  series: readonly LegendEntry[];
  rows: readonly StackedRow[];
  labelHeader: string;
  /** Draws the rows to one scale and labels them with counts, in place of shares of their own. */
  inCounts?: boolean;
};

/** On a phone, as a share of the bar. A part with no room for its figure goes without. */
const WIDTH_A_LETTER = 0.026;

/** Marks of direction take no room. */
const lettersIn = (text: string): number => text.replace(/\p{Cf}/gu, "").length;
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const shareOf = (row: StackedRow, value: number): number => value / (sum(row.values) || 1);

/** Each row is a whole, cut into shares. */
export function StackedBarChart({ series, rows, labelHeader, inCounts, ...frame }: StackedBarChartProps): ReactNode {
  const longest = Math.max(1, ...rows.map(({ values }) => sum(values)));
  const widthOf = (row: StackedRow, value: number): number => (inCounts ? value / longest : shareOf(row, value));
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
          cell: (row: StackedRow) => `${formatCount(row.values[index])} (${formatShares(row.values)[index]})`,
        })),
      ]}
    />
  );
  return (
    <ChartFrame {...frame} legend={series} table={table}>
      {rows.map((row, rowIndex) => (
        <div key={rowIndex} className="space-y-1 text-sm">
          {rows.length > 1 && <Name>{row.label}</Name>}
          <svg className={`h-8 w-full ${MIRRORED}`}>
            {row.values.map((value, index) => {
              const start = widthOf(row, sum(row.values.slice(0, index)));
              const share = widthOf(row, value);
              const text = inCounts ? formatCount(value) : formatShares(row.values)[index];
              return (
                <g key={index} className={CHART_COLOURS[series[index].colour]}>
                  <rect x={percent(start)} width={percent(share)} height="100%" fill="currentColor" />
                  {start > 0 && (
                    <line x1={percent(start)} x2={percent(start)} y2="100%" className="stroke-paper stroke-2" />
                  )}
                  {share >= WIDTH_A_LETTER * (lettersIn(text) + 1) && (
                    <text
                      x={percent(start + share / 2)}
                      y="50%"
                      dy="0.35em"
                      textAnchor="middle"
                      className={`fill-paper text-xs font-bold ${MIRRORED}`}
                    >
                      {text}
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
