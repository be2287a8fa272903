// What any release has stored, every later release must open. `npm run fixtures` adds a release's folder.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { askStatus } from "../lib/envelopes/voting.ts";
import { commissionApi, inSeconds } from "./announcements.ts";
import { runWinnerset, useScratchFolder } from "./command.ts";
import { createDatabase } from "./database.ts";
import { startSite } from "./site.ts";
import { audit } from "./traffic.ts";

const FIXTURES = path.join(import.meta.dirname, "fixtures");
const scratch = useScratchFolder();

describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith("release-")))("%s", (release) => {
  const file = (name: string) => path.join(FIXTURES, release, name);
  const readJson = (name: string) => JSON.parse(readFileSync(file(name), "utf8"));
  const { certified, open, fingerprint, winners, q, announced, interrupted, closedEarly, vote } =
    readJson("expected.json");
  const verified = { final: true, fingerprint, result: { winners, q, status: "optimal" } };

  test("its bundle verifies, and honours its receipt", async () => {
    const { stdout } = await runWinnerset(["verify", file("audit.zip"), "--receipt", file("receipt.json"), "--json"]);
    expect(JSON.parse(stdout)).toMatchObject(verified);
    expect(JSON.parse(stdout).checks).toContainEqual(expect.objectContaining({ id: "receipt", status: "passed" }));
  });

  if (announced) {
    test("its bundles follow from its signed announcement, and continue its checkpoint", async () => {
      const pins = ["--announcement", file("announcement.json"), "--json"];
      const first = await runWinnerset(["verify", file("audit.zip"), "--checkpoint", file("checkpoint.txt"), ...pins]);
      expect(JSON.parse(first.stdout)).toMatchObject(verified);
      const vacancy = await runWinnerset(["verify", file("vacancy.zip"), ...pins]);
      expect(JSON.parse(vacancy.stdout)).toMatchObject({ final: true, result: { winners: announced.sitting } });
    });
  }

  if (closedEarly) {
    test("its announcement's audit file verifies, with a vacancy that was closed early", async () => {
      const { stdout } = await runWinnerset(["verify", file("announcement-audit.zip"), "--json"]);
      const { ok, contests } = JSON.parse(stdout);
      expect([ok, contests[0]]).toMatchObject([true, { status: "passed", winners, sitting: announced.sitting }]);
      expect(contests.map(({ state }) => state)).toEqual(["certified", "announced", "unopposed", "inquorate"]);
      expect([contests[2].winners.length, contests[2].sitting.length]).toEqual([8, 7]);
      expect(contests[0].elections[0]).toMatchObject({
        turnout: { eligible: 100, cast: 40 },
        result: { terms: [{ label: "Two years" }, { label: "One year" }] },
      });
      expect(contests[0].elections[1].checks[6].detail).toContain("closed the election early");
    });
  }

  if (vote) {
    test("its vote verifies, and counted its voter's ballot", async () => {
      const { stdout } = await runWinnerset([
        "verify",
        file("vote.zip"),
        "--vote",
        file("vote-receipt.json"),
        "--json",
      ]);
      expect(JSON.parse(stdout)).toMatchObject({ final: true, contests: [{ isVoteChecked: true }] });
    });
  }

  if (interrupted) {
    test.each([
      ["outage.zip", { final: true, warnings: [expect.stringContaining("gave the lost time back")] }],
      ["void-notice.zip", { ok: true, state: "void", warnings: [expect.stringContaining("restored from a backup")] }],
    ])("its %s verifies", async (name, report) => {
      expect(JSON.parse((await runWinnerset(["verify", file(name), "--json"])).stdout)).toMatchObject(report);
    });
  }

  test("its proof holds for its published ballots", async () => {
    const { status, stdout } = await runWinnerset(["check-proof", file("ballots.csv"), file("proof.bin"), "--json"]);
    expect([status, JSON.parse(stdout)]).toMatchObject([0, { valid: true, winners }]);
  });

  test("its database restores, migrates, verifies and takes new submissions", async () => {
    const env = { DATABASE_URL: await createDatabase("empty"), WINNERSET_DATA_DIR: scratch(release) };
    expect(await runWinnerset(["restore", file("site.backup.gz")], env)).toMatchObject({ status: 0 });
    const site = await startSite({ env, args: ["--no-worker"] });
    onTestFinished(site.stop);

    expect((await site.api.submit(open, ["c1", "c2", "c3"])).status).toBe(409);
    const files = readdirSync(file("."))
      .filter((name) => /\.zip$|^announcement/.test(name))
      .map(file);
    const { stdout } = await runWinnerset(["catch-up", ...files], env);
    expect(stdout.match(/already holds all/g)).toHaveLength(files.length);
    expect(await runWinnerset(["release", "--nothing-lost"], env)).toMatchObject({ status: 0 });

    expect(await audit(site.url, certified, [readJson("receipt.json")])).toMatchObject(verified);
    expect(await (await fetch(`${site.url}/e/${certified}/certificate`)).text()).toContain(winners[0]);
    const answer = await site.api.submit(open, ["c1", "c2", "c3"]);
    expect(answer.status).toBe(201);
    expect((await audit(site.url, open, [(await answer.json()).receipt])).state).toBe("open");

    if (vote) {
      const opened = await runWinnerset(["open-box", `${site.url}/a/${vote.held}`, "--key-file", file("box.key")]);
      expect(opened).toMatchObject({ status: 0 });
      expect((await askStatus({ origin: site.url, slug: vote.running }, vote.usedCode)).castAt).not.toBeNull();
      writeFileSync(scratch("ballot.json"), JSON.stringify({ [vote.contest]: { "Ann 1": 5 } }));
      const flags = [
        "--code",
        vote.unusedCode,
        "--ballot",
        scratch("ballot.json"),
        "--out",
        scratch(`${release}.vote`),
      ];
      expect(await runWinnerset(["vote", `${site.url}/a/${vote.running}`, ...flags])).toMatchObject({ status: 0 });
    }

    const api = commissionApi(site.url);
    const early = await api.send("POST", `/elections/${open}/close`);
    const why = ["release-1", "release-2"].includes(release) ? "older format" : "not proved best";
    expect([early.status, await early.text()]).toEqual([409, expect.stringContaining(why)]);
    const seated = announced ? `${certified}-vacancy` : certified;
    const leaving = (await site.api.election(seated)).record.winners.slice(-1);
    const vacancy = await api.post(`/elections/${seated}/vacancies`, {
      leaving,
      reason: "Made up.",
      deadline: inSeconds(3600),
    });
    expect((await audit(site.url, vacancy.slug, [])).vacancy).toMatchObject({ leaving });

    await runWinnerset(["holds", "--all"], env);
    await api.post(`/elections/${open}/void`, { reason: "Made up." });
    expect((await audit(site.url, open, [])).state).toBe("void");
    await runWinnerset(["release", "--nothing-lost"], env);

    if (!announced) return;
    expect((await api.get(`/announcements/${announced.draft}`)).contests).toHaveLength(1);
    await api.post(`/announcements/${announced.slug}/count/open`, { deadline: inSeconds(3600) });
    expect((await audit(site.url, announced.counted, [])).state).toBe("open");
  });
});
