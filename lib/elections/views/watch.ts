// Each web process polls the database once for each election that is being watched, and tells all
// its viewers. Unlike LISTEN, that needs no repair after the database restarts.
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../../runtime/log.ts";
import { singleton } from "../../runtime/singleton.ts";
import type { PublishedElection } from "../election.ts";
import { viewOf, type ElectionView } from "./election-view.ts";

const POLL_MS = 500;

type Viewer = (view: ElectionView) => void;

interface Audience {
  readonly viewers: Set<Viewer>;
  latest?: ElectionView;
}

const audiences = singleton("audiences", () => new Map<string, Audience>());

/** Tells `viewer` how the election stands, now and after each change. Returns the way to stop. */
export function watchElection(election: PublishedElection, viewer: Viewer): () => void {
  const existing = audiences.get(election.id);
  const audience: Audience = existing ?? { viewers: new Set() };
  audience.viewers.add(viewer);
  if (audience.latest) viewer(audience.latest);
  if (!existing) void poll(election, audience);
  return () => void audience.viewers.delete(viewer);
}

async function poll(election: PublishedElection, audience: Audience): Promise<void> {
  audiences.set(election.id, audience);
  while (audience.viewers.size > 0) {
    try {
      const view = await viewOf(election);
      const hasChanged = view.revision !== audience.latest?.revision;
      // Kept even so, since the next viewer to join reads the time off it.
      audience.latest = view;
      if (hasChanged) for (const viewer of audience.viewers) viewer(view);
    } catch (error) {
      log.debug({ err: error }, "a live update was missed");
    }
    await sleep(POLL_MS, undefined, { ref: false });
  }
  audiences.delete(election.id);
}
