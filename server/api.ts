// Serves lib/http/api without Next, whose routing would cost a submission more than all the rest.
import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { LIMITS } from "../lib/ballots/limits.ts";
import { requireCommission } from "../lib/commissions/authorize.ts";
import { enforceClientRateLimit } from "../lib/db/allowances.ts";
import { Answer, type ApiRoute, type Call } from "../lib/http/api/declare.ts";
import { parseJsonBody, readBytes } from "../lib/http/body.ts";
import { parseInput } from "../lib/runtime/parse-input.ts";
import { send } from "./answers.ts";
import type { Route } from "./routes.ts";

function callOf(response: ServerResponse, api: ApiRoute, { slug = "", id = "" }: Route, client: string): Call {
  const request: IncomingMessage = response.req;
  const url = (): URL => new URL(`http://localhost${request.url}`);
  const headers = (): Headers => new Headers(request.headers as Record<string, string>);
  const bytes = (): Promise<Buffer> => readBytes(request, api.mostBytes ?? LIMITS.submissionBytes);
  const json = async (): Promise<unknown> => parseJsonBody(await bytes());
  return {
    slug: decodeURIComponent(slug),
    id: decodeURIComponent(id),
    client,
    response,
    headers,
    bytes,
    json,
    body: async () => api.body && parseInput(api.body, await json()),
    query: () => api.query && parseInput(api.query, Object.fromEntries(url().searchParams)),
    request() {
      const gone = new AbortController();
      response.once("close", () => gone.abort());
      const init = { method: request.method, headers: headers(), body: request, duplex: "half", signal: gone.signal };
      return new Request(url(), init as unknown as RequestInit);
    },
  };
}

async function sendFile(response: ServerResponse, { status, headers, body }: Response): Promise<void> {
  response.writeHead(status, Object.fromEntries(headers));
  if (!body || response.req.method === "HEAD") {
    response.end();
    return body?.cancel();
  }
  await pipeline(body as unknown as AsyncIterable<Uint8Array>, response).catch((error: NodeJS.ErrnoException) => {
    // Whoever stops a download has done nothing wrong.
    if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
  });
}

export async function serveApi(response: ServerResponse, api: ApiRoute, route: Route, client: string): Promise<void> {
  if (api.limit) await enforceClientRateLimit(api.limit, client);
  const call = callOf(response, api, route, client);
  const commissionId = api.forCommission ? (await requireCommission(call.headers())).commissionId : "";
  const result = await api.handle({ ...call, commissionId });
  // A live stream answers by itself.
  if (response.headersSent) return;
  if (result === undefined) return void response.writeHead(204).end();
  if (result instanceof Response) return sendFile(response, result);
  const { status, body, location } = result instanceof Answer ? result : new Answer(200, result);
  if (location) response.setHeader("location", location);
  send(response, status, "application/json", JSON.stringify(body));
}
