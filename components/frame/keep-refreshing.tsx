"use client";

import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef, useState, useTransition, type ReactNode } from "react";
import { canRefresh } from "./can-refresh.ts";
import { CALM_AFTER_MS, refreshDelay } from "./refresh-delay.ts";
import { useTabVisible } from "./use-tab-visible.ts";

/**
 * Reloads the page's content in place, one request at a time, for as long as `wanted` holds and the tab shows. A page
 * that fetches its own news gives `catchUp`, which is tried again if it fails.
 */
export function useRefreshWhile(wanted: boolean, catchUp?: () => Promise<void>): void {
  const router = useRouter();
  const [isRefreshing, startRefresh] = useTransition();
  // Not part of the transition, or React would make a form's answer wait for it.
  const [isAsking, setAsking] = useState(false);
  const history = useRef({ recent: 0, lastAt: 0 });
  const isDue = useTabVisible() && wanted && !isRefreshing && !isAsking;

  const refresh = useEffectEvent(async () => {
    setAsking(true);
    if (catchUp) await catchUp().catch(() => {});
    else if (await canRefresh()) startRefresh(() => router.refresh());
    setAsking(false);
  });

  useEffect(() => {
    if (!isDue) return;
    const recent = Date.now() - history.current.lastAt < CALM_AFTER_MS ? history.current.recent : 0;
    const timer = setInterval(
      () => {
        history.current = { recent: recent + 1, lastAt: Date.now() };
        void refresh();
      },
      refreshDelay(recent, Math.random()),
    );
    return () => clearInterval(timer);
  }, [isDue]);
}

/** Mount it while the page waits for a result from the background. */
export function KeepRefreshing(): ReactNode {
  useRefreshWhile(true);
  return null;
}
