"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useRefreshWhile } from "./keep-refreshing.tsx";

interface PollProps {
  /** The address of an election or an announcement, which serves `path`/revision.json. */
  path: string;
  /** The revision that the page shows. */
  revision: number;
  seconds?: number;
}

/** Follows changes without holding a connection. It asks every few `seconds`, and whenever its tab comes back. */
export function PollForChanges({ path, revision, seconds = 30 }: PollProps): ReactNode {
  // An announcement's revision differs after a change, but need not rise.
  const [outdated, setOutdated] = useState<number | null>(null);
  useRefreshWhile(outdated === revision);

  useEffect(() => {
    async function ask(): Promise<void> {
      if (document.hidden) return;
      const response = await fetch(`${path}/revision.json`, { signal: AbortSignal.timeout(1000 * seconds) });
      setOutdated(response.ok && (await response.json()) !== revision ? revision : null);
    }
    const poll = (): void => void ask().catch(() => setOutdated(null));
    const timer = setInterval(poll, 1000 * seconds);
    document.addEventListener("visibilitychange", poll);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", poll);
    };
  }, [path, revision, seconds]);

  return null;
}
