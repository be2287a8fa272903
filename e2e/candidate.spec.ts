import { readFile } from "node:fs/promises";
import type { Locator, Route } from "@playwright/test";
import { madeUpBallots } from "../test/api.ts";
import { box, button, chosen, openBuilder, panel, problem } from "./support/builder.ts";
import { APPROVALS, TWO_CAMPS } from "./support/small-elections.ts";
import { voidElection } from "./support/steps.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

test("a candidate learns that they could win, builds the set and takes the record", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);

  await test.step("could I win?", async () => {
    await page.goto(`/e/${slug}/candidates`);
    await page.getByRole("link", { name: "Bo", exact: true }).click();
    await expect(page.getByText("Could they win? Yes.")).toBeVisible();
    await expect(page.getByText("What would change").locator("..")).toContainText("OutCy");
    await page.getByRole("link", { name: "Review and submit it" }).click();
    await expect(panel(page)).toContainText("Beats the record by 2.22");
  });

  await test.step("build from nothing, in the browser", async () => {
    await openBuilder(page, slug, "?set=c1");
    await page.route("**/{score,improve}", (route) => route.abort());
    await page.getByRole("link", { name: "nothing" }).click();
    await expect(box(page, "Ed")).toBeDisabled();
    await expect(box(page, "Cy")).toHaveAccessibleDescription(/\+26\.67 if added/);
    await button(page, "Add Cy").click();
    await box(page, "Bo").check();
    await expect(panel(page)).toContainText("Ties the record, but loses by lot");
    await expect(box(page, "Di")).toHaveAccessibleDescription(/−11\.11 in place of Bo/);
    await button(page, "Swap Di").click();
    await expect(panel(page)).toContainText("Short of the record by 11.11");
  });

  await test.step("improve with a kept name, and undo", async () => {
    await box(page, "Keep Di").check();
    await button(page, "Improve this set").click();
    await expect(panel(page)).toContainText("The solver found no swap that helps.");
    await box(page, "Keep Di").uncheck();
    await box(page, "Keep Cy").check();
    await button(page, "Improve this set").click();
    await expect(chosen(page)).toHaveText([/Ana|Bo/, "Cy"]);
    await button(page, "Undo").click();
    await expect(chosen(page)).toHaveText(["Cy", "Di"]);
    await expect(page).toHaveURL(/\?set=c3,c4&pin=c3$/);
  });

  await test.step("search", async () => {
    await button(page, "Search in my browser").click();
    await expect(panel(page)).toContainText("This is the best set with the names that you keep");
    await expect(panel(page)).toContainText("This is the record");
    await box(page, "Keep Cy").uncheck();
    await button(page, "Search in my browser").click();
    await expect(chosen(page)).toHaveText(["Ana", "Bo"]);
    await expect(panel(page)).toContainText("Beats the record by 2.22");
    await expectAccessible(page);
  });

  await test.step("submit", async () => {
    await page.getByLabel("Your name").fill("Bo’s agent");
    await button(page, "Submit this set").click();
    await expect(page.getByText("Your set is in, and it took the record")).toBeVisible();
    await expect(page.getByText("It ranks 1st of 2")).toBeVisible();
    const saving = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download the receipt" }).click();
    const { fingerprint, record } = await api.election(slug);
    expect(await readFile(await (await saving).path(), "utf8")).toContain(fingerprint);
    expect(record).toMatchObject({ winners: ["Ana", "Bo"], qExact: "40/1" });
    await page.goBack();
    await expect(chosen(page)).toHaveText(["Ana", "Bo"]);
  });
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a candidate picks, scores, improves, is corrected and submits", async ({ page, api }) => {
    const { slug } = await api.publish(TWO_CAMPS);
    // Without scripts, only a reload brings the worker's answer.
    await expect(async () => {
      await page.goto(`/e/${slug}/candidates/c2`);
      await expect(page.getByText("Could they win? Yes.")).toBeVisible({ timeout: 1000 });
    }).toPass();
    await page.getByRole("link", { name: "Propose", exact: true }).click();

    await box(page, "Di").check();
    await page.getByLabel("Your name").fill("Di’s agent");
    await button(page, "Submit this set").click();
    await expect(problem(page)).toContainText("but it names 1. Add 1 more.");
    await expect(box(page, "Di")).toBeChecked();

    await box(page, "Cy").check();
    await button(page, "Work out Q").first().click();
    await expect(panel(page)).toContainText("Short of the record by 11.11");
    await button(page, "Swap Bo").click();
    await expect(panel(page)).toContainText("Ties the record, but loses by lot");
    await box(page, "Keep Bo").check();
    await button(page, "Improve this set").click();
    await expect(panel(page)).toContainText("Improved. In: Ana. Out: Cy.");
    await expect(box(page, "Keep Bo")).toBeChecked();
    await expect(page.getByLabel("Your name")).toHaveValue("Di’s agent");

    await button(page, "Submit this set").click();
    await expect(page.getByText("Your set is in")).toBeVisible();
    await page.getByRole("link", { name: "See its rank, and download the receipt" }).click();
    await expect(page.getByText("Di’s agent")).toBeVisible();
    await expect(page.getByRole("link", { name: "Download the receipt" })).toBeVisible();
  });
});

