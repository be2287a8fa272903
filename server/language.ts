// Which language a request gets: the one that its address names, else the visitor's choice, else their browser's.
import type { IncomingMessage, ServerResponse } from "node:http";
import Negotiator from "negotiator";
import { isInEnglishAlone } from "../lib/language/english-pages.ts";
import { ENGLISH, languages } from "../lib/runtime/languages.ts";
import { Refusal } from "../lib/runtime/refusal.ts";
import type { Route } from "./routes.ts";

const YEAR_SECONDS = 365 * 24 * 3600;

const known = (code: string | null | undefined): string | undefined =>
  code && languages().has(code) ? code : undefined;
const addressOf = ({ url = "" }: IncomingMessage): URL => new URL(`http://site/${url.slice(1)}`);

export function languageOf(request: IncomingMessage): string {
  if (isInEnglishAlone(request.url ?? "")) return ENGLISH;
  return (
    known(addressOf(request).searchParams.get("language")) ??
    known(/(?:^|;\s*)language=([\w-]+)/.exec(request.headers.cookie ?? "")?.[1]) ??
    new Negotiator(request).language([...languages().keys()]) ??
    ENGLISH
  );
}

/** A page's `?language=` is the switch. A picture, a feed or an embed keeps it in its address. Says whether it answered. */
export function rememberLanguage(request: IncomingMessage, response: ServerResponse, route: Route): boolean {
  if (route.area !== "page" || route.name === "embed" || request.method !== "GET") return false;
  const { pathname, searchParams } = addressOf(request);
  const chosen = known(searchParams.get("language"));
  if (!chosen || pathname.includes(".")) return false;
  searchParams.delete("language");
  response.writeHead(303, {
    // One slash, or a browser would take it for another site.
    location: pathname.replace(/^\/+/, "/") + (searchParams.size > 0 ? `?${searchParams}` : ""),
    "set-cookie": `language=${chosen}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax; HttpOnly`,
    "cache-control": "no-store",
  });
  response.end();
  return true;
}

/** A page from before an upgrade asks for an older version, and gets today's. */
export function sendMessages(response: ServerResponse, code = ""): void {
  const language = languages().get(code);
  if (!language) throw new Refusal("not-found", "The site has no such language.");
  response.setHeader("content-type", "text/javascript; charset=utf-8");
  response.setHeader("cache-control", `public, max-age=${YEAR_SECONDS}, immutable`).end(language.script.text);
}
