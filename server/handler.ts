import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import compression from "compression";
import { refuseKnownFlooder } from "../lib/http/rate-limit.ts";
import { Refusal } from "../lib/runtime/refusal.ts";
import { settings } from "../lib/runtime/settings.ts";
import { requireDatabase, send, sendProblem } from "./answers.ts";
import { clientIdentifier } from "./client-address.ts";
import { guardBody, guardCrossSite } from "./guards.ts";
import { observe, sendMetrics } from "./metrics.ts";
import { pageServer, type Render, type RevisionOf } from "./pages.ts";
import { routeOf, type Route } from "./routes.ts";
import { setSecurityHeaders } from "./security-headers.ts";

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Everything that happens to a request before and around Next. */
export function createHandler(options: { render: Render; revisionOf?: RevisionOf; isDev: boolean }): RequestListener {
  const { render, revisionOf, isDev } = options;
  const { publicUrl, trustedProxies } = settings();
  const identify = clientIdentifier(trustedProxies);
  const servePage = pageServer(render, revisionOf);
  const compress = compression({ level: 4 }) as unknown as Middleware;

  async function handle(request: IncomingMessage, response: ServerResponse, route: Route): Promise<void> {
    const client = identify(request);
    setSecurityHeaders(request, response, route, { isDev, publicUrl });
    if (!request.url?.startsWith("/")) throw new Refusal("malformed", "The request must name a path on this site.");
    if (request.method !== "GET" && request.method !== "HEAD") {
      if (route.name === "submit") refuseKnownFlooder("submit", client);
      guardCrossSite(request, route, publicUrl);
      guardBody(request, route);
    }
    if (route.name === "metrics") return sendMetrics(request, response);
    if (route.name === "health") {
      await requireDatabase();
      return send(response, 200, "application/json", '{"status":"ok"}');
    }
    if (route.name !== "events" && route.name !== "submit") compress(request, response, () => {});
    return route.area === "page" ? servePage(request, response, route) : render(request, response);
  }

  return (request, response) => {
    const route = routeOf(request.method ?? "", request.url ?? "");
    observe(request, response, route);
    handle(request, response, route).catch((error: unknown) => sendProblem(response, route, error));
  };
}