test("the job can be done by keyboard on a phone, and the bar never hides the focus", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  await page.setViewportSize({ width: 360, height: 640 });
  await openBuilder(page, slug);
  async function tabTo(target: Locator) {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press("Tab");
      const isUncovered = await page.evaluate(() => {
        const { left, width, bottom } = document.activeElement!.getClientRects()[0];
        const bar = document.querySelector(".score-bar")!;
        return (
          bar.contains(document.activeElement) || !bar.contains(document.elementFromPoint(left + width / 2, bottom - 1))
        );
      });
      expect(isUncovered).toBe(true);
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error("The Tab key never got there.");
  }

  await tabTo(box(page, "Bo"));
  await page.keyboard.press("Space");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("link", { name: "Continue" })).toBeInViewport();
  await tabTo(button(page, "Add Di"));
  await page.keyboard.press("Enter");
  await expect(panel(page)).toContainText("Short of the record by 17.78");
  await expect(button(page, "Swap Di")).toBeFocused();
  await tabTo(button(page, "Improve this set"));
  await page.keyboard.press("Enter");
  await expect(panel(page)).toContainText("Beats the record");
  await tabTo(page.getByLabel("Your name"));
  await page.keyboard.type("Bo\n");
  await expect(page.getByText("Your set is in, and it took the record")).toBeVisible();
});

test("on a phone, the way to submit leads past the name", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  await page.setViewportSize({ width: 360, height: 640 });
  await openBuilder(page, slug, "?set=c1,c2");
  await box(page, "Ana").scrollIntoViewIfNeeded();
  await expect(page.getByRole("button", { name: /^Submit/ })).not.toBeInViewport();
  await page.getByRole("link", { name: "Continue" }).click();
  await expect(page.getByLabel("Your name")).toBeInViewport({ ratio: 1 });
  await page.getByLabel("Your name").fill("Bo’s agent");
  await button(page, "Submit this set").click();
  await expect(page.getByText("Your set is in, and it took the record")).toBeVisible();
  await expect(page.getByRole("main")).toContainText("Bo’s agent");
});

test("a set that breaks a quota is refused, and the hints and the solver lead to one that does not", async ({
  page,
  api,
}) => {
  const employers = { Ana: "Acme", Bo: "Acme", Cy: "Bolt", Di: "Core", Ed: "Core" };
  const { slug } = await api.publish({
    ...TWO_CAMPS,
    candidates: Object.entries(employers).map(([name, Employer]) => ({ name, groups: { Employer } })),
    quotas: [{ column: "Employer", value: "*", max: 1 }],
  });
  const quotas = page.getByRole("list", { name: "Quotas" });
  await openBuilder(page, slug, "?set=c1");
  await expect(quotas).toContainText(/Met.*at most 1 from each Employer.*Acme: 1/);
  await expect(box(page, "Bo")).toHaveAccessibleDescription(/Employer: Acme.*The quotas leave no room/);
  await expect(button(page, "Add Bo")).toHaveCount(0);

  await box(page, "Bo").check();
  await expect(quotas).toContainText(/Broken.*Acme: 2 \(1 too many\)/);
  await expect(panel(page)).toContainText("Breaks a quota");
  await button(page, "Submit this set").click();
  await expect(problem(page)).toContainText(
    "has 2 whose Employer is Acme, but the quota is at most 1 from each Employer",
  );
  await expectAccessible(page);
  expect((await api.submit(slug, ["Ana", "Bo"])).status).toBe(422);

  await box(page, "Keep Ana").check();
  await box(page, "Keep Bo").check();
  await button(page, "Improve this set").click();
  await expect(panel(page)).toContainText("No set with all the names that you keep meets the quotas.");
  await box(page, "Keep Ana").uncheck();
  await button(page, "Search in my browser").click();
  await expect(chosen(page)).toHaveText(["Bo", "Cy"]);
  await box(page, "Keep Bo").uncheck();
  await expect(box(page, "Ana")).toHaveAccessibleDescription(/No change in place of Bo/);
  await button(page, "Submit this set").click();
  await expect(page.getByText("It ranks 2nd of 2")).toBeVisible();
});

