// Back and Forward, around links within a page.
import type { Page } from "@playwright/test";
import { TWO_CAMPS } from "./support/small-elections.ts";
import { expect, test } from "./support/test.ts";

const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const footerLink = (page: Page, name: string) => page.getByRole("contentinfo").getByRole("link", { name });
const skip = (page: Page) => page.getByRole("link", { name: "Skip to the content" }).press("Enter");
const hydrated = (page: Page) => page.waitForFunction(() => document.querySelector("next-route-announcer"));

async function leave(page: Page) {
  await footerLink(page, "Verify a result").click();
  await expect(page).toHaveURL(/\/verify$/);
}

const JUMPS: Record<string, (page: Page) => Promise<unknown>> = {
  "the skip link": skip,
  "the same link twice": (page) => skip(page).then(() => skip(page)),
  "a link to a section": (page) => page.getByRole("banner").locator('[href="#languages"]').click(),
  "a typed address": (page) => page.goto("/how-it-works#main"),
};

for (const [name, jump] of Object.entries(JUMPS)) {
  test(`Back returns to a page that was left after ${name}`, async ({ page }) => {
    await page.goto("/count");
    await hydrated(page);
    await footerLink(page, "How it works").click();
    await expect(heading(page)).toHaveText("How it works");
    await jump(page);
    await leave(page);
    await page.goBack();
    await expect(page).toHaveURL(/\/how-it-works#./);
    await expect(heading(page)).toHaveText("How it works");
    await page.goForward();
    await expect(heading(page)).toContainText("Verify");
  });
}

test("Back returns to the same search", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  await page.goto(`/e/${slug}/candidates?find=Ana`);
  await hydrated(page);
  await skip(page);
  await leave(page);
  await page.goBack();
  await expect(page.getByLabel("Find a name")).toHaveValue("Ana");
});

test("Back returns to a page whose link was followed before its scripts came", async ({ page }) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\.js$/, (route) => released.then(() => route.continue()));
  await page.goto("/docs/api", { waitUntil: "commit" });
  await skip(page);
  release();
  await hydrated(page);
  await leave(page);
  await page.evaluate(() => history.go(-2));
  await expect(heading(page)).toHaveText("API reference");
});
