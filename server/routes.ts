// What the server must know about a request before Next sees it.
import type { IncomingMessage } from "node:http";

export interface Route {
  area: "static" | "api" | "page";
  /** One of a few fixed words, so it is safe in logs and as a metric's label. */
  name: string;
  /** The election or announcement, on its public pages, for a submission and for a live stream. */
  slug?: string;
}

const ELECTIONS = "/api/v1/elections";
const CALCULATION = new RegExp(`^${ELECTIONS}/[^/]+/(score|improve)(\\?|$)`);

const ROUTES: [area: Route["area"], name: string, pattern: RegExp, method?: RegExp][] = [
  ["static", "static", /^\/_next\//],
  ["api", "health", /^\/api\/health$/],
  ["api", "metrics", /^\/api\/metrics$/],
  ["api", "upload", new RegExp(`^${ELECTIONS}$`), /^POST$/],
  ["api", "upload", /^\/api\/v1\/announcements\/[\w-]+\/count$/, /^POST$/],
  ["api", "upload", /^\/api\/v1\/holds\/catch-up$/, /^POST$/],
  ["api", "submit", new RegExp(`^${ELECTIONS}/(?<slug>[\\w-]+)/submissions$`), /^POST$/],
  ["api", "announce", /^\/api\/v1\/announcements(\/[\w-]+)?$/, /^(POST|PATCH|PUT)$/],
  ["api", "events", new RegExp(`^${ELECTIONS}/(?<slug>[^/]+)/events$`), /^(GET|HEAD)$/],
  ["api", "download", new RegExp(`^${ELECTIONS}/[^/]+/[^/]+\\.\\w+$`)],
  ["api", "api", /^\/api\//],
  ["page", "upload", /^\/commission\/(upload|announcements\/[\w-]+\/count\/files)$/, /^POST$/],
  ["page", "commission-page", /^\/commission(\/|$)/],
  ["page", "embed", /^\/e\/(?<slug>[\w-]+)\/embed$/],
  ["page", "announcement-page", /^\/a\/(?<slug>[\w-]+)(\/[\w-]+)*$/],
  ["page", "election-page", /^\/e\/(?<slug>[\w-]+)(\/[\w-]+)*$/],
];

export function routeOf(method: string, url: string): Route {
  const path = url.split("?", 1)[0];
  for (const [area, name, pattern, methods] of ROUTES) {
    const match = pattern.exec(path);
    if (match && (!methods || methods.test(method))) return { area, name, slug: match.groups?.slug };
  }
  return { area: "page", name: "page" };
}

/** Whatever a commission sends, as against the public's submissions and calculations. */
export function isCommissionChange({ method, url = "" }: IncomingMessage, { area, name }: Route): boolean {
  if (method === "GET" || method === "HEAD") return false;
  if (area !== "api") return name === "commission-page" || name === "upload";
  return name !== "submit" && !CALCULATION.test(url);
}
