import type { ReactNode } from "react";
import { percent } from "./chart-frame.tsx";

/** A thin bar that pictures a share. Give the figure in words beside it. */
export function Meter({ share, className = "" }: { share: number; className?: string }): ReactNode {
  return (
    <svg className={`h-1.5 w-full rounded-full bg-sunken ${className}`} aria-hidden="true">
      <rect width={percent(share)} height="100%" className="fill-chart-1" />
    </svg>
  );
}
