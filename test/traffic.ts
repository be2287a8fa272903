// Load for a site on this machine, and the check that its log honours every receipt.
import { Agent, request, type IncomingHttpHeaders } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Receipt } from "../lib/audit/receipt.ts";
import type { Report } from "../lib/audit/run/report.ts";
import { verifyBundle } from "../lib/audit/run/verify.ts";
import { seededRandom } from "./api.ts";
import type { Site } from "./site.ts";

const TIMEOUT_MS = 60_000;
const agent = new Agent({ keepAlive: true, maxSockets: 512 });

export interface Answer {
  /** 0 if the connection failed, so that the request may or may not have been carried out. */
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Acknowledgement {
  id: string;
  isRecord: boolean;
  receipt: Receipt;
}

/** Far lighter than fetch, which matters where the load shares its cores with the site. */
export function ask(url: string, json?: unknown, headers: Record<string, string> = {}): Promise<Answer> {
  const { hostname, port, pathname, search } = new URL(url);
  if (hostname !== "localhost" && hostname !== "127.0.0.1") throw new Error("Load goes to this machine only.");
  const isPost = json !== undefined;
  return new Promise((resolve) => {
    const lost = (): void => resolve({ status: 0, headers: {}, body: Buffer.alloc(0) });
    const target = { agent, host: "127.0.0.1", port, path: pathname + search, timeout: TIMEOUT_MS };
    const sent = request({
      ...target,
      method: isPost ? "POST" : "GET",
      headers: isPost ? { ...headers, "content-type": "application/json" } : headers,
    });
    sent.on("error", lost).on("timeout", () => sent.destroy());
    sent.on("response", (response) => {
      const chunks: Buffer[] = [];
      response.on("error", lost).on("data", (chunk: Buffer) => chunks.push(chunk));
      response.on("end", () =>
        resolve({ status: response.statusCode ?? 0, headers: response.headers, body: Buffer.concat(chunks) }),
      );
    });
    sent.end(isPost ? JSON.stringify(json) : undefined);
  });
}

export const submissionsUrl = (site: string, slug: string): string => `${site}/api/v1/elections/${slug}/submissions`;
export const acknowledgement = ({ body }: Answer): Acknowledgement => JSON.parse(String(body)) as Acknowledgement;

/** Gives random winner sets, as candidates' ids, and never the same one twice. */
export function distinctSets(candidates: number, seats: number, seed = 1): () => string[] {
  const random = seededRandom(seed);
  const given = new Set<string>();
  return () => {
    for (;;) {
      const chosen = new Set<string>();
      while (chosen.size < seats) chosen.add(`c${1 + Math.floor(random() * candidates)}`);
      const winners = [...chosen].sort();
      if (given.size < given.add(winners.join()).size) return winners;
    }
  };
}

/** Publishes a small election. Gives the seconds that took, so that deadlines can allow for a slow machine. */
export async function warmUp(site: Site): Promise<number> {
  const start = performance.now();
  await site.api.publish({ solver: "greedy" });
  return (performance.now() - start) / 1000;
}

export interface Timed extends Answer {
  ms: number;
}

/** Sends on a fixed schedule, answered or not. Times run from when a request was due, so no delay is hidden. */
export async function atRate(perSecond: number, seconds: number, send: () => Promise<Answer>): Promise<Timed[]> {
  const start = performance.now();
  const answers: Promise<Timed>[] = [];
  while (answers.length < perSecond * seconds) {
    const due = start + (1000 * answers.length) / perSecond;
    if (due > performance.now()) await sleep(due - performance.now());
    answers.push(send().then((answer) => ({ ...answer, ms: Math.max(0, performance.now() - due) })));
  }
  return Promise.all(answers);
}

/** Downloads the bundle and runs the verifier on it. Throws unless every check passes. */
export async function audit(site: string, slug: string, receipts: Receipt[]): Promise<Report> {
  const { status, body } = await ask(`${site}/api/v1/elections/${slug}/audit.zip`);
  if (status !== 200) throw new Error(`The bundle of ${slug} was answered with status ${status}.`);
  const report = await verifyBundle(body, { slug, receipts: receipts.map((receipt) => JSON.stringify(receipt)) });
  if (report.ok) return report;
  const failed = report.checks.filter((check) => check.status === "failed");
  throw new Error(`${slug} does not verify:\n${failed.map(({ title, detail }) => `${title}: ${detail}`).join("\n")}`);
}
