import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { generateKeyFile } from "../lib/audit/write/key-file.ts";
import { madeUpBallots } from "../test/api.ts";
import { download, expectAccessibleInBothLooks, postAsCommission, redoCount, voidElection } from "./support/steps.ts";
import { expect, test } from "./support/test.ts";

// Greedy takes the all-rounder Cy and then Ann, for Q = 42.67. Ann with Bo is better, at 44.
const BEATABLE = ["Ann,Bo,Cy,Di", ...Array(12).fill("9,0,6,0"), ...Array(10).fill("0,9,6,1"), ""].join("\n");
const beatable = { ballots: BEATABLE, scale: "0..9", seats: 2, solver: "greedy" };

const winnersOn = (page: Page) => page.getByRole("list", { name: "Winner set" }).getByRole("link");
const panel = (page: Page, question: string) => page.getByRole("heading", { name: question }).locator("..");
const openTab = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "This election" }).getByRole("link", { name }).click();

async function openPage(page: Page, tab: string, name: string) {
  await openTab(page, tab);
  await page.getByRole("navigation", { name: tab }).getByRole("link", { name }).click();
}

const downloadedText = async (page: Page, link: string) => readFile(await (await download(page, link)).path(), "utf8");

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("a member of the public finds who is winning, and redoes the arithmetic", async ({ page, api }) => {
      const title = `Made-up parish council ${Date.now()}`;
      const { slug } = await api.publish({ ...beatable, title });
      await api.submit(slug, ["Ann", "Bo"], "Pat");

      await page.goto("/");
      await page.getByRole("link", { name: title }).click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
      await expect(winnersOn(page)).toHaveText(["Ann", "Bo"]);
      await expect(page.getByRole("heading", { level: 2 }).first()).toHaveText(
        /Can you beat the record|Who is winning/,
      );
      await expect(panel(page, "Can it still be beaten?")).toContainText(/Perhaps|Every rival is ruled out/);
      await expect(panel(page, "How long is left?")).toContainText(/5\d minutes/);
      await page.getByText("Show as a table: whom each winner").click();
      await expect(page.getByRole("row", { name: /^Ann/ })).toContainText("12 (55%)");
      expect(await downloadedText(page, "Download the ballots")).toContain("12,9,0,6,0");

      await openPage(page, "Propose", "Leaderboard");
      await page.getByText("Show as a table").click();
      await expect(page.getByRole("row", { name: "Record" })).toContainText(["42.67", "44.00"]);
      const best = page.getByRole("list", { name: "Best sets" }).locator("> li");
      await expect(best).toContainText([/1st.*44\.00.*Visitor “Pat”/, /2nd.*42\.67.*1\.33 behind.*Opening set/]);
      await best.first().getByRole("link").click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("Submission 2");
      await expect(page.getByRole("row", { name: /^Q/ })).toContainText("44.0000");
      expect(await downloadedText(page, "Download the arithmetic")).toContain("1,22,0.5,44\r\n");
      expect(await downloadedText(page, "Download the receipt")).toContain("winnerset-receipt");

      await page.getByRole("link", { name: "Print the receipt" }).click();
      await expect(page.getByRole("list", { name: "The submitted set" }).getByRole("listitem")).toHaveText([
        "Ann",
        "Bo",
      ]);

      await openPage(page, "Check", "Rules");
      await expect(page.getByText((await api.election(slug)).fingerprint)).toBeVisible();
    });

    test("a wrong address says so", async ({ page }) => {
      for (const path of ["/nowhere", "/e/no-such-election", "/e/demo-town-council/submissions/999999"]) {
        expect((await page.goto(path))?.status()).toBe(404);
        // Not by role, since Playwright finds no role inside <noscript>.
        await expect(page.locator("h1").filter({ visible: true })).toContainText(/not found/i);
      }
    });
  });
}

test("the page follows the record live, and holds no connection while hidden", async ({ page, api }) => {
  const { slug } = await api.publish(beatable);
  const streams = new Set();
  page.on("request", (request) => request.url().endsWith("/events") && streams.add(request));
  page.on("requestfailed", (request) => streams.delete(request));
  page.on("requestfinished", (request) => streams.delete(request));
  const setVisibility = (state: string) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "visibilityState", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, state);

  await page.goto(`/e/${slug}`);
  await expect(page.getByText(/Live\s*Pause updates/)).toBeVisible();
  await expect(winnersOn(page)).toHaveText(["Cy", "Ann"]);
  await api.submit(slug, ["Ann", "Bo"]);
  await expect(winnersOn(page)).toHaveText(["Ann", "Bo"]);
  await expect(page.getByRole("status")).toContainText("Submission 2 is the best, with quality 44.00");

  expect(streams.size).toBe(1);
  await setVisibility("hidden");
  await expect.poll(() => streams.size).toBe(0);
  await voidElection(api, slug, "A ballot box was missed.");
  await setVisibility("visible");
  await expect(page.getByText("Its reason: “A ballot box was missed.”")).toBeVisible();

  await api.publish({ ...beatable, title: "The made-up rerun", replaces: slug });
  await page.reload();
  await page.getByRole("link", { name: "The made-up rerun" }).click();
  await expect(page.getByRole("link", { name: "an earlier one, which is void" })).toBeVisible();
});

