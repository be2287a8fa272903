// What was typed outlasts Back, a reload and a visit to another page.
import type { Page } from "@playwright/test";
import { box, button, chosen, openBuilder } from "./support/builder.ts";
import {
  csvFile,
  fact,
  follow,
  newCommissioner,
  onPage,
  PASSWORD,
  press,
  setTime,
  unfold,
  upload,
  toRules,
} from "./support/commissioner.ts";
import { BUDGET } from "./support/budget.ts";
import { TWO_CAMPS } from "./support/small-elections.ts";
import { expect, test } from "./support/test.ts";

const CAMPS = { ...TWO_CAMPS, blank: "average" };
const stored = (page: Page) => page.evaluate(() => JSON.stringify(sessionStorage));

test("the builder keeps the name and the picks, until others are asked for", async ({ page, api }) => {
  const { slug } = await api.publish(CAMPS);
  const name = page.getByLabel("Your name");
  async function expectKept() {
    await expect(name).toHaveValue("Bo’s agent");
    await expect(chosen(page)).toHaveText(["Ana", "Bo"]);
    await expect(box(page, "Keep Bo")).toBeChecked();
  }
  await openBuilder(page, slug);
  for (const label of ["Ana", "Bo", "Keep Bo"]) await box(page, label).check();
  await name.fill("Bo’s agent");

  await follow(page, "Compare with the record");
  await onPage(page, "Compare two sets");
  await page.goBack();
  await expectKept();
  await page.reload();
  await expectKept();
  await follow(page, "Leaderboard");
  await onPage(page, "Leaderboard");
  await follow(page, "Build a set");
  await expectKept();
  await openBuilder(page, slug);
  await expectKept();
  await button(page, "Submit this set").click();
  await onPage(page, "Submission 2");
  await expect(page.getByRole("main")).toContainText("Bo’s agent");

  await openBuilder(page, slug, "?set=c3");
  await expect(chosen(page)).toHaveText(["Cy"]);
  await follow(page, "nothing");
  await expect(page).toHaveURL(/\/build$/);
  await page.reload();
  await expect(name).toHaveValue("Bo’s agent");
  await expect(chosen(page)).toHaveCount(0);
});

test("an announcement outlasts a reload, and Back from its review leads to the same draft", async ({ page }) => {
  await newCommissioner(page);
  await follow(page, "Announce an election");
  const contest = (number: number) => page.getByRole("group", { name: `Contest ${number}`, exact: true });
  await expect(page.getByLabel("Spreadsheet of candidates")).toBeEnabled();
  await page.getByLabel("Title").fill("Made-up guild");
  await setTime(page, "2099-05-01", "10:30", "Europe/Warsaw");
  const listed = [
    ["contest", "seats", "name", "Employer"],
    ...["Ana,Acme", "Bo,Acme", "Cy,Birch"].map((row) => ["Board", 2, row]),
  ];
  await page.getByLabel("Spreadsheet of candidates").setInputFiles(csvFile("candidates.csv", listed));
  await page.getByLabel("Short description of candidate 1").fill("Keeps bees");
  await press(page, "Add another contest");
  await contest(2).getByLabel("Name of the contest").fill("Auditors");
  await contest(2).getByLabel("Number of seats").fill("1");
  await contest(2).getByLabel("Candidates", { exact: true }).fill("Di\nEd");
  await press(page, "Add a quota");
  await page.getByRole("group", { name: "Quota 1" }).getByLabel("Seats").fill("1");
  await page.getByLabel("Leave it off").check();
  const seed = await page.getByLabel("The number drawn").inputValue();

  async function expectKept() {
    await expect(page.getByLabel("Title")).toHaveValue("Made-up guild");
    await expect(page.getByLabel("Time", { exact: true })).toHaveValue("10:30");
    await expect(page.getByLabel("Time zone")).toHaveValue("Europe/Warsaw");
    await expect(contest(1).getByLabel("Short description of candidate 1")).toHaveValue("Keeps bees");
    await expect(contest(2).getByLabel("Name of the contest")).toHaveValue("Auditors");
    await expect(page.getByRole("group", { name: "Quota 1" }).getByLabel("Seats")).toHaveValue("1");
    await expect(page.getByLabel("The number drawn")).toHaveValue(seed);
    await expect(page.getByLabel("Leave it off")).toBeChecked();
  }
  await page.reload();
  await expectKept();
  await follow(page, "Members");
  await onPage(page, "Members");
  await page.goBack();
  await expectKept();

  await press(page, "Save and review");
  await expect(page).toHaveURL(/\/review$/);
  const review = page.url();
  await expect(page.getByRole("main")).toContainText("Ed");
  await page.goBack();
  await expectKept();
  await page.getByLabel("Title").fill("Made-up guild, corrected");
  await press(page, "Save and review");
  await expect(page).toHaveURL(review);
  await expect(page.getByRole("main")).toContainText("Made-up guild, corrected");

  await page.goto("/commission");
  await expect(page.getByRole("link", { name: /Made-up guild/ })).toHaveCount(1);
  await follow(page, "Announce an election");
  await expect(page.getByLabel("Spreadsheet of candidates")).toBeEnabled();
  await expect(page.getByLabel("Title")).toHaveValue("");
});

