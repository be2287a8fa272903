import { announceVote } from "../test/votes.ts";
import { csvFile, fact, makeToken, newCommissioner, press, problems } from "./support/commissioner.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

test("a roll with columns that are not read is added only once the clerk says that all may vote", async ({
  page,
  baseURL,
}) => {
  await newCommissioner(page);
  const { slug } = await announceVote(baseURL!, { token: await makeToken(page) });
  await page.goto(`/commission/announcements/${slug}/roll`);
  const rows = [
    ["Name", "Status"],
    ["Made-up Ann", "paid"],
    ["Made-up Bo", "lapsed"],
  ];
  await page.getByLabel("Or choose a spreadsheet").setInputFiles(csvFile("members.csv", rows));
  await press(page, "Add them to the roll");
  await expect(problems(page)).toContainText("Answer each question");
  await expectAccessible(page);
  await page.getByLabel("Everyone in this list may vote").check();
  await press(page, "Add them to the roll");
  await expect(fact(page, "On the roll")).toHaveText("2");
});
