import type { Page } from "@playwright/test";
import writeExcelFile from "write-excel-file/node";
import {
  csvFile,
  fact,
  follow,
  makeKey,
  newCommissioner,
  onPage,
  press,
  problems,
  setTime,
  setTimeIn,
  unfold,
} from "./support/commissioner.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

test.use({ timezoneId: "UTC" });

// Made up. In each district two equal camps give top marks to Ana and Bo, so those two win.
const FIRST_NAMES = ["Ana", "Bo", "Cy", "Di"];
const districtsOf = (count: number) => Array.from({ length: count }, (_, at) => `District ${at + 1}`);
const namesIn = (district: string) => FIRST_NAMES.map((name) => `${name} of ${district}`);

const candidatesFile = (districts: string[]) =>
  csvFile("candidates.csv", [
    ["contest", "seats", "name", "Employer"],
    ...districts.flatMap((district) =>
      namesIn(district).map((name, at) => [district, 2, name, at % 2 ? "Acme" : "Birch"]),
    ),
  ]);

/** One row a voter, who votes in one district only. */
const ballotFile = (name: string, districts: string[], voters: number) =>
  csvFile(name, [
    [
      "Ballot ID",
      ...districts.flatMap((district) => namesIn(district).map((candidate) => `${district} [${candidate}]`)),
    ],
    ...districts.flatMap((own) =>
      Array.from({ length: voters }, (_, voter) => [
        `${name} ${own} voter ${voter}`,
        ...districts.flatMap((district) =>
          district !== own ? ["", "", "", ""] : voter % 2 ? [5, 0, 1, 0] : [0, 5, 0, 1],
        ),
      ]),
    ),
  ]);

async function confirmShortDeadline(page: Page, button: string, seconds: number) {
  await setTimeIn(page, seconds);
  await press(page, button);
  await page.getByLabel("Yes, keep this short deadline").check();
  await press(page, button);
}

/** Gives every screen that the clerk saw, in order. */
async function fromNothingToCertificates(page: Page, count: number, keyFile: string) {
  const districts = districtsOf(count);
  const title = `Made-up town ${count} ${Date.now()}`;
  const screens: string[] = [];
  const note = () => {
    const { pathname } = new URL(page.url());
    // That one only leads on to a new draft's address.
    if (screens.at(-1) !== pathname && pathname !== "/commission/announce") screens.push(pathname);
  };
  await page.goto("/commission");
  note();
  page.on("framenavigated", note);

  await follow(page, "Announce an election");
  await expect(page.getByLabel("Spreadsheet of candidates")).toBeEnabled();
  await page.getByLabel("Title").fill(title);
  await page.getByLabel("Spreadsheet of candidates").setInputFiles(candidatesFile(districts));
  await expect(page.getByText(`Read ${4 * count} candidates in ${count} contest`)).toBeVisible();
  await page.getByLabel("Signatures needed").selectOption("1");
  await setTime(page, "2099-05-01", "09:00");
  await press(page, "Save and review");
  await expect(page.getByText(namesIn(districts.at(-1)!)[3])).toBeVisible();
  await press(page, "Publish the announcement");
  await expect(page.getByText("The announcement is published")).toBeVisible();

  await follow(page, "Count the ballots");
  await expect(page.getByLabel("Ballot files")).toBeEnabled();
  await page
    .getByLabel("Ballot files")
    .setInputFiles([ballotFile("paper.csv", districts, 10), ballotFile("online.csv", districts, 22)]);
  const counted = page.getByRole("row", { name: /^District \d+ 32 10 from paper.csv 22 from online.csv Ready/ });
  await expect(counted).toHaveCount(count);
  await page.getByLabel("Count now").check();
  await confirmShortDeadline(page, `Publish and count ${count} contest${count > 1 ? "s" : ""}`, 12 + count / 2);
  await expect(page.getByText(`The count is open in ${count} contest`)).toBeVisible();

  // Nothing reloads the page: it must notice the deadline by itself.
  await page.getByRole("button", { name: /^Check the results?$/ }).click({ timeout: 60_000 });
  await page.getByLabel("Your key file").setInputFiles(keyFile, { timeout: 120_000 });
  if (count > 1) await expectAccessible(page);
  await press(page, `Sign ${count > 1 ? `${count} results ` : ""}as Made-up Clerk`);
  await follow(page, "See the certificate");
  await expect(page).toHaveURL(/\/a\/.*certificate$/);
  const certificate = await page.getByRole("main").innerText();
  for (const district of districts)
    for (const name of namesIn(district).slice(0, 2)) expect(certificate).toContain(name);
  page.off("framenavigated", note);
  return screens;
}

