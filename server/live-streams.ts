import type { ServerResponse } from "node:http";
import { Refusal } from "../lib/runtime/refusal.ts";
import { settings } from "../lib/runtime/settings.ts";

const STREAMS_PER_CLIENT = 200;
const RETRY_SECONDS = 30;

const openStreams = new Map<string, number>();

/** Each stream holds a socket for as long as it likes, so one client must not be able to take them all. */
export function admitLiveStream(client: string, response: ServerResponse): void {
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
