// What holds on pages of every kind.
import { commissionApi, madeUpAnnouncement } from "../test/announcements.ts";
import { TWO_CAMPS } from "./support/small-elections.ts";
import { expect, test } from "./support/test.ts";

const CAMPS = { ...TWO_CAMPS, blank: "average" };

test("a page gives its own address as og:url, without its query", async ({ page, api, baseURL }) => {
  const election = `/e/${(await api.publish(CAMPS)).slug}`;
  const announcement = `/a/${(await commissionApi(baseURL!).announce(madeUpAnnouncement())).slug}`;
  for (const path of [
    "/",
    "/how-it-works",
    election,
    `${election}/rules`,
    `${election}/candidates/c1`,
    announcement,
    `${announcement}/ballot`,
  ]) {
    await page.goto(`${path}?from=elsewhere`);
    const url = new URL((await page.locator('meta[property="og:url"]').getAttribute("content"))!);
    expect(url.href).toBe(baseURL + path);
  }
});

test("with large text on a phone, the tabs stay apart and on the screen", async ({ page, api }) => {
  const { slug } = await api.publish(CAMPS);
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto(`/e/${slug}`);
  for (const size of [100, 125, 150, 200]) {
    await page.evaluate((percent) => (document.documentElement.style.fontSize = `${percent}%`), size);
    const tabs = page.getByRole("navigation", { name: "This election" }).getByRole("link");
    const boxes = await tabs.evaluateAll((links) => links.map((link) => link.getBoundingClientRect().toJSON()));
    const gaps = boxes.slice(1).flatMap(({ left, top }, at) => (top === boxes[at].top ? left - boxes[at].right : []));
    expect(Math.min(...gaps), `at ${size}%`).toBeGreaterThan(0.08 * size);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    if (size === 100) expect(gaps).toHaveLength(4);
  }
});
