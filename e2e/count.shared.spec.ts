import { readFileSync } from "node:fs";
import { count, main, openOffline, order, winners } from "./support/counter.ts";
import { expect, test } from "./support/test.ts";

test("the offline file counts Westminster's council with the network off", async ({ page }, info) => {
  const requests = await openOffline(page, info);
  const file = "real/westminster-council.csv";
  const known = JSON.parse(readFileSync("../shared/cases/cases.json", "utf8")).find(
    (one) => one.file === file && one.qExact === "300676/15",
  );
  await page.getByLabel("Ballot file").setInputFiles(`../shared/cases/${file}`);
  await expect(main(page)).toContainText("12,684 ballots for 10 candidates");
  await count(page, 3);
  await expect(main(page)).toContainText(/quality \(Q\) is 20,045\.07.*Proved best/);
  expect((await winners(page).allTextContents()).sort()).toEqual(known.winners.sort());
  await expect(order(page)).toHaveText([/^1\. Anita_Seitz/, /^2\. Shannon_Bird/, /^3\. Mark_ClarkDebbie_Bergamo$/]);
  await expect(page.getByRole("list", { name: "Runners-up" }).getByRole("listitem")).toHaveCount(7);
  await expect(main(page)).toContainText(/How close it was.*Changing \d+ ballots/);
  expect(requests).toEqual([]);
});
