"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, type ReactNode } from "react";
import { canRefresh } from "@/components/frame/can-refresh.ts";
import { useTabVisible } from "@/components/frame/use-tab-visible.ts";

const LONGEST_MS = 15_000;
const SHORTEST_MS = 1000;

interface KeepCurrentProps {
  /** The database's clock when the page was drawn. */
  now: string;
  /** Times at which the page changes with nobody's help, such as deadlines. */
  moments?: readonly string[];
}

/** Redraws a page in place at each such time, when its tab comes back, and now and then for what colleagues have done. */
export function KeepCurrent({ now, moments = [] }: KeepCurrentProps): ReactNode {
  const router = useRouter();
  const isVisible = useTabVisible();
  const wasHidden = useRef(false);
  const waits = moments.map((moment) => Date.parse(moment) - Date.parse(now)).filter((wait) => wait >= 0);
  const wait = Math.max(SHORTEST_MS, Math.min(LONGEST_MS, ...waits));

  useEffect(() => {
    async function refresh(): Promise<void> {
      if (await canRefresh()) router.refresh();
    }
    if (isVisible && wasHidden.current) void refresh();
    wasHidden.current = !isVisible;
    if (!isVisible) return;
    const timer = setInterval(refresh, wait);
    return () => clearInterval(timer);
  }, [isVisible, now, wait, router]);
  return null;
}
