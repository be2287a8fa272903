import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import compression from "compression";
import { refuseKnownFlooder } from "../lib/db/allowances.ts";
import { settings } from "../lib/runtime/settings.ts";
import { addressDoubtOf } from "../lib/runtime/site-address.ts";
import { asVisitor } from "../lib/runtime/visitor.ts";
import { requireDatabase, send, sendProblem } from "./answers.ts";
import { clientIdentifier } from "./client-address.ts";
import { guardBody, guardCrossSite, guardPath } from "./guards.ts";
import { holdResponse } from "./hold-response.ts";
import { serveLiveStream } from "./live-streams.ts";
import { observe, sendMetrics } from "./metrics.ts";
import { pageServer, type Render, type RevisionOf } from "./pages.ts";
import { isCommissionChange, routeOf, type Route } from "./routes.ts";
import { setSecurityHeaders } from "./security-headers.ts";
import { answerIfStalled } from "./stalls.ts";
import { isPlainSubmission, serveSubmission } from "./submissions.ts";
import { sendWrongMethod } from "./wrong-method.ts";

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Everything that happens to a request before and around Next. */
export function createHandler(options: { render: Render; revisionOf?: RevisionOf; isDev: boolean }): RequestListener {
  const { render, revisionOf, isDev } = options;
  const { publicUrl, trustedProxies } = settings();
  const identify = clientIdentifier(trustedProxies);
  const servePage = pageServer(render, revisionOf);
  const compress = compression({ level: 4 }) as unknown as Middleware;

  async function handle(request: IncomingMessage, response: ServerResponse, route: Route): Promise<void> {
    // First, since the headers of a proxy that is not trusted are dropped next.
    const addressDoubt = addressDoubtOf(request.headers);
    const client = identify(request);
    setSecurityHeaders(request, response, route, { isDev, publicUrl });
    guardPath(request);
    if (request.method !== "GET" && request.method !== "HEAD") {
      if (route.name === "metrics" || route.name === "health") return sendWrongMethod(response);
      if (route.name === "submit") refuseKnownFlooder("submit", client);
      guardCrossSite(request, route, publicUrl);
      guardBody(request, route);
    }
    if (route.name === "metrics") return sendMetrics(request, response, client);
    if (route.name === "health") {
      await requireDatabase();
      return send(response, 200, "application/json", '{"status":"ok"}');
    }
    answerIfStalled(request, response, route);
    // A commit that waits for the standby takes effect when that is back. Unlike a submission, this cannot be sent twice.
    if (isCommissionChange(request, route)) await requireDatabase();
    if (route.name === "submit" && route.slug && isPlainSubmission(request)) {
      return serveSubmission(request, response, route.slug, client);
    }
    if (route.name === "events" && route.slug) return serveLiveStream(response, route.slug, client);
    compress(request, response, () => {});
    const serve = (): Promise<void> =>
      route.area === "page" ? servePage(request, response, route, client) : serveOther(request, response);
    return asVisitor(client, serve, addressDoubt);
  }

  async function serveOther(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const isWrongMethod = (): boolean => response.statusCode === 405;
    if (await holdResponse(response, () => render(request, response), isWrongMethod)) sendWrongMethod(response);
  }

  return (request, response) => {
    const route = routeOf(request.method ?? "", request.url ?? "");
    observe(request, response, route);
    handle(request, response, route).catch((error: unknown) => sendProblem(response, route, error));
  };
}
