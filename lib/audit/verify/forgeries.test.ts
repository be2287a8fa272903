import { describe, expect, test } from "vitest";
import {
  BEST,
  CANDIDATES,
  LESSER,
  openElection,
  proofFor,
  publish,
  SCORES,
  TIED,
  WORST,
} from "../../../test/audit/made-up.ts";
import { COMMISSIONERS, csvOf, DEADLINE, hexKey, Recorder, SITE } from "../../../test/audit/recorder.ts";
import { closed, expectFailure, verify, withReceipt } from "../../../test/audit/verify.ts";
import { ballotsFromScores } from "../../ballots/build.ts";
import { resolveRules } from "../../quality/resolve-rules.ts";
import { sha256Hex } from "../encoding.ts";
import { lotFromSeed } from "../lot.ts";
import { fingerprint } from "../manifest.ts";
import { signAsSite } from "../write/sign.ts";

const [FIRST, SECOND] = COMMISSIONERS;
const [EARLIER, LATER] = ["2030-01-31T12:00:00.000Z", "2030-02-01T18:00:00.000Z"];
const STUFFED = ballotsFromScores(CANDIDATES, SCORES, "0..5", [5, 2, 4, 2, 1]);

describe("a forgery signed afresh with the site's key", () => {
  test("a changed ballot", async () => {
    await expectFailure(
      await closed()
        .signAndCertify()
        .zip({ ballots: [csvOf(STUFFED)] }),
      "ballots",
      /ballots were changed/,
    );
  });

  test("a changed ballot, with the manifest and the log made to match", async () => {
    const election = openElection({}, { ballotsSha256: sha256Hex(csvOf(STUFFED)) })
      .close("best")
      .signAndCertify();
    await expectFailure(await election.zip({ ballots: [csvOf(STUFFED)] }), "quality", /not what the ballots/);
  });

  test("other ballots and a whole new count, given the fingerprint or a receipt", async () => {
    const honest = openElection();
    const forged = new Recorder(STUFFED, honest.contest.rules).submit("best", BEST).close("best").signAndCertify();
    await expectFailure(forged, "manifest", /not the one you gave/, { fingerprint: fingerprint(honest.manifest) });
    await expectFailure(forged, "receipt", /other rules or ballots.*cheating/, withReceipt(honest.receipts.best));
  });

  test("a changed rule", async () => {
    const election = openElection({}, { delta: "1/1" }).close("best").signAndCertify();
    await expectFailure(election, "quality", /not what the ballots and the rules give/);
  });

  test("a changed rule beside the log", async () => {
    const election = openElection();
    const zip = await election.zip({ manifest: { ...election.manifest, signaturesRequired: 0 } });
    await expectFailure(zip, "manifest log", /rules were changed/);
  });

  test.each([
    ["qExact", {}, { qExact: "1/1" }],
    ["missing qExact", {}, { qExact: null }],
    ["q", {}, { q: "1" }],
    ["qExact under psi", { rule: "psi" }, { qExact: "1/1" }],
  ] as const)("a wrong %s", async (_, rules, lie) => {
    await expectFailure(
      openElection(rules).submit("liar", WORST, lie).close("best").signAndCertify(),
      "quality",
      /liar/,
    );
  });

  test("a psi Q that is wrong in its 27th decimal", async () => {
    const { q } = publish({ rule: "psi" }).submit("x", WORST).receipts.x.entry;
    const wrong = q.replace(/(\.\d{26})(\d)/, (_, kept, digit) => kept + ((Number(digit) + 5) % 10));
    await expectFailure(publish({ rule: "psi" }).submit("liar", WORST, { q: wrong }), "quality", /liar/);
  });

  test.each([[[0]], [[2, 0]], [[0, 0]], [[0, 9]], [[0, 4]], [[1, 2]]])(
    "the set %j, which the rules forbid",
    async (winners) => {
      const election = publish({ require: ["Alder"], exclude: ["=Fir"] }).submit("odd", BEST, { winners });
      await expectFailure(election, "quality", /not a winner set/);
      await expectFailure(election.close("odd"), "quality best", /not a winner set/);
    },
  );

  test("a late entry", async () => {
    const election = publish().submit("lesser", LESSER).submit("late", BEST, { time: DEADLINE });
    await expectFailure(election.close("late").signAndCertify(), "deadline", /late was let in/);
  });

  test.each([
    ["moved earlier", () => openElection().extend(EARLIER).close("best"), /not later/],
    ["moved once it had passed", () => openElection().extend(LATER, DEADLINE), /reopened/],
    [
      "moved to cover a late entry",
      () => openElection().submit("late", WORST, { time: DEADLINE }).extend(LATER),
      /late/,
    ],
    ["not awaited", () => openElection().close("best", { time: EARLIER }), /closed early/],
    ["misstated at the close", () => openElection().close("best", { deadline: EARLIER }), /gives the deadline/],
    ["already past at publication", () => publish({}, { deadline: "2020-01-01T00:00:00.000Z" }), /published/],
  ])("a deadline %s", (_, make, detail) => expectFailure(make(), "deadline", detail));

  test.each([
    [
      "a backdated entry after the close",
      () => closed().submit("after", WORST, { time: EARLIER }),
      /once an election is closed/,
    ],
    ["a second close", () => closed().close("tied"), /close entry/],
    ["a second manifest", () => openElection().append(publish({ delta: "1" }).entries[0]), /manifest entry/],
    ["an entry after a void", () => openElection().void().submit("after", WORST), /void/],
    [
      "a second replacement",
      () => openElection().void("a").append({ type: "replacement", time: LATER, replacement: "b" }),
      /replaced/,
    ],
    ["a set entered twice, to take the credit", () => openElection().submit("again", BEST).close("again"), /repeats/],
    ["an id used twice", () => openElection().submit("best", WORST), /Two submissions/],
    [
      "a late claim to be the first set",
      () => openElection().submit("x", WORST, { source: "publication" }),
      /publication/,
    ],
  ])("%s", (_, make, detail) => expectFailure(make(), "order", detail));

  test("a lesser set certified", async () => {
    await expectFailure(openElection().close("lesser").signAndCertify(), "best", /has a higher Q/);
  });

  test.each([{ winners: LESSER }, { q: "99" }, { qExact: "99/1" }, { submission: "nobody" }])(
    "a close that misquotes its submission: %j",
    (lie) => expectFailure(openElection().close("best", lie).signAndCertify(), "best", /close/),
  );

  test.each(["harmonic", "psi"] as const)("a tie broken against the lot, under %s", async (rule) => {
    await expectFailure(openElection({ rule }).close("tied").signAndCertify(), "tie", /the lot seats best/);
    await expectFailure(
      openElection({ rule, lot: CANDIDATES.toReversed() }).close("best"),
      "tie",
      /the lot seats tied/,
    );
  });

  test("a lot that is not its seed's", async () => {
    const lot = lotFromSeed("seed", CANDIDATES).reverse();
    await expectFailure(openElection({}, { lotSeed: "seed", lot }), "lot", /another order/);
  });

  test("a dropped submission, given its receipt", async () => {
    const { receipts } = openElection();
    const forged = publish()
      .submit("lesser", LESSER)
      .submit("tied", TIED, {}, "A visitor")
      .close("tied")
      .signAndCertify();
    expect((await verify(forged, withReceipt(receipts.tied))).final).toBe(true);
    await expectFailure(
      forged,
      "receipt",
      /dropped.*evidence of cheating/,
      withReceipt({ id: "best", receipt: receipts.best }),
    );
  });

  test("someone else's entry rewritten, given a later receipt", async () => {
    const forged = publish().submit("lesser", LESSER).submit("tied", WORST).submit("best", BEST);
    await expectFailure(forged, "receipt", /rewrote entries before it/, withReceipt(openElection().receipts.best));
  });

  test("a false proof", async () => {
    const { contest } = publish();
    const proof = await proofFor(contest);
    const forOtherRules = await proofFor({
      ...contest,
      rules: resolveRules(CANDIDATES, { seats: 2, exclude: ["Cedar", "Érable"] }),
    });
    const lesser = () => publish().submit("lesser", LESSER);
    await expectFailure(lesser().prove(forOtherRules).close("lesser").signAndCertify(), "proof", /proof does not hold/);
    await expectFailure(lesser().prove(proof).close("lesser").signAndCertify(), "proof", /another set/);
    await expectFailure(
      openElection().prove(proof.slice(0, -9)).close("best").signAndCertify(),
      "proof",
      /proof does not hold/,
    );
    await expectFailure(await openElection().prove(proof).close("best").zip({ proof: null }), "proof", /has no proof/);
    await expectFailure(closed().prove(proof), "proof", /not a proof that the close entry names/);
  });

  test.each([
    ["too few signatures", () => closed().sign(FIRST), /with 1 of the 2/],
    ["no signatures", closed, /with 0 of the 2/],
    ["one commissioner counted twice", () => closed().sign(FIRST).sign(FIRST), /twice/],
    ["the site signing as a commissioner", () => closed().sign(FIRST).sign(SITE), /does not name it/],
    [
      "a signature for other winners",
      () => closed().sign(FIRST).sign(SECOND, openElection().close("tied").statement),
      /not for this/,
    ],
    [
      "a signature for a longer log",
      () => closed().sign(FIRST).sign(SECOND, openElection().submit("x", WORST).close("best").statement),
      /not for this/,
    ],
  ])("%s", (_, make, detail) => expectFailure(make().certify(), "signatures", detail));

  test("a close that seals another log", async () => {
    await expectFailure(
      openElection()
        .close("best", { logRoot: sha256Hex("") })
        .signAndCertify(),
      "log",
      /sealed/,
    );
  });

  test("a lie in any field of the certificate", async () => {
    const election = closed().signAndCertify();
    const { siteSignature, ...body } = election.certificate!;
    const lies = {
      ...{ origin: "https://other.example", slug: "other", title: "Other", commission: "Other", timeZone: "UTC" },
      ...{
        fingerprint: sha256Hex(""),
        voters: 15,
        winners: ["Alder", "Érable"],
        q: "1",
        qExact: "1/1",
        status: "optimal",
      },
      ...{ rules: { ...body.rules, delta: "1/1" }, close: { ...body.close, winners: TIED }, certifiedAt: LATER },
      ...{ signaturesRequired: 3, signatures: body.signatures.map((signature) => ({ ...signature, name: "Other" })) },
      ...{ checkpoint: closed().checkpoint, siteKey: hexKey(FIRST) },
    };
    expect(["format", "version", ...Object.keys(lies)].sort()).toEqual(Object.keys(body).sort());
    for (const [field, lie] of Object.entries(lies)) {
      const certificate = signAsSite({ ...body, [field]: lie }, SITE);
      await expectFailure(await election.zip({ certificate }), "certificate", new RegExp(field));
    }
    const unsigned = { ...body, siteSignature: siteSignature.replace(/^./, (digit) => (digit === "0" ? "1" : "0")) };
    await expectFailure(await election.zip({ certificate: unsigned }), "certificate", /not signed/);
    await expectFailure(await election.zip({ certificate: null }), "certificate", /has no certificate/);
  });

  test.each([
    { candidates: ["A", "A", "B", "C", "D"] },
    { seats: 5 },
    { delta: "0/1" },
    { delta: "3/1" },
    { delta: "2/4" },
    { delta: `1/${10n ** 24n}` },
    { weights: ["1/1", "1/2"] },
    { rule: "weighted" as const },
    { scale: { min: "5", max: "5", steps: 5 } },
    { scale: { min: "0", max: "5", steps: 3 } },
    { require: [0], exclude: [0] },
    { require: [7] },
    { exclude: [0, 1, 2, 3] },
    { lot: [0, 0, 1, 2, 3] },
    { signaturesRequired: 4 },
    { signers: [FIRST, FIRST].map((key) => ({ name: "Twin", publicKey: hexKey(key) })) },
    { signers: [FIRST, SITE].map((key) => ({ name: "Site", publicKey: hexKey(key) })) },
    { signaturesRequired: 1, signers: [{ name: "Anyone", publicKey: "01".padEnd(64, "0") }] },
  ])("a manifest with %j", (changes) => expectFailure(openElection({}, changes), "manifest", /not valid/));

  test("a manifest that miscounts the voters", () =>
    expectFailure(openElection({}, { voters: 15 }), "ballots", /holds 14/));

  test("another election's bundle", () => expectFailure(closed(), "manifest", /You asked for/, { slug: "other" }));
});
