"use client";

import type { ReactNode } from "react";
import { Counter } from "./counter.tsx";

export function SiteCounter(): ReactNode {
  return <Counter startWorker={() => new Worker(new URL("./count.worker.ts", import.meta.url))} />;
}
