import { readFileSync } from "node:fs";
import { printedPages, voidElection } from "./support/steps.ts";
import { expect, expectAccessible, test } from "./support/test.ts";
import { check, vector, verdict } from "./support/verify-page.ts";

test("a visitor verifies an open election with their receipt", async ({ page, api }) => {
  const { slug, fingerprint } = await api.publish({ solver: "greedy" });
  const answer = await (await api.submit(slug, ["c1", "c2", "c3"])).text();
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`/e/${slug}/verify`);
  await page.getByText("Add a receipt").click();
  await page
    .getByLabel("Your receipt")
    .setInputFiles({ name: "receipt.json", mimeType: "application/json", buffer: Buffer.from(answer) });
  await page.getByLabel("The election’s fingerprint").fill(fingerprint);
  await page.getByRole("button", { name: "Verify this election" }).click();
  await verdict(page, "Your receipt is honoured");
  await expect(page.getByText("The result is not final yet")).toBeVisible();
  await expect(check(page, "Your receipt is honoured")).toContainText("Passed");
  await expectAccessible(page);

  await page.getByLabel("The site’s key").fill("ab".repeat(32));
  await expect(page.getByRole("list", { name: "Checks" })).toBeHidden();
  await page.keyboard.press("Enter");
  await verdict(page, "Your receipt is honoured, but a check failed");
  await expect(check(page, "The site's key is the one you expect")).toContainText("Failed");

  await page.goto(`/e/${slug}/certificate`);
  await expect(page.getByText("There is no certificate yet")).toBeVisible();
  await expectAccessible(page);
});

test("a dropped or chosen bundle is verified without being uploaded", async ({ page }) => {
  const sent: string[] = [];
  page.on("request", (request) => request.method() !== "GET" && sent.push(request.url()));
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/verify");
  const button = page.getByRole("button", { name: "Verify", exact: true });
  await button.click();
  await expect(page.getByText("Choose an election, or paste its address.")).toBeVisible();

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "audit.zip"));
      return transfer;
    },
    [...readFileSync(vector("certified-psi.zip"))],
  );
  await page.getByRole("heading", { level: 1 }).dispatchEvent("drop", { dataTransfer });
  await verdict(page, "The result checks out");
  await expect(check(page, "The proof that no set is better holds")).toContainText("Passed");
  await expectAccessible(page);

  await page.getByLabel("The audit file").setInputFiles(vector("lesser-set.zip"));
  await button.click();
  await verdict(page, "A check failed");
  await expect(check(page, "The winners are the best set submitted")).toContainText("has a higher Q");
  await expectAccessible(page);

  const half = readFileSync(vector("certified.zip")).subarray(0, 2000);
  await page
    .getByLabel("The audit file")
    .setInputFiles({ name: "audit.zip", mimeType: "application/zip", buffer: half });
  await button.click();
  await expect(page.getByText("The bundle is damaged")).toBeVisible();
  expect(sent).toEqual([]);
});

test("a certificate shows the result, prints on one page, verifies, and is withdrawn by a void", async ({
  page,
  api,
}) => {
  const ballots = "<b>Alder</b>,Birch,Cedar\n9,1,0\n9,0,0\n0,0,9\n";
  const { slug, fingerprint } = await api.publish({ ballots, seats: 2, scale: "0..9", solver: "greedy", closesIn: 10 });
  await expect.poll(async () => (await api.election(slug)).state, { timeout: 60_000 }).toBe("certified");
  await page.goto(`/e/${slug}/certificate`);
  await expect(page.getByRole("list", { name: "Winners" }).getByRole("listitem")).toHaveText(["<b>Alder</b>", "Cedar"]);
  for (const text of [fingerprint, "Exactly 6", "Not proved best"])
    await expect(page.getByRole("article")).toContainText(text);
  await expectAccessible(page);
  for (const format of ["A4", "Letter"]) expect(await printedPages(page, format), format).toBe(1);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectAccessible(page);

  await page.getByRole("link", { name: "Verify the result" }).click();
  await page.getByRole("button", { name: "Verify this election" }).click();
  await verdict(page, "The result checks out");

  await voidElection(api, slug, "A made-up mistake.");
  await expect(async () => {
    await page.goto(`/e/${slug}/certificate`);
    await expect(page.getByText("A void election has no certificate")).toBeVisible({ timeout: 1000 });
  }).toPass();
  await expect(page.getByRole("article")).toBeHidden();
  await expectAccessible(page);
});
