import { expect, test } from "vitest";
import { announce, counted, filled, vacancyManifest } from "../../../test/audit/announced.ts";
import { CANDIDATES, openElection, SCORES } from "../../../test/audit/made-up.ts";
import { COMMISSIONERS, csvOf, SIGNERS, testKey } from "../../../test/audit/recorder.ts";
import { closed, expectFailure, verify } from "../../../test/audit/verify.ts";
import { ballotsFromScores } from "../../ballots/build.ts";
import { sha256Hex } from "../encoding.ts";
import { signAsSite } from "../write/sign.ts";

/** In version 1, it seats Alder and Cedar. */
const first = closed().signAndCertify();

test("a vacancy keeps the sitting member, and passes over the leaver and the unavailable", async () => {
  const election = filled(first, { unavailable: [3] });
  const report = await verify(election);
  expect(report).toMatchObject({
    final: true,
    warnings: [],
    rules: { require: ["Alder"], exclude: ["Cedar", "Érable"] },
    vacancy: { election: "made-up", leaving: ["Cedar"], unavailable: ["Érable"], reason: "Resigned." },
  });
  expect(report.checks[16]).toMatchObject({ number: 17, id: "vacancy", status: "passed" });
  expect(election.certificate).toMatchObject({ version: 2, vacancy: report.vacancy });
});

test("vacancies chain, and lead back to the announcement", async () => {
  const announced = announce();
  const second = filled(filled(counted(announced)), { leaving: [0] });
  const report = await verify(second, { announcement: announced.fingerprint });
  expect(report).toMatchObject({
    final: true,
    announcedBeforeVote: true,
    rules: { require: ["Érable"], exclude: ["Alder", "Cedar"] },
  });
  await expectFailure(await second.zip({ earlier: second.links.earlier!.slice(1) }), "vacancy", /first election/);
  await expectFailure(await second.zip({ earlier: second.links.earlier!.slice(0, 1) }), "vacancy", /differs/);
  await expectFailure(filled(counted(announced, { delta: "1/1" })), "announcement", /Δ/);
  await expectFailure(
    filled(filled(first, {}, { delta: "1/1" })),
    "vacancy",
    /"made-up-v" differs from "made-up" in Δ/,
  );
});

test.each([
  [{ delta: "1/1" }, /Δ/],
  [{ lot: [4, 3, 2, 1, 0] }, /the lot/],
  [{ require: [] }, /required candidates: nobody, not "Alder"/],
  [{ exclude: [] }, /excluded candidates/],
  [{ exclude: [2, 3] }, /excluded candidates/],
  [{ groups: [{ column: "Ward", values: ["Hill", null, null, null, null] }] }, /groups/],
  [{ vacancy: { ...vacancyManifest(first).vacancy!, leaving: [1] } }, /holds no seat/],
])("a vacancy signed afresh with %j fails", (changes, detail) =>
  expectFailure(filled(first, {}, changes), "vacancy", detail),
);

test("a vacancy on other ballots fails", () => {
  const ballots = ballotsFromScores(CANDIDATES, SCORES, "0..5", [5, 2, 4, 2, 1]);
  return expectFailure(
    filled(first, {}, { ballotsSha256: sha256Hex(csvOf(ballots)) }, ballots),
    "vacancy",
    /the ballots/,
  );
});

test("a vacancy in an election that was not soundly certified fails", async () => {
  await expectFailure(filled(closed().sign(COMMISSIONERS[0]).certify()), "vacancy", /1 of the 2/);
  const { siteSignature, ...body } = first.certificate!;
  const certificate = signAsSite(body, testKey(9));
  expect(certificate.siteSignature).not.toBe(siteSignature);
  await expectFailure(
    await filled(first).zip({ earlier: [{ manifest: first.manifest, certificate }] }),
    "vacancy",
    /not signed/,
  );
  await expectFailure(await filled(first).zip({ earlier: [] }), "vacancy", /first election/);
  const other = openElection().submit("x", [1, 2]).close("x").signAndCertify();
  await expectFailure(await filled(first).zip(filled(other).links), "vacancy", /differs/);
});

test("other signers are allowed, with a warning", async () => {
  const report = await verify(filled(first, { signers: SIGNERS.slice(0, 2) }));
  expect(report).toMatchObject({ final: true, warnings: [expect.stringContaining("signers are not those")] });
});

test.each([
  [{ leaving: [] }, "needs a member"],
  [{ leaving: [9] }, "not a candidate"],
  [{ unavailable: [0] }, "holds a seat"],
  [{ unavailable: [1, 3, 4] }, "Too few candidates"],
  [{ signers: [] }, "fewer signers"],
])("no vacancy is made of %j", (input, message) => expect(() => vacancyManifest(first, input)).toThrow(message));
