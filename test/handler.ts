import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import { createHandler } from "../server/handler.ts";
import type { Render, RevisionOf } from "../server/pages.ts";

/** The site's HTTP server around a stand-in for Next, for the length of one test. Gives its origin. */
export async function serveHandler(render: Render, revisionOf?: RevisionOf) {
  const server = createServer(createHandler({ render, revisionOf, isDev: false })).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
