import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { ballotForm, commissionApi, formExport, inSeconds, madeUpAnnouncement } from "../test/announcements.ts";
import { download, printedPages } from "./support/steps.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const LOOKS = [
  { width: 390, colorScheme: "dark" },
  { width: 1280, colorScheme: "light" },
] as const;

async function expectAccessibleAtBothWidths(page: Page) {
  for (const { width, colorScheme } of LOOKS) {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
}

test("one contest shows its candidates, its rules, a withdrawal and the ballot paper", async ({ page, baseURL }) => {
  const api = commissionApi(baseURL!);
  const candidates = [{ name: "<b>Ada</b>", about: "Keeps bees." }, { name: "Bo" }, { name: "Cy" }, { name: "Di" }];
  const settings = madeUpAnnouncement([{ candidates, scale: "0..10" }]);
  const { slug, fingerprint, siteKey } = await api.announce(settings);
  const withdrawal = { contest: settings.contests[0].slug, candidate: "Di", reason: "She moved away." };
  await api.post(`/announcements/${slug}/withdrawals`, withdrawal);

  await page.goto(`/a/${slug}`);
  await expect(page.getByRole("list", { name: "Candidates" })).toContainText("<b>Ada</b> Keeps bees.");
  const said = ["Voting opens on", "A blank counts as the lowest score", "before voting opened", "She moved away."];
  for (const text of [...said, fingerprint, siteKey]) await expect(page.getByRole("main")).toContainText(text);
  await expectAccessibleAtBothWidths(page);
  const image = await page.request.get((await page.locator('meta[property="og:image"]').getAttribute("content"))!);
  expect(image.headers()["content-type"]).toBe("image/png");
  for (const [name, ending] of Object.entries({ "signed copy": /\.json$/, Spreadsheet: /\.xlsx$/ })) {
    const file = await download(page, name);
    expect([file.suggestedFilename(), await file.failure()]).toEqual([expect.stringMatching(ending), null]);
  }

  await page.getByRole("link", { name: "Print the ballot paper" }).click();
  await expect(page.getByRole("article")).toContainText(fingerprint);
  await expect(page.getByRole("img", { name: "Circles from 0 to 10" })).toHaveCount(3);
  await expectAccessibleAtBothWidths(page);
  expect(await printedPages(page)).toBe(1);

  await page.goto(`/a/${slug}/forms`);
  for (const name of ["Google Forms", "Microsoft Forms", "BetterVoting"]) {
    await expect(page.getByRole("heading", { name })).toBeVisible();
  }
  await expectAccessibleAtBothWidths(page);

  await api.post(`/announcements/${slug}/cancel`, { reason: "The hall burnt down." });
  await page.goto(`/a/${slug}/ballot`);
  await expect(page.getByRole("main")).toContainText("The hall burnt down.");
  await expect(page.getByRole("article")).toHaveCount(0);
});

test("the page of several contests becomes their results, with one certificate", async ({ page, baseURL }) => {
  const api = commissionApi(baseURL!);
  const quotas = [{ column: "Slate", value: "*", max: 1 }];
  const settings = madeUpAnnouncement([{}, { quotas }, { candidates: ["Sole"] }], { votingOpens: inSeconds(8) });
  const { slug } = await api.announce(settings);
  await page.goto(`/a/${slug}`);
  await expect(page.getByRole("main")).toContainText("at most 1 from each Slate. In District 2.");
  await expect(page.getByRole("main")).toContainText("1 seat stays empty");
  await page.getByRole("link", { name: "District 1" }).click();
  await expect(page.getByRole("list", { name: "Candidates" })).toContainText("Ann 1 Slate: Red");
  await page.goto(`/e/${settings.contests[0].slug}`);
  await expect(page).toHaveURL(`/a/${slug}/contests/${settings.contests[0].slug}`);
  await page.goto(`/a/${slug}/ballot?papers=each`);
  expect(await printedPages(page)).toBe(2);

  await api.post(
    `/announcements/${slug}/count`,
    ballotForm({ "online.csv": formExport(settings.contests.slice(0, 2)) }),
  );
  await sleep(Math.max(0, Date.parse(settings.votingOpens) - Date.now()));
  const deadline = inSeconds(10);
  await api.post(`/announcements/${slug}/count/open`, { deadline });
  await sleep(Math.max(0, Date.parse(deadline) - Date.now()) + 50);

  await page.goto(`/a/${slug}`);
  const { contests } = await api.get(`/announcements/${slug}`);
  const winners: string[] = contests.flatMap((contest: { winners: string[] }) => contest.winners);
  await expect(page.getByText("Final results")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText("before voting was to open");
  for (const name of winners) await expect(page.getByRole("list", { name: "Contests" })).toContainText(name);
  const reds = winners.filter((name) => /^(Ann|Bo|Cy) /.test(name)).length;
  await expect(
    page.getByRole("table", { name: "Seats by Slate" }).getByRole("row", { name: `Red ${reds} 6` }),
  ).toBeVisible();
  await expectAccessibleAtBothWidths(page);

  await page.getByRole("link", { name: "See the certificate" }).click();
  await expect(page.getByRole("heading", { name: "Certificate of election" })).toBeVisible();
  for (const name of winners) await expect(page.getByRole("article")).toContainText(name);
  await expectAccessibleAtBothWidths(page);
  expect(await printedPages(page)).toBe(1);

  await page.goto(`/a/${slug}/verify`);
  await page.getByRole("button", { name: "Verify every contest" }).click();
  await expect(page.getByRole("main")).toContainText(
    "Verified: the winners of 3 contests follow from the announcement",
  );
  await expectAccessible(page);
});

test("500 contests come a page at a time, and a voter finds theirs by a candidate's name", async ({
  page,
  baseURL,
}) => {
  const { slug } = await commissionApi(baseURL!).announce(madeUpAnnouncement(500, { unlisted: true }));
  await page.goto(`/a/${slug}`);
  const contests = page.getByRole("list", { name: "Contests" }).getByRole("heading");
  await expect(contests).toHaveCount(50);
  await expectAccessibleAtBothWidths(page);
  await page.getByRole("link", { name: "Next" }).click();
  await expect(contests.first()).toHaveText("District 51");
  await page.getByRole("searchbox").fill("cy 437");
  await page.getByRole("button", { name: "Find" }).click();
  await expect(contests).toHaveText(["District 437"]);
});