test("a draft's rules outlast a reload, and Back from its review", async ({ page }) => {
  await newCommissioner(page);
  await page.goto("/commission/new");
  await upload(page, BUDGET, "budget.pb");
  await toRules(page);
  await page.getByLabel("Title").fill("Made-up club");
  await page.getByLabel("Number of seats").fill("2");
  await page.getByLabel("By the order in which").check();
  await page.getByLabel("Short description of candidate 1").fill("Keeps bees");

  async function expectKept() {
    await expect(page.getByLabel("Title")).toHaveValue("Made-up club");
    await expect(page.getByLabel("By the order in which")).toBeChecked();
    await expect(page.getByLabel("Short description of candidate 1")).toHaveValue("Keeps bees");
  }
  await page.reload();
  await expectKept();
  await press(page, "Save and review");
  await expect(fact(page, "Candidates")).toContainText("Keeps bees");
  await page.goBack();
  await expectKept();
});

test("a password is never remembered, and what is saved or signed out of is forgotten", async ({ page }) => {
  await newCommissioner(page);
  await follow(page, "Account");
  await page.getByLabel("Show what I type").check();
  await page.locator("[name=password]").fill(PASSWORD);
  await follow(page, "API tokens");
  const purpose = page.getByLabel("What it is for");
  await purpose.fill("A made-up purpose");
  expect(await stored(page)).toContain("A made-up purpose");
  expect(await stored(page)).not.toContain(PASSWORD);
  await press(page, "Make a token");
  await expect(page.getByText(/^winnerset_/)).toBeVisible();
  expect(await stored(page)).not.toContain("A made-up purpose");

  await purpose.fill("Another purpose");
  await press(page, "Sign out");
  await onPage(page, "sign in");
  expect(await stored(page)).not.toContain("Another purpose");
});

test("the verifier's form keeps a key, in view", async ({ page, api }) => {
  const { slug } = await api.publish(CAMPS);
  await page.goto(`/e/${slug}/verify`);
  await expect(button(page, "Verify this election")).toBeEnabled();
  await page.getByText("Add a receipt").click();
  await page.getByLabel("The site’s key").fill("abc123");
  await follow(page, "Rules");
  await onPage(page, "Rules");
  await page.goBack();
  await expect(page.getByLabel("The site’s key")).toHaveValue("abc123");
  await expect(page.getByLabel("The site’s key")).toBeVisible();
});

test("the names ticked for a comparison outlast a new record and a reload", async ({ page, api }) => {
  const { slug } = await api.publish(CAMPS);
  await page.goto(`/e/${slug}/compare`);
  await expect(button(page, "Pause updates")).toBeVisible();
  await unfold(page, "Choose the names yourself");
  const di = page.getByRole("group", { name: "Names in set B" }).getByLabel("Di");
  await di.check();
  await api.submit(slug, ["Ana", "Bo"]);
  await expect(page.getByRole("status")).toContainText("Submission 2 is the best");
  await expect(page.getByLabel("Set A", { exact: true })).toHaveValue("c1,c2");
  await expect(di).toBeChecked();
  await page.reload();
  await expect(di).toBeChecked();
});
