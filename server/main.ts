// The web process, which `winnerset serve` starts and keeps alive.
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { announcementRevision } from "../lib/announcements/view.ts";
import { isInputError } from "../lib/ballots/input-error.ts";
import { purgeRateLimits } from "../lib/db/allowances.ts";
import { startUp } from "../lib/db/start-up.ts";
import { electionRevision } from "../lib/elections/views/status.ts";
import { log } from "../lib/runtime/log.ts";
import { packageRoot } from "../lib/runtime/package-root.ts";
import { settings } from "../lib/runtime/settings.ts";
import { sendProblem, unavailable } from "./answers.ts";
import { createHandler } from "./handler.ts";
import type { RevisionOf } from "./pages.ts";
import { startPulse } from "./pulse.ts";
import { routeOf } from "./routes.ts";

const PURGE_EVERY_MS = 5000;
const DRAIN_MS = 2000;
const LONGEST_UPLOAD_MS = 2 * 3_600_000;

const isDev = process.env.NODE_ENV === "development";
const { host, port } = settings();

const notYet: RequestListener = (request, response) =>
  void sendProblem(response, routeOf(request.method ?? "", request.url ?? ""), unavailable("The site is starting."));
let handle = notYet;

const server = createServer(
  // Idle connections outlast a proxy's usual minute, so that it never reuses one that we have just closed.
  { requestTimeout: LONGEST_UPLOAD_MS, headersTimeout: 30_000, keepAliveTimeout: 65_000 },
  (request, response) => handle(request, response),
);

const revisionOf: RevisionOf = (slug, { name }) =>
  name === "announcement-page" ? announcementRevision(slug) : electionRevision(slug);

function ownOrigin(): string {
  const { address } = server.address() as AddressInfo;
  const reachable = { "0.0.0.0": "127.0.0.1", "::": "::1" }[address] ?? address;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

async function start(): Promise<void> {
  await once(server.listen({ host, port, backlog: 4096 }), "listening");
  await startUp({ embedded: "join" });
  // After an action that redirects, Next fetches the next page from itself. Behind a TLS proxy it would try HTTPS.
  process.env.__NEXT_PRIVATE_ORIGIN = ownOrigin();
  const { default: next } = await import("next");
  const app = next({ dev: isDev, dir: packageRoot(), hostname: "localhost", port, httpServer: server });
  await app.prepare();
  await startPulse();
  handle = createHandler({ render: app.getRequestHandler(), revisionOf: isDev ? undefined : revisionOf, isDev });
  const purge = (): void => void purgeRateLimits().catch((err) => log.debug({ err }, "rate limits not purged"));
  setInterval(purge, PURGE_EVERY_MS).unref();
  if (process.connected) process.send?.("ready");
}

/** Requests under way get a moment to finish. Live streams never do, and their viewers reconnect. */
async function stop(): Promise<void> {
  await Promise.race([new Promise((resolve) => server.close(resolve)), sleep(DRAIN_MS)]);
  process.exit(0);
}

// Ctrl-C brings both signals: the terminal's, then the launcher's.
void new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve)).then(stop);

try {
  await start();
} catch (error) {
  log.error({ err: error, details: isInputError(error) ? error.details : undefined }, "the web server did not start");
  process.exit(1);
}
