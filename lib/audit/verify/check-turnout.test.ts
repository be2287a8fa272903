import { expect, test } from "vitest";
import { announce, counted, filled, wholeBundle } from "../../../test/audit/announced.ts";
import { inputsWith, inquorate, TURNOUT, withQuorum, withTurnout } from "../../../test/audit/turnouts.ts";
import { onSite, voted } from "../../../test/audit/vectors-box.ts";
import { expectFailure, verify } from "../../../test/audit/verify.ts";
import { ballotsFromScores } from "../../ballots/build.ts";
import { verifyAnnouncement } from "../run/verify.ts";
import { ballotsNeeded, blankBallots } from "../turnout.ts";

const figures = { turnout: TURNOUT, inputs: inputsWith(14) };
const verifyWhole = async (announced, elections = []) => verifyAnnouncement(await wholeBundle(announced, elections));

test("a share of the voters is rounded up, exactly", () => {
  const needed = [45, 46, 47, 48].map((eligible) => ballotsNeeded("1/3", eligible));
  expect([needed, ballotsNeeded("7/100", 100), ballotsNeeded(9, null)]).toEqual([[15, 16, 16, 16], 7, 9]);
  expect([ballotsNeeded(undefined, 10), ballotsNeeded("1/3", null)]).toEqual([0, Infinity]);
});

test("a ballot of zeros is blank only where a zero is a box without a tick", () => {
  const rows = [
    [null, null],
    [0, 0],
    [0, null],
    [1, 0],
  ];
  const blankOn = (scale) => blankBallots(ballotsFromScores(["A", "B"], rows, scale, [1, 2, 4, 8]));
  expect([blankOn("0..5"), blankOn("0..1")]).toEqual([1, 7]);
});

test("a quorum that is met exactly passes, and the certificate has the turnout", async () => {
  const election = withTurnout();
  const { ok, checks } = await verify(election);
  expect([ok, checks.find(({ id }) => id === "turnout").status]).toEqual([true, "passed"]);
  expect(election.certificate.turnout).toEqual(TURNOUT);
});

test.each([
  ["more cast", { cast: 16 }, {}, /do not add up/],
  ["more cast, in the sources too", { cast: 16 }, { inputs: inputsWith(15) }, /published ballots \(14\)/],
  ["other sources", {}, { inputs: inputsWith(13) }, /sources' ballots \(13\)/],
  ["other blanks", { blank: 0 }, {}, /published ballots have 1/],
  ["fewer voters than the rules", { eligible: 44 }, {}, /another number/],
  ["more ballots than voters", { eligible: 14 }, { eligible: 14 }, /are more than those who may vote/],
  ["one ballot too few", { cast: 14, spoilt: 0 }, {}, /do not meet the quorum/],
  ["a quorum of 16", {}, { quorum: 16 }, /do not meet the quorum/],
])("a bundle that is signed anew with %s fails", (_, turnout, changes, detail) =>
  expectFailure(withTurnout(turnout, changes), "turnout", detail),
);

test("an announced quorum binds the count, which can neither lower it nor leave out its turnout", async () => {
  const first = counted(withQuorum(), figures);
  expect([(await verify(first)).ok, (await verify(filled(first))).ok]).toEqual([true, true]);
  await expectFailure(counted(withQuorum()), "turnout", /lacks its turnout/);
  await expectFailure(counted(withQuorum(), { ...figures, quorum: 1 }), "announcement", /quorum/);
  const moreSpoilt = { turnout: { ...TURNOUT, cast: 16, spoilt: 2 } };
  await expectFailure(filled(first, {}, moreSpoilt), "vacancy", /turnout/);
});

test("a contest below its quorum is final without an election", async () => {
  const report = await verifyWhole(inquorate(14));
  expect([report.ok, report.final, report.contests[0].state]).toEqual([true, true, "inquorate"]);
});

test.each([
  ["that met its quorum", () => inquorate(15), /not below its quorum/],
  ["that has no quorum", () => inquorate(1, withQuorum(), "south"), /not below its quorum/],
  ["that was not announced", () => inquorate(1, withQuorum(), "east"), /not announced/],
  ["twice", () => inquorate(2, inquorate(1)), /declared so already/],
])("a contest cannot be declared inquorate %s", async (_, announced, detail) => {
  const report = await verifyWhole(announced());
  expect([report.ok, JSON.stringify(report)]).toEqual([false, expect.stringMatching(detail)]);
});

test("a contest cannot be both inquorate and elected", async () => {
  const election = counted(withQuorum(), figures);
  election.links = { announcement: inquorate(14).part() };
  await expectFailure(election, "announcement", /declared inquorate/);
});

test("a vote on the site has the turnout of its box", async () => {
  const turnout = { eligible: 16, cast: 15, blank: 1, spoilt: 1 };
  expect((await verify(voted({ turnout }))).final).toBe(true);
  await expectFailure(voted({ turnout: { ...turnout, eligible: 15 } }), "box", /another number/);
  await expectFailure(voted({ turnout: { ...turnout, cast: 16, spoilt: 2 } }), "box", /ballots cast \(16\)/);
  await expectFailure(voted({ turnout: { ...turnout, cast: 14, spoilt: 0 } }), "box", /ballots cast \(14\)/);
});

test("a vote on the site cannot be declared inquorate before its close", async () => {
  const isOk = async (votingCloses) => {
    const vote = { votingCloses, boxKey: onSite().announcement.boxKey };
    return (await verifyWhole(inquorate(14, announce({}, { version: 3, vote, north: { quorum: "1/3" } })))).ok;
  };
  expect([await isOk("2030-02-09T00:00:00.000Z"), await isOk("2030-02-11T00:00:00.000Z")]).toEqual([true, false]);
});
