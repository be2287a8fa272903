import { randomUUID } from "node:crypto";
import { beforeAll, expect, test } from "vitest";
import { ballotForm, inSeconds } from "../../test/announcements.ts";
import { madeUpBallots } from "../../test/api.ts";
import { verifyElection } from "../../test/counts.ts";
import { useTestDatabase } from "../../test/database.ts";
import { draftElection, publishElection } from "../../test/elections.ts";
import { lotFromSeed } from "../audit/lot.ts";
import { ensureDefaultCommission } from "../commissions/default-commission.ts";
import { db } from "../db/client.ts";
import { nameReplacement, voidElection } from "../elections/ledger/administration.ts";
import { updateListing } from "../elections/listing.ts";
import { canWin } from "../elections/views/candidate-best.ts";
import { listElections, viewOf } from "../elections/views/election-view.ts";
import { withReceivedForm } from "../uploads/receive.ts";
import { readCount } from "./count/review.ts";
import { publishPlan, receiveDraft } from "./count/single.ts";
import { deletePlan, findPlan } from "./plans.ts";

useTestDatabase();
beforeAll(async () => void (await ensureDefaultCommission()));

const ballots = "count,A,B,C,D\n40,9,8,2,1\n";
const stored = () => Promise.all([db().plan.count(), db().countUpload.count(), db().ballotSet.count()]);

/** As the API takes it. */
function sendDraft(settings = {}, file = madeUpBallots(), commissionId = "default") {
  const request = new Request("http://localhost/", { method: "POST", body: ballotForm({ "made-up.csv": file }) });
  const usual = { slug: randomUUID(), title: "Made up", seats: 3, scale: "0..9", deadline: inSeconds(3600) };
  return withReceivedForm(request, (form) => receiveDraft(commissionId, { ...usual, ...settings }, form));
}

test.each([
  [{ seats: 8 }, /fewer seats than candidates/],
  [{ deadline: inSeconds(-1) }, /deadline, .* is in the past/],
  [{ deadline: "2999-01-01T12:00:00" }, /deadline: .* with its offset/],
  [{ slug: "Has Spaces" }, /slug: /],
  [{ delta: "3" }, /Delta/],
  [{ require: ["Nobody"] }, /"Nobody"/],
  [{ lot: ["Candidate 1"], lotSeed: "dice" }, /not both/],
  [{ signaturesRequired: 1 }, /required: 1, signers: 0/],
  [{ replaces: "no-such-election" }, /not a void election/],
  [{ timeZone: "Mars/Olympus" }, /timeZone: /],
  [{ timeZone: "BST" }, /timeZone: /],
  [{ sets: 3 }, /"sets"/],
])("the settings %j are refused, and nothing is stored", async (settings, message) => {
  const before = await stored();
  await expect(sendDraft(settings)).rejects.toThrow(message);
  expect(await stored()).toEqual(before);
});

test("a deadline that is no time at all has that one fault", async () => {
  await expect(sendDraft({ deadline: "next Friday" })).rejects.toMatchObject({
    message: expect.stringContaining("must be a time in ISO 8601"),
    details: [],
  });
});

test("a slug that is taken is refused, and the ballots are not left behind", async () => {
  await sendDraft({ slug: "taken-by-a-draft" });
  await publishElection({ slug: "taken-by-an-election" });
  const before = await stored();
  await expect(sendDraft({ slug: "taken-by-a-draft" })).rejects.toThrow("already has the address");
  await expect(sendDraft({ slug: "taken-by-an-election" })).rejects.toThrow("already has the address");
  expect(await stored()).toEqual(before);
});

test("another commission's draft neither shows nor blocks a slug, and the first to publish gets it", async () => {
  const id = await sendDraft({ slug: "wanted-by-two" });
  await db().commission.create({ data: { id: "other", name: "Another commission" } });
  expect(await findPlan("other", "wanted-by-two")).toBeNull();
  await expect(publishPlan("other", id)).rejects.toMatchObject({ kind: "not-found" });
  await sendDraft({ slug: "wanted-by-two" }, ballots, "other");
  await publishPlan("other", "wanted-by-two");
  await expect(publishPlan("default", id)).rejects.toThrow("already has the address");
  expect(await findPlan("default", id)).not.toBeNull();
});

test("publishing freezes a draft with the greedy set as record, and keeps nothing else of it", async () => {
  const [plans, uploads, ballotSets] = await stored();
  const settings = { slug: "frozen", seats: 1, exclude: ["C"], lotSeed: "dice", deadline: "2999-01-01T12:00:00+02:00" };
  const view = await viewOf(await publishPlan("default", await sendDraft(settings, "A,B,C\n0,1,2\n")));
  expect(view).toMatchObject({ state: "open", deadline: "2999-01-01T10:00:00.000Z", status: "feasible" });
  expect(view.manifest).toMatchObject({ rule: "harmonic", lot: lotFromSeed("dice", ["A", "B", "C"]) });
  expect(view.record).toMatchObject({ winners: ["B"], qExact: "2/9", source: "publication" });
  expect(await stored()).toEqual([plans, uploads, ballotSets + 1]);
  await expect(publishPlan("default", "frozen")).rejects.toThrow("already published");
});

