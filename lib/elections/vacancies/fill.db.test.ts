import { expect, test } from "vitest";
import { formExport, inSeconds } from "../../../test/announcements.ts";
import { announce, verifyElection } from "../../../test/counts.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { draftElection, passDeadline, publishElection, publish, updateDraft } from "../../../test/elections.ts";
import { byTime } from "../../demo/seed-announcement.ts";
import { voidElection } from "../ledger/administration.ts";
import { findCertificate } from "../ledger/audit-files.ts";
import { listElections, viewOf } from "../views/election-view.ts";
import { fillVacancy } from "./fill.ts";

useTestDatabase();

const BALLOTS = "count,A,B,C,D,E\n40,9,8,7,6,5\n";
const reason = "A made-up resignation.";
const names = (candidates) => candidates.map(({ name }) => name);
const fill = ({ commissionId, slug }, input) =>
  fillVacancy(commissionId, slug, { reason, deadline: inSeconds(3600), ...input });

async function certify(open) {
  const election = await byTime(1, open);
  await passDeadline(election);
  return election;
}

async function certified(settings = {}) {
  const { commissionId, draft } = await draftElection({ ballots: BALLOTS, seats: 2, ...settings });
  return certify(async (deadline) =>
    publish(commissionId, (await updateDraft(commissionId, draft.id, { deadline })).id),
  );
}

test("vacancies chain, every election shows who sits now, and the first certificate stays", async () => {
  const first = await certified();
  const certificate = await findCertificate(first);
  expect(names((await viewOf(first)).sitting)).toEqual(["A", "B"]);

  const second = await certify((deadline) => fill(first, { leaving: ["A"], unavailable: ["C"], deadline }));
  expect([second.slug, second.ballotSetId]).toEqual([`${first.slug}-vacancy`, first.ballotSetId]);
  expect(second.rules).toMatchObject({ require: [1], exclude: [0, 2] });
  // Nothing has looked at the second since its deadline.
  expect(names((await viewOf(first)).sitting)).toEqual(["B", "D"]);

  await expect(fill(first, { leaving: ["B"] })).rejects.toThrow(/has its election already/);
  const third = await fill(second, { leaving: ["B"] });
  expect([third.slug, third.manifest.title]).toEqual([`${first.slug}-vacancy-2`, "A made-up election (vacancy 2)"]);
  expect((await viewOf(third)).record.winners).toEqual(["D", "E"]);
  for (const election of [first, second, third]) {
    expect(names((await viewOf(election)).sitting)).toEqual(["D"]);
    expect((await verifyElection(election)).failures).toEqual([]);
  }
  expect((await viewOf(first)).vacancies).toMatchObject([
    { slug: second.slug, state: "certified", leaving: [{ name: "A" }], incoming: [{ name: "D" }] },
    { slug: third.slug, state: "open", leaving: [{ name: "B" }], incoming: [] },
  ]);
  expect((await viewOf(third)).fills).toMatchObject({ slug: second.slug, reason });
  expect(await findCertificate(first)).toEqual(certificate);
  expect([(await viewOf(first)).state, first.manifest.version]).toEqual(["certified", 3]);
}, 120_000);

test("a list shows who sits once a vacancy's deadline has passed unobserved", async () => {
  const first = await certified();
  const sitting = async () => names((await listElections()).find(({ id }) => id === first.id).sitting);
  const second = await byTime(3, (deadline) => fill(first, { leaving: ["A"], deadline }));
  await sitting();
  await passDeadline(second);
  expect(await sitting()).toEqual(["B", "C"]);
});

test("a vacancy that cannot be filled is refused with the cause", async () => {
  await expect(fill(await publishElection(), { leaving: ["c1"] })).rejects.toThrow(/once the result is certified/);
  const candidates = [..."ABCDE"].map((name) => ({ name, groups: { Staff: name === "E" ? "yes" : "no" } }));
  const first = await certified({ candidates, quotas: [{ column: "Staff", value: "yes", min: 1 }] });
  await expect(fill(first, { leaving: ["B"] })).rejects.toThrow(/"B" holds no seat/);
  await expect(fill(first, { leaving: ["A"], unavailable: ["B", "C", "D"] })).rejects.toThrow(/Too few candidates/);
  expect((await viewOf(first)).vacancies).toEqual([]);
}, 60_000);

test("a member whom a quota needs can leave, and the quota is relaxed in public", async () => {
  const candidates = [..."ABCDE"].map((name) => ({ name, groups: { Staff: name === "E" ? "yes" : "no" } }));
  const first = await certified({ candidates, quotas: [{ column: "Staff", value: "yes", min: 1 }] });
  const second = await fill(first, { leaving: ["E"] });
  const relaxation = { before: [{ value: "yes", min: 1 }], after: [] };
  expect(await viewOf(second)).toMatchObject({ relaxation, record: { winners: ["A", "B"] } });
  expect(await viewOf(first)).toMatchObject({ relaxation: null, vacancies: [{ relaxation }] });
  const { failures, warnings } = await verifyElection(second);
  expect([failures, warnings]).toEqual([[], [expect.stringContaining('relaxed when "E" left')]]);
}, 60_000);

test("a chain never forks, and is voided from its end", async () => {
  const first = await certified();
  const attempts = await Promise.allSettled([
    fill(first, { leaving: ["A"] }),
    fill(first, { leaving: ["B"], slug: "rival" }),
  ]);
  expect(attempts.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  const second = attempts.find(({ value }) => value).value;
  await expect(voidElection(first.commissionId, first.slug, { reason })).rejects.toThrow(/Void that one first/);

  await voidElection(first.commissionId, second.slug, { reason });
  expect([names((await viewOf(first)).sitting), (await viewOf(second)).sitting]).toEqual([["A", "B"], null]);
  const again = await fill(first, { leaving: ["A", "B"] });
  expect((await viewOf(second)).voided.replacement.slug).toBe(again.slug);
  expect((await verifyElection(again)).failures).toEqual([]);
}, 60_000);

test("a vacancy in an announced contest shows on the announcement", async () => {
  const made = await announce(1);
  await made.send({ "online.csv": formExport(made.contests) });
  const first = await certify(async (deadline) => (await made.open({ deadline }))[0]);
  const { winners } = (await made.view()).contests[0];
  const second = await fill(first, { leaving: [winners[0]] });
  expect((await made.view()).contests).toMatchObject([
    { state: "certified", winners, sitting: [winners[1]], elections: [first.slug, second.slug] },
  ]);
  expect((await verifyElection(second)).failures).toEqual([]);
}, 60_000);
