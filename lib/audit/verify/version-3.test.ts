import { describe, expect, test } from "vitest";
import { announce, BEFORE_VOTING, counted, DURING_VOTING, filled, filling } from "../../../test/audit/announced.ts";
import { BEST, LESSER, openElection, publish } from "../../../test/audit/made-up.ts";
import { COMMISSIONERS, editFile, SIGNERS, testKey, VERSION_3 } from "../../../test/audit/recorder.ts";
import { ANA, BO, hours, interrupted, NEWCOMERS } from "../../../test/audit/vectors-3.ts";
import { expectFailure, verify, withReceipt } from "../../../test/audit/verify.ts";
import { encodeAnnouncementCopy } from "../announcement/copy.ts";
import { utf8 } from "../encoding.ts";
import { buildManifest } from "../../../test/audit/manifest.ts";
import { fingerprint } from "../manifest.ts";
import { verifySource } from "../run/verify.ts";

test("the same settings never give one fingerprint twice", () => {
  const { manifest, contest } = publish();
  const input = { ...manifest, deadline: new Date(manifest.deadline), rules: contest.rules };
  expect(fingerprint(buildManifest(input))).not.toBe(fingerprint(buildManifest(input)));
});

test("a field or an entry of a later release is refused, with advice", async () => {
  const zip = await openElection({}, VERSION_3).zip();
  const field = editFile(zip, "manifest.json", (text) => text.replace("{", '{"added":1,'));
  await expect(verify(field)).rejects.toThrow("newer release");
  const entry = editFile(zip, "log.jsonl", (text) => `${text}{"type":"added"}\n`);
  await expectFailure(entry, "log", /newer release/);
});

test("a later election may have a later version than what it follows, and never an earlier one", async () => {
  const nonce = { version: 3, nonce: VERSION_3.nonce } as const;
  expect((await verify(filled(counted(announce(), nonce)))).final).toBe(true);
  const older = { version: 2, nonce: undefined } as const;
  await expectFailure(counted(announce({}, { version: 3 }), older), "announcement", /older format/);
  await expectFailure(filled(counted(announce(), nonce), {}, older), "vacancy", /older format/);
});

describe("an outage", () => {
  const opened = () => publish({}, VERSION_3).submit("lesser", LESSER);

  test("gives the lost time back, and the report says so", async () => {
    expect(await verify(interrupted())).toMatchObject({
      final: true,
      result: { winners: ["Alder", "Cedar"] },
      warnings: [
        expect.stringMatching(/from 31 Jan 2030, 16:00:00 UTC to 31 Jan 2030, 23:00:00 UTC.*1 Feb 2030, 01:00:00/),
      ],
    });
  });

  test.each([
    ["gives more than was lost", [-2, 5, 8], /no ground/],
    ["gives less than was lost", [-2, 5, 6], /no ground/],
    ["began after the deadline", [1, 2, 3], /no ground/],
    ["left time enough", [-6, -4, -2], /no ground/],
    ["began before the election", [-100, 1, 101], /before the election/],
    ["has not ended", [-2, 5, 7, 4], /does not end/],
  ])("that %s fails", (_, times, detail) => {
    const [from, to, deadline, time] = times.map(hours);
    return expectFailure(opened().outage(from, to, deadline, time), "deadline", detail);
  });

  test("is given back once, admits nothing after the new deadline, and cannot reopen a closed log", async () => {
    const out = () => opened().outage(hours(-2), hours(5), hours(7));
    await expectFailure(out().outage(hours(4), hours(8), hours(11)), "deadline", /earlier outage/);
    await expectFailure(out().submit("best", BEST, { time: hours(7) }), "deadline", /let in/);
    await expectFailure(opened().close("lesser").outage(hours(-2), hours(5), hours(7)), "order", /once an election/);
  });
});

