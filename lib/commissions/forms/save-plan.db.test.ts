import { beforeAll, expect, test } from "vitest";
import { ballotForm, inSeconds } from "../../../test/announcements.ts";
import { quotaField, sentForm, USUAL_RULES, type Fields } from "../../../test/commissioners.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { readCounting } from "../../announcements/count/counting.ts";
import { openCount } from "../../announcements/count/open.ts";
import { proposalOf } from "../../announcements/count/planned.ts";
import { receiveCount, receivePlan } from "../../announcements/count/receive.ts";
import { readCount } from "../../announcements/count/review.ts";
import { requirePlan } from "../../announcements/plans.ts";
import { voidElection } from "../../elections/ledger/administration.ts";
import { createCommission } from "../commissions.ts";
import { confirmCount } from "../confirmations.ts";
import { planValues, savePlan } from "./save-plan.ts";

useTestDatabase();

let commissionId: string;
beforeAll(async () => {
  commissionId = await createCommission("Made-up Commission");
});

const BALLOTS = "count,Ana,Bo,Cy\n20,5,4,0\n10,0,1,5\n";
const upload = (text: string, name = "made-up.csv", fields = {}) =>
  new Request("http://localhost/", { method: "POST", body: ballotForm({ [name]: text }, fields) });
const begin = async (text = BALLOTS, replaces?: string) =>
  (await receivePlan(commissionId, upload(text), replaces)).planId!;
const send = (plan: string, ...file: Parameters<typeof upload>) =>
  receiveCount(commissionId, { plan }, upload(...file));
const review = (plan: string) => readCount(commissionId, { plan });
const questions = async (plan: string) =>
  (await review(plan)).uploads.flatMap((one) => one.questions.map(({ message }) => message));
const open = async (plan: string) => (await openCount(commissionId, { plan }, { deadline: inSeconds(3600) }))[0];
const table = (...rows: object[]) =>
  JSON.stringify(["Ana", "Bo", "Cy"].map((name, at) => ({ name, groups: { Team: "Red" }, ...rows[at] })));
const faultAt = (...fields: string[]) => ({ faults: fields.map((field) => ({ field })) });

async function save(id: string, fields: Fields = {}) {
  const form = sentForm({
    ...USUAL_RULES,
    title: "Board",
    contest: "a",
    "a.seats": "1",
    "a.table": table(),
    ...fields,
  });
  await savePlan(commissionId, form, await requirePlan(commissionId, id));
  return (await requirePlan(commissionId, id)).settings;
}

async function proposed(plan: string) {
  const counting = await readCounting(commissionId, { plan });
  return planValues(counting.plan!.settings, proposalOf(counting.uploads));
}

test("a side question is proposed, opens nothing until the clerk confirms, and is gone once they remove it", async () => {
  const file = "count,Ana,Bo,Cy,Catering\n20,5,4,0,5\n10,0,1,5,5\n";
  const plan = await begin(file);
  expect((await proposed(plan)).rows.map(({ name }) => name)).toEqual(["Ana", "Bo", "Cy", "Catering"]);
  await expect(open(plan)).rejects.toThrow("First confirm the candidates");
  await save(plan);
  await expect(open(plan)).rejects.toMatchObject({ details: [expect.stringContaining("must be read again")] });
  await send(plan, file);
  expect((await open(plan)).manifest).toMatchObject({ candidates: ["Ana", "Bo", "Cy"], voters: 30 });
});

test("a scale in doubt is not filled in, and another than was read needs the file again", async () => {
  expect((await proposed(await begin("Ana,Bo,Cy\n1,0,1\n0,1,0\n"))).rules.scale).toBe("0..1");
  const plan = await begin();
  expect((await proposed(plan)).rules.scale).toBe("");
  await save(plan, { scale: "0..10", rule: "psi" });
  expect(await questions(plan)).toEqual([expect.stringContaining("read on the scale 0..5, but the rules have 0..10")]);
  await send(plan, BALLOTS);
  expect((await open(plan)).manifest.scale).toMatchObject({ min: "0", max: "10" });
});

test("a doubt is asked once the rules make it matter", async () => {
  const file = "Ana,Bo,Cy\n5,4,0\n,,\n0,1,5\n";
  const plan = await begin(file);
  await save(plan);
  expect(await questions(plan)).toEqual([]);
  await save(plan, { blank: "average" });
  expect(await questions(plan)).toEqual([expect.stringContaining("Say whether these are ballots")]);
  await send(plan, file, "made-up.csv", { answers: [{ emptyRows: "ballot" }] });
  expect((await open(plan)).manifest.voters).toBe(3);
});