test("30 districts go from nothing to certificates in no more screens than one contest", async ({ page }, info) => {
  test.slow();
  const keyFile = info.outputPath("key.json");
  await newCommissioner(page);
  await makeKey(page, keyFile);
  const one = await fromNothingToCertificates(page, 1, keyFile);
  const thirty = await fromNothingToCertificates(page, 30, keyFile);
  expect(one).toHaveLength(7);
  expect(thirty.length).toBeLessThanOrEqual(one.length);

  const answer = await page.request.get(`/api/v1/announcements/${thirty.at(-1)!.split("/")[2]}`);
  expect((await answer.json()).contests).toMatchObject(
    districtsOf(30).map((title) => ({ title, state: "certified", winners: namesIn(title).slice(0, 2) })),
  );
});

test("a workbook and pasted cells fill in the form, and a corrected workbook keeps a contest's own rules", async ({
  page,
}) => {
  await newCommissioner(page);
  await follow(page, "Announce an election");
  const picker = page.getByLabel("Spreadsheet of candidates");
  const choose = async (...rows: (string | number)[][]) => {
    const buffer = await writeExcelFile([["Ward", "Seats", "Name"], ...rows]).toBuffer();
    await picker.setInputFiles({ name: "wards.xlsx", mimeType: "application/octet-stream", buffer });
  };
  await expect(picker).toBeEnabled();
  await choose(["North", 1, "Ana"], ["North", 2, "Bo"]);
  await expect(page.getByText("an earlier row gives it 1")).toBeVisible();
  await choose(["North", 1, "Ana"], ["North", 1, "Bo"]);
  await expect(page.getByText("Read 2 candidates in 1 contest")).toBeVisible();
  await press(page, "Add another contest");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), "ward\tseats\tname\nSouth\t1\tCy\nEast\t1\tDi");
  await page.getByRole("textbox", { name: "Candidates", exact: true }).press("ControlOrMeta+V");
  await expect(page.getByLabel("Name of the contest")).toHaveCount(3);

  const north = page.getByRole("group", { name: "Contest 1", exact: true });
  await unfold(north, "Different rules");
  await north.getByLabel("Scores", { exact: true }).check();
  await north.getByLabel("From 0 to 9").check();
  await choose(["North", 2, "Ana"], ["North", 2, "Bo"], ["North", 2, "Ed"]);
  await expect(north.getByLabel("Number of seats")).toHaveValue("2");
  await page.getByLabel("Title").fill("Made-up wards");
  await setTime(page, "2099-05-01", "09:00");
  await press(page, "Save and review");
  await expect(page.getByRole("heading", { level: 3 })).toHaveText([
    /^North 2 seats, 3 candidates/,
    /^South.*Unopposed/,
    /^East/,
  ]);
  await expect(fact(page, "Scores")).toHaveText(/0 to 5.*In South and East.*0 to 9.*In North/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 } });

  test("typed contests keep their input through errors, and files are asked about", async ({ page }) => {
    await newCommissioner(page);
    await expectAccessible(page);
    await follow(page, "Announce an election");
    const [board, auditors] = [1, 2].map((number) =>
      page.getByRole("group", { name: `Contest ${number}`, exact: true }),
    );
    const title = `Made-up club ${Date.now()}`;

    await test.step("announce", async () => {
      await press(page, "Add another contest");
      await page.getByLabel("Title").fill(title);
      await board.getByLabel("Name of the contest").fill("Board");
      await board.getByLabel("Number of seats").fill("2");
      await board.getByLabel("Candidates").fill("Ana\nBo\nCy\nDi");
      await press(board, "Add groups, or a line about each");
      await board.getByLabel("Sort the candidates into groups by").fill("Employer");
      await press(board, "Add this column");
      for (const [at, employer] of ["Acme", "Acme", "Birch", "Birch"].entries()) {
        await board.getByLabel(`Employer of candidate ${at + 1}`).fill(employer);
      }
      await auditors.getByLabel("Name of the contest").fill("Auditors");
      await auditors.getByLabel("Candidates").fill("Ed\nFlo");
      await unfold(auditors, "Different rules");
      await auditors.getByLabel("Scores", { exact: true }).check();
      await auditors.getByLabel("A tick or none").check();
      await press(page, "Add a quota");
      await page.getByLabel("Seats", { exact: true }).fill("0");
      await press(page, "Save and review");
      await expect(problems(page)).toContainText(/Enter a real date[^]*Auditors: Enter the number of seats/);

      await setTime(page, "2099-05-01", "09:00");
      await auditors.getByLabel("Number of seats").fill("1");
      await press(page, "Save and review");
      await expect(page.getByRole("group", { name: "Quotas (optional)" })).toContainText(
        "Board: No winner set can meet",
      );
      await expectAccessible(page);
      await page.getByLabel("Seats", { exact: true }).fill("1");
      await page.context().setOffline(true);
      await press(page, "Save and review");
      await expect(problems(page)).toContainText("The site did not answer");
      await page.context().setOffline(false);
      await press(page, "Save and review");

      await expect(fact(page, "Quotas")).toContainText("at most 1 from each Employer");
      await expect(fact(page, "Blank scores")).toContainText("the lowest score");
      await expect(fact(page, "Scores")).toHaveText(/0 to 5.*In Board.*0 to 1.*In Auditors/);
      await expectAccessible(page);
      await follow(page, "Change the announcement");
      await expect(auditors.getByLabel("A tick or none")).toBeChecked();
      await board.getByLabel("Name of candidate 1").fill("Ana Lee");
      await press(page, "Save and review");
      await press(page, "Publish the announcement");
    });

    await test.step("pass on the notice, and withdraw a candidate", async () => {
      await onPage(page, title);
      const slug = new URL(page.url()).pathname.split("/").at(-1);
      const { fingerprint, siteKey } = await (await page.request.get(`/api/v1/announcements/${slug}`)).json();
      await expect(page.locator("pre")).toContainText(new RegExp(`/a/${slug}\\s[^]*${fingerprint}[^]*${siteKey}`));
      for (const name of ["Ballot paper to print", "Spreadsheet for typing in papers", "Steps for an online form"]) {
        const href = await page.getByRole("link", { name }).getAttribute("href");
        expect((await page.request.get(href!)).status(), name).toBe(200);
      }
      await unfold(page, "Withdraw a candidate");
      await page.getByLabel("Who withdraws").selectOption("Flo");
      await page.getByLabel("Reason for the withdrawal").fill("Moved away");
      await press(page, "Withdraw this candidate");
      await expect(page.getByRole("row", { name: /Auditors/ })).toContainText("Unopposed");
      await expectAccessible(page);
    });

    await test.step("count", async () => {
      await follow(page, "Count the ballots");
      await expect(page.getByLabel("Ballot files")).toBeEnabled();
      const rows = [["Ana Lee", "Robert", "Cy", "Di"], ...Array.from({ length: 5 }, () => [5, 4, 1, 0])];
      const spare = csvFile("spare.csv", [
        ["Ana Lee", "Bo", "Cy", "Di"],
        [0, 0, 0, 5],
      ]);
      await page.getByLabel("Ballot files").setInputFiles([csvFile("papers.csv", rows), spare]);
      await expect(page.getByRole("row", { name: /Board/ })).toContainText("Needs an answer");
      await expect(page.getByRole("button", { name: /^Publish/ })).toHaveCount(0);
      await expectAccessible(page);
      await page.getByRole("combobox", { name: /Bo\b/ }).selectOption("Robert");
      await press(page, "Read papers.csv again");
      await expect(page.getByRole("row", { name: /Board/ })).toContainText("5 from papers.csv");
      await press(page, "Remove spare.csv");
      await expect(page.getByRole("row", { name: /Board/ })).not.toContainText("spare.csv");

      await press(page, "Publish and count 1 contest");
      await expect(problems(page)).toContainText(/before voting was to open[^]*fewer than 30 ballots/);
      await page.getByLabel("Count now").check();
      await page.getByLabel("I understand that with fewer than 30").check();
      await expectAccessible(page);
      await press(page, "Publish and count 1 contest");
      await expect(page.getByRole("row", { name: /Board/ })).toContainText("Best so far: Ana Lee and Cy");
      await unfold(page, "Extend the deadline");
      await setTime(page, "2099-06-01", "17:00");
      await page.getByLabel("Reason for the extension").fill("A storm");
      await press(page, "Extend the deadline");
      await expect(page.locator("pre")).toContainText("1 June 2099");
    });

    await test.step("void the count, cancel, and start again from a copy", async () => {
      await follow(page, "Board");
      await unfold(page, "Void the election");
      await page.getByLabel("Reason for voiding").fill("A box was missed");
      await page.getByLabel("I understand").check();
      await press(page, "Void the election");
      await expect(page.getByRole("link", { name: "Count it again" })).toBeVisible();
      await follow(page, title);
      await unfold(page, "Cancel the whole election");
      await page.getByLabel("Reason for cancelling").fill("The box is lost");
      await page.getByLabel("I understand").check();
      await press(page, "Cancel the election");
      await expect(page.getByText("This election is cancelled")).toBeVisible();
      const cancelled = new URL(page.url()).pathname.replace("/commission/announcements/", "/a/");
      await follow(page, "Correct it and announce again");
      await expect(auditors.getByLabel("Status of candidate 2")).toHaveValue("exclude");
      await press(page, "Save and review");
      await expect(fact(page, "Quotas")).toContainText("at most 1 from each Employer");
      await expect(fact(page, "Scores")).toHaveText(/0 to 5.*In Board.*0 to 1.*In Auditors/);
      await press(page, "Publish the announcement");
      await expect(page).toHaveURL(/\?published/);
      await page.goto(cancelled);
      await page.getByText("It is replaced by").getByRole("link", { name: title }).click();
      await expect(page.getByText("Candidates and rules announced")).toBeVisible();
    });
  });
});
