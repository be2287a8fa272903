import { expect, test } from "vitest";
import { verifyElection } from "../../../test/counts.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { draftElection, publishElection } from "../../../test/elections.ts";
import { nameReplacement, voidElection } from "../ledger/administration.ts";
import { updateListing } from "../listing.ts";
import { canWin } from "../views/candidate-best.ts";
import { listElections, viewOf } from "../views/election-view.ts";
import { draftManifest, publish } from "./publish.ts";
import { renameDraftCandidates } from "./rename.ts";
import { draftWarnings } from "./warnings.ts";

useTestDatabase();

const ballots = "count,A,B,C,D\n40,9,8,2,1\n";

test("renaming changes the ballots' hash and the settings, but no score", async () => {
  const candidates = [..."ABCD"].map((name) => ({ name, groups: { Was: name } }));
  const { commissionId, draft } = await draftElection({ ballots, seats: 1, exclude: ["A"], candidates });
  const before = await draftManifest(commissionId, draft);
  await expect(renameDraftCandidates(commissionId, draft.id, ["X", "x", "C", "D"])).rejects.toThrow(/same name/);
  await renameDraftCandidates(commissionId, draft.id, ["B", "A", " Cleo ", "D"]);

  const view = await viewOf(await publish(commissionId, draft.id));
  expect(view.manifest).toMatchObject({ candidates: ["B", "A", "Cleo", "D"], exclude: [0], groups: before.groups });
  expect(view.manifest.ballotsSha256).not.toBe(before.ballotsSha256);
  expect(view.summary.perCandidate).toEqual(draft.summary.perCandidate);
  expect([view.record.winners, (await verifyElection(view)).failures]).toEqual([["A"], []]);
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

test("under average, the warning names every thinly scored candidate with the true count", async () => {
  const thin = { ballots: "count,Ada,Bo,Zed\n149,3,2,\n1,0,0,5\n", seats: 1 };
  expect(draftWarnings((await draftElection({ ...thin, blank: "average" })).draft).join()).toContain(
    '"Zed" (1 of 150)',
  );
  expect(draftWarnings((await draftElection({ ...thin, blank: "lowest" })).draft).join()).not.toContain("Zed");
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
