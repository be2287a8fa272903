"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";

/** The builder follows the election by itself. */
export function ExceptOnBuilder({ children }: { children: ReactNode }): ReactNode {
  return useSelectedLayoutSegment() === "build" ? null : children;
}
