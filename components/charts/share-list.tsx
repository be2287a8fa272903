import type { ReactNode } from "react";
import { CHART_COLOURS, MIRRORED, percent } from "./chart-frame.tsx";
import type { Ribbon, RibbonChartProps } from "./ribbon-chart.tsx";

/** The same as a ribbon chart, for rows that run past a screen: the whole as one bar, and then its parts. */
export function ShareList({ label, rows, rest }: RibbonChartProps): ReactNode {
  const all = rest ? [...rows, rest] : rows;
  const startOf = (index: number): number => all.slice(0, index).reduce((sum, { share }) => sum + share, 0);
  const rowClass = ({ colour }: Ribbon): string =>
    `flex items-center gap-2.5 border-b py-2 sm:gap-3 ${CHART_COLOURS[colour]}`;
  return (
    <div className="[print-color-adjust:exact]">
      <svg className={`h-10 w-full sm:h-14 ${MIRRORED}`} aria-hidden="true">
        {all.map(({ share, colour }, index) => (
          <rect
            key={index}
            x={percent(startOf(index))}
            width={percent(share)}
            height="100%"
            fill="currentColor"
            className={`stroke-paper ${CHART_COLOURS[colour]}`}
          />
        ))}
      </svg>
      {rest && <div className={`justify-end text-end ${rowClass(rest)}`}>{rest.content}</div>}
      <ul aria-label={label}>
        {rows.map((row, index) => (
          <li key={index} className={rowClass(row)}>
            {row.content}
          </li>
        ))}
      </ul>
    </div>
  );
}
