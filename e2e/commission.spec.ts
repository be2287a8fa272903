import type { Page } from "@playwright/test";
import { madeUpBallots, siteApi } from "../test/api.ts";
import {
  csvFile,
  fact,
  follow,
  makeToken,
  newCommissioner,
  onPage,
  PASSWORD,
  press,
  problems,
  setTime,
  unfold,
  upload,
  fillRules,
  toRules,
} from "./support/commissioner.ts";
import { voidElection } from "./support/steps.ts";
import { expect, expectAccessible, test, winnerset } from "./support/test.ts";

test.use({ viewport: { width: 360, height: 740 }, timezoneId: "America/New_York" });

async function signIn(page: Page, email: string, password: string) {
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await press(page, "Sign in");
}

test("a draft is named after its file, and it can be deleted", async ({ page }) => {
  await newCommissioner(page);
  await follow(page, "Start from a ballot file");
  await upload(page, "Cy,Ana,Bo\n1,2,3\n5,0,1\n", "trustees.csv");
  await onPage(page, "Count the ballots");
  await page.goto("/commission");
  await expect(page.getByRole("link", { name: "trustees.csv" })).toBeVisible();
  await unfold(page, "Delete");
  await press(page, "Yes, delete");
  await expect(page.getByRole("heading", { name: "Drafts" })).toHaveCount(0);
});

test("a clerk renames a candidate, takes groups from a spreadsheet, and counts a member who stays on", async ({
  page,
}) => {
  await newCommissioner(page);
  await follow(page, "Start from a ballot file");
  await upload(page, "count,Ana,Bo (nurse),Cy,Di\n30,5,5,1,0\n10,0,4,5,0\n");
  await toRules(page);
  const title = `Made-up works council ${Date.now()}`;
  await fillRules(page, title, 2, "From 0 to 5");
  const groups = csvFile("groups.csv", [
    ["name", "Employer"],
    ["Ana", "Acme"],
    ["Bo", "Acme"],
    ["Cy", "Birch"],
    ["Di", "Birch"],
  ]);
  await page.getByLabel("Spreadsheet of candidates").setInputFiles(groups);
  await expect(page.getByText("Read 4 candidates")).toBeVisible();
  await press(page, "Add a quota");
  await page.getByLabel("Seats", { exact: true }).fill("2");
  await press(page, "Add a member who stays on");
  await page.getByRole("group", { name: "Member 1" }).getByLabel("Employer").selectOption("Acme");
  await expect(page.getByText("at most 1 whose Employer is Acme")).toBeVisible();
  await page.getByLabel("Description (optional)").fill("For two years.");
  await page.getByLabel("Leave it off this site’s front page").check();
  await expectAccessible(page);
  await press(page, "Save and review");

  await expect(fact(page, "Candidates")).toContainText("Bo Employer: Acme");
  await expect(problems(page)).toContainText("It must be read again");
  await press(page, "Read ballots.csv again");
  await press(page, "Publish the election");
  await expect(fact(page, "Best set so far")).toHaveText("BoCy");
  const slug = new URL(page.url()).pathname.split("/").at(-1);
  const { siteKey } = await (await page.request.get(`/api/v1/elections/${slug}/manifest`)).json();
  const { fingerprint } = await (await page.request.get(`/api/v1/elections/${slug}`)).json();
  await expect(page.locator("pre")).toContainText(new RegExp(`/e/${slug}\\s[^]*${fingerprint}[^]*${siteKey}`));
  const frontPage = async () => (await page.request.get("/")).text();
  expect(await frontPage()).not.toContain(title);
  await unfold(page, "Change the description");
  await expect(page.getByLabel("Description (optional)")).toHaveValue("For two years.");
  await page.getByLabel("Leave it off this site’s front page").uncheck();
  await press(page, "Save");
  await expect.poll(frontPage).toContain(title);
});

test("errors keep what was typed, a repeated time is queried, and the review shows what will be frozen", async ({
  page,
}) => {
  await newCommissioner(page);
  await follow(page, "Start from a ballot file");
  await upload(page, madeUpBallots({ candidates: 12 }));
  await toRules(page);

  const title = `<b>Élection</b> ${Date.now()}`;
  await page.getByLabel("Title").fill(title);
  await page.getByLabel("Number of seats").fill("12");
  await page.getByLabel("Status of candidate 3").selectOption("Has withdrawn");
  await unfold(page, "Advanced settings");
  await page.getByLabel("the weighted rule").check();
  await page.getByLabel("Weights", { exact: true }).fill("1,1/2");
  await page.getByLabel("By an order that we drew ourselves").check();
  const order = Array.from({ length: 12 }, (_, index) => `Candidate ${12 - index}`);
  await page.getByLabel("The order drawn").fill(order.slice(1).join("\n"));
  await press(page, "Save and review");
  // The weighted rule depends on the scale, which the file does not state.
  await expect(problems(page)).toContainText("Choose the scores that voters can give");
  await page.getByLabel("From 0 to 9").check();
  await press(page, "Save and review");
  await expect(problems(page)).toContainText("fewer seats than candidates");
  await expectAccessible(page);
  await page.getByLabel("Number of seats").fill("10");
  await press(page, "Save and review");
  await expect(problems(page)).toContainText("one weight a seat");
  await page.getByLabel("Weights", { exact: true }).fill("power:1/2");
  await press(page, "Save and review");
  await expect(problems(page)).toContainText('leaves out "Candidate 12"');
  await page.getByLabel("The order drawn").fill(order.join("\n"));

  await press(page, "Save and review");

  await expect(fact(page, "Excluded")).toHaveText("Candidate 3");
  await expect(page.getByText("10 seats make a large committee")).toBeVisible();
  for (const step of ["", "/rules"]) {
    const html = await (await page.request.get(page.url() + step)).text();
    expect(html, "no figure of any candidate reaches the browser").not.toMatch(/histogram|perCandidate|qExact/);
  }
  await expect(page.getByLabel("Time zone")).toHaveValue("America/New_York");
  await setTime(page, "2020-01-01", "12:00");
  await press(page, "Publish the election");
  await expect(problems(page)).toContainText("in the past");
  await setTime(page, "2099-11-01", "01:30");
  await press(page, "Publish the election");
  await expect(problems(page)).toContainText("happens twice");
  await expectAccessible(page);
  await page.getByLabel("after the clocks change").check();
  await press(page, "Publish the election");
  await onPage(page, title);
  const manifest = await (
    await page.request.get(`/api/v1/elections/${/elections\/([\w-]+)/.exec(page.url())![1]}/manifest`)
  ).json();
  expect(manifest).toMatchObject({
    rule: "weighted",
    deadline: "2099-11-01T06:30:00.000Z",
    seats: 10,
    exclude: [2],
    lot: [11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0],
    timeZone: "America/New_York",
  });
});

