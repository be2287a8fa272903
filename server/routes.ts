// What the server must know about a request before it is served.
import { API } from "../lib/http/api/all.ts";
import type { ApiRoute } from "../lib/http/api/declare.ts";

export interface Route {
  area: "static" | "api" | "page";
  /** One of a few fixed words, so it is safe in logs and as a metric's label. */
  name: string;
  api?: ApiRoute;
  /** The election or announcement, in the API and on its public pages. */
  slug?: string;
  id?: string;
}

const API_ROUTES = Object.values(API)
  .flat()
  .map((api) => ({
    api,
    pattern: new RegExp(`^${api.path.replaceAll(".", "\\.").replace(/{(\w+)}/g, "(?<$1>[^/]+)")}/?$`),
  }));

const OTHER_ROUTES: [area: Route["area"], name: string, pattern: RegExp][] = [
  ["static", "static", /^\/_next\//],
  ["static", "messages", /^\/messages\/(?<id>[\w-]+)\.\w+\.js$/],
  ["api", "health", /^\/api\/health$/],
  ["api", "metrics", /^\/api\/metrics$/],
  ["api", "openapi", /^\/api\/v1\/openapi\.json$/],
  ["api", "unknown", /^\/api\//],
  ["page", "upload", /^\/commission\/count\/files$/],
  ["page", "commission-page", /^\/commission(\/|$)/],
  ["page", "embed", /^\/e\/(?<slug>[\w-]+)\/embed$/],
  ["page", "announcement-page", /^\/a\/(?<slug>[\w-]+)(\/[\w-]+)*$/],
  ["page", "election-page", /^\/e\/(?<slug>[\w-]+)(\/[\w-]+)*$/],
];

export function routeOf(method: string, url: string): Route {
  const path = url.split("?", 1)[0];
  for (const { api, pattern } of API_ROUTES) {
    const match = api.method === (method === "HEAD" ? "GET" : method) && pattern.exec(path);
    if (match) return { area: "api", name: api.id, api, ...match.groups };
  }
  for (const [area, name, pattern] of OTHER_ROUTES) {
    const match = pattern.exec(path);
    if (match) return { area, name, ...match.groups };
  }
  return { area: "page", name: "page" };
}

/** The methods that the API takes at an address. */
export function apiMethodsAt(url: string): string[] {
  const path = url.split("?", 1)[0];
  return API_ROUTES.filter(({ pattern }) => pattern.test(path)).map(({ api }) => api.method);
}
