import { scaleLinear } from "d3-scale";
import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/format.ts";
import { BAND_OPACITY, CHART_COLOURS, ChartFrame, percent, type ChartText, type LegendEntry } from "./chart-frame.tsx";

export interface StepSeries extends LegendEntry {
  /** In order of x. Each value holds until the next, and the last to the chart's end. */
  points: readonly { x: number; y: number }[];
  /** Marks every point with a dot. */
  dots?: boolean;
}

type StepChartProps = ChartText & {
  series: readonly StepSeries[];
  /** Labels under the axis, in order. The first and the last are its ends; three fit a phone. */
  xTicks: readonly { x: number; label: string }[];
  /** Shades the room between the first two series, under this name. */
  band?: string;
  table: ReactNode;
};

const Y_TICKS = 4;

function yDomain(values: readonly number[]): [number, number] {
  const low = Math.min(...values);
  const high = Math.max(...values);
  const margin = Math.max((high - low) * 0.08, Math.abs(high) * 1e-9) + (high === low ? Math.abs(high) * 0.01 || 1 : 0);
  return [low - margin, high + margin];
}

/** Lines stretch to any width while the text keeps its size, so the chart reads on a phone too. */
export function StepChart({ series, xTicks, band, ...frame }: StepChartProps): ReactNode {
  const x = scaleLinear([xTicks[0].x, xTicks[xTicks.length - 1].x], [0, 1]).clamp(true);
  const y = scaleLinear(yDomain(series.flatMap(({ points }) => points.map((point) => point.y))), [1, 0]).nice(Y_TICKS);
  const ticks = y.ticks(Y_TICKS);
  const decimals = Math.max(0, Math.ceil(-Math.log10(ticks[1] - ticks[0]) - 0.01));
  const labels = ticks.map((tick) => formatNumber(tick, decimals));

  const corners = series.map(({ points }) =>
    points.flatMap((point, index) =>
      [x(point.x), x(points[index + 1]?.x ?? Infinity)].map((at) => `${at.toFixed(4)},${y(point.y).toFixed(4)}`),
    ),
  );
  const legend: LegendEntry[] = band
    ? [...series, { label: band, colour: series[0].colour, shape: "band" }]
    : [...series];

  return (
    <ChartFrame {...frame} legend={legend}>
      <div dir="ltr" className="flex gap-2 pt-3 pb-7 text-xs text-muted tabular-nums">
        <span className="invisible">{labels.reduce((a, b) => (b.length > a.length ? b : a))}</span>
        <svg className="h-48 min-w-0 grow overflow-visible sm:h-60">
          {ticks.map((tick, index) => (
            <g key={tick}>
              <line x2="100%" y1={percent(y(tick))} y2={percent(y(tick))} className="stroke-line" />
              <text x="-8" y={percent(y(tick))} dy="0.35em" textAnchor="end" fill="currentColor">
                {labels[index]}
              </text>
            </g>
          ))}
          {xTicks.map((tick, index) => (
            <text
              key={index}
              x={percent(x(tick.x))}
              y="100%"
              dy="1.7em"
              textAnchor={index === 0 ? "start" : index === xTicks.length - 1 ? "end" : "middle"}
              fill="currentColor"
            >
              {tick.label}
            </text>
          ))}
          {series.map((line, index) => (
            <g key={index} className={CHART_COLOURS[line.colour]}>
              <svg viewBox="0 0 1 1" preserveAspectRatio="none" className="overflow-visible">
                {band && index === 0 && (
                  <polygon
                    points={[...corners[0], ...corners[1].toReversed()].join(" ")}
                    fill="currentColor"
                    opacity={BAND_OPACITY}
                  />
                )}
                <polyline
                  points={corners[index].join(" ")}
                  fill="none"
                  stroke="currentColor"
                  strokeWidth="2.5"
                  strokeDasharray={line.shape === "dashed" ? "7 5" : undefined}
                  vectorEffect="non-scaling-stroke"
                />
              </svg>
              {line.dots &&
                line.points.map((point, pointIndex) => (
                  <circle
                    key={pointIndex}
                    cx={percent(x(point.x))}
                    cy={percent(y(point.y))}
                    r="4.5"
                    fill="currentColor"
                    className="stroke-paper"
                  />
                ))}
            </g>
          ))}
        </svg>
      </div>
    </ChartFrame>
  );
}
