import { describe, expect, test } from "vitest";
import {
  BALLOTS,
  BEST,
  CANDIDATES,
  certifiedElection,
  LESSER,
  openElection,
  proofFor,
  publish,
  WORST,
} from "../../../test/audit/made-up.ts";
import { COMMISSIONERS, editFile, hexKey, Recorder, SITE, testKey } from "../../../test/audit/recorder.ts";
import { closed, expectFailure, verify, withReceipt } from "../../../test/audit/verify.ts";
import { encodeEntry } from "../entries.ts";
import { lotFromSeed } from "../lot.ts";
import { fingerprint } from "../manifest.ts";

const THIRD = COMMISSIONERS[2];
const LATER = "2030-02-01T18:00:00.000Z";

describe("an honest election", () => {
  test.each([{ rule: "harmonic" }, { rule: "psi", delta: "1" }, { rule: "weighted", weights: "1,1/2" }] as const)(
    "passes every check that applies under $rule",
    async (rules) => {
      const election = await certifiedElection(rules);
      const pins = { key: hexKey(SITE), fingerprint: fingerprint(election.manifest), slug: "made-up" };
      const report = await verify(election, { ...pins, ...withReceipt(election.receipts.tied) });
      expect(report.checks.filter(({ status }) => status !== "passed").map(({ id }) => id)).toEqual([
        "lot",
        "announcement",
        "vacancy",
        "checkpoint",
        "ranking",
        "box",
        "vote",
        "turnout",
      ]);
      expect(report).toMatchObject({ ok: true, final: true, state: "certified", keyPinned: true });
      expect(report.result).toMatchObject({ winners: ["Alder", "Cedar"], status: "optimal" });
    },
  );

  test("keeps its checks' numbers and ids", async () => {
    expect((await verify(closed())).checks.map(({ number, id }) => number + id).join(" ")).toBe(
      "1key 2manifest 3lot 4ballots 5log 6order 7deadline 8quality 9best 10tie 11proof 12signatures 13certificate 14names 15receipt 16announcement 17vacancy 18checkpoint 19ranking 20box 21vote 22turnout",
    );
  });

  test("says that no key was given, and takes one copied from paper", async () => {
    const [unpinned] = (await verify(closed())).checks;
    expect(unpinned).toMatchObject({
      status: "skipped",
      detail: expect.stringMatching(`You gave no key.*${hexKey(SITE)}`),
    });
    const key = hexKey(SITE).toUpperCase().replace(/.{8}/g, "$& ");
    expect((await verify(closed(), { key })).checks[0].status).toBe("passed");
    await expect(verify(closed(), { key: "" })).rejects.toThrow("64 hexadecimal digits");
  });

  test.each([
    ["open", () => openElection(), /not final: the election had not closed/],
    ["closed", () => closed().sign(THIRD), /not final.*signatures/],
    ["void", () => openElection().void("rerun"), /void and seats nobody.*ballot box.*"rerun"/],
    ["void", () => closed().void(), /void/],
    [
      "void",
      () => closed().signAndCertify().void().append({ type: "replacement", time: LATER, replacement: "next" }),
      /"next"/,
    ],
  ])("that is %s is sound but not final", async (state, make, summary) => {
    const report = await verify(make());
    expect(report).toMatchObject({ ok: true, final: false, state, summary: expect.stringMatching(summary) });
    expect(report.statement).toBe(state === "closed" ? closed().statement : null);
  });

  test("is not called optimal without a proof", async () => {
    const report = await verify(openElection({}, { signaturesRequired: 0 }).close("best").certify());
    expect(report).toMatchObject({ final: true, result: { status: "feasible" } });
  });

  test("does not call the record optimal on the proof of a set that is not in", async () => {
    const election = publish().submit("lesser", LESSER);
    expect(await verify(election.prove(await proofFor(election.contest)))).toMatchObject({
      ok: true,
      result: { status: "feasible" },
    });
  });

  test("takes entries up to the last millisecond of a moved deadline", async () => {
    const election = openElection().extend(LATER).submit("last", WORST, { time: "2030-02-01T17:59:59.999Z" });
    expect((await verify(election.close("best", { time: LATER }).signAndCertify())).final).toBe(true);
  });

  test("may hide a name, and draw its lot from a seed", async () => {
    const lot = lotFromSeed("4 8 15", CANDIDATES).map((index) => CANDIDATES[index]);
    const { ok, checks } = await verify(await openElection({ lot }, { lotSeed: "4 8 15" }).zip({ names: [] }));
    expect([ok, checks[2].status, checks[13].detail]).toEqual([
      true,
      "passed",
      expect.stringMatching(/withholds 1 name/),
    ]);
  });
});

