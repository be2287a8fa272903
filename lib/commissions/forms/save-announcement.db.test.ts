import { beforeAll, expect, test } from "vitest";
import { quotaField, sentForm, USUAL_RULES, type Fields } from "../../../test/commissioners.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { listAnnouncementDrafts, requireAnnouncementDraft } from "../../announcements/drafts.ts";
import { publishAnnouncement } from "../../announcements/publish.ts";
import { createCommission } from "../commissions.ts";
import { announcementValues } from "./announcement-values.ts";
import { saveAnnouncement } from "./save-announcement.ts";

useTestDatabase();

let commissionId: string;
beforeAll(async () => {
  commissionId = await createCommission("Made-up Commission");
});

const WHEN = { votingOpens: "2099-01-01T00:00:00Z", timeZone: "UTC" };
const TWO_CONTESTS = {
  ...USUAL_RULES,
  title: "Club",
  contest: ["a", "b"],
  "a.title": "Board",
  "a.seats": "2",
  "a.candidates": "name,Employer\r\nAna,Acme\r\nBo,Acme\r\nCy,Birch",
  "b.title": "Auditors",
  "b.seats": "1",
  "b.candidates": "Lee, Di\n\nEd",
};
const save = (fields: Fields, draft?: Parameters<typeof saveAnnouncement>[3]) =>
  saveAnnouncement(commissionId, sentForm({ ...TWO_CONTESTS, ...fields }), WHEN, draft);

test("the rules are set once, one contest differs, and the form gets them back so", async () => {
  const { id } = await save({
    quotas: quotaField([["most", 1, "Employer", "*"]]),
    "b.differs": "scale",
    "b.scale": "other",
    "b.lowestScore": "-2",
    "b.highestScore": "2",
    // Its box is not ticked.
    "b.blank": "average",
  });
  const { settings, sharedQuotas } = await requireAnnouncementDraft(commissionId, id);
  const quotas = [{ column: "Employer", value: "*", max: 1 }];
  expect(settings.contests).toMatchObject([
    { slug: "club-board", scale: "0..5", blank: "lowest", quotas },
    { slug: "club-auditors", scale: "-2..2", blank: "lowest", candidates: [{ name: "Lee, Di" }, { name: "Ed" }] },
  ]);
  expect(settings.contests[1].quotas).toBeUndefined();
  expect(announcementValues(settings, sharedQuotas)).toMatchObject({
    rules: { scale: "0..5", quotas },
    contests: [
      { slug: "", differs: [] },
      { slug: "", differs: ["scale"] },
    ],
  });
});

test.each([
  ["the other has no groups", {}],
  [
    "the other has the same quota of its own",
    { "b.candidates": "name,Employer\nDi,Acme\nEd,Acme", "b.differs": "quotas" },
  ],
])("a contest's own quota does not come back as the shared one, where %s", async (_, other) => {
  const quota = quotaField([["most", 1, "Employer", "*"]]);
  const { settings, sharedQuotas } = await save({
    "a.differs": "quotas",
    "a.quotas": quota,
    "b.quotas": quota,
    ...other,
  });
  const { rules, contests } = announcementValues(settings, sharedQuotas);
  expect(rules.quotas).toEqual([]);
  expect(contests[0]).toMatchObject({ differs: ["quotas"], rules: { quotas: [{ column: "Employer", max: 1 }] } });
});

test("nor does it in a draft that came through the API", async () => {
  const { settings } = await save({ "a.differs": "quotas", "a.quotas": quotaField([["most", 1, "Employer", "*"]]) });
  const { rules, contests } = announcementValues(settings);
  expect([rules.quotas, contests.map(({ differs }) => differs)]).toEqual([undefined, [["quotas"], []]]);
});

test("a lone contest takes the election's title, and a pasted table makes several", async () => {
  const lone = await save({ title: "Trustees", contest: "b", "b.title": "" });
  expect(lone.settings.contests).toMatchObject([{ title: "Trustees", slug: "trustees" }]);
  const pasted = "ward\tseats\tname\n北区\t1\tAna\n北区\t1\tBo\n南区\t2\tCy";
  const { settings } = await save({ title: "Wards", contest: "c", "c.candidates": pasted });
  expect(settings.contests.map(({ slug, title, seats }) => [slug, title, seats])).toEqual([
    ["wards-1", "北区", 1],
    ["wards-2", "南区", 2],
  ]);
});

test("addresses avoid those of a published announcement, and a draft keeps its own", async () => {
  await publishAnnouncement(commissionId, (await save({ title: "Yearly" })).id);
  const { id, version, settings } = await save({ title: "Yearly" });
  expect((await save({ title: "Yearly" }, { id, version, slug: settings.slug })).settings.slug).toBe("yearly-2");
  await expect(save({ title: "Yearly" }, { id, version, slug: settings.slug })).rejects.toThrow(/changed/);
  await expect(save({ "a.slug": "yearly-board" })).rejects.toMatchObject({ faults: [{ field: "a.slug" }] });
});

const CLASH = quotaField([
  ["most", 1, "Employer", "*"],
  ["least", 2, "Employer", "Acme"],
]);

test.each([
  ["b.title", /^Contest 2: Enter/, { "b.title": "" }],
  ["b.title", /Another contest has this name/, { "b.title": "board" }],
  ["a.seats", /^Board: /, { "a.seats": "0" }],
  ["b.candidates", /^Auditors: Two candidates have the same name/, { "b.candidates": "Ed\nED" }],
  ["b.candidates", /Enter the candidates/, { "b.candidates": " " }],
  ["lowestScore", /lowest score/, { scale: "other", lowestScore: "5", highestScore: "1" }],
  ["a.quotas", /^Board: No winner set can meet/, { "a.differs": "quotas", "a.quotas": CLASH }],
  ["quotas", /^Auditors: /, { quotas: quotaField([["least", 1, "Employer", "Birch"]]) }],
  ["quotas", /No candidate is in "Dune"/, { quotas: quotaField([["most", 1, "Employer", "Dune"]]) }],
  ["weights", /^Auditors: /, { rule: "weighted", weights: "1,1/2" }],
])("a fault is laid at %s, says %s, and saves nothing", async (field, message, change) => {
  const before = await listAnnouncementDrafts(commissionId);
  await expect(save(change)).rejects.toMatchObject({ faults: [{ field, message: expect.stringMatching(message) }] });
  expect(await listAnnouncementDrafts(commissionId)).toEqual(before);
});
