import { generateKeyFile } from "../lib/audit/write/key-file.ts";
import { ballotForm, commissionApi, formExport, inSeconds, madeUpAnnouncement } from "../test/announcements.ts";
import { siteApi } from "../test/api.ts";
import {
  fact,
  follow,
  makeKey,
  makeToken,
  newCommissioner,
  press,
  problems,
  setTimeIn,
  unfold,
} from "./support/commissioner.ts";
import { expect, expectAccessible, test, winnerset } from "./support/test.ts";

// Made up. Ana and Bo win, and one changed ballot would seat Cy in place of Bo. Di is next after Cy.
const BALLOTS = "count,Ana,Bo,Cy,Di,Ed\n40,1,0,0,0,0\n21,0,1,0,0,0\n20,0,0,1,0,0\n15,0,0,0,1,0\n4,0,0,0,0,1\n";

test("the page warns of a thin margin, follows the deadline, and fills a vacancy in one step", async ({
  page,
  baseURL,
}) => {
  test.slow();
  await newCommissioner(page);
  const api = siteApi(baseURL!, await makeToken(page));
  const { slug } = await api.publish({ title: "Made-up board", ballots: BALLOTS, seats: 2, closesIn: 12 });
  await page.goto(`/commission/elections/${slug}`);
  await expect(fact(page, "Best set so far")).toHaveText("AnaBo");
  await expect(page.getByText("Certified", { exact: true })).toBeVisible();
  // The worker studies other tests' elections too, and the page looks again only every 15 s.
  await expect(page.getByText("This result is very close: consider a recount")).toBeVisible({ timeout: 120_000 });
  await expect(page.getByText("Changing 1 of the 100 ballots")).toBeVisible();

  await unfold(page, "Fill a vacant seat");
  await page.getByLabel("Reason for the vacancy").fill("Bo has moved away");
  await press(page, "Fill the seat");
  await expect(problems(page)).toContainText("Choose who leaves");
  await page.getByRole("group", { name: "Who leaves" }).getByLabel("Bo").check();
  await unfold(page, "can no longer serve");
  await page.getByRole("group", { name: "Who cannot serve" }).getByLabel("Cy").check();
  await expectAccessible(page);
  await setTimeIn(page, 12);
  await press(page, "Fill the seat");
  await page.getByLabel("Yes, keep this short deadline").check();
  await press(page, "Fill the seat");

  await expect(fact(page, "Fills a vacancy in")).toHaveText("Made-up board");
  await expect(fact(page, "Winners")).toHaveText("AnaDi");
  await follow(page, "Made-up board");
  await expect(fact(page, "Who sits now")).toHaveText("AnaDi");
  await expect(fact(page, "Winners")).toHaveText("AnaBo");
  await expectAccessible(page);
  expect((await api.election(slug)).state).toBe("certified");
});

test("a signer with a new key joins a vacancy's signers, and an earlier signer agrees", async ({
  page,
  baseURL,
}, info) => {
  test.slow();
  await newCommissioner(page);
  const token = await makeToken(page);
  const api = commissionApi(baseURL!, token);
  const [chair, lost] = [generateKeyFile(), generateKeyFile()];
  const signers = [
    { name: "Made-up Chair", publicKey: chair.publicKey },
    { name: "Made-up Clerk", publicKey: lost.publicKey },
  ];
  const settings = madeUpAnnouncement([{ signaturesRequired: 2, signers }]);
  const [{ slug }] = settings.contests;
  await api.announce(settings);
  await api.post(`/announcements/${settings.slug}/count`, ballotForm({ "online.csv": formExport(settings.contests) }));
  await api.post(`/announcements/${settings.slug}/count/open`, { deadline: inSeconds(12) });
  const newKey = info.outputPath("new-key.json");
  await makeKey(page, newKey);

  const fileOf = ({ text }: typeof chair) => ({ name: "key.json", mimeType: "text/plain", buffer: Buffer.from(text) });
  async function sign(file: string | ReturnType<typeof fileOf>, name: string, agreeFirst = false) {
    await press(page, "Check the result");
    if (agreeFirst) {
      await expect(page.getByText("The signers have changed")).toBeVisible();
      await expect(page.getByLabel("Your key file")).toHaveCount(0);
      await page.getByLabel("I know the new signers").check();
      await expectAccessible(page);
    }
    await page.getByLabel("Your key file").setInputFiles(file);
    await press(page, `Sign as ${name}`);
    await expect(page.getByRole("listitem").filter({ hasText: `${name} Signed` })).toBeVisible();
    await page.reload();
  }
  await page.goto(`/commission/elections/${slug}`);
  await sign(fileOf(chair), "Made-up Chair");
  await sign(fileOf(lost), "Made-up Clerk");

  await unfold(page, "Fill a vacant seat");
  await page.getByRole("group", { name: "Who leaves" }).getByRole("checkbox").first().check();
  await page.getByLabel("Reason for the vacancy").fill("A made-up resignation");
  const choices = page.getByRole("group", { name: "Who may sign" }).getByRole("checkbox");
  await expect(choices.nth(2)).toHaveAccessibleDescription("A key that is new since the last result.");
  await choices.nth(1).uncheck();
  await press(page, "Fill the seat");
  await expect(problems(page)).toContainText("Choose at least as many signers");
  await choices.nth(2).check();
  await expectAccessible(page);
  await setTimeIn(page, 12);
  await press(page, "Fill the seat");
  await page.getByLabel("Yes, keep this short deadline").check();
  await press(page, "Fill the seat");
  await expect(fact(page, "Fills a vacancy in")).toHaveText("District 1");

  await page.goto("/commission");
  const waiting = page.getByRole("table", { name: "Vacancies being filled" });
  await expect(waiting).toContainText("Awaiting signatures", { timeout: 60_000 });
  await expectAccessible(page);
  await follow(waiting, "District 1 (vacancy)");
  await sign(newKey, "Made-up Clerk", true);
  await sign(fileOf(chair), "Made-up Chair", true);
  await expect(page.getByText("Certified", { exact: true })).toBeVisible();
  expect(JSON.parse(await winnerset("verify", `${baseURL}/a/${settings.slug}`, "--json")).final).toBe(true);
});
