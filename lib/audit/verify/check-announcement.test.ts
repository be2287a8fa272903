import { describe, expect, test } from "vitest";
import {
  AFTER_THE_COUNT,
  announce,
  announcedManifest,
  BEFORE_VOTING,
  counted,
  DURING_VOTING,
  filled,
  LISTED,
  ONE_A_WARD,
  under,
  VOTING_OPENS,
} from "../../../test/audit/announced.ts";
import { BEST, CANDIDATES, openElection, proofFor, publish, SCORES } from "../../../test/audit/made-up.ts";
import { csvOf, editFile, SIGNERS, testKey } from "../../../test/audit/recorder.ts";
import { expectFailure, verify } from "../../../test/audit/verify.ts";
import { ballotsFromScores } from "../../ballots/build.ts";
import { resolveRules } from "../../quality/resolve-rules.ts";
import { amendContest } from "../announcement/amended-contest.ts";
import { encodeAnnouncementCopy } from "../announcement/copy.ts";
import { sha256Hex } from "../encoding.ts";
import { buildManifest } from "../../../test/audit/manifest.ts";
import { manifestRules } from "../manifest.ts";

const withQuota = () => announce({ quotas: ONE_A_WARD });

describe("an announced election", () => {
  test("passes, obeys its quota, and says that the rules came before the vote", async () => {
    const announced = withQuota();
    const report = await verify(counted(announced), { announcement: announced.fingerprint.toUpperCase() });
    expect(report).toMatchObject({
      final: true,
      announcedBeforeVote: true,
      warnings: [],
      result: { winners: ["Alder", "Érable"] },
    });
    expect(report.checks[15]).toMatchObject({ number: 16, id: "announcement", status: "passed" });
    expect(report.rules.quotas).toEqual([{ column: "Ward", value: "*", min: 0, max: 1 }]);
  });

  test("lists its own withdrawals, and warns of one made once voting had opened", async () => {
    const announced = announce({ require: ["Cedar"] })
      .withdraw("Cedar")
      .withdraw("Gum", BEFORE_VOTING, "south")
      .withdraw("Alder", VOTING_OPENS);
    const report = await verify(counted(announced));
    expect(report).toMatchObject({ final: true, rules: { require: [], exclude: ["Alder", "Cedar"] } });
    expect(report.announcement?.amendments).toMatchObject([
      { candidate: "Cedar", votingHadOpened: false, reason: "Moved away." },
      { candidate: "Alder", votingHadOpened: true },
    ]);
    expect(report.notes).toContainEqual(expect.stringMatching(/"Cedar" was withdrawn.*before voting opened/));
    expect(report.warnings).toEqual([expect.stringMatching(/"Alder" was withdrawn.*after voting had opened/)]);
  });

  test("may be voided and then cancelled, or be counted again at another address", async () => {
    const announced = announce();
    const report = await verify(await counted(announced).void().zip({ announcement: announced.cancel().part() }));
    expect(report).toMatchObject({
      ok: true,
      warnings: [expect.stringMatching(/cancelled.*after voting had opened.*A flood/)],
    });
    expect((await verify(counted(announce(), { slug: "again", replaces: "north" }))).final).toBe(true);
  });

  test("is warned of where its ballots came before the vote, or a withdrawal after them", async () => {
    const early = await verify(counted(announce({}, { votingOpens: AFTER_THE_COUNT })));
    expect(early).toMatchObject({ ok: true, warnings: [expect.stringContaining("before voting was to open")] });
    const announced = announce();
    const late = await verify(
      await counted(announced).zip({ announcement: announced.withdraw("Alder", AFTER_THE_COUNT).part() }),
    );
    expect([late.ok, late.warnings.at(-1)]).toEqual([true, expect.stringContaining("still stands in this count")]);
  });

  test("is not said to hold a late withdrawer whom it excludes", async () => {
    const announced = announce();
    const vacancy = filled(counted(announced), { leaving: [0] });
    const late = await verify(await vacancy.zip({ announcement: announced.withdraw("Alder", AFTER_THE_COUNT).part() }));
    expect([late.ok, late.warnings.at(-1)]).toEqual([
      true,
      '"Alder" was withdrawn after the ballots were published. This count excludes them in any case.',
    ]);
  });
});

