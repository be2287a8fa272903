// The server around a stand-in for Next, which shows what reached it.
import type { IncomingMessage, ServerResponse } from "node:http";
import { afterEach, expect, test, vi } from "vitest";
import { hashAddress } from "../lib/db/allowances.ts";
import { inTransaction, pool } from "../lib/db/pool.ts";
import { CLIENT_HEADER, enforceRateLimit } from "../lib/http/rate-limit.ts";
import { useTestDatabase } from "../test/database.ts";
import { publishElection } from "../test/elections.ts";
import { serveHandler } from "../test/handler.ts";

useTestDatabase();
afterEach(() => vi.unstubAllEnvs());

async function exhaustAllowance({ headers }: IncomingMessage) {
  const visitor = new Headers({ [CLIENT_HEADER]: String(headers[CLIENT_HEADER]) });
  await Promise.allSettled(Array.from({ length: 130 }, () => enforceRateLimit("compute", visitor)));
}

async function serve(env: Record<string, string> = {}) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const state = { renders: 0, revision: 1, slowPart: Promise.resolve() };
  async function render(request: IncomingMessage, response: ServerResponse) {
    state.renders++;
    if (request.url!.endsWith("/broken")) response.statusCode = 500;
    if (request.url!.endsWith("/personal")) response.setHeader("set-cookie", "a=b");
    if (request.method === "DELETE") response.statusCode = 405;
    if (request.url!.endsWith("/costly")) await exhaustAllowance(request);
    if (request.url!.endsWith("/slow")) await state.slowPart;
    response.setHeader("content-type", "text/html");
    response.flushHeaders();
    response.write(JSON.stringify(request.headers));
    response.end(" ".repeat(2000));
  }
  const origin = await serveHandler(render, async () => state.revision);
  const ask = (path: string, headers = {}, init: object = {}) => fetch(origin + path, { headers, ...init });
  return {
    state,
    origin,
    ask,
    seen: async (path: string, headers = {}) => (await ask(path, headers)).json(),
    post: async (path: string, headers = {}, body = "x") => (await ask(path, headers, { method: "POST", body })).status,
  };
}

test("a visitor cannot choose their address, or set an internal header", async () => {
  const { seen } = await serve();
  const names = [CLIENT_HEADER, "x-forwarded-for", "x-forwarded-host", "x-real-ip", "x-middleware-subrequest"];
  const headers = await seen("/", Object.fromEntries(names.map((name) => [name, "192.0.2.9"])));
  expect(headers[CLIENT_HEADER]).toBe(hashAddress("127.0.0.1"));
  expect(JSON.stringify(headers)).not.toContain("192.0.2.9");
});

test("behind a configured proxy, the client is the address that the proxy added", async () => {
  const { seen } = await serve({ WINNERSET_TRUSTED_PROXIES: "127.0.0.1" });
  const headers = await seen("/", { "x-forwarded-for": "192.0.2.1, 192.0.2.2" });
  expect(headers[CLIENT_HEADER]).toBe(hashAddress("192.0.2.2"));
  expect(JSON.stringify(headers)).not.toContain("192.0.2");
});

