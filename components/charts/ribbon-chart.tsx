import type { CSSProperties, ReactNode } from "react";
import { CHART_COLOURS, MIRRORED, percent, type ChartColour } from "./chart-frame.tsx";

export interface Ribbon {
  /** Of the whole. They add up to 1. */
  readonly share: number;
  /** The share in words. */
  readonly label: string;
  readonly colour: ChartColour;
  /** The row's height against the others', in lines of text, on a phone and on a wider screen. */
  readonly lines: readonly [narrow: number, wide: number];
  readonly content: ReactNode;
}

export interface RibbonChartProps {
  /** Names the list of `rows`. */
  label: string;
  rows: readonly Ribbon[];
  /** A last row that is no part of the list. */
  rest?: Ribbon;
}

/** The column's part of the drawing's width. */
const COLUMN = 0.48;
const TINT = 0.18;

function runningShares(values: readonly number[]): number[] {
  const total = values.reduce((sum, value) => sum + value, 0);
  return values.reduce((edges, value, index) => [...edges, edges[index] + value / total], [0]);
}

function Drawing({ rows, screen }: { rows: readonly Ribbon[]; screen: 0 | 1 }): ReactNode {
  const left = runningShares(rows.map(({ share }) => share));
  const right = runningShares(rows.map(({ lines }) => lines[screen]));
  const allLines = rows.reduce((sum, { lines }) => sum + lines[screen], 0);
  const bend = (COLUMN + 1) / 2;
  const edge = (index: number, isBack: boolean): string => {
    const [from, to] = [left[index], right[index]].map((y) => y.toFixed(4));
    return isBack
      ? `V${to}C${bend} ${to} ${bend} ${from} ${COLUMN} ${from}`
      : `M${COLUMN} ${from}C${bend} ${from} ${bend} ${to} 1 ${to}`;
  };
  const seams = left.slice(1, -1).map((y, index) => `M0 ${y.toFixed(4)}H${COLUMN}${edge(index + 1, false)}`);
  return (
    <svg
      className={`absolute size-full ${MIRRORED} ${screen === 0 ? "sm:hidden" : "max-sm:hidden"}`}
      aria-hidden="true"
    >
      <svg viewBox="0 0 1 1" preserveAspectRatio="none">
        {rows.map(({ colour, share }, index) => (
          <g key={index} className={CHART_COLOURS[colour]} fill="currentColor">
            <rect y={left[index].toFixed(4)} width={COLUMN} height={share.toFixed(4)} />
            <path d={edge(index, false) + edge(index + 1, true)} opacity={TINT} />
          </g>
        ))}
        <path d={seams.join("")} className="fill-none stroke-paper" strokeWidth="2" vectorEffect="non-scaling-stroke" />
      </svg>
      {rows.map(
        ({ share, label }, index) =>
          // A thinner part has no room for a line of text.
          share * allLines >= 0.85 && (
            <text
              key={index}
              x={percent(COLUMN / 2)}
              y={percent(left[index] + share / 2)}
              dy="0.35em"
              textAnchor="middle"
              className={`fill-paper text-xs font-bold sm:text-base ${MIRRORED}`}
            >
              {label}
            </text>
          ),
      )}
    </svg>
  );
}

/**
 * A column cut into shares, each flowing to a row of text. The rows are `fr` tracks, which keep their proportions
 * however the text wraps, so the ribbons meet them with no script.
 */
export function RibbonChart({ label, rows, rest }: RibbonChartProps): ReactNode {
  const all = rest ? [...rows, rest] : rows;
  const tracks = (screen: 0 | 1): string => all.map(({ lines }) => `${lines[screen]}fr`).join(" ");
  const rowClass = ({ colour }: Ribbon): string =>
    `flex min-w-0 items-center gap-2 rounded-e-lg border-y border-paper bg-current/18 bg-clip-padding py-1.5 pe-2.5 ps-1 sm:gap-3 sm:py-2.5 sm:pe-4 ${CHART_COLOURS[colour]}`;
  return (
    <div
      className="grid grid-cols-[5.25rem_minmax(0,1fr)] grid-rows-(--narrow) [print-color-adjust:exact] sm:grid-cols-[11rem_minmax(0,1fr)] sm:grid-rows-(--wide)"
      style={{ "--narrow": tracks(0), "--wide": tracks(1) } as CSSProperties}
    >
      <div className="relative row-span-full">
        <Drawing rows={all} screen={0} />
        <Drawing rows={all} screen={1} />
      </div>
      <ul aria-label={label} className="grid grid-rows-subgrid" style={{ gridRow: `span ${rows.length}` }}>
        {rows.map((row, index) => (
          <li key={index} className={rowClass(row)}>
            {row.content}
          </li>
        ))}
      </ul>
      {rest && <div className={rowClass(rest)}>{rest.content}</div>}
    </div>
  );
}
