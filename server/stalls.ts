import type { IncomingMessage, ServerResponse } from "node:http";
import { canCommit } from "../lib/db/health.ts";
import { outage } from "../lib/db/unavailable.ts";
import { sendProblem } from "./answers.ts";
import type { Route } from "./routes.ts";

const FIRST_LOOK_MS = 7000;
const NEXT_LOOK_MS = 2000;

/**
 * Every query gives up by itself, but one request can wait for several in a row. So a request that is slow to be
 * answered gets 503 if the database is the reason. If not, it goes on: counting a large file takes its time.
 */
export function answerIfStalled(request: IncomingMessage, response: ServerResponse, route: Route): void {
  const isWaiting = (): boolean => !response.headersSent && !response.destroyed;

  async function look(): Promise<void> {
    const isStalled = isWaiting() && request.complete && !(await canCommit());
    if (!isWaiting()) return;
    if (!isStalled) return void (timer = setTimeout(look, NEXT_LOOK_MS).unref());
    await sendProblem(response, route, outage("it cannot commit"));
    ignoreLateAnswer(response);
  }

  let timer = setTimeout(look, FIRST_LOOK_MS).unref();
  response.once("close", () => clearTimeout(timer));
}

/** Whatever was working on the request does not know that it has been answered. */
function ignoreLateAnswer(response: ServerResponse): void {
  const ignore = (): ServerResponse => response;
  for (const method of ["setHeader", "appendHeader", "removeHeader", "writeHead", "flushHeaders", "write", "end"]) {
    Object.assign(response, { [method]: ignore });
  }
  response.on("error", ignore);
}
