import type { IncomingMessage, ServerResponse } from "node:http";
import { Gauge, Histogram, Registry, collectDefaultMetrics } from "prom-client";
import { isOperatorsToken } from "../lib/commissions/operator-token.ts";
import { canCommit, promptly } from "../lib/db/health.ts";
import { pool } from "../lib/db/pool.ts";
import { countRunningJobs } from "../lib/db/runners.ts";
import { agenda } from "../lib/elections/search/agenda.ts";
import { log } from "../lib/runtime/log.ts";
import { Refusal } from "../lib/runtime/refusal.ts";
import { settings } from "../lib/runtime/settings.ts";
import { send } from "./answers.ts";
import type { Route } from "./routes.ts";

const registry = new Registry();
const registers = [registry];
collectDefaultMetrics({ register: registry });

const durations = new Histogram({
  name: "winnerset_http_request_duration_seconds",
  help: "Time from a request's arrival to the end of its answer.",
  labelNames: ["route", "status"],
  buckets: [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10],
  registers,
});
const viewers = new Gauge({ name: "winnerset_live_viewers", help: "Open streams of live updates.", registers });
const databaseUp = new Gauge({ name: "winnerset_database_up", help: "1 if the site can commit.", registers });
const connections = new Gauge({
  name: "winnerset_database_connections",
  help: "This process's connections, and the requests waiting for one.",
  labelNames: ["state"],
  registers,
});
const jobs = new Gauge({
  name: "winnerset_jobs",
  help: "The workers' jobs. Many due and none running means that no worker is alive.",
  labelNames: ["state"],
  registers,
});

/** Counts and logs a request by its kind alone: addresses, paths and queries can identify a person. */
export function observe(request: IncomingMessage, response: ServerResponse, route: Route): void {
  const startedAt = performance.now();
  const isStream = route.name === "watchElection";
  if (isStream) viewers.inc();
  response.once("close", () => {
    const ms = performance.now() - startedAt;
    const status = response.headersSent ? response.statusCode : 499;
    if (isStream) viewers.dec();
    else durations.observe({ route: route.name, status }, ms / 1000);
    const level = status === 500 ? "error" : "debug";
    log[level]({ method: request.method, route: route.name, status, ms: Math.round(ms) }, "request");
  });
}

async function readDatabase(): Promise<void> {
  const { totalCount, idleCount, waitingCount } = pool();
  const counts = { busy: totalCount - idleCount, idle: idleCount, waiting: waitingCount };
  for (const [state, count] of Object.entries(counts)) connections.set({ state }, count);
  const [counted, isUp] = await Promise.all([promptly(Promise.all([agenda(), countRunningJobs()])), canCommit()]);
  databaseUp.set(isUp ? 1 : 0);
  jobs.reset();
  if (!counted) return;
  const [chores, running] = counted;
  jobs.set({ state: "running" }, running);
  jobs.set({ state: "due" }, Math.max(0, chores.length - running));
}

export async function sendMetrics(request: IncomingMessage, response: ServerResponse, client: string): Promise<void> {
  const { metricsToken } = settings();
  const given = request.headers.authorization ?? "";
  if (metricsToken && !(await isOperatorsToken(given, `Bearer ${metricsToken}`, client))) {
    throw new Refusal("unauthenticated", "The metrics need the header Authorization: Bearer TOKEN.");
  }
  await readDatabase();
  send(response, 200, registry.contentType, await registry.metrics());
}
