import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { flooded } from "../../../test/audit/flood.ts";
import {
  BALLOTS,
  BEST,
  certifiedElection,
  LESSER,
  openElection,
  proofFor,
  publish,
  WORST,
} from "../../../test/audit/made-up.ts";
import { Recorder, testKey } from "../../../test/audit/recorder.ts";
import { closed, expectFailure, samplePath, verify, withReceipt } from "../../../test/audit/verify.ts";
import { recountBatch, type VerifierThreads } from "../run/recount.ts";
import type { Report } from "../run/report.ts";

const sample = (name: string) => readFileSync(samplePath(name));

describe("what the first release passed in silence", () => {
  test("an excluded favourite is named among the rules", async () => {
    const { final, rules, result } = await verify(sample("favourite-excluded"));
    expect([final, rules.exclude.length, rules.require]).toEqual([true, 1, []]);
    expect(rules.candidates).toContain(rules.exclude[0]);
    expect(result?.winners).not.toContain(rules.exclude[0]);
  });

  test("names that look alike are warned of, and others are not", async () => {
    expect(await verify(sample("look-alike-names"))).toMatchObject({
      ok: true,
      warnings: [expect.stringMatching(/look alike.*"Ada "/)],
    });
    const cyrillic = openElection({}, { candidates: ["Ada", "Bo", "Аdа", "Cy", "Di"] });
    expect((await verify(cyrillic)).warnings).toEqual([
      expect.stringMatching(/look alike: "Ada" \(number 1\) and .* \(number 3\)/),
    ]);
    expect((await verify(closed())).warnings).toEqual([]);
  });

  test("a bundle cut back to its certificate says when its log ends", async () => {
    const { log, notes } = await verify(sample("void-stripped"));
    expect(notes).toContainEqual(
      expect.stringMatching(
        `The log ends at .* ${log.endsAt!.slice(0, 4)}, ${log.endsAt!.slice(11, 19)} UTC.*A later void would not show`,
      ),
    );
  });

  test("a repeated key in the proof fails", () =>
    expectFailure(sample("repeated-key-in-proof"), "proof", /does not hold/));

  test("a near-tie is measured from the highest Q", () => expectFailure(sample("psi-cycle"), "best", /has a higher Q/));
});

test("says that an election was not announced, and answers for each receipt", async () => {
  const election = openElection();
  const dropped = publish().submit("other", WORST).receipts.other;
  const report = await verify(election, {
    receipts: [election.receipts.best, dropped].map((one) => JSON.stringify(one)),
  });
  expect(report).toMatchObject({ announcedBeforeVote: false, announcement: null, vacancy: null });
  expect(report.notes[0]).toContain("not announced");
  expect(report.receipts).toMatchObject([
    { id: "best", honoured: true, winners: ["Alder", "Cedar"] },
    { id: "other", honoured: false, winners: null },
  ]);
});

describe("a saved checkpoint", () => {
  const saved = ({ checkpoint }: Recorder) => ({ checkpoints: [checkpoint] });

  test("passes if the log has only grown", async () => {
    const { checks } = await verify(closed(), {
      checkpoints: [publish().checkpoint, openElection().checkpoint, closed().checkpoint],
    });
    expect(checks[17]).toMatchObject({ number: 18, id: "checkpoint", status: "passed" });
  });

  test.each([
    ["a void cut off", () => closed().signAndCertify().void(), /goes further.*may hide a void/],
    ["another history", () => publish().submit("x", WORST), /rewrote its log.*cheating/],
    ["other rules", () => publish({ delta: "1" }), /other rules or ballots.*cheating/],
    ["another election", () => publish({}, { slug: "other" }), /another election/],
    ["another key", () => new Recorder(BALLOTS, publish().contest.rules, {}, testKey(9)), /not signed with/],
  ])("shows %s", (_, make, detail) => expectFailure(closed().signAndCertify(), "checkpoint", detail, saved(make())));

  test("must be one", () =>
    expect(verify(closed(), { checkpoints: ["{}"] })).rejects.toThrow("not a signed checkpoint"));
});

describe("a flood", () => {
  test("gets the proof's verdict before the recount, which threads share without changing the report", async () => {
    const zip = await (await flooded({ liar: 700 })).zip();
    const events: (Report | string)[] = [];
    const threads: VerifierThreads = {
      count: 3,
      start: (contest) => ({
        async recount(batch) {
          events.push("batch");
          // Later batches finish first.
          await new Promise((resume) => setTimeout(resume, 30 - 5 * events.length));
          return structuredClone(recountBatch(contest, batch));
        },
        stop: () => events.push("stop"),
      }),
    };
    const report = await verify(zip, { threads, onVerdict: (verdict) => events.push(verdict) });
    expect(events).toMatchObject([
      { final: true, skippedSubmissions: 923 },
      ...Array(5).fill("batch"),
      ...Array(3).fill("stop"),
    ]);
    expect(report).toEqual(await verify(zip));
    expect(report.checks.filter(({ status }) => status === "failed")).toMatchObject([
      { id: "quality", detail: expect.stringContaining("700") },
    ]);
  });

  test("resultOnly says what it skipped, and gives nothing to sign", async () => {
    const election = await certifiedElection();
    const [quick, full] = [
      await verify(election, { resultOnly: true, ...withReceipt(election.receipts.tied) }),
      await verify(election),
    ];
    expect(quick).toMatchObject({ final: true, result: full.result, skippedSubmissions: 2, statement: null });
    expect(quick.checks.slice(7, 11).map(({ status }) => status)).toEqual(["skipped", "passed", "passed", "passed"]);
    expect(quick.notes.at(-1)).toMatch(/^Skipped: the recount of 2 other submissions/);
  });

  test("resultOnly skips nothing that the result rests on", async () => {
    const quick = { resultOnly: true };
    const proof = await proofFor(publish().contest);
    await expectFailure(openElection().close("lesser"), "best", /has a higher Q/, quick);
    await expectFailure(openElection().prove(proof).close("tied"), "tie proof", /the lot seats/, quick);
    await expectFailure(openElection().prove(proof).close("best", { q: "9" }), "best", /does not give/, quick);
    const lying = publish().submit("lesser", LESSER).submit("best", BEST, { q: "9" });
    await expectFailure(lying.prove(proof).close("best"), "quality", /submission best/, quick);
    expect(await verify(await flooded({ proved: false }), quick)).toMatchObject({ final: true, skippedSubmissions: 0 });
  });
});
