// A made-up club of 60, from an empty site to a certificate. Its database's clock is put forward between the steps.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { parseAnnouncementCopy } from "../lib/audit/announcement/copy.ts";
import { announcementFingerprint } from "../lib/audit/announcement/announcement.ts";
import { findEmbeddedPostgres } from "../lib/db/embedded.ts";
import { readBoxKey } from "../lib/envelopes/box-key.ts";
import { openBoxes } from "../lib/envelopes/open-box.ts";
import { castVote, sealVote } from "../lib/envelopes/voting.ts";
import { installClock } from "../test/clock.ts";
import { startMailServer } from "../test/mail-server.ts";
import { startSite } from "../test/site.ts";
import { csvFile, fact, follow, join, press, problems, unfold } from "./support/commissioner.ts";
import { expect, expectAccessible, test as base } from "./support/test.ts";
import { mark, PHONE, reviewAndCast, saved } from "./support/voter.ts";

const test = base.extend<{ club: Awaited<ReturnType<typeof startClub>> }>({
  club: [
    async ({}, provide) => {
      const club = await startClub();
      await provide(club);
      await Promise.all([club.site.stop(), club.mail.stop()]);
    },
    { timeout: 120_000 },
  ],
  baseURL: ({ club }, provide) => provide(club.site.url),
});
test.use({ timezoneId: "UTC", actionTimeout: 30_000 });

async function startClub() {
  const mail = await startMailServer();
  const site = await startSite({ env: { ...mail.env, WINNERSET_RATE_LIMIT: "on" } });
  return { mail, site, clock: await installClock(findEmbeddedPostgres(site.dataDir)!, { reconnect: true }) };
}

const CANDIDATES = ["Ada", "Ben", "Cleo", "Dev"];
const dayAfter = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const member = (number: number) => `Member ${String(number).padStart(2, "0")}`;
const address = (number: number) => `member${number}@example.org`;

async function setTimeOf(page: Page, group: string, days: number) {
  await page.getByRole("group", { name: group }).locator("[type=date]").fill(dayAfter(days));
  await page.getByRole("group", { name: group }).locator("[type=time]").fill("00:00");
}

async function manage(page: Page, name: string) {
  await page.getByLabel("Name or address").fill(name);
  await press(page, "Find");
  await expect(page.locator("summary", { hasText: "Manage" })).toHaveCount(1);
  await page.waitForLoadState("networkidle");
  await unfold(page, `Manage ${name}`);
}

