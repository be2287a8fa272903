// What any release has stored, every later release must open. `npm run fixtures` adds a release's folder.
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { runWinnerset, useScratchFolder } from "./command.ts";
import { createDatabase } from "./database.ts";
import { startSite } from "./site.ts";
import { audit } from "./traffic.ts";

const FIXTURES = path.join(import.meta.dirname, "fixtures");
const scratch = useScratchFolder();

describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith("release-")))("%s", (release) => {
  const file = (name: string) => path.join(FIXTURES, release, name);
  const readJson = (name: string) => JSON.parse(readFileSync(file(name), "utf8"));
  const { certified, open, fingerprint, winners, q } = readJson("expected.json");
  const verified = { final: true, fingerprint, result: { winners, q, status: "optimal" } };

  test("its bundle verifies, and honours its receipt", async () => {
    const { stdout } = await runWinnerset(["verify", file("audit.zip"), "--receipt", file("receipt.json"), "--json"]);
    expect(JSON.parse(stdout)).toMatchObject(verified);
    expect(JSON.parse(stdout).checks).toContainEqual(expect.objectContaining({ id: "receipt", status: "passed" }));
  });

  test("its proof holds for its published ballots", async () => {
    const { status, stdout } = await runWinnerset(["check-proof", file("ballots.csv"), file("proof.bin"), "--json"]);
    expect([status, JSON.parse(stdout)]).toMatchObject([0, { valid: true, winners }]);
  });

  test("its database restores, migrates, verifies and takes new submissions", async () => {
    const env = { DATABASE_URL: await createDatabase("empty"), WINNERSET_DATA_DIR: scratch(release) };
    expect(await runWinnerset(["restore", file("site.backup.gz")], env)).toMatchObject({ status: 0 });
    const site = await startSite({ env, args: ["--no-worker"] });
    onTestFinished(site.stop);

    expect(await audit(site.url, certified, [readJson("receipt.json")])).toMatchObject(verified);
    expect(await (await fetch(`${site.url}/e/${certified}/certificate`)).text()).toContain(winners[0]);
    const answer = await site.api.submit(open, ["c1", "c2", "c3"]);
    expect(answer.status).toBe(201);
    expect((await audit(site.url, open, [(await answer.json()).receipt])).state).toBe("open");
  });
});
