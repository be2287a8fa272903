import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import compression from "compression";
import { openApiDocument } from "../lib/http/openapi.ts";
import { inLanguage } from "../lib/runtime/languages.ts";
import { Refusal } from "../lib/runtime/refusal.ts";
import { settings } from "../lib/runtime/settings.ts";
import { addressDoubtOf } from "../lib/runtime/site-address.ts";
import { asVisitor } from "../lib/runtime/visitor.ts";
import { requireDatabase, send, sendProblem, sendWrongMethod } from "./answers.ts";
import { serveApi } from "./api.ts";
import { clientIdentifier } from "./client-address.ts";
import { guardBody, guardCrossSite, guardPath } from "./guards.ts";
import { languageOf, rememberLanguage, sendMessages } from "./language.ts";
import { observe, sendMetrics } from "./metrics.ts";
import { pageServer, type Render, type RevisionOf } from "./pages.ts";
import { apiMethodsAt, routeOf, type Route } from "./routes.ts";
import { setSecurityHeaders } from "./security-headers.ts";
import { answerIfStalled } from "./stalls.ts";

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Whatever else is asked for under /api. */
async function serveOwn(
  request: IncomingMessage,
  response: ServerResponse,
  { name }: Route,
  client: string,
  isChange: boolean,
): Promise<void> {
  const methods = name === "unknown" ? apiMethodsAt(request.url ?? "") : ["GET"];
  if (methods.length === 0) throw new Refusal("not-found", "The API has no such route. /docs/api lists them.");
  if (isChange || name === "unknown") return sendWrongMethod(response, methods);
  if (name === "metrics") return sendMetrics(request, response, client);
  if (name === "openapi") return send(response, 200, "application/json", JSON.stringify(openApiDocument()));
  await requireDatabase();
  send(response, 200, "application/json", '{"status":"ok"}');
}

/** Every request comes through here. Only pages and their files go on to Next. */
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
    const isChange = request.method !== "GET" && request.method !== "HEAD";
    if (isChange) {
      guardCrossSite(request, route, publicUrl);
      guardBody(request, route);
    }
    // A receipt is small, and submissions are the peak load.
    if (!isChange || !route.api) compress(request, response, () => {});
    if (route.area === "api" && !route.api) return serveOwn(request, response, route, client, isChange);
    if (route.name === "messages") return sendMessages(response, route.id);
    if (rememberLanguage(request, response, route)) return;
    answerIfStalled(request, response, route);
    // A commit that waits for the standby takes effect when that is back. Unlike a submission, this cannot be sent twice.
    const isCommissions = route.api?.forCommission ?? (route.name === "commission-page" || route.name === "upload");
    if (isChange && isCommissions) await requireDatabase();
    const serve = (): Promise<void> => {
      if (route.api) return serveApi(response, route.api, route, client);
      return route.area === "page" ? servePage(request, response, route, client) : render(request, response);
    };
    return asVisitor(client, serve, addressDoubt);
  }

  return (request, response) => {
    const route = routeOf(request.method ?? "", request.url ?? "");
    observe(request, response, route);
    const answer = (): Promise<void> =>
      handle(request, response, route).catch((error: unknown) => sendProblem(response, route, error));
    void (route.area === "page" ? inLanguage(languageOf(request), answer) : answer());
  };
}
