import { expect, test } from "vitest";
import { useTestDatabase } from "../../../test/database.ts";
import { draftElection, publishElection } from "../../../test/elections.ts";
import { lotFromSeed } from "../../audit/lot.ts";
import { ballotsFromScores } from "../../ballots/build.ts";
import { db } from "../../db/client.ts";
import { prepareBallots } from "../../uploads/prepare.ts";
import { createDraft, deleteDraft, findDraft, replaceDraftBallots, updateDraft } from "./store.ts";
import { publish } from "./publish.ts";
import { findPublished } from "../election.ts";
import { viewOf } from "../views/election-view.ts";

useTestDatabase();

const stored = async () => [await db().draft.count(), await db().ballotSet.count(), await db().ballotChunk.count()];
const ballotsFor = (...names) => prepareBallots(ballotsFromScores(names, [names.map((_, at) => at)], "0..9"));

test.each([
  [{ seats: 8 }, /fewer seats than candidates/],
  [{ closesIn: -1 }, /deadline, .* is in the past/],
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
  await expect(draftElection(settings)).rejects.toThrow(message);
  expect(await stored()).toEqual(before);
});

test("a deadline that is no time at all has that one fault", async () => {
  await expect(draftElection({ deadline: "next Friday" })).rejects.toMatchObject({
    message: expect.stringContaining("must be a time in ISO 8601"),
    details: [],
  });
});

test("a slug that is taken is refused, and the ballots are not left behind", async () => {
  await draftElection({ slug: "taken-by-a-draft" });
  await publishElection({ slug: "taken-by-an-election" });
  const before = await stored();
  await expect(draftElection({ slug: "taken-by-a-draft" })).rejects.toThrow("already has the address");
  await expect(draftElection({ slug: "taken-by-an-election" })).rejects.toThrow("already has the address");
  expect(await stored()).toEqual(before);
});

test("another commission's draft neither shows nor blocks a slug, and the first to publish gets it", async () => {
  const { commissionId, draft } = await draftElection({ slug: "wanted-by-two" });
  await db().commission.create({ data: { id: "other", name: "Another commission" } });
  expect(await findDraft("other", "wanted-by-two")).toBeNull();
  await expect(publish("other", draft.id)).rejects.toMatchObject({ kind: "not-found" });
  await createDraft("other", ballotsFor("A", "B", "C", "D"), draft.settings);
  await publish("other", "wanted-by-two");
  await expect(publish(commissionId, draft.id)).rejects.toThrow("already has the address");
  expect(await findDraft(commissionId, draft.id)).not.toBeNull();
});

test("a draft is filled in step by step, and publishing freezes it with the greedy set as record", async () => {
  const { commissionId } = await draftElection();
  const { id } = await createDraft(commissionId, ballotsFor("A", "B", "C"));
  await expect(publish(commissionId, id)).rejects.toThrow("slug: is missing");
  await updateDraft(commissionId, id, {
    slug: "step-by-step",
    title: "Made up",
    seats: 1,
    exclude: ["C"],
    rule: "psi",
  });
  await updateDraft(commissionId, id, { deadline: "2999-01-01T12:00:00+02:00", lotSeed: "dice 3 5 1", rule: null });
  const view = await viewOf(await publish(commissionId, id));
  expect(view).toMatchObject({ state: "open", deadline: "2999-01-01T10:00:00.000Z", status: "feasible" });
  expect(view.manifest).toMatchObject({ rule: "harmonic", lot: lotFromSeed("dice 3 5 1", ["A", "B", "C"]) });
  expect(view.record).toMatchObject({ winners: ["B"], qExact: "2/9", source: "publication" });
  expect(Number(view.upperBound)).toBeGreaterThanOrEqual(2 / 9);
  await expect(publish(commissionId, "step-by-step")).rejects.toThrow("already published");
});

test("publishing refuses a draft that changed after it was reviewed", async () => {
  const { commissionId, draft } = await draftElection();
  await updateDraft(commissionId, draft.id, { seats: 2 });
  await expect(publish(commissionId, draft.id, { version: draft.version })).rejects.toThrow("changed");
  expect(await findPublished(draft.settings.slug)).toBeNull();
});

test("a draft published twice at once is published once", async () => {
  const { commissionId, draft } = await draftElection();
  const outcomes = await Promise.allSettled([publish(commissionId, draft.id), publish(commissionId, draft.id)]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect((await viewOf(await findPublished(draft.settings.slug))).submissionCount).toBe(1);
});

test("replacing or deleting a draft's ballots leaves none behind, and stale names stop publishing", async () => {
  const before = await stored();
  const { commissionId, draft } = await draftElection({ require: ["Candidate 2"] });
  await replaceDraftBallots(commissionId, draft.id, ballotsFor("A", "B", "C", "D"));
  expect(await stored()).toEqual(before.map((count) => count + 1));
  await expect(publish(commissionId, draft.id)).rejects.toThrow('"Candidate 2"');
  await deleteDraft(commissionId, draft.id);
  expect(await stored()).toEqual(before);
});
