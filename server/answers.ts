// The answers that the server gives by itself, without Next.
import { STATUS_CODES, type ServerResponse } from "node:http";
import { escapeUTF8 } from "entities";
import { canCommit } from "../lib/db/health.ts";
import { problemResponse } from "../lib/http/problem.ts";
import { ENGLISH, languages } from "../lib/runtime/languages.ts";
import { Refusal } from "../lib/runtime/refusal.ts";
import { t } from "../lib/language/translate.ts";
import { language } from "../lib/language/catalogue.ts";
import type { Route } from "./routes.ts";

const RETRY_SECONDS = 2;

export function unavailable(message: string): Refusal {
  return new Refusal("unavailable", `${message} Try again in a moment.`, RETRY_SECONDS);
}

export function databaseUnavailable(): Refusal {
  return unavailable("The database is not available.");
}

export async function requireDatabase(): Promise<void> {
  if (!(await canCommit())) throw databaseUnavailable();
}

export function send(response: ServerResponse, status: number, type: string, body: string): void {
  const headers = { "content-type": type, "content-length": Buffer.byteLength(body), "cache-control": "no-store" };
  response.writeHead(status, headers).end(body);
}

function plainNotice(title: string, detail: string): string {
  return `<main style="font: 1.125rem/1.5 system-ui, sans-serif; max-width: 36rem; margin: 4rem auto; padding: 0 1rem">
<h1 style="font-size: 2rem; font-weight: bold">${escapeUTF8(title)}</h1>
<p>${escapeUTF8(detail)}</p>
<p><a href="/" style="text-decoration: underline">${escapeUTF8(t("site.allElectionsLink"))}</a></p>
</main>`;
}

/** Next draws its error pages by script. That needs the messages first, and leaves a browser without JavaScript nothing. */
export function sendErrorPage(response: ServerResponse, body: Buffer): void {
  const notice =
    response.statusCode === 404
      ? plainNotice(t("site.notFound.title"), t("site.notFound.checkAddress"))
      : plainNotice(t("site.error.title"), t("site.error.lead"));
  const { code, direction } = language();
  const nonce = /'nonce-([^']+)'/.exec(String(response.getHeader("content-security-policy")))?.[1];
  const script = `<script async src="${languages().get(code)?.script.path}" nonce="${nonce}"></script>`;
  const page = String(body).replace(
    /(<html id="__next_error__")([^]*?<body[^>]*>)/,
    (_, html, head) => `${html} lang="${code}" dir="${direction}"${head}${script}<noscript>${notice}</noscript>`,
  );
  response.setHeader("content-length", Buffer.byteLength(page)).end(page);
}

/** Problem details for programs, and the same words as a plain page for people. */
export async function sendProblem(response: ServerResponse, route: Route, error: unknown): Promise<void> {
  const problem = problemResponse(error);
  const json = await problem.text();
  if (response.writableEnded) return;
  if (response.headersSent) return void response.destroy();
  for (const stale of ["content-encoding", "etag", "link"]) response.removeHeader(stale);
  for (const [name, value] of problem.headers) response.setHeader(name, value);
  if (route.area === "api") return send(response, problem.status, "application/problem+json", json);

  const { status } = problem;
  const { code, direction } = language();
  // A problem's own words are English.
  const [title, detail] =
    code === ENGLISH
      ? [STATUS_CODES[status] ?? "Error", (JSON.parse(json) as { detail: string }).detail]
      : [
          t("site.error.title"),
          status >= 500 ? t("site.error.lead") : t(status === 429 ? "site.error.tooFast" : "site.error.refused"),
        ];
  const page = `<!doctype html>
<html lang="${code}" dir="${direction}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeUTF8(title)} · Winnerset</title>
${plainNotice(title, detail)}
</html>`;
  send(response, status, "text/html; charset=utf-8", page);
}

export function sendWrongMethod(response: ServerResponse, methods: readonly string[]): void {
  const allowed = methods.flatMap((method) => (method === "GET" ? ["GET", "HEAD"] : method)).join(", ");
  const detail = `This address does not take ${response.req.method} requests, only ${allowed}.`;
  const problem = { type: "about:blank", title: STATUS_CODES[405], status: 405, detail };
  send(response.setHeader("allow", allowed), 405, "application/problem+json", JSON.stringify(problem));
}
