"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

/**
 * Leaves its children out on one page of an election. Other sites frame the embed, so no link may lead from there to a
 * page with a form. The builder follows the election by itself.
 */
export function ExceptOn({ page, children }: { page: "embed" | "build"; children: ReactNode }): ReactNode {
  return /^\/e\/[^/]+\/(\w+)$/.exec(usePathname())?.[1] === page ? null : children;
}
