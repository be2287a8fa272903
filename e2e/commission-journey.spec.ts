import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { startSite, type Site } from "../test/site.ts";
import {
  follow,
  join,
  makeKey,
  onPage,
  press,
  problems,
  setTimeIn,
  unfold,
  upload,
  toRules,
} from "./support/commissioner.ts";
import { expect, expectAccessible, test as base } from "./support/test.ts";

// A site of its own, since a site has only one first commissioner.
const test = base.extend<{ site: Site }>({
  site: async ({}, provide) => {
    const site = await startSite();
    await provide(site);
    await site.stop();
  },
  baseURL: ({ site }, provide) => provide(site.url),
});

// Made up. Greedy seats Cy, whom everyone quite likes, for Q = 340/9; Ana and Bo together give 360/9.
const BALLOTS = [
  "Voter ID,Ana,Bo,Cy,Di",
  ...Array.from({ length: 20 }, (_, row) => `voter-${row},${row % 2 ? "9,0" : "0,9"},6,${row === 0 ? 0 : ""}`),
].join("\n");

async function sign(page: Page, keyFile: string, name: string) {
  await press(page, "Check the result");
  await expect(page.getByText("These winners are the best set submitted")).toBeVisible();
  await page.getByLabel("Your key file").setInputFiles(keyFile);
  await expectAccessible(page);
  await press(page, `Sign as ${name}`);
  await expect(page.getByText("Your signature is recorded")).toBeVisible();
}

test("from the first sign-in to a signed certificate, with a visitor taking the record", async ({
  page,
  browser,
  site,
}, info) => {
  test.slow();
  const started = Date.now();
  const newPage = async () => (await browser.newContext({ baseURL: site.url })).newPage();
  const [colleague, visitor] = [await newPage(), await newPage()];
  const keys = { chair: info.outputPath("chair.json"), colleague: info.outputPath("colleague.json") };
  let sent = "";
  page.on("request", (request) => (sent += request.postData() ?? ""));

  await test.step("the first commissioner invites another, and both make keys", async () => {
    await page.goto(site.signInUrl!);
    await expectAccessible(page);
    await page.getByLabel("Name of the commission").fill("Made-up Harbour Board");
    await page.getByLabel("Email address").fill("chair@example.org");
    await join(page, "The Chair");
    await makeKey(page, keys.chair);
    await expectAccessible(page);
    await follow(page, "Members");
    await page.getByLabel("Their email address").fill("colleague@example.org");
    await press(page, "Make an invitation link");
    const link = await page.getByText("/commission/join?code=").innerText();
    await expectAccessible(page);
    await colleague.goto(link);
    await join(colleague, "A Colleague");
    await makeKey(colleague, keys.colleague);
    await visitor.goto(site.signInUrl!);
    await onPage(visitor, "This link no longer works");
  });

  await test.step("the ballots are uploaded and the rules chosen", async () => {
    await follow(page.getByRole("navigation", { name: "Commission" }), "Elections");
    await follow(page, "Start from a ballot file");
    await upload(page, BALLOTS);
    await expect(page.getByText("has 20 ballots")).toBeVisible();
    await toRules(page);

    await page.getByLabel("Title").fill("Harbour trustees");
    await page.getByLabel("Number of seats").fill("2");
    await expect(page.getByLabel("The lowest score")).toBeChecked();
    await page.getByLabel("The candidate’s average").check();
    await page.getByLabel("From 0 to 9").check();
    await page.getByLabel("By a number drawn at random").check();
    await page.getByLabel("The number drawn").fill("3 1 4 1 5 6");
    await page.getByLabel("Signatures needed").selectOption("2");
    await unfold(page, "Advanced settings");
    await page.getByLabel("Starting set only").check();
    await expectAccessible(page);
  });

  // The time that the steps so far took says how busy the machine is.
  const seconds = Math.max(15, (Date.now() - started) / 2000);

  await test.step("the election is reviewed and published", async () => {
    await press(page, "Save and review");
    await expect(page.getByText(/Dropped 1 column.*Voter ID/)).toBeVisible();
    await expect(page.getByText("nobody else gave: 1 of 20")).toBeVisible();
    await expect(page.getByText('"Di" (1 of 20)')).toBeVisible();
    await page.getByLabel("Time zone").selectOption("UTC");
    await setTimeIn(page, seconds);
    await press(page, "Publish the election");
    await expect(problems(page)).toContainText(/few voters scored[^]*fewer than 30 ballots/);
    await page.getByLabel("candidates can win on the scores of a few").check();
    await page.getByLabel("I understand that with fewer than 30 ballots").check();
    await press(page, "Publish the election");
    await page.getByLabel("Yes, keep this short deadline").check();
    await press(page, "Publish the election");
    await expect(page.getByText("The election is published")).toBeVisible();
    expect((await site.api.election("harbour-trustees")).record).toMatchObject({ qExact: "340/9" });
  });

  await test.step("a visitor beats the greedy set", async () => {
    await visitor.goto("/e/harbour-trustees/build");
    for (const name of ["Ana", "Bo"]) await visitor.getByRole("checkbox", { name, exact: true }).check();
    await press(visitor, "Submit this set");
    await expect
      .poll(async () => (await site.api.election("harbour-trustees")).record)
      .toMatchObject({ winners: ["Ana", "Bo"], qExact: "40/1" });
  });

  await test.step("both commissioners sign after the deadline", async () => {
    await expectAccessible(page);
    await expect(page.getByText("Awaiting signatures")).toBeVisible({ timeout: seconds * 1000 + 20_000 });
    await sign(page, keys.chair, "The Chair");
    expect((await site.api.election("harbour-trustees")).state).toBe("closed");
    await colleague.goto("/commission/elections/harbour-trustees");
    await sign(colleague, keys.colleague, "A Colleague");
    await follow(colleague, "See the certificate");
    await expect(colleague).toHaveURL(/certificate$/);
    for (const text of ["Ana", "Bo", "The Chair", "A Colleague"])
      await expect(colleague.getByRole("main")).toContainText(text);
  });

  const { publicKey, secretKey } = JSON.parse(readFileSync(keys.chair, "utf8"));
  expect(sent).toContain(publicKey);
  expect(sent).not.toContain(secretKey);
  expect(site.output()).not.toContain("voter-1");
});
