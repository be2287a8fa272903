import { expect, expectAccessible, test } from "./support/test.ts";

const CERTIFIED = { timeout: 90_000 };

/** Ana and Bo are level for the long term, and Cy and Di for the last seat. */
const LEVEL = {
  ballots: "count,Ana,Bo,Cy,Di,Ed\n30,1,0,0,0,0\n30,0,1,0,0,0\n20,0,0,1,0,0\n20,0,0,0,1,0\n5,0,0,0,0,1\n",
  scale: "0..1",
  seats: 3,
  lot: ["Bo", "Ana", "Di", "Cy", "Ed"],
  terms: [
    { label: "Two years", seats: 1 },
    { label: "One year", seats: 2 },
  ],
};

test("the result, the certificate and the verifier give the terms, and say what the lot decided", async ({
  page,
  api,
}) => {
  const { slug } = await api.publish({ ...LEVEL, closesIn: 8 });
  await expect.poll(async () => (await api.election(slug)).state, CERTIFIED).toBe("certified");
  const rows = page.getByRole("table", { name: "The winners in order" }).locator("tbody tr");
  const inOrder = ["1. BoTwo yearsCy", "2. AnaOne yearCy", "3. DiOne yearCy"];

  await page.goto(`/e/${slug}`);
  await expect(rows).toHaveText(inOrder);
  await expect(page.getByText("Terms were decided by lot between Bo and Ana.")).toBeVisible();
  await expect(page.getByText("The lot settles a tie.")).toBeVisible();
  await expectAccessible(page);

  await page.goto(`/e/${slug}/certificate`);
  await expect(page.getByRole("list", { name: "Two years" }).getByRole("listitem")).toHaveText(["Bo"]);
  await expect(page.getByRole("list", { name: "One year" }).getByRole("listitem")).toHaveText(["Ana", "Di"]);
  await expect(page.getByText("A tie was decided by lot. It seated Di, and passed over Cy.")).toBeVisible();
  await expect(page.getByText("For no. 1, 2 and 3").locator("..")).toContainText("Cy");
  await expectAccessible(page);

  await page.goto(`/e/${slug}/verify`);
  await page.getByRole("button", { name: /^Verify/ }).click();
  await expect(rows).toHaveText(inOrder);
  await expect(page.getByText('The lot decided the terms of "Bo" and "Ana".')).toBeVisible();
});
