import { expect, test } from "vitest";
import { searchListings } from "../../components/front/search.ts";
import { announce } from "../../test/counts.ts";
import { useTestDatabase } from "../../test/database.ts";
import { draftElection, publishElection, publish } from "../../test/elections.ts";
import { cancelAnnouncement } from "./amend.ts";
import { frontListings } from "./front-page.ts";

useTestDatabase();

const RULES = { ballots: "count,Ada Lee,Ben Ray,Cleo\n40,5,4,0\n", scale: "0..5", blank: "lowest", seats: 1 };
const titles = async () => (await frontListings()).map(({ view }) => view.title);

test("the demos leave once something real is published, listed or not, but not for a draft", async () => {
  const { commissionId, draft } = await draftElection({ ...RULES, title: "Demo" });
  await publish(commissionId, draft.id, { isDemo: true });
  await draftElection(RULES);
  expect(await titles()).toEqual(["Demo"]);
  await announce(1, { unlisted: true });
  expect(await titles()).toEqual([]);
});

test("open elections come first, and finished announcements after all that is still to come", async () => {
  await publishElection({ ...RULES, title: "Open" });
  await (await announce(1, { title: "Counted" })).count();
  await announce(1, { title: "To come" });
  await announce([{ candidates: ["Sole"] }], { title: "Finished" });
  const { commissionId, slug } = await announce(1, { title: "Cancelled" });
  await cancelAnnouncement(commissionId, slug, { reason: "A made-up slip." });
  expect(await titles()).toEqual(["Counted", "Open", "To come", "Finished", "Cancelled"]);
});

test.each([
  ["lee ada", { Open: ["Ada Lee"] }],
  ["ada ray", {}],
  ["come bo", { "To come": ["Bo 1"] }],
  ["sole", { Finished: ["Sole"] }],
  ["counted district", { Counted: [] }],
])("a search for %j finds titles, and one candidate's name at a time", async (search, expected) => {
  const found = searchListings(await frontListings(), search);
  expect(
    Object.fromEntries(found.map(({ view, candidates }) => [view.title, candidates.map(({ name }) => name)])),
  ).toEqual(expected);
});