describe("after a restore", () => {
  test("a void notice voids an election of any version, and a lost receipt is no evidence of cheating", async () => {
    const lost = openElection();
    const restored = publish().submit("lesser", LESSER).voidAfterRestore();
    expect(await verify(restored)).toMatchObject({ ok: true, final: false, state: "void", statement: null });
    const report = await verify(restored, { ...withReceipt(lost.receipts.best), checkpoints: [lost.checkpoint] });
    expect(report.receipts).toMatchObject([{ honoured: false, detail: expect.stringContaining("has lost it") }]);
    expect(JSON.stringify(report)).not.toContain("cheating");
    expect(report.warnings).toEqual([expect.stringContaining("restored from a backup")]);
  });

  test("a void notice needs the site's signature, for this very election", async () => {
    await expectFailure(openElection().voidAfterRestore({}, testKey(9)), "log", /void.json/);
    await expectFailure(openElection().voidAfterRestore({ fingerprint: "0".repeat(64) }), "log", /void.json/);
  });

  test("a cancellation contradicts no withdrawal that was lost, as an ordinary one would", async () => {
    const announcementCopy = encodeAnnouncementCopy(announce().withdraw("=Fir").withdraw("Cedar").copy());
    const faultsWith = async (lostAfter?: Date) => {
      const cancelled = announce().amend({ type: "cancellation", time: DURING_VOTING, reason: "Lost.", lostAfter });
      return (await verifySource(utf8(encodeAnnouncementCopy(cancelled.copy())), { announcementCopy })).summary;
    };
    expect(await faultsWith()).toContain("cheating");
    expect(await faultsWith(BEFORE_VOTING)).toContain("an amendment that this one has lost");
  });
});

describe("a vacancy with other signers", () => {
  const first = counted(announce({}, { version: 3 }));
  const [ONE, TWO] = COMMISSIONERS;
  const renamed = [{ ...SIGNERS[0], name: "Ana" }, ...SIGNERS.slice(1)];

  test.each([
    ["all are new", NEWCOMERS, [ANA, BO], false],
    ["two are added, and sign alone", [...SIGNERS, ...NEWCOMERS], [ANA, BO], false],
    ["one is added, and signs with one earlier", [...SIGNERS, NEWCOMERS[0]], [ANA, ONE], false],
    ["one is added, and two earlier sign", [...SIGNERS, NEWCOMERS[0]], [ONE, TWO], true],
    ["one is replaced, and one earlier signs", [...SIGNERS.slice(0, 2), NEWCOMERS[0]], [ANA, ONE], true],
    ["two are replaced, and sign alone", [SIGNERS[0], ...NEWCOMERS], [ANA, BO], false],
    ["two are replaced, and the third signs", [SIGNERS[0], ...NEWCOMERS], [ANA, ONE], true],
    ["one is renamed", renamed, [ONE, TWO], true],
  ])("where %s", async (_, signers, [a, b], isFinal) => {
    const election = filling(first, { signers }).sign(a).sign(b).certify();
    if (!isFinal) return expectFailure(election, "vacancy", /by the earlier signers/);
    expect(await verify(election)).toMatchObject({ final: true, warnings: [expect.stringContaining('Added: "Ana"')] });
  });

  test("in version 2 fails no check, but is final only with the earlier signers", async () => {
    const changed = () => filling(counted(announce()), { signers: [SIGNERS[0], ...NEWCOMERS] }).sign(ANA);
    const usurped = await verify(changed().sign(BO).certify());
    expect(usurped).toMatchObject({ ok: true, final: false, summary: expect.stringMatching(/^Not final/) });
    expect(await verify(changed().sign(ONE).certify())).toMatchObject({ final: true, signersChanged: true });
  });

  test("cannot be made good by a further vacancy", async () => {
    const usurped = filling(first, { signers: NEWCOMERS }).sign(ANA).sign(BO).certify();
    await expectFailure(filling(usurped).sign(ANA).sign(BO).certify(), "vacancy", /by the earlier signers/);
  });
});