test("an open page sees the deadline pass, and then waits for signatures", async ({ page, api }) => {
  const signers = [{ name: "Made-up chair", publicKey: generateKeyFile().publicKey }];
  const { slug } = await api.publish({ ...beatable, closesIn: 12, signers, signaturesRequired: 1 });
  await page.goto(`/e/${slug}`);
  await expect(panel(page, "Is it final?")).toContainText("It has 0 of the 1 signature", { timeout: 45_000 });
  await expect(panel(page, "Was a better set possible?")).toContainText("Yes, but it was not submitted", {
    timeout: 90_000,
  });
  await expect(page.getByRole("link", { name: /Try to beat this set|See the better set/ })).toBeHidden();
});

test.describe("a reader in Tokyo", () => {
  test.use({ timezoneId: "Asia/Tokyo" });

  test("sees the deadline in both zones, and why it moved", async ({ page, api }) => {
    const { slug } = await api.publish({ ...beatable, timeZone: "Europe/Paris" });
    const move = { deadline: "2099-07-01T16:00:00Z", reason: "The notice went out late." };
    await postAsCommission(api, `/${slug}/extend`, move);
    await page.goto(`/e/${slug}`);
    const deadline = panel(page, "How long is left?");
    await expect(deadline).toContainText(/1 July 2099 at 18:00 \(Paris time\)/);
    await expect(deadline).toContainText(/Where you are: .* 2 July 2099 at 01:00 \(Tokyo time\)/);
    await expect(deadline.getByText(move.reason)).toBeVisible();
  });
});

test("a visitor cannot pose as the solver", async ({ page, api }) => {
  const { slug } = await api.publish(beatable);
  await api.submit(slug, ["Ann", "Bo"], "Opening set");
  await page.goto(`/e/${slug}/submissions/2`);
  await expect(page.getByText("Visitor “Opening set”")).toBeVisible();
});

test("the rules page's command finds the set that the site proved best", async ({ page, api }, testInfo) => {
  // The clones Ann and $(Bo) tie, so the answer depends on the lot.
  const ballots = ["Ann,$(Bo),Cy's,Di,Ed", "2,2,-2,-1,2", "1,1,0,,2", "-2,-2,2,-1,2", ""].join("\n");
  const rules = {
    scale: "-2..2",
    seats: 2,
    rule: "psi",
    delta: "1",
    blank: "lowest",
    require: ["Cy's"],
    exclude: ["Ed"],
  };
  const { slug } = await api.publish({ ballots, ...rules, lot: ["Ed", "$(Bo)", "Di", "Ann", "Cy's"] });
  await page.goto(`/e/${slug}`);
  await expect(panel(page, "Can it still be beaten?")).toContainText("proved best", { timeout: 90_000 });
  await expect(winnersOn(page)).toHaveText(["$(Bo)", "Cy's"]);

  await openPage(page, "Check", "Rules");
  const command = await page.getByText(/^winnerset solve/).innerText();
  expect(command).toMatch(/^[\w =./,-]+$/);
  const result = await redoCount(page, command, ["Download the ballots"], testInfo);
  expect(result).toMatchObject({ winners: ["$(Bo)", "Cy's"], q: (await api.election(slug)).record.q });
});

test("the what-if page names the seats that change, and what is proved", async ({ page, api }) => {
  const { slug } = await api.publish({ ...beatable, solver: "auto" });
  await expect.poll(async () => (await api.election(slug)).status, { timeout: 90_000 }).toBe("optimal");
  await page.goto(`/e/${slug}/sensitivity`);
  await expect(page.getByText("Only the published rules count")).toBeVisible();
  const entry = (name: string) => page.getByRole("listitem").filter({ has: page.getByRole("heading", { name }) });
  await expect(entry("Top totals")).toContainText(/1 seat changes.*InCyOutBo/, { timeout: 90_000 });
  await expect(entry("Δ = 1/3")).toContainText(/Proved best.*The same winners/);
});

test("every public page is accessible, in light and dark, at 360 px and wide", async ({ page, api }) => {
  test.slow();
  const ballots = madeUpBallots({ candidates: 12 })
    .replace("Candidate 1", "W".repeat(120))
    .replace("Candidate 2", "محمد بن عبد الله (2)")
    .replace("Candidate 3", "<script>alert(1)</script>");
  const { slug, candidates } = await api.publish({ ballots, seats: 7, require: ["c1", "c2"], title: "M".repeat(150) });
  await api.submit(
    slug,
    candidates.slice(0, 7).map(({ id }) => id),
    "N".repeat(60),
  );
  const pages = [
    "",
    "/leaderboard",
    "/submissions",
    "/submissions/2",
    "/submissions/2/receipt",
    "/voters",
    "/embed",
    "/rules",
    "/sensitivity",
  ];
  for (const path of [
    "/",
    "/docs/api",
    "/nowhere",
    "/e/demo-book-prize",
    ...pages.map((tail) => `/e/${slug}${tail}`),
  ]) {
    await test.step(path, async () => {
      await page.goto(path);
      if (path !== "/docs/api")
        await page.locator("details").evaluateAll((all) => all.forEach((one) => one.setAttribute("open", "")));
      await expectAccessibleInBothLooks(page);
    });
  }
});