test("every file's candidates are proposed, a later export is asked about, and two files join", async () => {
  const plan = await begin();
  await send(plan, "Cy,Bo,Ana,Di\n5,0,2,2\n", "paper.csv");
  expect((await proposed(plan)).rows.map(({ name }) => name)).toEqual(["Ana", "Bo", "Cy", "Di"]);
  await save(plan);
  await send(plan, "Cy,Bo,Ana,Di\n5,0,2,2\n", "paper.csv");
  expect((await review(plan)).contests[0].voters).toBe(31);
  await send(plan, `${BALLOTS}1,3,3,3\n`, "made-up (1).csv");
  expect(await questions(plan)).toEqual([expect.stringContaining("would count twice")]);
});

test("a replacement starts from the void election's rules, with the new file's candidates", async () => {
  const first = await begin();
  await save(first, { title: "Redone", blank: "average" });
  const { slug } = await open(first);
  await voidElection(commissionId, slug, { reason: "A candidate was left out." });
  const plan = await begin("count,Ana,Bo,Cy,Di\n30,5,4,0,1\n", slug);
  expect(await proposed(plan)).toMatchObject({
    rules: { blank: "average", scale: "0..5" },
    rows: [{ groups: { Team: "Red" } }, {}, {}, { name: "Di" }],
  });
  await save(plan, { title: "Redone", "a.table": "", "a.candidates": "Ana\nBo\nCy\nDi" });
  expect((await open(plan)).manifest).toMatchObject({ slug: "redone-2", replaces: slug });
});

test("an address is made from the title, in any script, and never clashes", async () => {
  const slugs = [];
  for (const title of ["L’Élection 2031!", "L'election 2031", "理事会"])
    slugs.push((await save(await begin(), { title })).slug);
  expect(slugs).toEqual(["lelection-2031", "lelection-2031-2", "election"]);
  await expect(save(await begin(), { slug: "election" })).rejects.toMatchObject(faultAt("slug"));
  expect((await save("lelection-2031", { title: "L’Élection 2031" })).slug).toBe("lelection-2031");
});

const required = { standing: "require" };
test.each([
  ["a.seats", { "a.seats": "3" }],
  ["scale", { scale: "" }],
  ["customDelta", { delta: "other", customDelta: "5/2" }],
  ["weights", { rule: "weighted", weights: "1,1/2" }],
  ["a.candidates", { "a.table": table(required, required) }],
  ["a.candidates", { "a.table": table({ name: "bo" }) }],
  ["a.candidates", { "a.table": "[]" }],
  ["a.candidates", { "a.candidates": "ward\tname\nN\tAna\nN\tBo\nS\tCy\nS\tDi" }],
  ["lot", { lotKind: "order", lot: "Ana\nBo" }],
  ["lotSeed", { lotKind: "seed", lotSeed: " " }],
  ["quotas", { "a.seats": "2", quotas: quotaField([["most", 1, "Team", "*"]]) }],
  ["signers", { signaturesRequired: "1", signers: "ab".repeat(32) }],
])("a fault in %s is laid at that field, and nothing is saved", async (field, change) => {
  const plan = await begin();
  await expect(save(plan, change)).rejects.toMatchObject(faultAt(field));
  expect((await requirePlan(commissionId, plan)).settings).toEqual({});
});

test("a write-in whom 1 voter of 29 scored needs confirmations under the average, of the count as it was reviewed", async () => {
  const plan = await begin("count,Ana,Bo,Cy\n28,5,4,\n1,0,4,5\n");
  const confirm = async (version?: string) => {
    const count = await review(plan);
    confirmCount(count, version ?? count.version, sentForm({}));
  };
  await save(plan, { blank: "average" });
  await expect(confirm()).rejects.toMatchObject(faultAt("thinlyScored", "fewBallots"));
  const { version } = await review(plan);
  await save(plan, { blank: "average", "a.table": table({}, {}, { standing: "exclude" }) });
  await expect(confirm()).rejects.toMatchObject(faultAt("fewBallots"));
  await expect(confirm(version)).rejects.toThrow(/changed/);
});
