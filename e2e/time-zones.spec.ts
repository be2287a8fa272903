import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { madeUpBallots } from "../test/api.ts";
import {
  follow,
  newCommissioner,
  onPage,
  press,
  problems,
  setTime,
  upload,
  fillRules,
  toRules,
} from "./support/commissioner.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

async function typeDeadline(page: Page, zone: string) {
  await newCommissioner(page);
  await follow(page, "Start from a ballot file");
  await upload(page, madeUpBallots());
  await toRules(page);
  const title = `Made-up election ${Date.now()}`;
  await fillRules(page, title, 2);
  await press(page, "Save and review");
  await setTime(page, "2090-01-15", "17:00", zone);
  await press(page, "Publish the election");
  return title;
}

/** Checks the manifest and the public page. */
async function expectDeadline(page: Page, title: string, deadline: string, shown: string) {
  await onPage(page, title);
  const slug = /elections\/([\w-]+)/.exec(page.url())![1];
  expect(await (await page.request.get(`/api/v1/elections/${slug}/manifest`)).json()).toMatchObject({ deadline });
  await page.goto(`/e/${slug}`);
  await expect(page.locator(`time[datetime="${deadline}"]`).first()).toContainText(shown);
}

test("a deadline in Vancouver is signed and shown by rules that Node.js 20 lacks", async ({ page }) => {
  const title = await typeDeadline(page, "America/Vancouver");
  await expectDeadline(page, title, "2090-01-16T00:00:00.000Z", "15 January 2090 at 17:00 (Vancouver time)");
});

test("a browser with newer rules than the site's raises a question, and its answer holds", async ({ page }) => {
  // As if Paris had moved its clocks an hour on.
  await page.addInitScript(() => {
    Intl.DateTimeFormat = new Proxy(Intl.DateTimeFormat, {
      construct: (Format, [locale, options]) =>
        new Format(locale, options?.timeZone === "Europe/Paris" ? { ...options, timeZone: "Europe/Athens" } : options),
    });
  });
  const title = await typeDeadline(page, "Europe/Paris");
  await expect(problems(page)).toContainText("not the same moment for this site as for your browser");
  await expect(page.getByLabel("1 hour ahead of UTC, as this site has it")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("2 hours ahead of UTC, as your browser has it").check();
  await press(page, "Publish the election");
  await expectDeadline(page, title, "2090-01-15T15:00:00.000Z", "15 January 2090 at 17:00 (2 hours ahead of UTC)");
});

test("no browser is sent the site's time zone rules", () => {
  const folder = path.join(process.env.WINNERSET_NEXT_DIR ?? ".next", "static");
  const scripts = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".js"));
  expect(scripts.length).toBeGreaterThan(0);
  expect(scripts.filter((file) => readFileSync(path.join(folder, file), "utf8").includes("Vancouver|"))).toEqual([]);
});
