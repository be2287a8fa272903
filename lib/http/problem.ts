import { STATUS_CODES } from "node:http";
import { isInputError } from "../ballots/input-error.ts";
import { readHelp, type ReadHelp } from "../readers/read-error.ts";
import { isDatabaseUnavailable } from "../db/unavailable.ts";
import { log } from "../runtime/log.ts";
import { isRefusal, type RefusalKind } from "../runtime/refusal.ts";

const STATUS: Record<RefusalKind, number> = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  "unsupported-type": 415,
  "too-fast": 429,
  unavailable: 503,
};

const DATABASE_RETRY_SECONDS = 2;
const DETAILS_INLINE = 3;

interface Problem {
  status: number;
  detail: string;
  errors?: readonly string[];
  help?: ReadHelp;
  retryAfterSeconds?: number;
}

function problemOf(error: unknown): Problem {
  if (isInputError(error)) {
    const errors = error.details.length > 0 ? error.details : undefined;
    // Many clients show the detail alone, so it names the first places at fault too.
    const detail = [error.message, ...error.details.slice(0, DETAILS_INLINE)].join("\n");
    return { status: 422, detail, errors, help: readHelp(error) ?? undefined };
  }
  if (isRefusal(error)) {
    return { status: STATUS[error.kind], detail: error.message, retryAfterSeconds: error.retryAfterSeconds };
  }
  if (isDatabaseUnavailable(error)) {
    return {
      status: 503,
      detail:
        "The database is not available, so this request is not acknowledged. Send it again in a moment. If a change is then refused as done already, this one took effect after all.",
      retryAfterSeconds: DATABASE_RETRY_SECONDS,
    };
  }
  log.error({ err: error }, "request failed");
  return { status: 500, detail: "Something went wrong on our side. The request is not acknowledged." };
}

/** Any thrown value as RFC 9457 problem details. */
export function problemResponse(error: unknown): Response {
  const { retryAfterSeconds, status, ...members } = problemOf(error);
  const headers = new Headers({ "Content-Type": "application/problem+json", "Cache-Control": "no-store" });
  if (retryAfterSeconds !== undefined) headers.set("Retry-After", String(Math.max(1, Math.ceil(retryAfterSeconds))));
  if (status === 401) headers.set("WWW-Authenticate", "Bearer");
  const body = { type: "about:blank", title: STATUS_CODES[status], status, ...members };
  return new Response(JSON.stringify(body), { status, headers });
}
