import type { ServerResponse } from "node:http";
import { requirePublished } from "../lib/elections/election.ts";
import { EVENT_HEADERS, followElection } from "../lib/http/event-stream.ts";
import { Refusal } from "../lib/runtime/refusal.ts";
import { settings } from "../lib/runtime/settings.ts";

const STREAMS_PER_CLIENT = 200;
const RETRY_SECONDS = 30;
const MOST_UNREAD_BYTES = 64 * 1024;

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

/** Writes straight to the socket, since every change goes to every viewer. */
export async function serveLiveStream(response: ServerResponse, slug: string, client: string): Promise<void> {
  admit(client, response);
  const election = await requirePublished(decodeURIComponent(slug));
  if (response.destroyed || response.headersSent) return;
  response.writeHead(200, EVENT_HEADERS);
  if (response.req.method === "HEAD") return void response.end();
  // A viewer who has fallen behind is cut off, reconnects, and gets the present state.
  const stop = followElection(election, (chunk) => {
    if (response.writableLength > MOST_UNREAD_BYTES) response.destroy();
    else response.write(chunk);
  });
  response.once("close", stop);
}
