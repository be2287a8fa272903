import type { Page } from "@playwright/test";
import { madeUpBallots, siteApi } from "../test/api.ts";
import {
  chooseBallots,
  follow,
  newCommissioner,
  onPage,
  PASSWORD,
  press,
  problems,
  setDeadline,
  unfold,
  upload,
} from "./support/commissioner.ts";
import { expect, expectAccessible, test, winnerset } from "./support/test.ts";

test.use({ viewport: { width: 360, height: 740 }, timezoneId: "America/New_York" });

const fact = (page: Page, label: string) => page.locator("dt", { hasText: new RegExp(`^${label}$`) }).locator("+ dd");

async function signIn(page: Page, email: string, password: string) {
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await press(page, "Sign in");
}

test("a clerk mends a bad file, answers its question and overrules the reader", async ({ page }) => {
  await newCommissioner(page);
  await expectAccessible(page);
  await follow(page, "Start a new election");
  await upload(page, "Ana,Bo,Cy\n1,2,3\n4,fiv,6\n7,8,9\n1,2,3\n4,5,s1x\n");
  await expect(problems(page)).toContainText(/fiv[^]*s1x/);
  await expectAccessible(page);

  const races =
    "ballot_id,precinct,Chair!!Ana,Chair!!Bo,Board!!Cy,Board!!Di,Board!!Ed\na,,5,0,1,2,3\nb,,0,5,4,5,0\nc,,1,1,2,2,2\n";
  await upload(page, races, "races.csv");
  await page.getByRole("group", { name: "Which race is this election?" }).getByLabel("Board").check();
  await press(page, "Upload and check");
  await expect(page.getByText("3 ballots for 3 candidates")).toBeVisible();

  await unfold(page, "Scale and blanks");
  await page.getByLabel("Scale", { exact: true }).fill("0..10");
  await unfold(page, "Columns");
  await page.getByLabel("Board!!Ed").selectOption("Leave out");
  await unfold(page, /^Rows$/);
  await page.getByLabel("Rows that are not ballots").fill("4");
  await expectAccessible(page);
  await press(page, "Read the file again");
  await expect(page.getByText("2 ballots for 2 candidates")).toBeVisible();
  await expect(fact(page, "Scale")).toContainText("0..10");

  await page.reload();
  await press(page, "Read the file again");
  await expect(problems(page)).toContainText("Choose the ballot file again");
  await chooseBallots(page, races, "races.csv");
  await press(page, "Read the file again");
  await expect(page.getByText("3 ballots for 3 candidates")).toBeVisible();

  await page.goto("/commission");
  await unfold(page, "Delete");
  await press(page, "Yes, delete");
  await expect(page.getByText("No elections yet")).toBeVisible();
});

