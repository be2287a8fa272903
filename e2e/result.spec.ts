import type { Page } from "@playwright/test";
import { commissionApi, madeUpAnnouncement } from "../test/announcements.ts";
import { TWO_CAMPS } from "./support/small-elections.ts";
import { postAsCommission, redoCount } from "./support/steps.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

/**
 * Bo has more points than Cy, but from Ana's voters. The weights are 2 and 2/3, so Ana with Cy has Q = 200, and Bo
 * with Cy 176. A supporter adds 2, so 12 tie them, but Ana is earlier in the lot.
 */
const MINORITY = {
  ballots: "count,Ana,Bo,Cy,Di\n60,5,4,0,0\n40,0,0,5,1\n5,0,0,0,0\n",
  scale: "0..5",
  blank: "lowest",
  seats: 2,
  lot: ["Ana", "Bo", "Cy", "Di"],
};
const SOLVED = { timeout: 90_000 };

const section = (page: Page, name: string | RegExp) =>
  page.locator("section").filter({ has: page.getByRole("heading", { name }) });

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 } });

  test("the first screen has five tabs on one line, and the winners in voters", async ({ page, api }) => {
    const { slug } = await api.publish(MINORITY);
    await page.goto(`/e/${slug}`);
    await expect(page.getByRole("list", { name: "Runners-up" })).toContainText("Boneeded 13 more supporters", SOLVED);

    const tabs = page.getByRole("navigation", { name: "This election" }).getByRole("link");
    await expect(tabs).toHaveText(["Result", "Candidates", "Voters", "Propose", "Check"]);
    expect(new Set(await tabs.evaluateAll((all) => all.map((tab) => tab.getBoundingClientRect().top))).size).toBe(1);
    const winners = page.getByRole("list", { name: "Winner set" }).getByRole("listitem");
    await expect(winners).toContainText([/AnaRepresents 60 voters/, /CyRepresents 40 voters/]);
    await expect(winners.last()).toBeInViewport({ ratio: 1 });
    await expect(page.getByText("5 voters gave none of these any points")).toBeVisible();

    await expect(section(page, "Why Cy is winning with fewer points than Bo")).toContainText(
      "40 like Cy and 0 like Bo. So with Bo in that seat, 40 more voters would have no winner they like.",
    );
    await expect(section(page, "95% of voters get someone they like")).toContainText(
      "leave 40 more voters with no winner",
    );
    await expect(section(page, "How close it was")).toContainText(/Changing \d+ ballots/, SOLVED);
    await expect(section(page, "Were the rules announced")).toContainText("Not on this site");
    await expect(page.getByText("The search for the best set")).toBeHidden();

    await page.getByRole("link", { name: "See the blocs of voters" }).click();
    await expect(page.getByRole("list", { name: "Blocs" }).locator("> li")).toContainText([
      /Bloc A: 57%.*Winners they likeAna100%.*no seatBo100%/,
      /Bloc B: 38%.*Winners they likeCy100%/,
    ]);
  });
});

test("every page agrees that the record can be beaten, and no rule is blamed for it", async ({ page, api }) => {
  const ballots = TWO_CAMPS.ballots.replace(/,$/, ",1");
  const { slug } = await api.publish({ ...TWO_CAMPS, ballots });
  await page.goto(`/e/${slug}`);
  await expect(page.getByRole("heading", { level: 2 }).first()).toHaveText("The record can be beaten", SOLVED);
  await expect(section(page, "Can it still be beaten?")).toContainText("Yes.");
  await expect(page.getByRole("link", { name: "See the better set" })).toHaveAttribute("href", /set=c1,c2$/);
  await expect(page.getByText("The search for the best set")).toBeVisible();

  await page.goto(`/e/${slug}/candidates/c2`);
  await expect(page.getByText("Could they win? Yes.")).toBeVisible();
  await page.goto(`/e/${slug}/sensitivity`);
  await expect(page.getByRole("listitem").filter({ hasText: "Blanks count as" })).toContainText(
    "The same winners",
    SOLVED,
  );
});

