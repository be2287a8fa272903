import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { LAYOUT_CASES, optionsOf, sampleOf } from "../test/layouts/cases.ts";
import {
  fact,
  fillRules,
  follow,
  newCommissioner,
  press,
  problems,
  toRules,
  unfold,
  upload,
} from "./support/commissioner.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

test.use({ viewport: { width: 390, height: 800 } });

const sample = (name: string) => sampleOf(name).toString();

async function start(page: Page) {
  await newCommissioner(page);
  await page.goto("/commission/new");
}

test("a clerk mends a bad file, answers its question and overrules the reader", async ({ page }) => {
  await start(page);
  await upload(page, "Ana,Bo,Cy\n1,2,3\n4,fiv,6\n7,8,9\n1,2,3\n4,5,s1x\n");
  await expect(problems(page)).toContainText(/fiv[^]*s1x/);
  await expectAccessible(page);
  await press(page, "Remove ballots.csv");
  await expect(problems(page)).toHaveCount(0);

  const races =
    "ballot_id,precinct,Chair!!Ana,Chair!!Bo,Board!!Cy,Board!!Di,Board!!Ed\nsecret-a,,5,0,1,2,3\nb,,0,5,4,5,0\nc,,1,1,2,2,2\n";
  await upload(page, races, "races.csv");
  await page.getByRole("group", { name: "Which race is this election?" }).getByLabel("Board").check();
  await press(page, "Read races.csv again");
  await expect(page.getByText("These may be the candidates: Cy, Di and Ed")).toBeVisible();
  await unfold(page, "What was read");
  await expect(page.getByRole("cell", { name: "secret-a" })).toBeVisible();

  await unfold(page, "Scale and blanks");
  await page.getByLabel("Scale", { exact: true }).fill("0..10");
  await page.getByLabel("Board!!Ed").selectOption("Leave out");
  await unfold(page, /^Rows$/);
  await page.getByLabel("Rows that are not ballots").fill("4");
  await expectAccessible(page);
  await press(page, "Read races.csv again");
  await expect(page.getByText("has 2 ballots")).toBeVisible();
  await expect(page.getByText("These may be the candidates: Cy and Di")).toBeVisible();
  await expect(fact(page, "Scale")).toContainText("0..10");

  await page.reload();
  expect(await page.content()).not.toContain("secret-a");
  await unfold(page, "What was read");
  await expect(page.getByText("To read it differently, choose it again")).toBeVisible();
});

test("a column in doubt is asked about once, and the confirmed candidates match several files", async ({ page }) => {
  await start(page);
  await upload(page, sample("gforms-consent.csv"), "online.csv");
  await expect(page.getByText("It is unclear what column B")).toHaveCount(1);
  await expectAccessible(page);
  await page.getByLabel("Something else: leave it out").check();
  await press(page, "Read online.csv again");
  await expect(page.getByText("has 8 ballots")).toBeVisible();

  await upload(page, "Dev,Cleo,Ben,A. Lee\nx,,,x\n,x,x,\n", "paper.csv");
  await expect(page.getByText("has 2 ballots")).toBeVisible();
  await toRules(page);
  await fillRules(page, "Made-up club", 2, "A tick or none");
  await expect(page.getByLabel("Name of candidate 5")).toHaveValue("A. Lee");
  await press(page, "Remove candidate 5");
  await expectAccessible(page);
  await press(page, "Save and review");
  await press(page, "Read paper.csv again");
  await page.getByLabel("In the file, Ada is").selectOption("A. Lee");
  await expectAccessible(page);
  await press(page, "Read paper.csv again");
  await expect(page.getByRole("row", { name: /Made-up club/ })).toContainText(/10[^]*2 from paper.csv[^]*Ready/);
});

test("where a file needs a list, the clerk types it in with the rules", async ({ page }) => {
  await start(page);
  await upload(page, "count,Ana,Bo,Αna\n30,1,0,1\n");
  await expect(problems(page)).toContainText("look alike");
  await follow(page, "Set the candidates and the scale");
  await page.getByLabel("Candidates", { exact: true }).fill("Ana\nBo\nΑna");
  await fillRules(page, "Made-up twins", 1, "A tick or none");
  await press(page, "Save and review");
  await press(page, "Read ballots.csv again");
  await expect(page.getByText("has 30 ballots")).toBeVisible();
});

test("a sample of each format, and a refusal with its flag, hold through the API", async ({ api }) => {
  const isChecked = ({ format, ask }: (typeof LAYOUT_CASES)[number], at: number) =>
    process.env.ALL_SAMPLES ||
    LAYOUT_CASES.findIndex((each) => (ask ? each.ask?.startsWith("--") : each.format === format)) === at;
  test.slow();
  for (const each of LAYOUT_CASES.filter(isChecked)) {
    const body = new FormData();
    const deadline = new Date(Date.now() + 3_600_000).toISOString();
    body.set(
      "settings",
      JSON.stringify({ slug: randomUUID(), title: "Sample", seats: 1, deadline, ...(await optionsOf(each)) }),
    );
    body.set("ballots", new Blob([sampleOf(each.file)]), each.file);
    const response = await api.asCommission("", { method: "POST", body });
    const answer = await response.json();
    if (each.ask)
      expect([each.file, response.status, JSON.stringify(answer)]).toEqual([
        each.file,
        422,
        expect.stringContaining(JSON.stringify(each.ask).slice(1, -1)),
      ]);
    else expect(answer.report, each.file).toMatchObject({ format: each.format, voters: each.right?.voters });
  }
});

test("a clerk is asked about ranks, the scale and a later export, and answers each beside the question", async ({
  page,
}) => {
  await start(page);
  const rows = ["1,2,3", "2,1,", "1,3,2", "1,2,3", "3,1,2", "2,1,3"];
  async function sendAndAnswer(count: number, name: string) {
    await upload(page, ["Ana,Bo,Cy", ...rows.slice(0, count)].join("\n"), name);
    await expect(problems(page)).toContainText("may hold ranks");
    await expectAccessible(page);
    await page.getByLabel("These are not ranks").check();
    await press(page, `Read ${name} again`);
    await expect(problems(page)).toContainText("does not state its scale");
    await page.getByRole("textbox", { name: "Scale", exact: true }).fill("1..3");
    await press(page, `Read ${name} again`);
  }
  await sendAndAnswer(5, "responses.csv");
  await expect(page.getByText("has 5 ballots")).toBeVisible();
  await sendAndAnswer(6, "responses (1).csv");
  await expect(problems(page)).toContainText('may hold ballots that "responses.csv" holds too');
  await expectAccessible(page);
  await press(page, "Remove responses.csv");
  await expect(page.getByText("has 5 ballots")).toHaveCount(0);
  await press(page, "Read responses (1).csv again");
  await expect(page.getByText("has 6 ballots")).toBeVisible();
});