test("a commission extends an election, hides a name, voids it and replaces it", async ({ page, baseURL }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await newCommissioner(page);
  const api = siteApi(baseURL!, await makeToken(page));
  await expectAccessible(page);
  const { slug } = await api.publish({ title: "Flawed election", solver: "greedy", rule: "psi" });
  const { id } = await (await api.submit(slug, ["c1", "c2", "c3"], "A rude name")).json();
  const publicName = async () =>
    (await (await page.request.get(`/api/v1/elections/${slug}/submissions/${id}`)).json()).name;
  const hasty = await api.publish({ title: "Hasty election", solver: "greedy" });
  await voidElection(api, hasty.slug, "Wrong file");
  await unfold(page, "Revoke");
  await press(page, "Yes, revoke");
  await expect(page.getByText("Your commission has no tokens")).toBeVisible();
  await expect(api.publish()).rejects.toThrow("401");

  await page.goto("/commission");
  await expectAccessible(page);
  await follow(page, "Flawed election");
  await unfold(page, "Extend the deadline");
  await setTime(page, "2099-06-01", "17:00");
  await page.getByLabel("Reason for the extension").fill("A storm");
  await press(page, "Extend the deadline");
  await expect(page.getByText("The deadline is moved")).toBeVisible();
  expect((await api.election(slug)).deadline).toBe("2099-06-01T17:00:00.000Z");

  await follow(page, "Hide a submitter’s name");
  await press(page, /^Hide/);
  await expect.poll(publicName).toBeNull();
  await expectAccessible(page);
  await press(page, /^Show/);
  await expect.poll(publicName).toBe("A rude name");

  await follow(page, "Flawed election");
  await unfold(page, "Void the election");
  await page.getByLabel("Reason for voiding").fill("A box was missed");
  await page.getByLabel("I understand").check();
  await expectAccessible(page);
  await press(page, "Void the election");
  await follow(page, "Prepare its replacement");
  await upload(page, madeUpBallots({ voters: 250 }));
  await toRules(page);
  await expect(page.getByLabel("the psi rule")).toBeChecked();
  await fillRules(page, "Sound election", 3);
  await press(page, "Save and review");
  await press(page, "Publish the election");
  await expect(page.getByText("The election is published")).toBeVisible();
  await page.goto(`/commission/elections/${slug}`);
  await expect(page.getByText("It is replaced by Sound election")).toBeVisible();

  await page.goto(`/commission/elections/${hasty.slug}`);
  await unfold(page, "Its replacement is published already");
  await page.getByLabel("Its replacement").selectOption({ index: 1 });
  await press(page, "Link the two");
  await expect(page.getByText("It is replaced by Sound election")).toBeVisible();
});

test("a commissioner changes their password, and the operator resets a lost one", async ({ page }) => {
  const email = await newCommissioner(page);
  await follow(page, "Account");
  await page.getByLabel("Current password").fill(PASSWORD);
  await page.getByLabel("New password").fill("soon to be forgotten");
  await press(page, "Change my password");
  await expect(page.getByText("Your password is changed")).toBeVisible();
  await press(page, "Sign out");
  await signIn(page, email, PASSWORD);
  await expect(problems(page)).toContainText("wrong");
  await expectAccessible(page);

  await page.goto((await winnerset("commission", "reset-password", email)).trim());
  await expectAccessible(page);
  await page.getByLabel("New password").fill(PASSWORD);
  await press(page, "Save and sign in");
  await onPage(page, "Your elections");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("signing in works, and an error keeps the address but not the password", async ({ page }) => {
    const email = await newCommissioner(page);
    await press(page, "Sign out");
    await signIn(page, email, "not the password");
    await expect(problems(page)).toContainText("wrong");
    await expect(page.getByLabel("Email address")).toHaveValue(email);
    expect(await page.content()).not.toContain("not the password");
    await signIn(page, email, PASSWORD);
    await onPage(page, "Your elections");
  });

  test("one contest can be announced, and an error keeps what was typed", async ({ page }) => {
    await newCommissioner(page);
    await follow(page, "Announce an election");
    await page.getByLabel("Title").fill("Made-up trustees");
    await page.getByLabel("Candidates", { exact: true }).fill("Ana\nBo");
    await page.getByLabel("From 0 to 9").check();
    await setTime(page, "2099-05-01", "09:00", "UTC");
    await press(page, "Save and review");
    await expect(problems(page)).toContainText("Enter the number of seats");
    await page.getByLabel("Number of seats").fill("1");
    await press(page, "Save and review");
    await expect(fact(page, "Scores")).toContainText("from 0 to 9");
    await expect(page.getByText("1 seat, 2 candidates")).toBeVisible();
  });
});
