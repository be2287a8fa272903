import { commissionApi, madeUpAnnouncement } from "../test/announcements.ts";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parseCheckpoint } from "../lib/audit/checkpoint.ts";
import { isConsistent } from "../test/audit/consistency.ts";
import { flooded } from "../test/audit/flood.ts";
import { expect, expectAccessible, test } from "./support/test.ts";
import { check, upload, vector, verdict } from "./support/verify-page.ts";

test("a voter picks an election, pastes its address, or just brings a receipt", async ({ page, api, baseURL }) => {
  const { slug } = await api.publish({ solver: "greedy", exclude: ["c4"] });
  const receipt = await (await api.submit(slug, ["c1", "c2", "c3"])).text();
  await page.goto("/verify");
  await expect(page.getByLabel("The audit file")).toBeHidden();
  const [button, address] = [
    page.getByRole("button", { name: "Verify", exact: true }),
    page.getByLabel("Or paste its address"),
  ];
  await page.getByLabel("Which election?").selectOption(`/e/${slug}`);
  await button.click();
  await verdict(page, "The result is not final yet");
  await expect(page.getByText("A later void would not show")).toBeVisible();
  await expect(page.locator("dt:text-is('Excluded') + dd").getByRole("listitem")).toHaveCount(1);
  await expect(page.getByRole("main")).not.toContainText(/manifest|bundle|pinned/);
  await expectAccessible(page);

  await address.fill("https://vote.example.org/e/council");
  await expect(page.getByLabel("Which election?")).toHaveValue("");
  await button.click();
  await expect(page.getByText("That election is on another site")).toBeVisible();
  await address.fill(`${new URL(baseURL!).host}/e/${slug}/candidates`);
  await button.click();
  await verdict(page, "The result is not final yet");

  await address.clear();
  await page.getByText("Add a receipt").click();
  await page.getByLabel("Your receipt").setInputFiles(upload("receipt.json", receipt));
  await button.click();
  await verdict(page, "Your receipt is honoured");
});

test("the site serves its latest checkpoint, and proves that the log has only grown", async ({ api, request }) => {
  const { slug } = await api.publish({ solver: "greedy" });
  const get = (route: string) => request.get(`/api/v1/elections/${slug}/${route}`);
  const older = parseCheckpoint(await (await get("checkpoint")).text());
  for (const last of ["c3", "c4"]) await api.submit(slug, ["c1", "c2", last]);
  const newer = parseCheckpoint(await (await get("checkpoint")).text());
  const { proof } = await (await get(`consistency?from=${older.size}&to=${newer.size}`)).json();
  expect([newer.size > older.size, isConsistent(older, newer, proof)]).toEqual([true, true]);
  for (const query of ["", "from=0", "from=x", "from=99"])
    expect((await get(`consistency?${query}`)).status()).toBe(422);
});

test("the browser recounts a flood in threads, and finds the one wrong Q", async ({ page }) => {
  await page.goto("/verify");
  await page.getByText("Use a downloaded file").click();
  await page
    .getByLabel("The audit file")
    .setInputFiles(upload("audit.zip", await (await flooded({ liar: 700 })).zip()));
  await page.getByRole("button", { name: "Verify", exact: true }).click();
  await verdict(page, "A check failed");
  await expect(check(page, "quality (Q) is right")).toContainText("submission 700");
});

test("verify.html builds to the same bytes, and works from a file with no network", async ({ page, context }, info) => {
  const [saved, rebuilt] = [info.outputPath("verify.html"), info.outputPath("rebuilt/verify.html")];
  await page.goto("/verify");
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the offline verifier" }).click();
  await (await download).saveAs(saved);
  const env = { ...process.env, TZ: "Asia/Tokyo", LANG: "tr_TR.UTF-8" };
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build-offline.ts", info.outputPath("rebuilt")], { env });
  expect(readFileSync(saved).equals(readFileSync(rebuilt))).toBe(true);
  expect(readFileSync(saved, "utf8")).not.toContain(process.cwd());

  const requests: string[] = [];
  await context.setOffline(true);
  await page.goto(pathToFileURL(saved).href);
  context.on("request", (request) => request.url().startsWith("blob:") || requests.push(request.url()));
  const verify = async (name: string, title: string) => {
    await page.getByLabel("The audit file").setInputFiles(vector(name));
    await page.getByRole("button", { name: "Verify", exact: true }).click();
    await verdict(page, title);
  };
  await verify("announced.zip", "The result checks out");
  await expect(check(page, "The rules are the ones that were announced")).toContainText("Passed");
  await expect(page.getByText("after voting had opened")).toBeVisible();
  await verify("look-alike-names.zip", "The result checks out");
  await expect(page.getByText("look alike")).toBeVisible();
  await page.getByText("Add a receipt").click();
  await page.getByLabel("A checkpoint or an announcement").setInputFiles(vector("cut-log.checkpoint.txt"));
  await verify("cut-log.zip", "A check failed");
  await expect(check(page, "your saved checkpoint")).toContainText("may hide a void");
  expect(requests).toEqual([]);
  await context.setOffline(false);
  await expectAccessible(page);
});

test("a receipt that is brought to the wrong page accuses nobody, and leads to its election", async ({
  page,
  api,
  baseURL,
}) => {
  const settings = { scale: "0..9", blank: "lowest", solver: "greedy" };
  const [own, other] = [await api.publish(settings), await api.publish(settings)];
  const announcement = await commissionApi(baseURL!).announce(madeUpAnnouncement());
  const receipt = upload("receipt.json", await (await api.submit(own.slug, ["c1", "c2", "c3"])).text());
  async function verifyWithReceipt() {
    const start = page.getByRole("button", { name: /^Verify/ });
    await expect(start).toBeEnabled();
    await page.getByText("Add a receipt").click();
    await page.getByLabel("Your receipt").setInputFiles(receipt);
    await start.click();
  }
  for (const path of [`/e/${other.slug}`, `/a/${announcement.slug}`]) {
    await page.goto(`${path}/verify`);
    await verifyWithReceipt();
    await verdict(page, "Your receipt is for another election");
    await expect(page.getByRole("main")).not.toContainText(/not honoured|Not verified|A check failed/);
  }
  await page.getByRole("link", { name: own.slug }).click();
  await expect(page).toHaveURL(`/e/${own.slug}/verify`);
  await verifyWithReceipt();
  await verdict(page, "Your receipt is honoured");
});
