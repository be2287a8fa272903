import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import type { Page } from "@playwright/test";
import { announceVote, madeUpVoters } from "../test/votes.ts";
import { TWO_CAMPS } from "./support/small-elections.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const CODES = readdirSync("messages").flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? []);
const MESSAGES = Object.fromEntries(
  CODES.map((code) => [code, JSON.parse(readFileSync(`messages/${code}.json`, "utf8"))]),
);
const ELECTION = "/e/demo-cooperative-board";

const messagesIn = (group): string[] =>
  Object.values(group).flatMap((value) => (typeof value === "string" ? value : messagesIn(value)));
const literalsIn = (elements): string[] =>
  elements.flatMap(({ type, value, children, options = {} }) =>
    type === TYPE.literal ? value.trim() : literalsIn(children ?? Object.values(options).flatMap(({ value }) => value)),
  );
const phrasesOf = (code) => [...new Set(messagesIn(MESSAGES[code]).flatMap((message) => literalsIn(parse(message))))];

/** What `code` says between its placeholders, and `other` never does. */
function ownPhrases(code: string, other: string) {
  const shared = phrasesOf(other).join("\n");
  return phrasesOf(code).filter((phrase) => /\p{L}{3}/u.test(phrase) && !shared.includes(phrase));
}

async function expectLanguage(page: Page, code: string, direction = "ltr") {
  await expect(page.locator("html")).toHaveAttribute("lang", code);
  await expect(page.locator("html")).toHaveAttribute("dir", direction);
  await expect(page.locator("footer")).toContainText(MESSAGES[code].site.about);
}

test.describe("in a German browser", () => {
  test.use({ locale: "de-AT", viewport: { width: 360, height: 800 } });

  test("pages are German until the switch is used, which is remembered", async ({ page, context }) => {
    await page.goto("/?find=harbour");
    await expectLanguage(page, "de");
    await expect(page.getByText(MESSAGES.de.site.modelTranslated)).toBeVisible();
    expect((await page.getByRole("banner").boundingBox())!.height, "the header is one line").toBeLessThan(60);

    await page.getByRole("banner").getByRole("link", { name: MESSAGES.de.site.languages }).click();
    const arabic = page.getByRole("link", { name: MESSAGES.ar.language.name });
    await expect(arabic).toBeInViewport();
    await arabic.click();
    await expectLanguage(page, "ar", "rtl");
    await expect(page).toHaveURL("/?find=harbour");

    const later = await context.newPage();
    await later.goto(ELECTION);
    await expectLanguage(later, "ar", "rtl");
  });

  test("the commission's pages are English, there and back", async ({ page }) => {
    await page.goto("/");
    await page.getByRole("link", { name: MESSAGES.de.front.audiences.commission.link }).click();
    await expectLanguage(page, "en");
    await expect(page.getByRole("button", { name: "Sign in" })).toBeVisible();
    await expect(page.locator('#languages, [href="#languages"]')).toHaveCount(0);

    await page.getByRole("banner").getByRole("link", { name: "How it works" }).click();
    await expectLanguage(page, "de");
    await page.goBack();
    await expectLanguage(page, "en");
    await page.goBack();
    await expectLanguage(page, "de");
  });

  test("a preview, a feed and an embed keep the page's language for any reader", async ({ page, request }) => {
    await page.goto(ELECTION);
    const fetchIn = (code: string, address: string) => request.get(address, { headers: { "accept-language": code } });
    const image = await fetchIn("en", (await page.locator('[property="og:image"]').getAttribute("content"))!);
    const [german, english] = await Promise.all(["de", "en"].map((code) => fetchIn(code, `${ELECTION}/preview.png`)));
    expect((await image.body()).equals(await german.body())).toBe(true);
    expect((await image.body()).equals(await english.body())).toBe(false);
    expect(german.headers().vary).toMatch(/Accept-Language, Cookie/);

    const feed = await fetchIn("en", (await page.locator('[type="application/atom+xml"]').getAttribute("href"))!);
    expect(await feed.text()).toContain('xml:lang="de"');
    expect(await feed.text()).toContain(MESSAGES.de.sharing.feed.publishedTitle);
    expect(await (await fetchIn("de", `/api/v1/elections/${ELECTION.slice(3)}/feed.atom`)).text()).toContain(
      'xml:lang="en"',
    );

    const code = await page.locator("code", { hasText: "<iframe" }).textContent();
    const embed = await fetchIn("en", /src="(.+?)"/.exec(code!)![1]);
    expect(await embed.text()).toContain('<html lang="de"');
    expect(embed.headers()["set-cookie"]).toBeUndefined();
  });

  test("a page sends no other language's messages", async ({ page, request }) => {
    // A short phrase may also be a name in the code. The library that /count runs has its own English, as in the API.
    const library = ["ballots", "quality"]
      .flatMap((part) => readdirSync(`lib/${part}`, { recursive: true }).map((file) => `lib/${part}/${file}`))
      .flatMap((file) => (/(?<!\.test)\.ts$/.test(file) ? readFileSync(file, "utf8") : []))
      .join("");
    const foreign = CODES.flatMap((code) => ownPhrases(code, "de")).filter(
      (phrase) => phrase.length > 40 && !library.includes(phrase),
    );
    expect(foreign.length).toBeGreaterThan(1000);
    const addresses = new Set<string>();
    page.on("request", (sent) => ["document", "script"].includes(sent.resourceType()) && addresses.add(sent.url()));
    for (const path of [
      "/",
      "/how-it-works",
      "/verify",
      "/count",
      ELECTION,
      `${ELECTION}/build`,
      "/a/demo-club/vote",
    ]) {
      await page.goto(path);
    }
    expect([...addresses].filter((address) => address.includes("/messages/"))).toEqual([
      expect.stringContaining("/de."),
    ]);
    for (const address of addresses) {
      const text = await (await request.get(address, { headers: { "accept-language": "de" } })).text();
      expect
        .soft(
          foreign.filter((phrase) => text.includes(phrase)),
          address,
        )
        .toEqual([]);
    }
  });
});