describe("a bundle signed afresh by the site", () => {
  const link = announcedManifest(withQuota()).announcement!;

  test.each([
    [{ seats: 3 }, /number of seats: 3, not 2/],
    [{ rule: "psi" as const }, /the rule: "psi", not "harmonic"/],
    [{ delta: "1/1" }, /Δ/],
    [{ rule: "weighted" as const, weights: ["1/1", "1/2"] }, /the rule/],
    [{ blank: "lowest" as const }, /blank/],
    [{ require: [1] }, /required candidates/],
    [{ exclude: [0] }, /excluded candidates: "Alder", not nobody/],
    [{ lot: [4, 3, 2, 1, 0] }, /the lot/],
    [{ quotas: [] }, /quotas/],
    [{ groups: [{ column: "Ward", values: ["Hill", "Vale", "Vale", "Hill", null] }] }, /groups/],
    [{ signers: SIGNERS.slice(0, 2) }, /signers/],
    [{ title: "South" }, /title/],
    [{ slug: "south" }, /announced at the address "north"/],
    [{ announcement: { ...link, votingOpens: AFTER_THE_COUNT.toISOString() } }, /what it says of the announcement/],
    [{ announcement: { ...link, contest: "south" } }, /does not hold the announced rules of "south"/],
  ])("fails with %j", (changes, detail) => expectFailure(counted(withQuota(), changes), "announcement", detail));

  test.each([
    ["candidate", CANDIDATES.with(4, "Gorse"), "0..5", /other candidates/],
    ["scale", CANDIDATES, "0..9", /scale 0..5, not 0..9/],
  ])("fails with another %s", (_, candidates, range, detail) => {
    const ballots = ballotsFromScores(candidates, SCORES, range);
    const changes = {
      candidates,
      scale: ballots.scale,
      voters: ballots.voters,
      ballotsSha256: sha256Hex(csvOf(ballots)),
    };
    return expectFailure(counted(announce(), changes, ballots), "announcement", detail);
  });

  test("fails with the contest's rules changed to match, or the whole announcement once its fingerprint is given", async () => {
    const [honest, other] = [announce(), announce({ delta: "1" })];
    const swapped = await counted(honest, { delta: "1/1" }).zip({
      announcement: { ...honest.part(), contests: other.part().contests },
    });
    await expectFailure(swapped, "announcement", /not the ones that the announcement fixed/);
    await expectFailure(
      await counted(honest).zip({ announcement: other.part() }),
      "announcement",
      /another announcement/,
    );
    await expectFailure(counted(other), "announcement", /follows the announcement \w+, not/, {
      announcement: honest.fingerprint,
    });
    await expectFailure(openElection(), "announcement", /does not follow from any/, {
      announcement: honest.fingerprint,
    });
    await expectFailure(await counted(honest).zip({ announcement: null }), "announcement", /does not hold it/);
  });

  test("fails with an announcement under another key, dated after the vote, or not canonical", async () => {
    const foreign = counted(announce({}, {}, testKey(9)), { siteKey: publish().manifest.siteKey });
    await expectFailure(foreign, "announcement", /site's key/);
    await expectFailure(counted(announce({}, { publishedAt: VOTING_OPENS })), "announcement", /voting had opened/);
    const spaced = editFile(await counted(announce()).zip(), "announcement.json", (text) => `${text}\n`);
    await expectFailure(spaced, "announcement", /not canonical/);
  });

  test("fails with an amendment cut off, dropped, reworded or forged", async () => {
    const announced = announce().withdraw("Gum", BEFORE_VOTING, "south").withdraw("Cedar", DURING_VOTING);
    const [first, second] = announced.amendments;
    const election = counted(announced);
    const holding = (...amendments: typeof announced.amendments) =>
      election.zip({ announcement: { ...announced.part(), amendments } });
    await expectFailure(await holding(first), "announcement", /counts 2 amendments, but the bundle holds 1/);
    await expectFailure(await holding(second), "announcement", /does not follow on/);
    await expectFailure(await holding({ ...first, reason: "Other." }, second), "announcement", /does not follow on/);
    const backdated = announce().withdraw("Gum", BEFORE_VOTING, "south").withdraw("Cedar");
    await expectFailure(await holding(...backdated.amendments), "announcement", /its amendments/);
    announced.amend({ type: "cancellation", time: AFTER_THE_COUNT, reason: "Forged." }, testKey(9));
    await expectFailure(await holding(...announced.amendments), "announcement", /not signed/);
  });

  test("fails where it ignores a withdrawal or a cancellation, in the bundle or in a saved copy", async () => {
    const election = counted(announce());
    for (const [amended, detail] of [
      [announce().withdraw("Alder"), /the election ignores that/],
      [announce().cancel(), /has no void/],
    ] as const) {
      await expectFailure(await election.zip({ announcement: amended.part() }), "announcement", detail);
      await expectFailure(election, "announcement", detail, {
        announcementCopy: encodeAnnouncementCopy(amended.copy()),
      });
    }
    const announcementCopy = encodeAnnouncementCopy(announce().withdraw("Alder").copy());
    await expectFailure(counted(announce().withdraw("Cedar")), "announcement", /two different lists/, {
      announcementCopy,
    });
    await expect(verify(election, { announcementCopy: announcementCopy.replace("Moved", "Ran") })).rejects.toThrow(
      "not sound",
    );
  });
});

test("withdrawals can leave a contest unopposed, which then takes no ballots", () => {
  const announced = announce().withdraw("Alder").withdraw("Cedar");
  expect(amendContest(announced.contests[0], announced.amendments).state).toBe("contested");
  expect(amendContest(announced.contests[0], announced.withdraw("=Fir").amendments)).toMatchObject({
    state: "unopposed",
    standing: [1, 3],
  });
  expect(() => announcedManifest(announced)).toThrow("is unopposed");
  expect(() => announcedManifest(announce().cancel())).toThrow("is cancelled");
});

describe("quotas", () => {
  const rules = resolveRules(CANDIDATES, {
    seats: 2,
    candidates: LISTED,
    quotas: [...ONE_A_WARD, { column: "ward", value: "VALE", min: 1 }],
  });
  const old = publish().manifest;
  const input = { ...old, deadline: new Date(old.deadline), rules };
  const manifest = buildManifest({ ...input, listed: LISTED.toReversed() });

  test("come back from a manifest as they went in", () => {
    expect([manifest.version, manifestRules(manifest)]).toEqual([3, rules]);
    const listed = CANDIDATES.map((name) => ({ name, groups: {} }));
    expect(buildManifest({ ...input, rules: publish().contest.rules, listed }).groups).toEqual([]);
    expect(() => buildManifest(input)).toThrow("is for nobody");
  });

  test("hold for each submission, and for the proof", async () => {
    const election = () => under(manifest);
    const breach = /has 2, but the quota is at most 1 whose Ward is Hill/;
    await expectFailure(election().submit("breach", BEST).close("breach"), "quality best", breach);
    const proof = await proofFor(election().contest);
    expect((await verify(election().prove(proof).close("best"))).result?.status).toBe("optimal");
    await expectFailure(election().prove(proof).submit("breach", BEST).close("best"), "quality", breach, {
      resultOnly: true,
    });
    await expectFailure(under({ ...manifest, quotas: [] }).prove(proof), "proof", /other rules/);
  });

  test.each([
    { quotas: [{ column: "Ward", value: "Moor", min: 0, max: 1 }] },
    { quotas: [{ column: "Ward", value: "*", min: 2, max: 1 }] },
    { groups: [{ column: "Ward", values: ["Hill", "Vale"] }] },
    { groups: [...manifest.groups!, ...manifest.groups!] },
  ])("make a manifest with %j invalid", (changes) =>
    expectFailure(openElection({}, { ...manifest, ...changes }), "manifest", /not valid/),
  );
});
