// What a person has typed or picked outlasts the live updates of the page around it.
import type { Page, Route } from "@playwright/test";
import { box, button, chosen, openBuilder, panel } from "./support/builder.ts";
import { TWO_CAMPS } from "./support/small-elections.ts";
import { voidElection } from "./support/steps.ts";
import { expect, test } from "./support/test.ts";

const nameField = (page: Page) => page.getByLabel("Your name");
const expectLive = (page: Page) => expect(page.getByText(/Live\s*Pause updates/)).toBeVisible();

/** The addresses that the browser loads whole from now on. */
function watchLoads(page: Page): string[] {
  const loads: string[] = [];
  page.on("request", (request) => request.isNavigationRequest() && loads.push(request.url()));
  return loads;
}

/** Holds back what the page's scripts ask of `url`. */
async function hold(page: Page, method: string, url: RegExp) {
  const held: Route[] = [];
  let isHolding = true;
  await page.route(url, (route) => {
    const request = route.request();
    const isHeld = isHolding && request.method() === method && request.resourceType() === "fetch";
    return isHeld ? void held.push(route) : route.fallback();
  });
  return {
    asked: () => expect.poll(() => held.length).toBeGreaterThan(0),
    async release(answer = (route: Route) => route.continue()) {
      isHolding = false;
      await Promise.all(held.map(answer));
    },
  };
}

test("picks that change before and during an update do not reload the builder", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  const update = await hold(page, "GET", /\/build/);
  await openBuilder(page, slug, "?set=c1");
  const loads = watchLoads(page);
  await nameField(page).fill("Bo’s agent");
  await box(page, "Bo").check();
  await api.submit(slug, ["Ana", "Bo"]);
  await update.asked();
  await box(page, "Ana").uncheck();
  await box(page, "Cy").check();
  await update.release();

  await expect(panel(page)).toContainText("Short of the record by 2.22");
  expect(loads).toEqual([]);
  await expect(page).toHaveURL(/\/build\?set=c2,c3$/);
  await expect(nameField(page)).toHaveValue("Bo’s agent");
  await page.reload();
  await expect(chosen(page)).toHaveText(["Bo", "Cy"]);
});

test("an update that fails costs the builder nothing, and is tried again", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  const update = await hold(page, "GET", /\/build/);
  await openBuilder(page, slug, "?set=c1,c2");
  const loads = watchLoads(page);
  await nameField(page).fill("Bo’s agent");
  await api.submit(slug, ["Ana", "Bo"]);
  await update.asked();
  await update.release((route) => route.fulfill({ status: 503 }));

  await expect(panel(page)).toContainText("This is the record");
  expect(loads).toEqual([]);
  await expect(nameField(page)).toHaveValue("Bo’s agent");
});

test("a pick made while a set is on its way does not lose the receipt", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  const sending = await hold(page, "POST", /\/build/);
  await openBuilder(page, slug, "?set=c1,c2");
  await button(page, "Submit this set").click();
  await sending.asked();
  await box(page, "Keep Bo").check();
  await expect(page).toHaveURL(/&pin=c2$/);
  await sending.release();
  await expect(page.getByText("Your set is in, and it took the record")).toBeVisible();
});

test("on a phone, Back leads from the receipt to the picks", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  await page.setViewportSize({ width: 360, height: 640 });
  await openBuilder(page, slug, "?set=c1");
  await button(page, "Pause updates").click();
  await box(page, "Bo").check();
  await page.getByRole("link", { name: "Continue" }).click();
  await button(page, "Submit this set").click();
  await expect(page.getByText("Your set is in, and it took the record")).toBeVisible();
  await page.goBack();
  await expect(chosen(page)).toHaveText(["Ana", "Bo"]);
  await expect(panel(page)).toContainText("This is the record");
});

test("the builder's address keeps the picks through its own tab, and through a voiding", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  await openBuilder(page, slug);
  const loads = watchLoads(page);
  await box(page, "Bo").check();
  const entries = await page.evaluate(() => history.length);
  await page.getByRole("link", { name: "Propose", exact: true }).click();
  await page.waitForFunction((before) => history.length > before, entries);
  await expect(page).toHaveURL(/\/build\?set=c2$/);

  await box(page, "Di").check();
  await voidElection(api, slug, "A ballot box was missed.");
  await expect(page.getByText("Its reason: “A ballot box was missed.”")).toBeVisible();
  await expect(button(page, "Submit this set")).toHaveCount(0);
  await expect(chosen(page)).toHaveText(["Bo", "Di"]);
  await expect(page).toHaveURL(/\/build\?set=c2,c4$/);
  expect(loads).toEqual([]);
});

test("a page with a form is not refreshed while the site is down", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  await page.goto(`/e/${slug}/candidates?find=A`);
  await expectLive(page);
  const anything = await hold(page, "GET", /./);
  const loads = watchLoads(page);
  await page.getByLabel("Find a name").fill("Bo");
  await api.submit(slug, ["Ana", "Bo"]);
  await anything.asked();
  await anything.release((route) => route.fulfill({ status: 503 }));

  await expect(page.getByRole("status")).toContainText("Submission 2 is the best");
  expect(loads).toEqual([]);
  await expect(page.getByLabel("Find a name")).toHaveValue("Bo");
});
