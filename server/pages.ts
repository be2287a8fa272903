import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { hadOutageSince } from "../lib/db/unavailable.ts";
import { enforceLocalRateLimit } from "../lib/db/allowances.ts";
import { language } from "../lib/language/catalogue.ts";
import { wasTooFast } from "../lib/runtime/visitor.ts";
import { databaseUnavailable, requireDatabase, sendErrorPage, sendWrongMethod } from "./answers.ts";
import { holdResponse } from "./hold-response.ts";
import { PageCache } from "./page-cache.ts";
import type { Route } from "./routes.ts";

export type Render = (request: IncomingMessage, response: ServerResponse) => Promise<void>;
export type RevisionOf = (slug: string, route: Route) => Promise<number | null>;

/** Its policy and nonce go with it. That is safe, since the content was fixed before anyone saw the nonce. */
interface SharedPage {
  headers: OutgoingHttpHeaders;
  body: Buffer;
  gzipped: Buffer;
  size: number;
}

const isFailure = (response: ServerResponse): boolean => [404, 405, 500].includes(response.statusCode);

const isShareable = (response: ServerResponse): boolean =>
  response.statusCode === 200 &&
  /^text\/(html|x-component)/.test(String(response.getHeader("content-type"))) &&
  !response.hasHeader("set-cookie");

/** Everything that Next's answer can depend on. */
function cacheKey({ url, headers }: IncomingMessage): string {
  const varying = Object.entries(headers).filter(([name]) =>
    /^(host$|rsc$|next-|x-forwarded-(host|proto)$)/.test(name),
  );
  return JSON.stringify([url, language().code, varying.sort()]);
}

/** Without `revisionOf`, nothing is cached. */
export function pageServer(
  render: Render,
  revisionOf?: RevisionOf,
): (request: IncomingMessage, response: ServerResponse, route: Route, client: string) => Promise<void> {
  const cache = new PageCache<SharedPage>();

  /** Answers the request, unless the page is one to share. */
  async function renderPage(
    request: IncomingMessage,
    response: ServerResponse,
    route: Route,
    client: string,
    mayShare: boolean,
  ): Promise<SharedPage | null> {
    if (response.destroyed || response.headersSent) return null;
    const startedAt = performance.now();
    enforceLocalRateLimit("render", client);
    const wants = (): boolean => isFailure(response) || (mayShare && isShareable(response));
    const body = await holdResponse(response, () => render(request, response), wants);
    if (!body) return null;
    if (isFailure(response)) {
      await sendFailure(response, route, body, startedAt);
      return null;
    }
    if (wasTooFast()) {
      // The page may say that it is busy, which is true for this visitor alone.
      response.end(body);
      return null;
    }
    const gzipped = await promisify(gzip)(body);
    return { headers: response.getHeaders(), body, gzipped, size: body.length + gzipped.length };
  }

  return async (request, response, route, client) => {
    const { slug } = route;
    response.setHeader("content-language", language().code);
    if (!revisionOf || !slug || request.method !== "GET")
      return void (await renderPage(request, response, route, client, false));
    // What a page never sees cannot leak from one visitor to the next.
    delete request.headers.cookie;
    delete request.headers.authorization;
    const page = await cache.get(
      cacheKey(request),
      () => revisionOf(slug, route),
      () => renderPage(request, response, route, client, true),
    );
    if (page) sendShared(request, response, page);
  };
}

async function sendFailure(response: ServerResponse, route: Route, body: Buffer, startedAt: number): Promise<void> {
  // Next's own answer has no body, and does not say what is allowed.
  if (response.statusCode === 405) return sendWrongMethod(response, [route.name === "upload" ? "POST" : "GET"]);
  if (response.statusCode === 500) {
    // Next answers 500 whatever went wrong. If it was the database, the answer is 503.
    if (hadOutageSince(startedAt)) throw databaseUnavailable();
    await requireDatabase();
  }
  sendErrorPage(response, body);
}

function sendShared(request: IncomingMessage, response: ServerResponse, page: SharedPage): void {
  const takesGzip = /\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/.test(request.headers["accept-encoding"] ?? "");
  const body = takesGzip ? page.gzipped : page.body;
  response.writeHead(200, {
    ...page.headers,
    ...(takesGzip && { "content-encoding": "gzip" }),
    vary: [page.headers.vary ?? [], "Accept-Encoding", "Accept-Language", "Cookie"].flat().join(", "),
    "content-length": body.length,
  });
  response.end(body);
}