test("errors keep what was typed, a repeated time is queried, and the review shows what will be frozen", async ({
  page,
}) => {
  await newCommissioner(page);
  await follow(page, "Start a new election");
  await upload(page, madeUpBallots({ candidates: 12 }));
  await follow(page, "This is right: continue");

  const title = `<b>Élection</b> ${Date.now()}`;
  await page.getByLabel("Title").fill(title);
  await page.getByLabel("Number of seats").fill("12");
  await unfold(page, "Exclude candidates");
  await page.getByRole("group", { name: "Excluded candidates" }).getByLabel("Candidate 3").check();
  await unfold(page, "Advanced settings");
  await page.getByLabel("Weighted").check();
  await page.getByLabel("Weights").fill("1,1/2");
  await press(page, "Save and continue");
  await expect(problems(page)).toContainText("fewer seats than candidates");
  await expectAccessible(page);
  await page.getByLabel("Number of seats").fill("10");
  await press(page, "Save and continue");
  await expect(problems(page)).toContainText("one weight a seat");
  await page.getByLabel("Weights", { exact: true }).fill("power:1/2");
  await press(page, "Save and continue");

  await page.getByLabel("An order that we drew ourselves").check();
  const order = Array.from({ length: 12 }, (_, index) => `Candidate ${12 - index}`);
  await page.getByLabel("The order drawn").fill(order.slice(1).join("\n"));
  await press(page, "Save and continue");
  await expect(problems(page)).toContainText('leaves out "Candidate 12"');
  await page.getByLabel("The order drawn").fill(order.join("\n"));
  await press(page, "Save and continue");

  await expect(page.getByLabel("Time zone")).toHaveValue("America/New_York");
  await setDeadline(page, "2020-01-01", "12:00");
  await press(page, "Save and continue");
  await expect(problems(page)).toContainText("past");
  await setDeadline(page, "2099-11-01", "01:30");
  await press(page, "Save and continue");
  await expect(problems(page)).toContainText("happens twice");
  await expectAccessible(page);
  await page.getByLabel("after the clocks change").check();
  await press(page, "Save and continue");

  await expect(fact(page, "Title")).toHaveText(title);
  await expect(fact(page, "Excluded")).toHaveText("Candidate 3");
  await expect(fact(page, "Deadline").locator("time").first()).toHaveAttribute("datetime", "2099-11-01T06:30:00.000Z");
  await expect(page.getByText("10 seats make a large committee")).toBeVisible();
  await expectAccessible(page);
  for (const step of ["ballots", "rules", "procedure", "deadline", "review"]) {
    const html = await (await page.request.get(page.url().replace("review", step))).text();
    expect(html, "no figure of any candidate reaches the browser").not.toMatch(/histogram|perCandidate|qExact/);
  }
  await press(page, "Publish the election");
  await onPage(page, title);
  const manifest = await (
    await page.request.get(`/api/v1/elections/${/elections\/([\w-]+)/.exec(page.url())![1]}/manifest`)
  ).json();
  expect(manifest).toMatchObject({
    rule: "weighted",
    seats: 10,
    exclude: [2],
    lot: [11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0],
    timeZone: "America/New_York",
  });
});

test("a commission extends an election, hides a name, voids it and replaces it", async ({ page, baseURL }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await newCommissioner(page);
  await follow(page, "API tokens");
  await page.getByLabel("What it is for").fill("A test");
  await press(page, "Make a token");
  const api = siteApi(baseURL!, await page.getByText(/^winnerset_/).innerText());
  await expectAccessible(page);
  const { slug } = await api.publish({ title: "Flawed election", solver: "greedy", rule: "psi" });
  const { id } = await (await api.submit(slug, ["c1", "c2", "c3"], "A rude name")).json();
  const publicName = async () =>
    (await (await page.request.get(`/api/v1/elections/${slug}/submissions/${id}`)).json()).name;
  await unfold(page, "Revoke");
  await press(page, "Yes, revoke");
  await expect(page.getByText("Your commission has no tokens")).toBeVisible();
  await expect(api.publish()).rejects.toThrow("401");

  await page.goto("/commission");
  await expectAccessible(page);
  await follow(page, "Flawed election");
  await setDeadline(page, "2099-06-01", "17:00");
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
  await unfold(page, "I need to void");
  await page.getByLabel("Reason for voiding").fill("A box was missed");
  await page.getByLabel("I understand").check();
  await expectAccessible(page);
  await press(page, "Void the election");
  await follow(page, "Prepare its replacement");
  await upload(page, madeUpBallots({ voters: 250 }));
  await follow(page, "This is right: continue");
  await expect(page.getByLabel("Psi", { exact: true })).toBeChecked();
  await press(page, "Save and continue");
  await onPage(page, "Ties and sign-off");
  await press(page, "Save and continue");
  await setDeadline(page, "2099-07-01", "17:00");
  await press(page, "Save and continue");
  await press(page, "Publish the election");
  await expect(page.getByText("The election is published")).toBeVisible();
  await page.goto(`/commission/elections/${slug}`);
  await expect(page.getByText("It is replaced by Flawed election")).toBeVisible();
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
});
