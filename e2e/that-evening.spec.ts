import { pathToFileURL } from "node:url";
import { ballotForm, commissionApi, formExport, inSeconds, madeUpAnnouncement } from "../test/announcements.ts";
import { fact, makeToken, newCommissioner, press, unfold } from "./support/commissioner.ts";
import { expect, expectAccessible, test } from "./support/test.ts";
import { verdict } from "./support/verify-page.ts";

test("a clerk closes proved contests early, and one file verifies them offline", async ({
  page,
  context,
  api,
  baseURL,
}, info) => {
  test.slow();
  await newCommissioner(page);
  const clerk = commissionApi(baseURL!, await makeToken(page));
  const settings = madeUpAnnouncement([{}, {}, { seats: 5 }]);
  const { slug, contests } = settings;
  await clerk.announce(settings);
  await clerk.post(`/announcements/${slug}/count`, ballotForm({ "online.csv": formExport(contests.slice(0, 2)) }));
  await clerk.post(`/announcements/${slug}/count/open`, { deadline: inSeconds(3600) });
  for (const contest of contests.slice(0, 2)) {
    await expect.poll(async () => (await api.election(contest.slug)).status, { timeout: 120_000 }).toBe("optimal");
  }

  await page.goto(`/commission/elections/${contests[0].slug}`);
  await unfold(page, "Close early");
  await expectAccessible(page);
  await press(page, "Close the election now");
  await expect(fact(page, "Closed early")).toBeVisible();
  await page.goto(`/commission/announcements/${slug}`);
  await unfold(page, "Close early");
  await press(page, "Close 1 contest now");
  await expect(page.getByRole("link", { name: "See the certificate" })).toBeVisible();
  await page.goto(`/e/${contests[1].slug}`);
  await expect(page.getByText("The commission closed it early")).toBeVisible();
  await page.goto(`/e/${contests[1].slug}/certificate`);
  await expect(fact(page, "Closed early")).toContainText("proved best");

  async function save(link: string, name: string) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: link }).click(),
    ]);
    await download.saveAs(info.outputPath(name));
    return info.outputPath(name);
  }
  await page.goto(`/a/${slug}`);
  const [file, copy] = [
    await save("Download the audit file", "audit.zip"),
    await save("Download the signed copy", "copy.json"),
  ];
  await page.goto(`/a/${slug}/verify`);
  await page.route(`**/${contests[1].slug}/audit.zip`, (route) => route.abort());
  await press(page, "Verify every contest");
  await verdict(page, "Some contests could not be checked");
  const rows = page.getByRole("list", { name: "Contests" }).locator("> li");
  await expect(rows).toContainText([/Not checked.*Could not download/, /Passed/, /Passed/]);

  const verifier = await save("Download the offline verifier", "verify.html");
  await context.setOffline(true);
  await page.goto(pathToFileURL(verifier).href);
  await page.getByLabel("The audit file").setInputFiles(file);
  await press(page, "Verify");
  await verdict(page, "Every result checks out");
  await expect(rows).toContainText([/Passed.*certified/, /Passed.*certified/, /Passed.*unopposed/]);
  await page.getByLabel("The audit file").setInputFiles(copy);
  await press(page, "Verify");
  await verdict(page, "The announcement checks out, but no count was checked");
  await expect(rows).toContainText([/Not checked/, /Not checked/, /Passed/]);
});
