import { expect, test } from "vitest";
import { madeUpAnnouncement } from "../../test/announcements.ts";
import { announce } from "../../test/counts.ts";
import { useTestDatabase } from "../../test/database.ts";
import { createCommission } from "../commissions/commissions.ts";
import { announceAgain } from "../commissions/forms/announce-again.ts";
import { cancelAnnouncement } from "./amend.ts";
import { createAnnouncementDraft } from "./drafts.ts";
import { publishAnnouncement } from "./publish.ts";
import { announcementRevision } from "./view.ts";

useTestDatabase();

async function cancelled() {
  const made = await announce(1);
  await cancelAnnouncement(made.commissionId, made.slug, { reason: "A made-up slip." });
  return made;
}

test("a cancelled announcement leads to its correction once that is published", async () => {
  const { commissionId, slug, view } = await cancelled();
  const { id } = await createAnnouncementDraft(commissionId, { ...announceAgain(await view()), title: "Corrected" });
  const revision = await announcementRevision(slug);
  expect((await view()).correction).toBeNull();
  const correction = await publishAnnouncement(commissionId, id);
  expect((await view()).correction).toEqual({ slug: correction.slug, title: "Corrected" });
  expect(await announcementRevision(slug)).not.toBe(revision);
});

test("only a cancelled announcement of one's own commission can be replaced", async () => {
  const [standing, over] = [await announce(1), await cancelled()];
  expect(announceAgain(await standing.view()).replaces).toBeUndefined();
  for (const [commissionId, replaces] of [
    [standing.commissionId, standing.slug],
    [standing.commissionId, "no-such-thing"],
    [await createCommission("Another made-up commission"), over.slug],
  ]) {
    const draft = createAnnouncementDraft(commissionId, madeUpAnnouncement(1, { replaces }));
    await expect(draft.then(({ id }) => publishAnnouncement(commissionId, id))).rejects.toThrow(
      "Only a cancelled announcement of your commission",
    );
  }
});
