import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { rich } from "@/components/ui/rich.tsx";

/** Written out in full, since Tailwind finds classes by reading the source. */
export const CHART_COLOURS = {
  teal: "text-chart-1",
  amber: "text-chart-2",
  blue: "text-chart-3",
  plum: "text-chart-4",
  grey: "text-chart-5",
  olive: "text-chart-6",
  rust: "text-chart-7",
  violet: "text-chart-8",
  sky: "text-chart-9",
};

/** Right to left, a bar grows from the right. A figure inside a mirrored drawing is mirrored back. */
export const MIRRORED = "origin-center [transform-box:fill-box] rtl:-scale-x-100";

export const BAND_OPACITY = 0.16;

export type ChartColour = keyof typeof CHART_COLOURS;

const IN_TURN = ["teal", "amber", "blue", "plum", "olive", "rust", "violet", "sky"] as const;

/** For things in a row, so that neighbours differ. Grey is kept for "none". */
export function colourAt(place: number): ChartColour {
  return IN_TURN[place % IN_TURN.length];
}

export interface ChartText {
  /** Say what the chart shows, as a newspaper would. */
  title: string;
  note?: ReactNode;
}

export interface LegendEntry {
  label: string;
  colour: ChartColour;
  shape?: "box" | "band" | "line" | "dashed";
}

/** Lengths go in SVG attributes, so that a chart needs no inline style and no script. */
export function percent(share: number): string {
  return `${Math.round(share * 10_000) / 100}%`;
}

function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactNode {
  return (
    <div className="flex flex-wrap gap-x-5 gap-y-1 text-sm">
      {entries.map(({ label, colour, shape = "box" }, index) => (
        <span key={index} className="flex items-center gap-2">
          <svg
            className={`h-3.5 shrink-0 ${shape === "box" || shape === "band" ? "w-3.5" : "w-6"} ${CHART_COLOURS[colour]}`}
          >
            <line
              x2="100%"
              y1="50%"
              y2="50%"
              stroke="currentColor"
              strokeWidth={shape === "box" || shape === "band" ? 14 : 3}
              opacity={shape === "band" ? BAND_OPACITY : undefined}
              strokeDasharray={shape === "dashed" ? "6 3" : undefined}
            />
          </svg>
          {label}
        </span>
      ))}
    </div>
  );
}

/** The figures behind a picture. Screen readers tell one from another by `subject`. */
export function ShowAsTable({ subject, children }: { subject: string; children: ReactNode }): ReactNode {
  return (
    <Details
      summary={rich("charts.showAsTable", { subject, hidden: (text) => <span className="sr-only">{text}</span> })}
    >
      {children}
    </Details>
  );
}

type ChartFrameProps = ChartText & { legend?: readonly LegendEntry[]; table: ReactNode; children: ReactNode };

/** Screen readers skip the drawing and get the table. */
export function ChartFrame({ title, note, legend, table, children }: ChartFrameProps): ReactNode {
  return (
    <figure className="min-w-0 space-y-3">
      <figcaption>
        <span className="block font-bold wrap-anywhere">{title}</span>
        {note && <span className="block max-w-measure text-sm text-muted">{note}</span>}
      </figcaption>
      <div aria-hidden="true" className="space-y-3">
        {legend && <Legend entries={legend} />}
        {children}
      </div>
      <div className="text-sm">
        <ShowAsTable subject={title}>{table}</ShowAsTable>
      </div>
    </figure>
  );
}
