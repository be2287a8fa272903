import arabic from "../messages/ar.json" with { type: "json" };
import { commissionApi, madeUpAnnouncement } from "../test/announcements.ts";
import { printedText } from "./support/printed-text.ts";
import { expect, test } from "./support/test.ts";

const marksOn = (text: string) =>
  text
    .match(/Continuedonthenextpage|Endoftheballotpaper|\(\d\)|\d\/\d/g)
    ?.sort()
    .join(" ");
const contestOf = (count: number) => ({
  candidates: Array.from({ length: count }, (_, at) => `Made-up candidate ${at + 1}`),
});

for (const format of ["A4", "Letter"]) {
  test(`on ${format}, each page of a paper has its number, and says whether more follows`, async ({
    page,
    baseURL,
  }) => {
    const api = commissionApi(baseURL!);
    const joined = await api.announce(madeUpAnnouncement([contestOf(10), contestOf(10)]));
    await page.goto(`/a/${joined.slug}/ballot`);
    const pages = await printedText(page, format);
    expect(pages.map(marksOn)).toEqual(["1/2 Continuedonthenextpage", "2/2 Endoftheballotpaper"]);
    expect(pages.map((text) => text.match(/Contest\dof\d/g))).toEqual([["Contest1of2"], ["Contest2of2"]]);

    const apart = await api.announce(madeUpAnnouncement([contestOf(24), contestOf(3), contestOf(24), contestOf(24)]));
    await page.goto(`/a/${apart.slug}/ballot?papers=each`);
    const long = ["(1) Continuedonthenextpage", "(2) Endoftheballotpaper"];
    expect((await printedText(page, format)).map(marksOn)).toEqual([
      ...long,
      "(1) Endoftheballotpaper",
      ...long,
      ...long,
    ]);
  });
}

test("a paper that ends near the foot of a page promises no further one", async ({ page, baseURL }) => {
  const sizes = [15, 16, 17, 18, 19];
  const { slug } = await commissionApi(baseURL!).announce(madeUpAnnouncement(sizes.map(contestOf)));
  await page.goto(`/a/${slug}/ballot`);
  const pages = await printedText(page);
  expect(pages.map(marksOn).join()).toMatch(
    /^((\(1\) Endoftheballotpaper|\(1\) Continuedonthenextpage,\(2\) Endoftheballotpaper),?){5}$/,
  );
  expect(pages.length).toBeGreaterThan(5);
  expect(pages.length).toBeLessThan(10);
  for (const text of pages) expect(text).toContain("Made-upcandidate");
});

test("the paper is in the announcement's language, and the page around it in the visitor's", async ({
  page,
  baseURL,
}) => {
  const { slug } = await commissionApi(baseURL!).announce(madeUpAnnouncement(1, { language: "ar" }));
  await page.goto(`/a/${slug}/ballot`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Ballot paper");
  const paper = page.locator("article[lang=ar][dir=rtl]");
  await expect(paper).toContainText(arabic.paper.end);
  await expect(paper).not.toContainText(/seats|score|Fingerprint/);
  await expect(paper.getByRole("img", { name: /Circles/ })).toHaveCount(0);
});
