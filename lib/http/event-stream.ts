import type { ServerResponse } from "node:http";
import { requirePublished } from "../elections/election.ts";
import type { ElectionView } from "../elections/views/election-view.ts";
import { watchElection } from "../elections/views/watch.ts";
import { Refusal } from "../runtime/refusal.ts";
import { settings } from "../runtime/settings.ts";
import { presentStanding } from "./present.ts";

/** Proxies drop a connection that stays silent for a minute. */
const KEEP_ALIVE_MS = 25_000;
const STREAMS_PER_CLIENT = 200;
const RETRY_SECONDS = 30;
const MOST_UNREAD_BYTES = 64 * 1024;

const encoded = new WeakMap<ElectionView, Buffer>();
const openStreams = new Map<string, number>();

/** Each stream holds a socket for as long as it likes, so one client must not be able to take them all. */
function admit(client: string, response: ServerResponse): void {
  if (!settings().rateLimit) return;
  const open = openStreams.get(client) ?? 0;
  if (open >= STREAMS_PER_CLIENT) {
    throw new Refusal("too-fast", `Your address has ${STREAMS_PER_CLIENT} live streams open already.`, RETRY_SECONDS);
  }
  openStreams.set(client, open + 1);
  response.once("close", () => {
    const left = (openStreams.get(client) ?? 1) - 1;
    if (left === 0) openStreams.delete(client);
    else openStreams.set(client, left);
  });
}

function eventOf(view: ElectionView): Buffer {
  const event = encoded.get(view) ?? Buffer.from(`data: ${JSON.stringify(presentStanding(view))}\n\n`);
  encoded.set(view, event);
  return event;
}

/** Server-sent events: the election's standing at once, and again after each change. */
export async function streamEvents(response: ServerResponse, slug: string, client: string): Promise<void> {
  admit(client, response);
  const election = await requirePublished(slug);
  if (response.destroyed || response.headersSent) return;
  response.writeHead(200, {
    "Content-Type": "text/event-stream",
    "Cache-Control": "no-store, no-transform",
    "X-Accel-Buffering": "no",
  });
  if (response.req.method === "HEAD") return void response.end();
  // A viewer who has fallen behind is cut off, reconnects, and gets the present state.
  const send = (chunk: Buffer | string): unknown =>
    response.writableLength > MOST_UNREAD_BYTES ? response.destroy() : response.write(chunk);
  // Spread out, so that viewers do not all come back at once after a restart.
  send(`retry: ${2000 + Math.floor(3000 * Math.random())}\n\n`);
  const keepAlive = setInterval(() => send(":\n\n"), KEEP_ALIVE_MS).unref();
  const unwatch = watchElection(election, (view) => void send(eventOf(view)));
  response.once("close", unwatch).once("close", () => clearInterval(keepAlive));
}
