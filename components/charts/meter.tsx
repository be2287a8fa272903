import type { ReactNode } from "react";
import { percent } from "./chart-frame.tsx";

interface MeterProps {
  share: number;
  /** Short enough to stand in a line of text. */
  inline?: boolean;
  className?: string;
}

/** A thin bar that pictures a share. Give the figure in words beside it. */
export function Meter({ share, inline = false, className = "" }: MeterProps): ReactNode {
  const look = inline ? "w-16 shrink-0 bg-line" : "w-full bg-sunken";
  return (
    <svg className={`h-1.5 rounded-full ${look} ${className}`} aria-hidden="true">
      <rect width={percent(share)} height="100%" className="fill-chart-1" />
    </svg>
  );
}
