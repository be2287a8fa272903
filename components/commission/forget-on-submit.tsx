"use client";

import type { ReactNode } from "react";
import { forgetAll } from "@/components/ui/tab-memory.ts";

/** Around the way out, so that the next person at this tab finds nothing that was typed. */
export function ForgetOnSubmit({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="shrink-0" onSubmit={forgetAll}>
      {children}
    </div>
  );
}
