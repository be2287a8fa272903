import { expect, test } from "vitest";
import { inSeconds, madeUpAnnouncement } from "../../test/announcements.ts";
import { announce } from "../../test/counts.ts";
import { useTestDatabase } from "../../test/database.ts";
import { draftElection, publishElection, publish } from "../../test/elections.ts";
import { isSignedBySite } from "../audit/site-signature.ts";
import { createCommission } from "../commissions/commissions.ts";
import { ensureDefaultCommission } from "../commissions/default-commission.ts";
import { db } from "../db/client.ts";
import { takenSlugs } from "../elections/slugs.ts";
import { signedCopy } from "../elections/announcement.ts";
import {
  createAnnouncementDraft,
  deleteAnnouncementDraft,
  findAnnouncementDraft,
  replaceAnnouncementDraft,
} from "./drafts.ts";
import { publishAnnouncement } from "./publish.ts";
import { getAnnouncement } from "./view.ts";

useTestDatabase();

const outcomes = async (attempts) =>
  (await Promise.allSettled(attempts)).map((one) => (one.status === "fulfilled" ? "done" : one.reason.kind)).sort();

test("a draft is its commission's alone, and what was not reviewed is not published", async () => {
  const [own, other] = [await ensureDefaultCommission(), await createCommission("Another made-up commission")];
  const settings = madeUpAnnouncement();
  const { slug } = settings;
  const { version } = await createAnnouncementDraft(own, settings);
  expect([await getAnnouncement(slug), await findAnnouncementDraft(other, slug)]).toEqual([null, null]);
  await expect(publishAnnouncement(other, slug)).rejects.toMatchObject({ kind: "not-found" });
  await createAnnouncementDraft(other, settings);
  await deleteAnnouncementDraft(other, slug);

  await replaceAnnouncementDraft(own, slug, { ...settings, title: "Corrected" }, { version });
  await expect(replaceAnnouncementDraft(own, slug, settings, { version })).rejects.toThrow(/changed/);
  await expect(publishAnnouncement(own, slug, { version })).rejects.toThrow(/changed/);
  const { announcement } = await signedCopy(await publishAnnouncement(own, slug));
  expect([announcement.title, isSignedBySite(announcement, announcement.siteKey)]).toEqual(["Corrected", true]);

  await expect(replaceAnnouncementDraft(own, slug, settings)).rejects.toMatchObject({ kind: "conflict" });
  await expect(deleteAnnouncementDraft(own, slug)).rejects.toMatchObject({ kind: "conflict" });
  await expect(db().announcement.updateMany({ where: { slug }, data: { copy: "" } })).rejects.toThrow(/frozen/);
});

test("once voting has opened it is too late, and nothing is reserved", async () => {
  const commissionId = await ensureDefaultCommission();
  const settings = madeUpAnnouncement(1, { votingOpens: inSeconds(-1) });
  await createAnnouncementDraft(commissionId, settings);
  await expect(publishAnnouncement(commissionId, settings.slug)).rejects.toThrow(/votingOpens.* is in the past/);
  expect(await findAnnouncementDraft(commissionId, settings.slug)).not.toBeNull();
  expect((await takenSlugs([settings.contests[0].slug])).size).toBe(0);
});

test.each([
  [{ scale: "5..0" }, /Contest 2, "District 2": The scale/],
  [{ blank: "zero" }, /contests\[1\]\.blank/],
  [{ seats: 0 }, /at least 1/],
  [{ seats: 501 }, /limit is 500/],
  [{ candidates: ["Ada", "ada ", "Bo"] }, /same name/],
  [{ seats: 9, delta: "3" }, /Delta/],
  [{ seats: 9, lot: ["Ann 2"] }, /every candidate/],
  [{ signaturesRequired: 1 }, /More signatures/],
  [{ seats: 4, quotas: [{ column: "Slate", value: "*", max: 1 }] }, /No winner set can meet/],
  [{ seats: 5, quotas: [{ column: "Slate", value: "*", max: 2 }] }, /all are seated.* has 3 whose Slate is Red/],
])("a contest with %j is refused", async (change, fault) => {
  const draft = createAnnouncementDraft(await ensureDefaultCommission(), madeUpAnnouncement([{}, change]));
  await expect(draft).rejects.toThrow(fault);
});

test("blanks count as the lowest score, unless a contest says otherwise", async () => {
  const commissionId = await ensureDefaultCommission();
  const settings = madeUpAnnouncement([{ blank: undefined }, { blank: "average" }]);
  await createAnnouncementDraft(commissionId, settings);
  const { contests } = await signedCopy(await publishAnnouncement(commissionId, settings.slug));
  expect(contests.map(({ blank }) => blank)).toEqual(["lowest", "average"]);
});

test("a contest with no more candidates than seats is unopposed", async () => {
  const { view } = await announce([{ candidates: ["Ada"] }, { seats: 5 }, { seats: 4 }, { seats: 4, exclude: ["c1"] }]);
  expect((await view()).contests.map(({ state, winners }) => [state, winners?.length])).toEqual([
    ["unopposed", 1],
    ["unopposed", 5],
    ["announced", undefined],
    ["unopposed", 4],
  ]);
});

test("a reserved address is refused to elections and announcements, and the other way round", async () => {
  const { commissionId, contests } = await announce(1);
  const [{ slug }] = contests;
  await expect(draftElection({ slug })).rejects.toMatchObject({ kind: "conflict" });
  for (const taken of [slug, (await publishElection()).slug]) {
    const draft = createAnnouncementDraft(commissionId, madeUpAnnouncement([{ slug: taken }]));
    await expect(draft).rejects.toMatchObject({ kind: "conflict" });
  }
  const twice = createAnnouncementDraft(commissionId, madeUpAnnouncement([{ slug: "twice" }, { slug: "twice" }]));
  await expect(twice).rejects.toThrow(/earlier contest has the address/);
});

test("of those who race for an address, one gets it", async () => {
  const { commissionId, draft } = await draftElection({ slug: "wanted" });
  const rivals = [
    madeUpAnnouncement([{ slug: "also-wanted" }, { slug: "wanted" }]),
    madeUpAnnouncement([{ slug: "wanted" }, { slug: "also-wanted" }]),
  ];
  for (const rival of rivals) await createAnnouncementDraft(commissionId, rival);
  const attempts = [
    publish(commissionId, draft.id),
    ...rivals.map(({ slug }) => publishAnnouncement(commissionId, slug)),
  ];
  expect(await outcomes(attempts)).toEqual(["conflict", "conflict", "done"]);
});
