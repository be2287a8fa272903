import type { ReactNode } from "react";
import { CHART_COLOURS, type ChartColour, MIRRORED, percent } from "./chart-frame.tsx";

interface MeterProps {
  share: number;
  colour?: ChartColour;
  /** Its size and shape. By default it is thin, and as wide as there is room. */
  className?: string;
}

/** A bar that pictures a share. Give the figure in words beside it. */
export function Meter({ share, colour = "teal", className = "my-1 h-1.5 w-full rounded-full" }: MeterProps): ReactNode {
  return (
    <svg className={`bg-line/60 ${MIRRORED} ${CHART_COLOURS[colour]} ${className}`} aria-hidden="true">
      <rect width={percent(share)} height="100%" fill="currentColor" />
    </svg>
  );
}