test("faults are named and lose nothing, and the record moves live", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  await openBuilder(page, slug, "?set=c1,c2,c5,c99");
  await expect(
    page.getByText(/Ed.* is withdrawn, and cannot win\. .*c99.* is not the id of a candidate/),
  ).toBeVisible();

  await box(page, "Cy").check();
  await expect(panel(page)).toContainText("1 name too many");
  await button(page, "Submit this set").click();
  await expect(problem(page)).toContainText("Remove 1.");
  await expect(problem(page)).toBeFocused();
  await button(page, "Remove Cy").click();

  await page.getByLabel("Your name").fill("The Solver");
  await button(page, "Submit this set").click();
  await expect(page.getByLabel("Your name")).toHaveAccessibleDescription(/could be taken for the solver/);
  await expect(page.getByLabel("Your name")).toHaveValue("The Solver");
  await expectAccessible(page);

  await page.getByLabel("Your name").fill("\u200b\u200b");
  await button(page, "Submit this set").click();
  await expect(problem(page)).toContainText("Your name must have a character that can be seen.");

  await page.getByLabel("Your name").fill("Late");
  await page.route("**/build*", (route) => (route.request().method() === "POST" ? route.abort() : route.fallback()));
  await button(page, "Submit this set").click();
  await expect(problem(page)).toContainText("could not be reached");
  await page.unrouteAll();

  await expect(panel(page)).toContainText("Beats the record");
  await api.submit(slug, ["Ana", "Bo"]);
  await expect(panel(page)).toContainText("This is the record");
  await button(page, "Submit this set").click();
  await expect(page.getByText("This set was already in")).toBeVisible();
});

test("a tie under psi goes by lot, and the server stands in for a worker that fails", async ({ page, api }) => {
  const { slug } = await api.publish({ ...APPROVALS, rule: "psi" });
  await page.route("**/ballots.bin", (route) => route.abort());
  await openBuilder(page, slug, "?set=c3");
  await expect(box(page, "Di")).toBeChecked();
  await expect(box(page, "Di")).toBeDisabled();
  await box(page, "Bo").check();
  await expect(panel(page)).toContainText("Ties the record, but loses by lot");
});

test("a closed election can be explored, but takes no set", async ({ page, api }) => {
  const { slug } = await api.publish({ ...TWO_CAMPS, closesIn: 8 });
  await openBuilder(page, slug, "?set=c1");
  await expect(page.getByText("You can still try sets, but not submit them.").first()).toBeVisible({ timeout: 40_000 });
  await box(page, "Bo").check();
  await expect(panel(page)).toContainText("Beats the record by 2.22");
  await expect(page.getByRole("button", { name: /^Submit/ })).toHaveCount(0);
  await page.goto(`/e/${slug}/candidates/c2`);
  await expect(page.getByText("Nobody submitted it in time.")).toBeVisible();
});

test("a large election is scored on the server, and downloaded only for a search", async ({ page, api }) => {
  const ballots = madeUpBallots({ candidates: 200, voters: 10_500, noise: 30 });
  const { slug } = await api.publish({ ballots, seats: 20, solver: "greedy" });
  // Voiding frees the worker from searching for each of 200 candidates.
  await voidElection(api, slug, "The test is over.");
  const downloads: string[] = [];
  page.context().on("request", (request) => request.url().endsWith("ballots.bin") && downloads.push(request.url()));
  await openBuilder(page, slug);

  await test.step("a late answer about earlier picks is dropped", async () => {
    const scoreOf = async (winners: string[]) => {
      const { q } = await (await page.request.post(`/api/v1/elections/${slug}/score`, { data: { winners } })).json();
      return Number(q).toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
    };
    const held: Route[] = [];
    await page.route("**/score", (route) => void held.push(route));
    await page.getByLabel("Find a name").fill("17 cand");
    await expect(page.getByText("Showing 12 of 200 candidates.")).toBeVisible();
    await box(page, "Candidate 17").check();
    await expect.poll(() => held.length).toBe(1);
    await box(page, "Candidate 170").check();
    await held[0].continue();
    await expect.poll(() => held.length).toBe(2);
    await expect(panel(page)).not.toContainText(await scoreOf(["c17"]));
    await held[1].continue();
    await expect(panel(page)).toContainText(await scoreOf(["c17", "c170"]));
    await page.unrouteAll();
    await page.getByLabel("Sort by").selectOption("Your set first");
    await expect(page.getByRole("list", { name: "Candidates" }).getByRole("checkbox").nth(1)).toBeChecked();
  });

  await box(page, "Keep Candidate 170").check();
  await button(page, "Improve this set").click();
  await expect(chosen(page)).toHaveCount(20);
  expect(downloads).toEqual([]);

  await button(page, "Search in my browser (downloads about 1.1 MB)").click();
  await expect(panel(page)).toContainText("of the sets settled", { timeout: 60_000 });
  await button(page, "Stop the search").click();
  await expect(panel(page)).toContainText("Stopped early, so a better set may exist.");
  await expect(box(page, "Keep Candidate 170")).toBeChecked();
  expect(downloads).toHaveLength(1);
});
