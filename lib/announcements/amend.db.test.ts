import { expect, test } from "vitest";
import { formExport } from "../../test/announcements.ts";
import { announce, verifyElection } from "../../test/counts.ts";
import { useTestDatabase } from "../../test/database.ts";
import { createCommission } from "../commissions/commissions.ts";
import { db } from "../db/client.ts";
import { voidElection } from "../elections/ledger/administration.ts";
import { takenSlugs } from "../elections/slugs.ts";
import { viewOf } from "../elections/views/election-view.ts";
import { cancelAnnouncement, updateAnnouncementListing, withdrawCandidate } from "./amend.ts";
import { announcementRevision } from "./view.ts";

useTestDatabase();

const reason = "A made-up reason.";
const withdraw = ({ commissionId, slug, contests }, candidate, at = 0) =>
  withdrawCandidate(commissionId, slug, { contest: contests[at].slug, candidate, reason });

test("whoever withdraws after the files came stays on the ballots, but cannot win", async () => {
  const made = await announce([{ require: ["Bo 1"] }]);
  const { version } = await made.send({ "online.csv": formExport(made.contests) });
  const revision = await announcementRevision(made.slug);
  await withdraw(made, "c2");
  expect(await announcementRevision(made.slug)).not.toBe(revision);
  await expect(withdraw(made, "Bo 1")).rejects.toThrow(/already withdrawn/);
  await expect(withdraw(made, "Bo 2")).rejects.toThrow(/not a candidate/);
  await expect(made.open({ version })).rejects.toThrow(/changed meanwhile/);

  const [election] = await made.open();
  expect(election.rules).toMatchObject({ require: [], exclude: [1] });
  const withdrawal = { candidate: "Bo 1", reason, votingHadOpened: false };
  expect((await viewOf(election)).announcement.withdrawals).toMatchObject([withdrawal]);
  expect((await made.view()).withdrawals).toMatchObject([withdrawal]);
  expect((await verifyElection(election)).failures).toEqual([]);
  await expect(db().amendment.deleteMany()).rejects.toThrow(/final/);
});

test("a file need not have a column for someone who withdrew", async () => {
  const made = await announce(1);
  await withdraw(made, "Ann 1");
  const [contest] = made.contests;
  const [election] = await made.count([{ ...contest, candidates: contest.candidates.slice(1) }]);
  expect((await viewOf(election)).summary.perCandidate[0].total).toBe(0);
});

test("a withdrawal can leave a contest unopposed, or relax a quota that needed the candidate", async () => {
  const blue = { column: "Slate", value: "Blue" };
  const made = await announce([{ seats: 4 }, { quotas: [{ ...blue, min: 2 }] }]);
  await made.send({ "online.csv": formExport(made.contests) });
  await withdraw(made, "Ann 1");
  await withdraw(made, "Di 2", 1);
  const [election, ...others] = await made.open();
  const relaxation = { before: [{ ...blue, min: 2 }], after: [{ ...blue, min: 1 }] };
  expect([others, (await viewOf(election)).relaxation]).toMatchObject([[], relaxation]);
  expect((await made.view()).contests).toMatchObject([
    { state: "unopposed", winners: ["Bo 1", "Cy 1", "Di 1", "Ed 1"], relaxation: null },
    { state: "open", winners: expect.arrayContaining(["Ed 2"]), relaxation },
  ]);
  const { failures, warnings } = await verifyElection(election);
  expect([failures, warnings.join()]).toEqual([[], expect.stringContaining('relaxed when "Di 2" left')]);
});

test("an unopposed candidate withdraws before there is a result, and resigns after", async () => {
  const made = await announce([{ seats: 5 }, {}]);
  await withdraw(made, "Ann 1");
  await made.count(made.contests.slice(1));
  await withdraw(made, "Bo 1");
  await expect(withdraw(made, "Bo 1")).rejects.toMatchObject({ kind: "conflict" });
  const { contests, withdrawals } = await made.view();
  expect(withdrawals).toMatchObject([{ candidate: "Ann 1" }]);
  expect(contests[0]).toMatchObject({
    winners: ["Bo 1", "Cy 1", "Di 1", "Ed 1"],
    sitting: ["Cy 1", "Di 1", "Ed 1"],
    resignations: [{ candidate: "Bo 1", reason }],
  });
});

test("a withdrawal that races the opening is either in the manifest or refused", async () => {
  const made = await announce(1);
  await made.send({ "online.csv": formExport(made.contests) });
  const [opening, withdrawal] = await Promise.allSettled([made.open(), withdraw(made, "Ann 1")]);
  const [election] = opening.status === "fulfilled" ? opening.value : await made.open();
  expect(election.rules.exclude).toEqual(withdrawal.status === "fulfilled" ? [0] : []);
});

test("while a contest's election stands, nobody withdraws from it and nothing is cancelled", async () => {
  const made = await announce(2);
  const { commissionId, slug, contests } = made;
  const [election] = await made.count(contests.slice(0, 1));
  await expect(withdraw(made, "Ann 1")).rejects.toThrow(/fill the vacancy/);
  await withdraw(made, "Ann 2", 1);
  expect((await verifyElection(election)).failures).toEqual([]);
  await expect(cancelAnnouncement(commissionId, slug, { reason })).rejects.toThrow(/"District 1". Void each/);

  await voidElection(commissionId, election.slug, { reason });
  await made.send({ "online.csv": formExport(contests) });
  await cancelAnnouncement(commissionId, slug, { reason });
  expect(await made.view()).toMatchObject({
    state: "cancelled",
    cancellation: { reason, votingHadOpened: false },
    contests: [{ state: "cancelled", winners: null }, { state: "cancelled" }],
  });
  expect([...(await takenSlugs(contests.map((contest) => contest.slug)))]).toEqual([election.slug]);
  expect(await db().countUpload.count({ where: { announcement: { slug } } })).toBe(0);
  await expect(made.count()).rejects.toThrow(/cancelled/);
  await expect(withdraw(made, "Bo 2", 1)).rejects.toThrow(/cancelled/);
});

test("only its own commission amends an announcement, and its elections follow a corrected contact", async () => {
  const made = await announce(1, { contact: "typo@example.org" });
  const stranger = await createCommission("Another made-up commission");
  await expect(withdraw({ ...made, commissionId: stranger }, "Ann 1")).rejects.toMatchObject({ kind: "forbidden" });
  await expect(cancelAnnouncement(stranger, made.slug, { reason })).rejects.toMatchObject({ kind: "forbidden" });

  const [election] = await made.count();
  expect((await viewOf(election)).contact).toBe("typo@example.org");
  await updateAnnouncementListing(made.commissionId, made.slug, { contact: "clerk@example.org" });
  expect([(await made.view()).contact, (await viewOf(election)).contact]).toEqual(Array(2).fill("clerk@example.org"));
});
