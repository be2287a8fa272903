import type { IncomingMessage } from "node:http";
import { Refusal } from "../lib/runtime/refusal.ts";
import type { Route } from "./routes.ts";

const BODY_TIMEOUT_MS = 30_000;

export function guardPath({ url = "" }: IncomingMessage): void {
  if (!url.startsWith("/")) throw new Refusal("malformed", "The request must name a path on this site.");
  try {
    decodeURIComponent(url.split("?", 1)[0]);
  } catch {
    throw new Refusal("malformed", "The address has a % that does not begin a character in UTF-8. Is it cut short?");
  }
}

/** Refuses a form, an action or anything with a cookie that another site made a browser send. */
export function guardCrossSite(request: IncomingMessage, route: Route, publicUrl: string | undefined): void {
  const { headers } = request;
  if (publicUrl && headers.origin === publicUrl) {
    // Next compares the origin with these, and a proxy may not pass them on.
    const { host, protocol } = new URL(publicUrl);
    Object.assign(headers, { "x-forwarded-host": host, "x-forwarded-proto": protocol.slice(0, -1) });
  }
  if (route.area === "api" && !headers.cookie) return;
  if (!isFromThisSite(request)) throw new Refusal("forbidden", "This request came from another site.");
}

function isFromThisSite({ headers }: IncomingMessage): boolean {
  const fetchSite = headers["sec-fetch-site"];
  if (fetchSite && fetchSite !== "same-origin" && fetchSite !== "none") return false;
  if (!headers.origin) return true;
  return URL.canParse(headers.origin) && new URL(headers.origin).host === (headers["x-forwarded-host"] ?? headers.host);
}

/** Uploads stream, under their own limit. The API counts a body as it reads it. */
export function guardBody(request: IncomingMessage, { area, name, api }: Route): void {
  if (name === "upload" || api?.upload || api?.file) return;
  if (area !== "api") {
    if (request.headers["transfer-encoding"])
      throw new Refusal("malformed", "A form must be sent with a Content-Length.");
    // An announcement of 500 contests comes in one piece.
    const mib = name === "commission-page" ? 8 : 1;
    if (Number(request.headers["content-length"]) > mib * 1024 ** 2) {
      throw new Refusal("too-large", `A request may hold ${mib} MiB at most.`);
    }
  }
  const tooSlow = setTimeout(() => request.complete || request.destroy(), BODY_TIMEOUT_MS).unref();
  request.once("close", () => clearTimeout(tooSlow));
}