test("a club of 60 votes by mail, slip and paper, and a swapped ballot is caught", async ({
  page,
  browser,
  club,
}, info) => {
  test.setTimeout(480_000);
  const { site, mail, clock } = club;
  const keyFile = info.outputPath("box-key.txt");
  const newPhone = async () => (await browser.newContext({ viewport: PHONE, hasTouch: true })).newPage();
  const [changer, slipHolder] = [await newPhone(), await newPhone()];
  let slips: string[] = [];

  await test.step("announce, with a key that the clerk has shown", async () => {
    await page.goto(site.signInUrl!);
    await page.getByLabel("Commission").fill("Made-up Club");
    await page.getByLabel("Email address").fill("clerk@example.org");
    await join(page, "Made-up Clerk");
    await follow(page, "Announce an election");
    await expect(page.getByLabel("Spreadsheet of candidates")).toBeEnabled();
    await page.getByLabel("Title").fill("Club board");
    const rows = CANDIDATES.map((name) => [2, name, `${name} is made up`]);
    await page
      .getByLabel("Spreadsheet of candidates")
      .setInputFiles(csvFile("list.csv", [["seats", "name", "about"], ...rows]));
    await page.getByLabel("Vote on this site").check();
    await setTimeOf(page, "When voting opens", 2);
    await setTimeOf(page, "When voting closes", 5);
    await saved(page, "Make and save a key file", keyFile);
    await press(page, "Save and review");
    await expect(problems(page)).toContainText("Choose the key file");
    await page.getByLabel("Choose the file that you saved").setInputFiles(keyFile);
    await expect(page.getByText("You hold the key")).toBeVisible();
    await page.getByLabel("A second person has a copy").check();
    await expectAccessible(page);
    await press(page, "Save and review");
    await press(page, "Publish the announcement");
  });

  await test.step("load the roll, and hand out the codes", async () => {
    await follow(page, "Add the voters");
    const lines = Array.from({ length: 60 }, (_, at) => member(at + 1) + (at < 50 ? `, ${address(at + 1)}` : ""));
    lines[48] = `${member(49)}, member49@example`;
    lines[49] = `${member(50)}, nobody@example.org`;
    await page.getByLabel("Paste the voters").fill([...lines, lines[0]].join("\n"));
    await press(page, "Read the list");
    await page.getByLabel("Leave out the repeats").check();
    await page.getByLabel("Add them with no address").check();
    await expectAccessible(page);
    await press(page, "Add them to the roll");
    await press(page, "Mail codes to 49 voters");
    await expect.poll(() => mail.mails.length, { timeout: 60_000 }).toBe(48);
    await expect(async () => {
      await page.reload();
      await expect(page.getByText("1 mail failed")).toBeVisible({ timeout: 1000 });
    }).toPass();
    await press(page, "Make slips or a spreadsheet for 12 voters");
    await press(page, "Print the slips");
    await page.emulateMedia({ media: "print" });
    await expect(page.getByText(/Scan the square/)).toHaveCount(12);
    await expect(page.getByRole("heading", { name: "The roll" })).toBeHidden();
    slips = await page.locator(".printout .font-mono").allInnerTexts();
    await page.emulateMedia({ media: "screen" });
    expect(readFileSync(await saved(page, "Save as a spreadsheet", info.outputPath("codes.csv")), "utf8")).toContain(
      slips[11],
    );
    await expectAccessible(page);
    await press(page, "I have them");
  });

  const slug = /announcements\/([\w-]+)/.exec(page.url())![1];
  const place = { origin: site.url, slug };
  const copy = parseAnnouncementCopy(await (await fetch(`${site.url}/api/v1/announcements/${slug}/signed`)).text());
  const { boxKey = "", siteKey } = copy.announcement;
  const keys = { boxKey, siteKey, fingerprint: announcementFingerprint(copy.announcement) };
  const linkOf = (number: number) => mail.mailsTo(address(number))[0].link;

  await test.step("vote", async () => {
    await changer.goto(linkOf(1));
    await expect(changer.getByText("Your code works, and voting has not opened yet")).toBeVisible();
    await clock.serve(48);
    await changer.goto("about:blank");
    await changer.goto(linkOf(1));
    await mark(changer, { Ada: 1, Ben: 5 });
    await reviewAndCast(changer);
    await changer.goto(linkOf(1));
    await expect(changer.getByText("A ballot was cast with this code on")).toBeVisible();
    await press(changer, "Vote again");
    await mark(changer, { Ada: 5, Dev: 2 });
    await reviewAndCast(changer);

    await slipHolder.goto(`${site.url}/a/${slug}/vote`);
    await slipHolder.getByLabel("Your code").fill(slips[0].toLowerCase().replaceAll("-", " "));
    await press(slipHolder, "Open my ballot");
    await mark(slipHolder, { Cleo: 4, Dev: 3 });
    await reviewAndCast(slipHolder);

    for (let number = 2; number <= 40; number++) {
      const sealed = await sealVote(keys, [
        { contest: copy.contests[0], scores: number % 2 ? [5, 4, 0, 0] : [0, 0, 5, 1] },
      ]);
      await castVote(place, keys, { code: mail.mailsTo(address(number))[0].code, after: null }, sealed);
    }
    await page.reload();
    await expect(fact(page, "Voted online")).toHaveText("41");
    await press(page, "Remind 9 voters by mail");
    await expect.poll(() => mail.mailsTo(address(48)).length, { timeout: 60_000 }).toBe(2);
    for (const number of [59, 60]) {
      await manage(page, member(number));
      await press(page, "Check in for a paper ballot");
      await expect(page.getByText("Checked in. Give them a paper ballot.")).toBeVisible();
    }
    await slipHolder.goto(`${site.url}/a/${slug}/vote#${slips[11]}`);
    await expect(slipHolder.getByText("You are checked in for a paper ballot")).toBeVisible();
  });

  const countPage = `/commission/announcements/${slug}/count`;
  async function addPapersAndPublish(days: number) {
    await expect(page.getByLabel("Ballot files")).toBeEnabled();
    await page.getByLabel("Ballot files").setInputFiles(csvFile("paper.csv", [CANDIDATES, [5, 5, 0, 0], [0, 3, 5, 0]]));
    await expect(page.getByRole("row", { name: /^Club board 43 / })).toBeVisible();
    await setTimeOf(page, "Deadline", days);
    await page.getByRole("button", { name: /^Publish and count/ }).click();
    await expect(page.getByText("The count is open in 1 contest")).toBeVisible();
  }
  async function checkBallot(phone: Page, link: string) {
    await phone.goto("about:blank");
    await phone.goto(link);
    await press(phone, "Check my ballot");
    return phone.getByRole("main");
  }
  const slipLink = `${site.url}/a/${slug}/vote#${slips[0]}`;

  await test.step("a key holder swaps a ballot, which its voter and a second opening both catch", async () => {
    await clock.serve(96);
    await expect(await checkBallot(slipHolder, slipLink)).toContainText("Your ballot is in the box");
    const [opening] = await openBoxes(place, copy, await readBoxKey(readFileSync(keyFile, "utf8")));
    const openings = [{ ...opening, trackers: opening.trackers.replace(",,,4,3\n", ",5,,,\n") }];
    await page.request.post(`/api/v1/announcements/${slug}/openings`, { data: { openings }, failOnStatusCode: true });
    await page.goto(countPage);
    await addPapersAndPublish(9);
    await expect(await checkBallot(slipHolder, slipLink)).toContainText("Your ballot is not in the count");
    await unfold(page, "Check the opening");
    await page.getByLabel("The box key file").setInputFiles(keyFile);
    await expect(problems(page)).toContainText("The published opening differs");
    const data = { reason: "A ballot was swapped." };
    await page.request.post(`/api/v1/elections/${copy.contests[0].slug}/void`, { data, failOnStatusCode: true });
  });

  await test.step("open the box, count and certify", async () => {
    await page.goto(countPage, { waitUntil: "networkidle" });
    await page.getByLabel("The box key file").setInputFiles(keyFile);
    await expect(page.getByText("The box is open")).toBeVisible();
    await expectAccessible(page);
    await addPapersAndPublish(9);
    await expect(await checkBallot(slipHolder, slipLink)).toContainText("Your ballot is in the count");
    await expect(await checkBallot(changer, linkOf(1))).toContainText("Your ballot is in the count");
    await expect(changer.locator("main dl")).toHaveText("Ada5Dev2");
    await expectAccessible(changer);

    const thief = await newPhone();
    await expect(await checkBallot(thief, linkOf(1))).toContainText("A ballot was cast with this code");
    await expect(thief.locator("main dl")).toHaveCount(0);
    await thief
      .getByLabel("The receipt that you saved")
      .setInputFiles(await saved(changer, "Save my receipt", info.outputPath("receipt.txt")));
    await press(thief, "Check my ballot");
    await expect(thief.locator("main dl")).toHaveText("Ada5Dev2");

    await changer.goto(`${site.url}/a/${slug}/verify`, { waitUntil: "networkidle" });
    await unfold(changer, "Add a receipt");
    await changer.getByLabel("Your receipt").setInputFiles(info.outputPath("receipt.txt"));
    await changer.getByLabel("Your voting code").fill(mail.mailsTo(address(1))[0].code);
    await changer.getByRole("button", { name: /^Verify/ }).click();
    await expect(changer.getByRole("heading", { name: "Your ballot is in the count" })).toBeVisible();

    await clock.serve(120);
    await page.goto(`/a/${slug}/certificate`);
    await expect(page.getByRole("main")).toContainText(/Ada[^]*Cleo|Cleo[^]*Ada/);
    await expect(page.getByRole("main")).toContainText(/60[^]*43/);
  });
});