test("each rendering has a nonce of its own, which Next is told", async () => {
  const { ask } = await serve();
  const [one, other] = await Promise.all([ask("/"), ask("/")]);
  const policy = one.headers.get("content-security-policy");
  expect((await one.json())["content-security-policy"]).toBe(policy);
  expect(other.headers.get("content-security-policy")).not.toBe(policy);
  expect(/script-src[^;]*/.exec(policy!)![0]).not.toMatch(/'unsafe-/);
});

test("other sites may frame an election's embed, and nothing else", async () => {
  const { ask } = await serve();
  const framing = async (path: string) => {
    const { headers } = await ask(path);
    return [headers.get("x-frame-options"), /frame-ancestors (\S+)/.exec(headers.get("content-security-policy")!)![1]];
  };
  expect(await framing("/e/a/embed?theme=dark")).toEqual([null, "*"]);
  for (const path of ["/e/a", "/e/embed", "/e/a/embed/more", "/e/a/candidates/embed", "/commission?/e/a/embed"]) {
    expect(await framing(path)).toEqual(["DENY", "'none'"]);
  }
});

test("forms and cookies from another site are refused", async () => {
  const { post, origin } = await serve({ WINNERSET_PUBLIC_URL: "https://vote.example.org" });
  for (const foreign of [{ origin: "https://example.com" }, { origin: "null" }, { "sec-fetch-site": "same-site" }]) {
    expect(await post("/commission/count/files", foreign)).toBe(403);
    expect(await post("/api/v1/elections/a/publish", { ...foreign, cookie: "a=b" })).toBe(403);
    expect(await post("/api/v1/elections/a/score", foreign, '{"winners":[]}')).toBe(404);
  }
  for (const own of [{ origin }, { origin: "https://vote.example.org" }, {}]) {
    expect(await post("/commission", { ...own, cookie: "a=b" })).toBe(200);
  }
});

test("only uploads may be large", async () => {
  const { post } = await serve();
  const large = "x".repeat(1024 ** 2 + 1);
  const paths = ["/e/a/build", "/api/v1/elections/a/submissions", "/api/v1/elections", "/commission/count/files"];
  expect(await Promise.all(paths.map((path) => post(path, {}, large)))).toEqual([413, 413, 401, 200]);
});

test("a body of undeclared length is refused once it passes the limit", async () => {
  const { ask } = await serve();
  const body = new Blob(["x".repeat(70_000)]).stream();
  const answer = await ask("/api/v1/elections/a/submissions", {}, { method: "POST", body, duplex: "half" });
  expect(await answer.json()).toMatchObject({ status: 413, detail: "The request is over the limit of 64 KiB." });
});

test.each([
  ...["ten", "1.5", "0", "1001"].map((size) => [
    `leaderboard?pageSize=${size}`,
    "pageSize: must be a whole number from 1 to 1000",
  ]),
  ["consistency?to=2", "from: must be a whole number"],
])("%s is refused in plain words", async (path, detail) => {
  const answer = await (await serve()).seen(`/api/v1/elections/${(await publishElection()).slug}/${path}`);
  expect(answer).toMatchObject({ status: 422, detail: expect.stringContaining(detail) });
});

test("an address that the API does not have gets problem details", async () => {
  expect(await (await serve()).seen("/api/v1/elections/a/nothing")).toMatchObject({ status: 404 });
});

test("an election's page is shared until its revision changes, and never sees a cookie", async () => {
  const { seen, ask, state } = await serve();
  const first = await seen("/e/a", { cookie: "session=secret" });
  expect(first.cookie).toBeUndefined();
  const second = await ask("/e/a", { "accept-encoding": "identity" });
  expect(second.headers.get("content-security-policy")).toBe(first["content-security-policy"]);
  expect([await second.json(), state.renders]).toEqual([first, 1]);
  await Promise.all([seen("/e/a?page=2"), seen("/e/a", { rsc: "1" })]);
  state.revision++;
  await seen("/e/a");
  expect(state.renders).toBe(4);
});

test("an announcement's pages are shared too", async () => {
  const { seen, state } = await serve();
  expect([await seen("/a/a/contests/b"), state.renders]).toEqual([await seen("/a/a/contests/b"), 1]);
});

test.each(["/commission", "/e/a/personal", "/e/a/broken", "/e/a/costly"])("%s is never shared", async (path) => {
  const { seen, state } = await serve();
  await seen(path);
  await seen(path);
  expect(state.renders).toBe(2);
});

test("one client cannot force renderings or hold streams without limit, and others are still served", async () => {
  const { ask } = await serve({ WINNERSET_TRUSTED_PROXIES: "127.0.0.1" });
  const [greedy, other] = [{ "x-forwarded-for": "192.0.2.66" }, { "x-forwarded-for": "192.0.2.2" }];
  const events = `/api/v1/elections/${(await publishElection()).slug}/events`;
  const streams = await Promise.all(Array.from({ length: 201 }, () => ask(events, greedy)));
  expect(streams.filter(({ status }) => status === 429)).toHaveLength(1);
  expect((await ask(events, other)).status).toBe(200);

  let served = 0;
  while (served < 2000 && (await ask(`/e/a?turn=${served}`, greedy, { method: "HEAD" })).ok) served++;
  expect(served).toBeGreaterThanOrEqual(300);
  expect(served).toBeLessThan(2000);
  expect((await ask("/e/a", other)).status).toBe(200);
});

test("HEAD of a live stream gets its headers, and ends", async () => {
  const { ask, state } = await serve();
  const { headers } = await ask(`/api/v1/elections/${(await publishElection()).slug}/events`, {}, { method: "HEAD" });
  expect([headers.get("content-type"), state.renders]).toEqual(["text/event-stream", 0]);
});

test.each([
  ["/api/v1/elections", "GET, HEAD, POST"],
  ["/api/v1/elections/a/publish?b=c", "POST"],
  ["/api/v1/elections/a/audit.zip", "GET, HEAD"],
  ["/api/health", "GET, HEAD"],
  ["/commission/count/files", "POST"],
  ["/e/a/submissions/1/arithmetic.csv", "GET, HEAD"],
])("a wrong method at %s gets problem details, and what is allowed", async (path, allowed) => {
  const answer = await (await serve()).ask(path, {}, { method: "DELETE" });
  expect(await answer.json()).toMatchObject({ status: 405, detail: expect.stringContaining("DELETE") });
  expect(answer.headers.get("allow")).toBe(allowed);
});

test.each(["/api/v1/elections/%E0%A4%A", "/api/v1/elections/a/submissions/%", "/e/%C0%80", "/_next/static/%zz"])(
  "the broken address %s is the visitor's fault",
  async (path) => {
    const { ask, state } = await serve();
    expect([(await ask(path)).status, state.renders]).toEqual([400, 0]);
  },
);

test("a request that is still waiting while nothing can commit gets 503, and its late answer is dropped", async () => {
  const { ask, state } = await serve();
  const { slug } = await publishElection();
  let finish!: () => void;
  state.slowPart = new Promise((resolve) => (finish = resolve));
  await inTransaction(pool(), async (client) => {
    await client.query("LOCK submissions");
    for (const { status, headers } of await Promise.all([
      ask("/slow"),
      ask(`/api/v1/elections/${slug}/leaderboard`),
      ask("/api/health"),
    ])) {
      expect([status, headers.get("retry-after")]).toEqual([503, "2"]);
    }
  });
  finish();
  expect([(await ask("/slow")).status, (await ask("/api/health")).status]).toEqual([200, 200]);
});

test("metrics count requests by kind alone, and can require a token", async () => {
  const { ask, seen } = await serve({ WINNERSET_METRICS_TOKEN: "for-metrics" });
  await seen("/e/private-slug?code=private");
  expect((await ask("/api/metrics")).status).toBe(401);
  const metrics = await (await ask("/api/metrics", { authorization: "Bearer for-metrics" })).text();
  expect(metrics).toMatch(/^winnerset_http_request_duration_seconds_count{route="election-page",status="200"} [1-9]/m);
  expect(metrics).toMatch(/^winnerset_database_up 1$/m);
  expect(metrics).not.toContain("private");
});

test("guesses at the metrics' token are limited", async () => {
  const { ask } = await serve({ WINNERSET_METRICS_TOKEN: "for-metrics", WINNERSET_TRUSTED_PROXIES: "127.0.0.1" });
  const statusFor = async (token: string) =>
    (await ask("/api/metrics", { authorization: `Bearer ${token}`, "x-forwarded-for": "192.0.2.77" })).status;
  const statuses = await Promise.all(Array.from({ length: 30 }, () => statusFor("a-guess")));
  expect([new Set(statuses), await statusFor("for-metrics")]).toEqual([new Set([401, 429]), 429]);
});
