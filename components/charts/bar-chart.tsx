import { Fragment, type ReactNode } from "react";
import { formatCount } from "@/components/ui/format.ts";
import { Name } from "@/components/ui/names.tsx";
import { Table } from "@/components/ui/table.tsx";
import { t } from "@/lib/language/translate.ts";
import { ChartFrame, type ChartColour, type ChartText, type LegendEntry } from "./chart-frame.tsx";
import { Meter } from "./meter.tsx";

export interface Bar {
  label: string;
  value: number;
  /** The value as people should read it. By default, a whole number. */
  text?: string;
  colour?: ChartColour;
}

type BarChartProps = ChartText & {
  bars: readonly Bar[];
  /** The headings of the table behind the chart. */
  labelHeader: string;
  valueHeader: string;
  /** The value of a full bar. By default, the largest. */
  max?: number;
  /** What the colours mean. The table says it too. */
  legend?: readonly LegendEntry[];
};

const SHORT_LABEL = 12;

export function BarChart({ bars, labelHeader, valueHeader, max = 0, ...frame }: BarChartProps): ReactNode {
  const span = Math.max(max, ...bars.map((bar) => bar.value)) || 1;
  const textOf = (bar: Bar): string => bar.text ?? formatCount(bar.value);
  const meaningOf = (bar: Bar): string | undefined =>
    frame.legend?.find((entry) => entry.colour === (bar.colour ?? "teal"))?.label;
  // On a phone a long label takes a line of its own, above its bar.
  const labelsAbove = bars.some((bar) => bar.label.length > SHORT_LABEL);

  const table = (
    <Table
      caption={frame.title}
      rows={bars}
      columns={[
        { header: labelHeader, rowHeader: true, cell: (bar) => <Name>{bar.label}</Name> },
        ...(frame.legend ? [{ header: t("charts.groupColumn"), cell: meaningOf }] : []),
        { header: valueHeader, numeric: true, cell: textOf },
      ]}
    />
  );
  return (
    <ChartFrame {...frame} table={table}>
      <div
        className={`grid items-center gap-x-3 text-sm sm:grid-cols-[fit-content(40%)_1fr_auto] sm:gap-y-1.5 ${
          labelsAbove ? "grid-cols-[1fr_auto]" : "grid-cols-[auto_1fr_auto] gap-y-1.5"
        }`}
      >
        {bars.map((bar, index) => (
          <Fragment key={index}>
            <span className={labelsAbove ? "leading-tight max-sm:col-span-2 max-sm:mt-2" : undefined}>
              <Name>{bar.label}</Name>
            </span>
            <Meter share={bar.value / span} colour={bar.colour} className="h-5 w-full" />
            <span className="text-end font-semibold tabular-nums">{textOf(bar)}</span>
          </Fragment>
        ))}
      </div>
    </ChartFrame>
  );
}