describe("tampering by someone without the key", () => {
  test("a bundle made with another key", async () => {
    const forged = new Recorder(BALLOTS, publish().contest.rules, {}, testKey(9)).submit("best", BEST);
    await expectFailure(forged, "key", /not the one you gave/, { key: hexKey(SITE) });
  });

  test("a line taken out of the log, or changed", async () => {
    const election = openElection();
    const log = election.entries.map(encodeEntry);
    await expectFailure(await election.zip({ log: log.slice(0, -1) }), "log", /covers 4 events, not 3/);
    await expectFailure(
      await election.zip({ log: log.with(3, log[3].replace("public", "solver")) }),
      "log",
      /other entries/,
    );
    await expectFailure(await election.zip({ log: [] }), "log", /empty/);
  });

  test.each([
    ["log.jsonl", '"id":"best"', '"id":"other","id":"best"', "log", /Line 4 of the log is not canonical/],
    ["log.jsonl", '"id":"best"', '"extra":1,"id":"best"', "log", /Line 4 of the log is malformed/],
    ["log.jsonl", '"2030-01-30T09:00:01.000Z"', '"2030-02-30T09:00:01.000Z"', "log", /UTC time/],
    ["log.jsonl", "\n", "\r\n", "log", /not canonical/],
    ["manifest.json", '"seats":2', '"seats":3,"seats":2', "manifest", /not canonical/],
    ["certificate.json", '"voters":14', '"voters":14.0', "certificate", /not canonical/],
    ["names.jsonl", "A visitor", "A rival", "names", /not the name/],
    ["names.jsonl", /^.*\n/, "$&$&", "names", /Line 2/],
    ["checkpoint.txt", "\n7\n", "\n6\n", "log", /not signed/],
    ["checkpoint.txt", "\n7\n", "\n07\n", "log", /not a signed checkpoint/],
  ])("%s with %j made %j", async (file, from, to, id, detail) => {
    const zip = editFile(await closed().signAndCertify().zip(), file, (text) => text.replace(from, to));
    await expectFailure(zip, id, detail);
  });

  test("a receipt of another election leads there, and casts no doubt on this one", async () => {
    const { best } = openElection({}, { slug: "made-up-2" }).receipts;
    const { ok, summary, receipts } = await verify(closed(), withReceipt(best));
    expect([ok, receipts[0].otherElection]).toEqual([false, expect.stringMatching(/\/e\/made-up-2$/)]);
    expect(summary).toContain("is for another election, and shows nothing about this one");
  });

  test("a receipt accuses the site only if the site signed it, for this election and an earlier moment", async () => {
    const { best } = openElection().receipts;
    const selfSigned = new Recorder(BALLOTS, publish().contest.rules, {}, testKey(9)).submit("x", WORST).receipts.x;
    const cases = [
      [closed(), { ...best, entry: { ...best.entry, winners: WORST } }, /altered or damaged/],
      [closed(), { ...best, index: 5 }, /altered or damaged/],
      [closed(), selfSigned, /not signed with this audit file's key/],
      [closed(), openElection({}, { slug: "made-up-2" }).receipts.best, /another election/],
      [publish().submit("lesser", LESSER), best, /newer than this audit file/],
    ] as const;
    for (const [election, receipt, detail] of cases) {
      await expectFailure(election, "receipt", detail, withReceipt(receipt));
      expect(JSON.stringify(await verify(election, withReceipt(receipt)))).not.toMatch(/cheating/);
    }
  });
});
