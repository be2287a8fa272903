import type { Page } from "@playwright/test";
import { APPROVALS, TWO_CAMPS } from "./support/small-elections.ts";
import { expectAccessibleInBothLooks } from "./support/steps.ts";
import { expect, test } from "./support/test.ts";

const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true });
const valueOf = (page: Page, label: string) => page.locator("dt", { hasText: label }).locator("..");

test("every candidate gets a plain answer", async ({ page, api }) => {
  const { slug } = await api.publish(TWO_CAMPS);
  await api.submit(slug, ["Ana", "Bo"]);
  await page.goto(`/e/${slug}/candidates`);
  const line = (name: string) =>
    page.getByRole("listitem").filter({ has: page.getByRole("link", { name, exact: true }) });
  await expect(line("Bo")).toContainText("Winning now");
  await expect(line("Ed")).toContainText("Withdrawn");
  await expect(line("Di")).toContainText("No They needed 7 more supporters to win.", {
    timeout: 90_000,
  });

  await line("Cy").getByRole("link").click();
  await expect(valueOf(page, "Quality (Q)")).toContainText("37.78, against 40.00");
  await expect(valueOf(page, "What would change")).toContainText("OutBo");
  await expect(valueOf(page, "Is it proved best?")).toContainText("Yes.");
  await page.getByText("Show as a table").click();
  await expect(page.getByRole("row", { name: "6 20 (100%)" })).toBeVisible();
  expect((await page.goto(`/e/${slug}/candidates/c6`))!.status()).toBe(404);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a voter sees whom the set serves, and compares it with others", async ({ page, api }) => {
    const { slug } = await api.publish(APPROVALS);
    await page.goto(`/e/${slug}/why`);
    await expect(heading(page, "100% of voters get someone they like")).toBeVisible();
    await expect(page.getByText("would change 1 seat, and leave 10 more voters with no winner")).toBeVisible();
    await expect(page.getByText("This set short-changes no group")).toBeVisible();

    await page.getByRole("link", { name: "Compare these two" }).click();
    await expect(heading(page, "Quality is higher with set A, by 12.00")).toBeVisible();
    await expect(page.getByText("12 voters would gain and 10 would lose")).toBeVisible();
    await expect(page.getByText("A group of 10 voters (45%) approves Cy, who has no seat.")).toBeVisible();

    await page.getByText("Choose the names yourself").click();
    const setB = page.getByRole("group", { name: "Names in set B" });
    await setB.getByLabel("Cy").check();
    await page.getByRole("button", { name: "Compare these names" }).click();
    await expect(page.getByRole("link", { name: /Set B: .* Remove 1\./ })).toBeVisible();
    await setB.getByLabel("Ana").uncheck();
    await page.getByRole("button", { name: "Compare these names" }).click();
    await expect(heading(page, "They tie, and the lot favours set A")).toBeVisible();

    await page.getByRole("combobox", { name: "Set B" }).selectOption("The record");
    await page.getByRole("button", { name: "Compare", exact: true }).click();
    await expect(heading(page, "These are the same set")).toBeVisible();
  });

  test("a voter finds a pattern among the ballots", async ({ page, api }) => {
    const { slug } = await api.publish(TWO_CAMPS);
    async function narrow(name: string, given: string, score = "9") {
      await page.getByRole("combobox", { name: "Candidate" }).selectOption({ label: name });
      await page.getByLabel("Was given").selectOption({ label: given });
      await page.getByRole("combobox", { name: "Score" }).selectOption(score);
      await page.getByRole("button", { name: /Find ballots|Narrow the search/ }).click();
    }
    await page.goto(`/e/${slug}/ballots`);
    await expect(heading(page, "20 ballots in all")).toBeVisible();
    await narrow("Bo", "at least", "5");
    await expect(heading(page, "10 ballots match (50%)")).toBeVisible();
    await narrow("Ed", "no score");
    await expect(page.getByRole("row", { name: "1 0 9 6 0 Blank" })).toBeVisible();
    await narrow("Ana", "exactly");
    await expect(page.getByText("No ballot matches")).toBeVisible();
    await page.getByRole("link", { name: "Remove Ana: exactly 9" }).click();
    await expect(heading(page, "1 ballot matches (5%)")).toBeVisible();

    await page.goto(`/e/${slug}/ballots?if=c1:exactly:12`);
    await expect(page.getByText('must be from 0 to 9, not "12"')).toBeVisible();
  });
});

test("the pages are accessible, light on a desktop and dark on a phone", async ({ page, api }) => {
  test.slow();
  const [scored, approval] = [await api.publish(TWO_CAMPS), await api.publish(APPROVALS)];
  const paths = [
    ...["build?set=c2,c3&pin=c2", "candidates", "candidates/c2", "ballots?if=c3:exactly:6"].map(
      (path) => `${scored.slug}/${path}`,
    ),
    ...["why", "compare"].map((path) => `${approval.slug}/${path}`),
  ];
  for (const path of paths) {
    await page.goto(`/e/${path}`);
    await page.locator("summary").evaluateAll((all) => all.forEach((summary) => (summary as HTMLElement).click()));
    await test.step(path, () => expectAccessibleInBothLooks(page));
  }
});
