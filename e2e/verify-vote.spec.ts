import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { parseVoteReceipt } from "../lib/audit/box/vote-receipt.ts";
import { newCode } from "../lib/envelopes/code.ts";
import { lockReceipt } from "../lib/envelopes/locked-receipt.ts";
import { expect, expectAccessible, test } from "./support/test.ts";
import { upload, vector, verdict } from "./support/verify-page.ts";

const receiptIn = (name: string) => parseVoteReceipt(readFileSync(vector(name), "utf8"));

async function verify(page: Page, bundle: string) {
  await page.getByLabel("The audit file").setInputFiles(bundle);
  await page.getByRole("button", { name: "Verify", exact: true }).click();
}

test("a voter checks their ballot offline, with the receipt that they saved and their code", async ({
  page,
  context,
}, info) => {
  const offline = info.outputPath("verify.html");
  await page.goto("/verify");
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the offline verifier" }).click();
  await (await download).saveAs(offline);
  await context.setOffline(true);
  await page.goto(pathToFileURL(offline).href);

  const [code, receipt] = [newCode(), receiptIn("box.vote.json")];
  const give = async (one: typeof receipt) =>
    page.getByLabel("Your receipt", { exact: true }).setInputFiles(upload("receipt.txt", await lockReceipt(one, code)));
  await page.getByText("Add a receipt").click();
  await give(receipt);
  await verify(page, vector("box.zip"));
  await expect(page.getByText("The receipt for your ballot is locked")).toBeVisible();

  await page.getByLabel("Your voting code").fill(code.toLowerCase());
  await verify(page, vector("box.zip"));
  await verdict(page, "Your ballot is in the count");
  await expect(page.getByText(Object.values(receipt.trackers)[0]).first()).toBeVisible();
  expect(await page.evaluate("JSON.stringify([sessionStorage, localStorage])")).not.toContain(code.toLowerCase());

  await give({ ...receipt, announcement: "0".repeat(64) });
  await verify(page, vector("box.zip"));
  await verdict(page, "Your receipt is for another election");

  await give(receiptIn("box-ballot-swapped.vote.json"));
  await verify(page, vector("box-ballot-swapped.zip"));
  await verdict(page, "A check failed");
  await expect(page.getByText("does not stand beside your scores").first()).toBeVisible();
  await context.setOffline(false);
  await expectAccessible(page);
});
