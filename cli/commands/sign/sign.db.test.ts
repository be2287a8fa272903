import { writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { generateKeyFile } from "../../../lib/audit/write/key-file.ts";
import { waitUntil } from "../../../lib/runtime/wait.ts";
import { ADMIN_TOKEN } from "../../../test/api.ts";
import { runWinnerset, useScratchFolder } from "../../../test/command.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { startSite, type Site } from "../../../test/site.ts";

// One test runs the command line nine times.
vi.setConfig({ testTimeout: 300_000 });

const database = useTestDatabase();
const scratch = useScratchFolder();
let site: Site;

beforeAll(async () => {
  site = await startSite({ env: database.env });
});
afterAll(() => site?.stop());

const [ada, bo, cy] = ["Ada", "Bo", "Cy", "Stranger"].map((name) => {
  const { text, publicKey } = generateKeyFile();
  writeFileSync(scratch(name), text);
  return { name, publicKey };
});

const pageOf = (slug: string) => `${site.url}/e/${slug}`;
const sign = (slug: string, name: string, ...flags: string[]) =>
  runWinnerset(["sign", pageOf(slug), "--key-file", scratch(name), ...flags], { WINNERSET_TOKEN: ADMIN_TOKEN });
const refusal = (message: RegExp) => ({ status: 2, stderr: expect.stringMatching(message) });
const post = (path: string, body: object) =>
  site.api.asCommission(path, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

async function verify(source: string, ...flags: string[]) {
  const { status, stdout, stderr } = await runWinnerset(["verify", source, "--json", ...flags]);
  expect(status, stdout + stderr).toBe(0);
  return JSON.parse(stdout);
}

test("an open election verifies with its proof, a receipt and a moved deadline, but cannot be signed", async () => {
  const { slug, fingerprint } = await site.api.publish({
    rule: "psi",
    lotSeed: "4 8 15",
    signers: [ada],
    signaturesRequired: 1,
  });
  writeFileSync(scratch("answer.json"), await (await site.api.submit(slug, ["c1", "c2", "c3"], "A visitor")).text());
  await post(`/${slug}/extend`, {
    deadline: new Date(Date.now() + 7_200_000).toISOString(),
    reason: "A made-up outage.",
  });
  await waitUntil(async () => (await site.api.election(slug)).status === "optimal", 90);

  const report = await verify(
    `${site.url}/api/v1/elections/${slug}`,
    "--receipt",
    scratch("answer.json"),
    "--fingerprint",
    fingerprint,
  );
  expect(report).toMatchObject({ state: "open", final: false, result: { status: "optimal" } });
  const passed = report.checks.flatMap(({ id, status }: Record<string, string>) => (status === "passed" ? [id] : []));
  expect(passed.join(" ")).toBe("manifest lot ballots log order deadline quality proof names receipt turnout");
  expect(report.checks[6].detail).toContain("moved later 1 time");
  expect(await sign(slug, "Ada")).toMatchObject(refusal(/no result to sign: the election is open/));
});

test("two of three commissioners certify a result, which verifies offline until it is voided", async () => {
  const { slug } = await site.api.publish({ closesIn: 10, signers: [ada, bo, cy], signaturesRequired: 2 });
  await waitUntil(async () => (await site.api.election(slug)).state === "closed", 60);

  expect(await sign(slug, "Stranger")).toMatchObject(refusal(/does not name your key/));
  expect(await sign(slug, "Bo", "--token", "wrong")).toMatchObject(refusal(/did not take the signature \(401\)/));
  expect(await sign(slug, "Bo", "--fingerprint", "0".repeat(64))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching("Nothing was signed"),
  });
  expect((await sign(slug, "Ada")).stdout).toContain("Signed as Ada.");
  expect(await sign(slug, "Ada")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching("signed this result already"),
  });
  expect((await site.api.election(slug)).state).toBe("closed");
  expect((await sign(slug, "Cy")).stdout).toContain("Signed as Cy.");

  const api = `${site.url}/api/v1/elections/${slug}`;
  const { siteKey, winners, qExact } = (await (await fetch(`${api}/certificate`)).json()) as Record<string, string>;
  writeFileSync(scratch("audit.zip"), Buffer.from(await (await fetch(`${api}/audit.zip`)).arrayBuffer()));
  expect(await verify(scratch("audit.zip"), "--key", siteKey)).toMatchObject({
    final: true,
    result: { winners, qExact },
    signers: [{ signed: true }, { signed: false }, { signed: true }],
  });

  await post(`/${slug}/void`, { reason: "A made-up mistake." });
  const replacement = await site.api.publish({ replaces: slug });
  expect(await verify(pageOf(slug))).toMatchObject({
    state: "void",
    final: false,
    summary: expect.stringContaining(replacement.slug),
  });
});

test("a change of signers is signed only by someone who says that they agree to it", async () => {
  const closing = (slug: string) => waitUntil(async () => (await site.api.election(slug)).state === "closed", 60);
  const { slug } = await site.api.publish({ closesIn: 10, signers: [ada], signaturesRequired: 1 });
  await closing(slug);
  await sign(slug, "Ada");
  const leaving = (await site.api.election(slug)).record.winners.slice(0, 1);
  const deadline = new Date(Date.now() + 10_000).toISOString();
  await post(`/${slug}/vacancies`, { leaving, reason: "A made-up reason.", deadline, signers: [ada, bo] });
  const vacancy = `${slug}-vacancy`;
  await closing(vacancy);

  expect(await sign(vacancy, "Bo", "--accept-signers")).toMatchObject(refusal(/by the earlier signers/));
  expect(await sign(vacancy, "Ada")).toMatchObject({
    ...refusal(/--accept-signers/),
    stdout: expect.stringContaining(`Added: "Bo" (key ${bo.publicKey})`),
  });
  expect((await sign(vacancy, "Ada", "--accept-signers")).stdout).toContain("Signed as Ada.");
  expect(await verify(pageOf(vacancy))).toMatchObject({ final: true });
});

test("an address with no election gets a clear error", async () => {
  expect(await runWinnerset(["verify", pageOf("absent")])).toMatchObject(refusal(/no published election/));
  expect(await runWinnerset(["verify", site.url])).toMatchObject(refusal(/not an election's address/));
});
