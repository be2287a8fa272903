import { expect, test } from "vitest";
import { announce, counted, filled, wholeBundle } from "../../../test/audit/announced.ts";
import { editFile, testKey } from "../../../test/audit/recorder.ts";
import { CLOSES, extended, onSite, OPENED, TRACKED, voted, voteReceipt } from "../../../test/audit/vectors-box.ts";
import { expectFailure, verify } from "../../../test/audit/verify.ts";
import { verifySource } from "../run/verify.ts";

const [LOW, HIGH] = ["0".repeat(64), "f".repeat(64)];

test("a box that adds up passes with its voter's receipt, in a vacancy and in the whole announcement too", async () => {
  const votes = [voteReceipt()];
  for (const election of [voted(), voted({ opened: TRACKED }), filled(voted())]) {
    const { final, checks } = await verify(election, { votes });
    const statuses = checks.filter(({ id }) => id === "box" || id === "vote").map(({ status }) => status);
    expect([final, statuses]).toEqual([true, ["passed", "passed"]]);
  }
  const isOk = async (elections) => (await verifySource(await wholeBundle(extended(), elections), { votes })).ok;
  expect([await isOk([voted()]), await isOk([])]).toEqual([true, false]);
});

test.each([
  [{ box: { roll: 14 } }, /roll has 14 voters/],
  [{ box: { lateVoters: 17 } }, /17 late voters/],
  [{ box: { contest: "south" } }, /another contest/],
  [{ box: { closedAt: CLOSES } }, /announced time/],
  [{ box: { replaced: [HIGH, LOW] } }, /out of order/],
  [{ box: { envelopes: [LOW], replaced: [LOW] } }, /twice/],
  [{ link: { spoilt: 0 } }, /13 envelopes, but 12 ballots and 0 spoilt/],
  [{ link: { spoilt: 14 } }, /13 envelopes, but 12 ballots and 14 spoilt/],
  [{ link: { checkedIn: 1 } }, /outside the box: 2/],
  [{ opened: TRACKED, link: { checkedIn: 1 } }, /outside the box: 2/],
  [{ link: { trackersSha256: LOW } }, /trackers.csv is missing, or is not/],
  [{ opened: OPENED.map((ballot) => ({ ...ballot, scores: OPENED[0].scores })) }, /not among the ballots/],
  [{ opened: [{ ...OPENED[0], scores: [6, 0, 0, 0, 0] }] }, /Row 2 of the trackers/],
  [{ signer: testKey(9) }, /The box/],
  [{ announced: announce({}, { version: 3 }) }, /disagree/],
])("a bundle that is signed anew with forgery %# fails", (forgery, detail) =>
  expectFailure(voted(forgery), "box", detail),
);

test("a count cannot leave its box out, nor voting be extended after the close", async () => {
  await expectFailure(counted(onSite()), "box", /disagree/);
  await expectFailure(
    editFile(await voted().zip(), "box.json", () => null),
    "box",
    /box.json is missing/,
  );
  await expectFailure(
    voted({ announced: extended(new Date(CLOSES)) }),
    "announcement",
    /extends a vote that was not open/,
  );
});

test.each([
  [{ envelope: 13 }, /replaced by a later one/],
  [{ envelope: 99 }, /signed for your envelope, and it is not in the box/],
  [{ scores: OPENED[11].scores }, /does not stand beside your scores/],
  [{ announcement: LOW }, /no ballot for this contest/],
])("a voter's receipt with %j fails", (changes, detail) =>
  expectFailure(voted(), "vote", detail, { votes: [voteReceipt(changes)] }),
);