test("deleting a draft leaves no ballots behind", async () => {
  const before = await stored();
  await deletePlan("default", await sendDraft());
  expect(await stored()).toEqual(before);
});

test("renaming changes the ballots' names and the settings, but no score", async () => {
  const candidates = [..."ABCD"].map((name) => ({ name, groups: { Was: name } }));
  const draft = (rename) => sendDraft({ seats: 1, exclude: ["A"], candidates, rename }, ballots);
  await expect(draft({ A: "X", B: "x" })).rejects.toThrow(/same name/);
  const view = await viewOf(await publishPlan("default", await draft({ A: "B", B: "A", c3: " Cleo " })));
  expect(view.manifest).toMatchObject({ candidates: ["B", "A", "Cleo", "D"], exclude: [0] });
  expect(view.manifest.groups).toEqual([{ column: "Was", values: [..."ABCD"] }]);
  expect(view.summary.perCandidate.map(({ total }) => total / 40)).toEqual([9, 8, 2, 1]);
  expect([view.record.winners, (await verifyElection(view)).failures]).toEqual([["A"], []]);
});

test("a column of groups may be called __proto__", async () => {
  const candidates = [..."ABCD"].map((name) => ({ name, groups: JSON.parse(`{"__proto__": "${name < "C"}"}`) }));
  const quotas = [{ column: "__proto__", value: "*", max: 1 }];
  const view = await viewOf(await publishPlan("default", await sendDraft({ seats: 2, candidates, quotas }, ballots)));
  expect(view.record.winners).toEqual(["A", "C"]);
});

test("under average, the warning names every thinly scored candidate with the true count", async () => {
  const warningsUnder = async (blank) => {
    const plan = await sendDraft({ blank, seats: 1 }, "count,Ada,Bo,Zed\n149,3,2,\n1,0,0,5\n");
    return (await readCount("default", { plan })).contests[0].warnings.join();
  };
  expect(await warningsUnder("average")).toContain('"Zed" (1 of 150)');
  expect(await warningsUnder("lowest")).not.toContain("Zed");
});

test("the opening set obeys quotas that would lead greedy into a dead end", async () => {
  const groups = [{ X: "x", Y: "y" }, { X: "x" }, { Y: "y" }, { X: "x", Y: "y" }];
  const candidates = [..."ABCD"].map((name, at) => ({ name, groups: groups[at] }));
  const quotas = ["X", "Y"].map((column) => ({ column, value: "*", max: 1 }));
  const view = await viewOf(await publishElection({ ballots, seats: 2, candidates, quotas }));
  expect(view.record.winners).toEqual(["B", "C"]);
  expect(view.candidates.map((_, candidate) => canWin(view, candidate))).toEqual([false, true, true, false]);
  await expect(draftElection({ ballots, seats: 3, candidates, quotas })).rejects.toThrow(/No winner set can meet/);
});

test("a description, a contact and being unlisted stay out of the manifest, and can be corrected", async () => {
  const listing = { description: "Two\r\nlines", contact: "clerk@example.org", unlisted: true };
  const election = await publishElection(listing);
  const isOnFrontPage = async () => (await listElections({ frontPage: true })).some(({ id }) => id === election.id);
  expect(await viewOf(election)).toMatchObject({ ...listing, description: "Two\nlines", manifest: { version: 3 } });
  expect(await isOnFrontPage()).toBe(false);
  await updateListing(election.commissionId, election.slug, { contact: null, unlisted: false });
  expect(await viewOf(election)).toMatchObject({ description: "Two\nlines", contact: null });
  expect(await isOnFrontPage()).toBe(true);
});

test("a void election is linked to a replacement afterwards, once", async () => {
  const [old, fresh, other] = [await publishElection(), await publishElection(), await publishElection()];
  const link = ({ slug }) => nameReplacement(old.commissionId, old.slug, { replacement: slug });
  await expect(link(fresh)).rejects.toThrow(/Only a void election/);
  await voidElection(old.commissionId, old.slug, { reason: "Made up." });
  await expect(link(old)).rejects.toThrow(/another published election/);
  await link(fresh);
  await link(fresh);
  await expect(link(other)).rejects.toThrow(/for good/);
  expect((await viewOf(old)).voided.replacement.slug).toBe(fresh.slug);
  expect((await verifyElection(old)).failures).toEqual([]);
});
