import { ballotForm, commissionApi, inSeconds, madeUpAnnouncement } from "../test/announcements.ts";
import { BUDGET } from "./support/budget.ts";
import { TWO_CAMPS } from "./support/small-elections.ts";
import { expect, test } from "./support/test.ts";

const CAMPS = { ...TWO_CAMPS, blank: "average" };

test("wherever the result of a budget is shown, it says that costs are ignored", async ({
  page,
  api,
  baseURL,
  request,
}) => {
  const rules = { seats: 2, scale: "0..1", blank: "lowest" };
  const { slug } = await api.publish({ ...rules, ballots: BUDGET, rename: { Pond: "Duck pond" }, closesIn: 8 });
  const commission = commissionApi(baseURL!);
  const announced = madeUpAnnouncement([{ ...rules, candidates: ["Trees", "Pond", "Bench"] }]);
  await commission.announce(announced);
  await commission.post(`/announcements/${announced.slug}/count`, ballotForm({ "budget.pb": BUDGET }));
  await commission.post(`/announcements/${announced.slug}/count/open`, { deadline: inSeconds(8) });

  for (const path of [`/e/${slug}/certificate`, `/a/${announced.slug}/certificate`]) {
    await page.goto(path);
    await expect(page.getByRole("article")).toContainText(/costs are ignored/i, { timeout: 60_000 });
  }
  const pages = ["", "/candidates/c1", "/leaderboard", "/embed"].map((path) => `/e/${slug}${path}`);
  for (const path of [...pages, `/e/${announced.contests[0].slug}`, `/a/${announced.slug}`]) {
    await page.goto(path);
    await expect(page.getByRole("main"), path).toContainText(/costs are ignored/i);
  }
  await page.goto(`/e/${slug}`);
  await expect(page.locator('meta[property="og:description"]')).toHaveAttribute("content", /costs are ignored/i);
  for (const file of ["feed.atom", "results.csv"]) {
    expect(await (await request.get(`/api/v1/elections/${slug}/${file}`)).text()).toMatch(/costs are ignored/i);
  }

  await page.goto(`/e/${(await api.publish(CAMPS)).slug}`);
  await expect(page.getByRole("main")).not.toContainText(/costs are ignored/i);
});
