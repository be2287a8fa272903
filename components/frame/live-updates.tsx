"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { t } from "@/lib/language/translate.ts";
import { useRefreshWhile } from "./keep-refreshing.tsx";
import { PollForChanges } from "./poll-for-changes.tsx";
import { useTabVisible } from "./use-tab-visible.ts";

const RECONNECT_MS = 10_000;

/** The newest revision that the server has announced, or null while there is no connection. */
function useAnnouncedRevision(slug: string, listening: boolean): number | null {
  const [revision, setRevision] = useState<number | null>(null);

  useEffect(() => {
    if (!listening) return;
    let events: EventSource;
    let retry: ReturnType<typeof setTimeout>;
    function connect(): void {
      events = new EventSource(`/api/v1/elections/${slug}/events`);
      events.onmessage = ({ data }) => setRevision((JSON.parse(data) as { revision: number }).revision);
      events.onerror = () => {
        setRevision(null);
        // A browser retries a broken connection by itself, but not a refused one.
        if (events.readyState === EventSource.CLOSED) retry = setTimeout(connect, RECONNECT_MS * (0.5 + Math.random()));
      };
    }
    connect();
    return () => {
      events.close();
      clearTimeout(retry);
      setRevision(null);
    };
  }, [slug, listening]);

  return revision;
}

export interface Liveness {
  slug: string;
  /** The revision that the page shows. */
  revision: number;
  /** A certified or void election seldom changes, so it needs no connection. */
  isOver: boolean;
  /** How things stand, in a sentence. Screen readers say it when it changes. */
  standing: string;
}

interface LiveUpdatesProps extends Liveness {
  /** Brings the page to the newest revision, in place of a refresh. */
  catchUp?: () => Promise<void>;
}

export function LiveUpdates({ slug, revision, isOver, standing, catchUp }: LiveUpdatesProps): ReactNode {
  const [isPaused, setPaused] = useState(false);
  const announced = useAnnouncedRevision(slug, useTabVisible() && !isPaused && !isOver);
  useRefreshWhile(announced !== null && announced > revision, catchUp);

  const isLive = announced !== null;
  return (
    <div className={`flex items-center gap-2 text-muted print:hidden ${isOver ? "" : "min-h-6"}`}>
      <p role="status" className="sr-only">
        {standing}
      </p>
      {isOver && <PollForChanges path={`/e/${slug}`} revision={revision} />}
      {useHydrated() && !isOver && (
        <>
          <span className={`size-2 rounded-full ${isLive ? "bg-good" : "bg-edge"}`} />
          {t(isLive ? "frame.updates.live" : isPaused ? "frame.updates.paused" : "frame.updates.connecting")}
          <button
            type="button"
            className="min-h-6 cursor-pointer px-1 text-accent underline"
            onClick={() => setPaused(!isPaused)}
          >
            {t(isPaused ? "frame.updates.resume" : "frame.updates.pause")}
          </button>
        </>
      )}
    </div>
  );
}
