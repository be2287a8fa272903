import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { patternsOf } from "../../test/ballot-files.ts";
import { unpackBallots } from "../ballots/blob.ts";
import { readMultipart } from "./multipart.ts";
import { withReceivedForm } from "./receive.ts";
import { openSpool } from "./spool.ts";

const CSV = "id,Ada,Ben\nsecret-1,5,0\nsecret-2,1,\n";
const SETTINGS = '{"scale":"0..9"}';

function post(...parts: [string, string | Blob][]) {
  const body = new FormData();
  for (const [name, value] of parts) body.append(name, value);
  return new Request("http://localhost/", { method: "POST", body });
}

function streamed(pull: UnderlyingDefaultSource<Uint8Array>["pull"], headers = {}) {
  const init = { method: "POST", body: new ReadableStream({ pull }), duplex: "half" };
  return new Request("http://localhost/", {
    ...init,
    headers: { "content-type": "multipart/form-data; boundary=b", ...headers },
  });
}
const FILE_START = Buffer.from(
  '--b\r\nContent-Disposition: form-data; name="ballots"; filename="a.csv"\r\n\r\nAda,Ben\n1,0\n',
);

const receive = (request: Request, optionsFrom = (fields) => JSON.parse(fields.settings ?? "{}")) =>
  withReceivedForm(request, async ({ fields, read }) => {
    const { contests, questions } = await read({ contests: [{ slug: "", title: "", ...optionsFrom(fields) }] });
    if (questions.length > 0) throw questions[0];
    return { fields, ballots: contests[0].ballots };
  });

describe("withReceivedForm", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "winnerset-test-"));
  beforeAll(() => void vi.stubEnv("TMPDIR", folder));
  afterEach(() => expect(readdirSync(folder)).toEqual([]));
  afterAll(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });

  it("takes settings before or after the file, as a field or a file, all at once", async () => {
    const uploads = await Promise.all([
      receive(post(["settings", SETTINGS], ["ballots", new Blob([CSV])])),
      receive(post(["ballots", new Blob([CSV])], ["settings", new Blob([`\ufeff${SETTINGS}`])])),
      receive(post(["ballots", CSV], ["settings", SETTINGS])),
    ]);
    for (const { fields, ballots } of uploads) {
      expect(fields).toEqual({ settings: SETTINGS });
      expect(ballots.summary.scale.max).toBe("9");
      expect(patternsOf(unpackBallots(ballots.blob))).toEqual(["1x 1 -", "1x 5 0"]);
      expect(ballots.sha256).toBe(createHash("sha256").update('count,"Ada","Ben"\n1,1,\n1,5,0\n').digest("hex"));
      expect(JSON.stringify(ballots) + Buffer.from(ballots.blob).toString()).not.toContain("secret");
    }
  });

  it("spools a file of several writes whole", async () => {
    const { ballots } = await receive(post(["ballots", new Blob([`Ada,Ben\n${"10,0\n".repeat(2_000_000)}0,1\n`])]));
    expect(patternsOf(unpackBallots(ballots.blob))).toEqual(["1x 0 1", "2000000x 10 0"]);
  });

  it("brings a choice back from the thread", async () => {
    const error = await receive(post(["ballots", new Blob(["R!!A,R!!B,S!!A,S!!B\n1,0,0,1\n"])])).catch(
      (thrown) => thrown,
    );
    expect(error.details).toEqual(['1. "R"', '2. "S"']);
    expect(error.help).toMatchObject({ option: "race", choices: ["R", "S"] });
  });

  it.each([
    ["no file", () => post(["settings", SETTINGS]), { name: "InputError" }],
    [
      "the same file twice",
      () => post(["ballots", new Blob([CSV])], ["ballots", new Blob([CSV])]),
      { message: expect.stringContaining("same file") },
    ],
    ["huge settings", () => post(["settings", "x".repeat(5e6)], ["ballots", new Blob([CSV])]), { kind: "too-large" }],
    ["a huge other file", () => post(["other", new Blob(["x".repeat(5e6)])]), { kind: "too-large" }],
    ["JSON", () => new Request("http://localhost/", { method: "POST", body: "{}" }), { kind: "unsupported-type" }],
    [
      "a stated size over the limit",
      () => streamed(() => undefined, { "content-length": String(3e9) }),
      { message: "The ballot file is over the limit of 2 GiB." },
    ],
  ])("refuses %s", async (_, request, error) => {
    await expect(receive(request())).rejects.toMatchObject(error);
  });

  it.each(["close", "error"] as const)(
    "refuses a form whose stream ends early (%s), and never gives the file a name",
    async (how) => {
      let pulls = 0;
      const names: string[] = [];
      const request = streamed((controller) => {
        if (pulls++ < 5) return controller.enqueue(pulls === 1 ? FILE_START : Buffer.from("1,0\n"));
        names.push(...readdirSync(folder));
        controller[how]();
      });
      await expect(receive(request)).rejects.toMatchObject({ kind: "malformed" });
      expect(names).toEqual([]);
    },
  );

  it("stops reading when the sender goes away", async () => {
    const sender = new AbortController();
    const request = new Request(post(["ballots", new Blob([CSV])]), { signal: sender.signal });
    const abortOnceReading = () => (setImmediate(() => sender.abort()), {});
    await expect(receive(request, abortOnceReading)).rejects.toThrow("gave up");
  });

  it("stops an endless upload at the limit", async () => {
    let pulls = 0;
    const request = streamed((controller) =>
      controller.enqueue(pulls++ === 0 ? FILE_START : Buffer.alloc(10_000, "1,0\n")),
    );
    const spool = await openSpool();
    await expect(readMultipart(request, spool, 100_000)).rejects.toMatchObject({ kind: "too-large" });
    expect((await spool.stat()).size).toBeLessThanOrEqual(100_000);
    await spool.close();
  });
});