test("a quota's cost is told, and the rules' command obeys it", async ({ page, api }, testInfo) => {
  const teams = { Ana: "=red", Bo: "=red", Cy: "it's $(blue)", Di: "=red" };
  const candidates = Object.entries(teams).map(([name, Team]) => ({ name, groups: { Team } }));
  const { slug } = await api.publish({ ...MINORITY, candidates, quotas: [{ column: "Team", value: "=red", min: 2 }] });
  await page.goto(`/e/${slug}`);
  const quotas = section(page, "The quotas change 1 seat");
  await expect(quotas).toContainText(
    /Seated by the quotasBo.*Would have won insteadCy.*40 voters would have been/,
    SOLVED,
  );
  await expectAccessible(page);

  await page.goto(`/e/${slug}/candidates/c3`);
  await expect(page.getByText("No set with them can meet the quotas: at least 2 whose Team is =red")).toBeVisible();

  await page.goto(`/e/${slug}/rules`);
  const command = await page.getByText(/^winnerset solve/).innerText();
  expect(command).toMatch(/^[\w =./,:-]+$/);
  const links = ["Download the ballots", "Download the quotas’ groups"];
  expect((await redoCount(page, command, links, testInfo)).winners).toEqual(["Ana", "Bo"]);
});

test("both pages of a vacancy say who sits now", async ({ page, api }) => {
  const { slug } = await api.publish({
    ...MINORITY,
    closesIn: 5,
    description: "Two seats.",
    contact: "The made-up clerk",
  });
  await expect.poll(async () => (await api.election(slug)).state, SOLVED).toBe("certified");
  const deadline = new Date(Date.now() + 5000).toISOString();
  await postAsCommission(api, `/${slug}/vacancies`, { leaving: ["Cy"], reason: "Moved away.", deadline });
  await expect.poll(async () => (await api.election(`${slug}-vacancy`)).state, SOLVED).toBe("certified");

  await page.goto(`/e/${slug}`);
  await expect(section(page, "From the commission")).toContainText("Two seats.Contact: The made-up clerk");
  const sitting = page.getByText("Who sits now").locator("..");
  await expect(sitting).toContainText(/Ana and Bo\..*Cy left: “Moved away.”.*seated Bo/);
  await sitting.getByRole("link").click();
  await expect(sitting).toContainText(/Ana and Bo\..*fills the place of Cy/);
});

test("the front page finds contests and candidates, and neither unlisted elections nor the demos", async ({
  page,
  api,
  baseURL,
}) => {
  const title = `Made-up and unlisted ${Date.now()}`;
  await api.publish({ ...MINORITY, title, unlisted: true });
  for (const find of [title, "Sample Valley"]) {
    await page.goto(`/?find=${encodeURIComponent(find)}`);
    await expect(page.getByText("No listed election or candidate has that name")).toBeVisible();
  }

  const contest = { title: "Weir ward", candidates: ["Zoë Quill", "Yan Quill", "Xi"] };
  await commissionApi(baseURL!).announce(madeUpAnnouncement([contest]));
  await page.goto("/?find=weir+ward");
  await expect(page.locator("#elections h3")).toHaveText(["A made-up assembly"]);
  await page.getByRole("searchbox").fill("quill zoe");
  await page.getByRole("button", { name: "Find" }).click();
  await expect(page.getByText("Candidates found:").locator("..")).toHaveText("Candidates found: Zoë Quill");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Zoë Quill" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Weir ward");
});

test("a thin margin is flagged beside the winners", async ({ page, api }) => {
  const { slug } = await api.publish({ ballots: "count,Ana,Bo\n501,1,0\n500,0,1\n", scale: "0..1", seats: 1 });
  await page.goto(`/e/${slug}`);
  await expect(page.getByText("Changing 1 of the 1,001 ballots could change a seat")).toBeVisible(SOLVED);
});

test("the certificate keeps long names apart, and prints the whole lot under its title", async ({ page, api }) => {
  const names = Array.from(
    { length: 40 },
    (_, index) => `Made-up project ${index + 1} with a name that is long enough to wrap`,
  );
  const ballots = `count,${names.join()}\n40,${names.map((_, index) => Number(index < 12)).join()}\n`;
  const { slug } = await api.publish({ ballots, scale: "0..1", seats: 12, solver: "greedy", closesIn: 6 });
  await expect.poll(async () => (await api.election(slug)).state, SOLVED).toBe("certified");
  await page.goto(`/e/${slug}/certificate`);
  await page.emulateMedia({ media: "print" });
  const winners = page.getByRole("list", { name: "Winners" }).getByRole("listitem");
  expect(new Set(await winners.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top))).size).toBe(12);
  await expect(section(page, "The lot").getByRole("listitem")).toHaveCount(40);
  await expect(page.getByText("Certificate of election: A made-up election")).toBeVisible();
});
