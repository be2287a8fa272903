// What the builder says on a phone when a set cannot be submitted.
import { box, button, openBuilder, panel, problem } from "./support/builder.ts";
import { TWO_CAMPS } from "./support/small-elections.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

test.use({ viewport: { width: 390, height: 664 } });

/** Made up. Fay alone is both a woman and from the south. */
const withQuotas = (women: number) => ({
  ballots: "count,Al,Bob,Cal,Dee,Ed,Fay\n10,9,8,7,6,5,1",
  scale: "0..9",
  blank: "lowest",
  seats: 3,
  solver: "greedy",
  candidates: ["Al m N", "Bob m N", "Cal m N", "Dee w N", "Ed m S", "Fay w S"].map((line) => {
    const [name, Gender, Region] = line.split(" ");
    return { name, groups: { Gender, Region } };
  }),
  quotas: [
    { column: "Gender", value: "w", min: women },
    { column: "Region", value: "S", min: 1 },
  ],
});

test("from a set that breaks two quotas, each swap mends both, or says that it does not", async ({ page, api }) => {
  await openBuilder(page, (await api.publish(withQuotas(1))).slug, "?set=c1,c2,c3");
  await expect(page.getByRole("button", { name: /^Swap/ })).toHaveCount(4);
  await expect(box(page, "Dee")).toHaveAccessibleDescription(/No swap meets the quotas/);
  await button(page, "Swap Al").click();
  await expect(box(page, "Fay")).toBeChecked();
  await expect(page.getByRole("list", { name: "Quotas" })).not.toContainText("Broken");
  await expect(page.getByText("more than one swap")).toHaveCount(0);

  await openBuilder(page, (await api.publish(withQuotas(2))).slug, "?set=c1,c2,c3");
  await expect(page.getByText("it takes more than one swap")).toHaveCount(6);
  await expectAccessible(page);
});

test("Continue stops at a broken quota, whose error goes once it is mended", async ({ page, api }) => {
  await openBuilder(page, (await api.publish(withQuotas(1))).slug, "?set=c1,c2,c3");
  await page.getByRole("link", { name: "Continue" }).click();
  await expect(panel(page).getByText(/^Your set has .* the quota is/)).toBeInViewport({ ratio: 1 });
  await button(page, "Submit this set").click();
  await expect(problem(page)).toContainText("the quota is");
  await button(page, "Improve this set").click();
  await expect(panel(page)).toContainText("Improved.");
  await expect(page.getByRole("main")).not.toContainText("the quota is");
});

test("at the deadline a word takes the place of Submit, and a late set is told the local time", async ({
  page,
  context,
  api,
}) => {
  const { slug } = await api.publish({ ...TWO_CAMPS, blank: "average", closesIn: 25, timeZone: "Asia/Tokyo" });
  const late = await context.newPage();
  await openBuilder(late, slug, "?set=c1,c2");
  await button(late, "Pause updates").click();
  await openBuilder(page, slug, "?set=c1,c2");
  await button(page, "Submit this set").scrollIntoViewIfNeeded();

  await expect(panel(page).getByText(/^This election closed on .*\(Tokyo time\)/)).toBeInViewport({ timeout: 60_000 });
  await box(page, "Ana").scrollIntoViewIfNeeded();
  await expect(page.getByText("Cannot be submitted")).toBeInViewport();
  await button(late, "Submit this set").click();
  await expect(problem(late)).toContainText(/closed on \w+day,? \d+ \w+ \d{4} at \d\d:\d\d \(Tokyo time\)\./);
  await expect(problem(late)).not.toContainText("in time");

  await box(late, "Bo").uncheck();
  await box(late, "Cy").check();
  await button(late, "Submit this set").click();
  await expect(problem(late)).toContainText("This set was entered in time, as submission 1.");
});
