import { setTimeout as sleep } from "node:timers/promises";
import { languages } from "../lib/runtime/languages.ts";
import { inSeconds } from "../test/announcements.ts";
import { announceVote, madeUpVoters } from "../test/votes.ts";
import { follow, press } from "./support/commissioner.ts";
import { expect, expectAccessible, test } from "./support/test.ts";
import { mark, PHONE } from "./support/voter.ts";

for (const [locale, direction] of Object.entries({ pl: "ltr", ar: "rtl" })) {
  test.describe(locale, () => {
    test.use({ locale, viewport: PHONE, hasTouch: true, actionTimeout: 30_000 });

    test("a voter casts a ballot on a phone, sees it counted, and reads the result", async ({ page, baseURL }) => {
      const words = languages().get(locale)!.catalogue;
      const vote = await announceVote(baseURL!, { opens: 4, closes: 30, unlisted: true });
      const [{ code }] = await vote.addVoters(madeUpVoters(1));
      const until = (time: string) => sleep(Math.max(0, Date.parse(time) - Date.now()));
      await until(vote.votingOpens);
      await page.goto(`${vote.page}/vote#${code}`);
      await expect(page.locator("html")).toHaveAttribute("lang", locale);
      await expect(page.locator("html")).toHaveAttribute("dir", direction);
      await mark(page, { "Bo 1": 5, "Ed 1": 4 });
      await expectAccessible(page);
      await press(page, words.vote.marking.reviewButton);
      await press(page, words.vote.review.castButton);
      await expect(page.getByRole("heading", { name: words.vote.cast.title })).toBeVisible();
      await expectAccessible(page);

      await until(vote.votingCloses);
      await vote.api.post(`${vote.path}/openings`, { openings: await vote.open() });
      await vote.api.post(`${vote.path}/count/open`, { deadline: inSeconds(3600) });
      await page.goto("about:blank");
      await page.goto(`${vote.page}/vote#${code}`);
      await press(page, words.vote.check.checkButton);
      await expect(page.getByText(words.vote.fate.counted.title)).toBeVisible();
      await expect(page.locator("main dl")).toHaveText("Bo 15Ed 14");
      await expectAccessible(page);
      await follow(page, words.vote.check.resultLink);
      await page.waitForURL(`**/e/${vote.slugs[0]}`);
      await expect(page.getByRole("main")).toContainText(/Bo 1[^]*Ed 1/);
      await expect(page.getByRole("main")).not.toContainText(/\b(the|voters?|seats?)\b/);
      await expectAccessible(page);
    });
  });
}
