import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { ADMIN_TOKEN } from "../test/api.ts";
import { button } from "./support/builder.ts";
import { newCommissioner, problems, upload } from "./support/commissioner.ts";
import { main, openOffline } from "./support/counter.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const wordsOf = (code: string) => JSON.parse(readFileSync(`messages/${code}.json`, "utf8"));
const UNSURE_SCALE = "count,Ada,Ben,Cleo\n35,5,2,1\n65,,2,1";

const choose = (page: Page, text: string) =>
  page.locator("[name=ballots]").setInputFiles({ name: "a.csv", mimeType: "text/plain", buffer: Buffer.from(text) });

async function expectWinner(page: Page, { counter }, name: string) {
  await button(page, counter.readAgainButton).click();
  await page.getByLabel(counter.seatsLabel).fill("1");
  await button(page, counter.countButton).click();
  await expect(main(page).getByRole("heading", { name: counter.result.provedHeading })).toBeVisible();
  await expect(main(page).locator("tbody tr", { hasText: /^1\./ }).first()).toContainText(name);
}

test.describe("in a Polish browser", () => {
  test.use({ locale: "pl", viewport: { width: 390, height: 800 } });
  const polish = wordsOf("pl");

  test("/count asks in Polish, and the answers lead to a count", async ({ page }) => {
    // By a link, so that the reader's messages come to a page that had none.
    await page.goto("/");
    await page.locator('a[href="/count"]').first().click();
    await choose(page, "Ada,Ben,Cleo\ndobry,5,0\ndobry,0,3\nnie wiem,1,0\ndobry,0,5\n4,0,0");
    await expect(problems(page)).toContainText('Wiersz 2, kolumna A ("Ada"): "dobry" nie jest oceną');
    await expectAccessible(page);
    await page.getByLabel("dobry").fill("5");
    await page.getByLabel("nie wiem").fill("Brak");
    await expectWinner(page, polish, "Ada");
  });

  test("other pages come without the reader's messages", async ({ page, request }) => {
    const { fromFile } = polish.reader.settings;
    expect(await (await page.goto("/verify"))!.text()).not.toContain(fromFile);
    const script = await request.get((await page.locator('script[src^="/messages/"]').getAttribute("src"))!);
    expect(await script.text()).toContain(polish.counter.title);
    expect(await script.text()).not.toContain(fromFile);
    expect(await (await request.get("/verify.html")).text()).not.toContain(fromFile);
    const count = await (await page.goto("/count"))!.text();
    expect(count).toContain(fromFile);
    expect(count).not.toContain(wordsOf("en").reader.settings.fromFile);
  });

  test("the commission's screens and the API still ask in English", async ({ page }) => {
    const bad = "Ana,Bo,Cy\n1,2,3\n4,fiv,6\n7,8,9\n";
    const english = 'Row 3, column B ("Bo"): "fiv" is not a score.';
    await page.goto("/count?language=de");
    await newCommissioner(page);
    await page.goto("/commission/new");
    await upload(page, bad);
    await expect(problems(page)).toContainText(english);
    await expect(page.getByRole("group", { name: "What score does each answer stand for?" })).toBeVisible();

    const deadline = new Date(Date.now() + 3_600_000).toISOString();
    const answer = await page.request.post("/api/v1/elections", {
      headers: { authorization: `Bearer ${ADMIN_TOKEN}`, "accept-language": "pl" },
      multipart: {
        settings: JSON.stringify({ slug: "made-up-bad-cell", title: "A made-up election", seats: 1, deadline }),
        ballots: { name: "ballots.csv", mimeType: "text/csv", buffer: Buffer.from(bad) },
      },
    });
    expect(await answer.text()).toContain(JSON.stringify(english).slice(1, -1));
  });
});

test("the offline file asks and counts in every language", async ({ page }, info) => {
  const requests = await openOffline(page, info);
  const file = page.url();
  for (const code of ["ar", "de", "es", "fr", "pl", "en"]) {
    const words = wordsOf(code);
    await page.goto("about:blank");
    await page.goto(`${file}#${code}`);
    await choose(page, UNSURE_SCALE);
    await expect(problems(page)).toContainText(words.reader.scale.unknown.split("{")[0]);
    await page.getByLabel(words.reader.settings.scale, { exact: true }).fill("1..5");
    await expectWinner(page, words, "Ada");
    await expect(main(page)).toContainText(words.reader.notices.countColumn.split("}").at(-1));
  }
  expect(requests.filter((address) => !address.startsWith("file:"))).toEqual([]);
});