test("the page cache gives each reader their own language", async ({ request }) => {
  async function read(code: string, headers: Record<string, string>) {
    const response = await request.get(`${ELECTION}/candidates`, { headers });
    const html = await response.text();
    expect(html).toContain(`<html lang="${code}"`);
    expect(CODES.filter((one) => html.includes(`>${MESSAGES[one].frame.tabs.check}</a>`))).toEqual([code]);
    expect(response.headers().vary).toMatch(/Accept-Language, Cookie/);
    return html;
  }
  const readers = CODES.flatMap((code) => [
    () => read(code, { "accept-language": `xx, ${code};q=0.8` }),
    () => read(code, { "accept-language": "fr", cookie: `language=${code}` }),
  ]);
  const pages = await Promise.all([...readers, ...readers].map((reader) => reader()));
  // Each rendering has its own nonce, so equal pages came from the cache.
  expect(new Set(pages).size).toBeLessThan(pages.length);
  for (const reader of [...readers, ...readers]) await reader();
  await read("en", { "accept-language": "ja", cookie: "language=xx" });
});

/** Every text and label, but for users' own words, code, and what is marked as being in another language. */
function textsOn(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("title, body *")]
      .filter((element) => !element.closest("script, noscript, bdi, code, body [lang]"))
      .flatMap((element) => [
        ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : "")),
        ...["aria-label", "alt", "title", "placeholder"].map((name) => element.getAttribute(name) ?? ""),
      ])
      .map((text) => text.trim())
      .filter(Boolean),
  );
}

const below = (base: string, paths: string) => [base, ...paths.split(" ").map((path) => `${base}/${path}`)];

for (const code of ["de", "ar"]) {
  test.describe(`on a phone, in ${code}`, () => {
    test.use({ locale: code, viewport: { width: 360, height: 800 } });

    async function checkPages(page: Page, paths: string[], readyOn = "h1") {
      const english = ownPhrases("en", code);
      for (const path of paths) {
        await test.step(path, async () => {
          const response = await page.goto(path);
          expect(response!.status()).toBe(path.includes("missing") ? 404 : 200);
          await expect(page.locator(readyOn).first()).toBeAttached();
          await expect(page.locator("html")).toHaveAttribute("lang", code);
          const isEnglish = (text: string) =>
            english.some((phrase) => text === phrase || (phrase.length > 15 && text.includes(phrase)));
          expect.soft((await textsOn(page)).filter(isEnglish), path).toEqual([]);
          await expectAccessible(page);
        });
      }
    }

    test("the site's own pages are translated and accessible", ({ page }) =>
      checkPages(page, ["/", "/how-it-works", "/verify", "/count", "/missing", "/e/missing"]));

    test("so are a result's", ({ page }) =>
      checkPages(
        page,
        below(ELECTION, "candidates candidates/c1 voters why ballots embed verify rules sensitivity certificate"),
      ));

    test("so are an open election's", async ({ page, api }) => {
      const { slug } = await api.publish({ ...TWO_CAMPS, blank: "average" });
      await checkPages(
        page,
        below(
          `/e/${slug}`,
          "build leaderboard compare?a=c1,c2&b=c1,c3 submissions submissions/1 submissions/1/receipt",
        ),
      );
    });

    test("so are an announcement's", async ({ page, baseURL }) => {
      const vote = await announceVote(baseURL!, { opens: 3, unlisted: true, language: code });
      const [voter] = await vote.addVoters(madeUpVoters(1));
      await checkPages(page, below("/a/demo-valley-assembly", "certificate verify forms"));
      await sleep(Math.max(0, Date.parse(vote.votingOpens) - Date.now()));
      await checkPages(page, below(vote.page, `ballot contests/${vote.slugs[0]}`));
      await checkPages(page, [`${vote.page}/vote#${voter.code}`], "[type=radio]");
    });
  });
}
