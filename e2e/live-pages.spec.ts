// Every page follows what happens while it is open.
import { readdirSync } from "node:fs";
import type { Page } from "@playwright/test";
import { commissionApi, madeUpAnnouncement } from "../test/announcements.ts";
import { button, openBuilder } from "./support/builder.ts";
import { TWO_CAMPS } from "./support/small-elections.ts";
import { voidElection } from "./support/steps.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const CAMPS = { ...TWO_CAMPS, blank: "average" };
const main = (page: Page) => page.getByRole("main");

/** Read off the source, so that a new page is tested too. */
const pagesBelow = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => `/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith("/page.tsx"))
    .map((file) => file.slice(0, -"/page.tsx".length));

/** A page that polls asks at once when its tab comes back. */
const expectOnReturn = (page: Page, text: string | RegExp) =>
  expect(async () => {
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    await expect(main(page)).toContainText(text, { timeout: 3000 });
  }).toPass({ timeout: 25_000 });

for (const path of pagesBelow("app/e/[slug]")) {
  test(`/e/…${path} follows its election`, async ({ page, api }) => {
    const { slug } = await api.publish(CAMPS);
    await page.goto(`/e/${slug}${path.replace("candidates/[id]", "candidates/c1").replace("[id]", "1")}`);
    await expect(main(page)).not.toContainText("This election is void");
    await voidElection(api, slug, "A ballot box was missed.");
    await expect(main(page)).toContainText("This election is void");
  });
}

for (const path of pagesBelow("app/a/[slug]")) {
  test(`/a/…${path} follows its announcement`, async ({ page, baseURL }) => {
    const api = commissionApi(baseURL!);
    const { slug, contests } = await api.announce(madeUpAnnouncement());
    await page.goto(`/a/${slug}${path.replace("[contest]", contests[0].slug)}`);
    await api.post(`/announcements/${slug}/cancel`, { reason: "The hall burnt down." });
    await expectOnReturn(page, "The hall burnt down.");
  });
}

test("a certified election's page sees it voided", async ({ page, api }) => {
  const { slug } = await api.publish({ ...CAMPS, closesIn: 6 });
  await page.goto(`/e/${slug}/certificate`);
  await expect(page.getByRole("article")).toContainText("Ana", { timeout: 40_000 });
  await voidElection(api, slug, "A ballot box was missed.");
  await expectOnReturn(page, "This election is void");
  await expect(page.getByRole("article")).toHaveCount(0);
});

test("an embed shows the new leaders, and holds no connection", async ({ page, api }) => {
  const { slug } = await api.publish(CAMPS);
  const streams: string[] = [];
  page.on("request", (request) => request.url().endsWith("/events") && streams.push(request.url()));
  await page.goto(`/e/${slug}/embed`);
  await expect(main(page).getByRole("link", { name: "Cy", exact: true })).toBeVisible();
  await api.submit(slug, ["Ana", "Bo"]);
  await expect(main(page).getByRole("link", { name: "Bo", exact: true })).toBeVisible();
  await expect(main(page).getByRole("link", { name: "Cy", exact: true })).toHaveCount(0);
  expect(streams).toEqual([]);
});

test("a submission's page greets its sender alone, and says when the set is beaten", async ({ page, context, api }) => {
  // Ana and Di beat the greedy set, and Ana and Bo beat them.
  const { slug } = await api.publish({
    ...CAMPS,
    ballots: "count,Ana,Bo,Cy,Di\n20,9,0,5,0\n20,0,9,5,8",
    lot: undefined,
    exclude: undefined,
  });
  await openBuilder(page, slug, "?set=c1,c4");
  await button(page, "Submit this set").click();
  await expect(main(page)).toContainText("It ranks 1st of 2. It wins unless");
  await expectAccessible(page);

  const visitor = await context.newPage();
  await visitor.goto(page.url());
  await expect(visitor.getByText("Pause updates")).toBeVisible();
  await expect(main(visitor)).not.toContainText("Your set");
  await visitor.close();

  await api.submit(slug, ["Ana", "Bo"]);
  await expect(main(page)).toContainText("It ranks 2nd of 3.");
  await expect(main(page)).not.toContainText(/It wins unless|took the record/);
  await page.reload();
  await expect(main(page)).toContainText("Your set is in");
});

test("Back does not bring up a page from before a change", async ({ page, api }) => {
  const { slug } = await api.publish(CAMPS);
  await page.goto(`/e/${slug}/leaderboard`);
  await expect(page.getByText("Pause updates")).toBeVisible();
  await page.getByRole("link", { name: "Compare", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Compare two sets" })).toBeVisible();
  await api.submit(slug, ["Ana", "Bo"], "A latecomer");
  await expect(page.getByRole("status")).toContainText("Submission 2 is the best");
  await page.goBack();
  await expect(main(page)).toContainText("A latecomer");
});
