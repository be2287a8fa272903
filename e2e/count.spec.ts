import { seededRandom } from "../test/api.ts";
import { BUDGET } from "./support/budget.ts";
import { button } from "./support/builder.ts";
import { choose, count, main, openOffline, order, winners } from "./support/counter.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

test("the offline file counts with the network off", async ({ page, context }, info) => {
  const requests = await openOffline(page, info);
  await choose(page, "made-up.csv", "count,Ana,Bo,Cy\n60,5,4,0\n40,0,0,5");
  await count(page, 2);
  await expect(order(page)).toHaveText([/^1\. Ana/, /^2\. Cy/]);
  await expect(main(page)).toContainText("Proved best");
  await expect(main(page)).toContainText("This count certifies nothing");
  await expect(main(page).locator("a:not([href^='#'])")).toHaveCount(0);
  expect(requests).toEqual([]);
  await context.setOffline(false);
  await expectAccessible(page);
});

test("pasted cells are counted on the site, which is sent nothing", async ({ page, context }) => {
  await page.goto("/count");
  const sent: string[] = [];
  context.on("request", (request) => /\/_next\/static\/[^?]*$/.test(request.url()) || sent.push(request.url()));
  await page.getByText("Paste cells instead").click();
  await page.getByLabel("Cells from a spreadsheet").fill("count\tAna\tBo\tCy\n60\t5\t4\t0\n40\t0\t0\t5");
  await button(page, "Read these cells").click();
  await count(page, 3);
  await expect(main(page)).toContainText("There must be fewer seats than candidates");
  await count(page, 2);
  await expect(winners(page)).toHaveText(["Ana", "Cy"]);
  await expect(main(page)).toContainText("Why Cy won with fewer points than Bo");
  await expect(main(page)).toContainText("Boneeded 13 more supporters to win");
  await expectAccessible(page);

  // A result never stands beside an answer that it ignores.
  await page.getByText("List the candidates yourself").click();
  await page.getByLabel("Candidates", { exact: true }).fill("Bo\nCy");
  await expect(winners(page)).toHaveCount(0);
  await button(page, "Read it again").click();
  await count(page, 1);
  await expect(winners(page)).toHaveText(["Bo"]);
  expect(sent).toEqual([]);
});

test("the reader's questions are asked before anything is counted", async ({ page }) => {
  await page.goto("/count");
  await choose(page, "blanks.csv", "count,Ada,Ben,Cleo\n35,5,2,1\n65,,2,1");
  await expect(main(page).getByRole("alert")).toContainText(/scale/i);
  await expect(page.getByLabel("Number of seats")).toHaveCount(0);
  await expectAccessible(page);
  await page.getByLabel("Scale", { exact: true }).fill("1..5");
  await button(page, "Read it again").click();
  await count(page, 1);
  await expect(winners(page)).toHaveText(["Ada"]);

  await choose(page, "ranks.csv", ["Ada,Ben,Cleo", ...Array(12).fill("1,2,3"), ...Array(8).fill("2,1,3")].join("\n"));
  await page
    .getByRole("group", { name: /What does column C/ })
    .getByLabel("A candidate’s scores")
    .check();
  await button(page, "Read it again").click();
  await expect(main(page).getByRole("alert")).toContainText("may hold ranks");
  await expect(winners(page)).toHaveCount(0);
  await page.getByLabel("These are not ranks").check();
  await button(page, "Read it again").click();
  await count(page, 1);
  await expect(winners(page)).toHaveText(["Cleo"]);

  const different = Array.from({ length: 90 }, (_, at) => `${at % 10},${Math.floor(at / 10)},${(at * 7) % 4}`);
  await choose(page, "twice.csv", ["Ada,Ben,Cleo", ...different, ...different].sort().reverse().join("\n"));
  await expect(main(page).getByRole("alert")).toContainText("90 ballots are in the file exactly twice");
  await page.getByLabel("These are different ballots: count them all").check();
  await button(page, "Read it again").click();
  await expect(main(page)).toContainText("180 ballots for 3 candidates");

  await choose(page, "tie.csv", "count,Ada,Ben\n5,1,0\n5,0,1");
  await count(page, 1);
  await expect(main(page)).toContainText("A tie was decided by lot. It seated Ada, and passed over Ben.");

  await choose(page, "budget.pb", BUDGET);
  await count(page, 2);
  await expect(main(page)).toContainText("this is not a list of the projects that the budget would fund");
});

test("a long search can be stopped, and its set is then not called proved", async ({ page }) => {
  const random = seededRandom(27);
  const names = Array.from({ length: 150 }, (_, at) => `Made-up ${at + 1}`);
  const rows = Array.from({ length: 1000 }, () => names.map(() => Number(random() < 0.1)));
  await page.goto("/count");
  await choose(page, "noise.csv", [names, ...rows].join("\n"));
  await count(page, 20);
  await button(page, "Stop, and show the best so far").click();
  await expect(button(page, "Stop, and show the best so far")).toHaveCount(0, { timeout: 60_000 });
  await expect(winners(page)).toHaveCount(20);
  await expect(order(page)).toHaveCount(20);
  await expect(main(page)).toContainText("Not proved best");
  await expect(main(page)).not.toContainText(/Proved best|to win/);
});
