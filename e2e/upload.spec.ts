import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { LAYOUT_CASES, optionsOf, sampleOf } from "../test/layouts/cases.ts";
import { chooseBallots, fact, newCommissioner, press, problems, unfold, upload } from "./support/commissioner.ts";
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

  const races =
    "ballot_id,precinct,Chair!!Ana,Chair!!Bo,Board!!Cy,Board!!Di,Board!!Ed\nsecret-a,,5,0,1,2,3\nb,,0,5,4,5,0\nc,,1,1,2,2,2\n";
  await upload(page, races, "races.csv");
  await page.getByRole("group", { name: "Which race is this election?" }).getByLabel("Board").check();
  await press(page, "Upload and check");
  await expect(page.getByText("3 ballots for 3 candidates")).toBeVisible();
  await expect(page.getByRole("cell", { name: "secret-a" })).toBeVisible();

  await unfold(page, "Scale and blanks");
  await page.getByLabel("Scale", { exact: true }).fill("0..10");
  await page.getByLabel("Board!!Ed").selectOption("Leave out");
  await unfold(page, /^Rows$/);
  await page.getByLabel("Rows that are not ballots").fill("4");
  await expectAccessible(page);
  await press(page, "Read the file again");
  await expect(page.getByText("2 ballots for 2 candidates")).toBeVisible();
  await expect(fact(page, "Scale")).toContainText("0..10");

  await page.reload();
  expect(await page.content()).not.toContain("secret-a");
  await press(page, "Read the file again");
  await expect(problems(page)).toContainText("Choose the ballot file again");
  await chooseBallots(page, races, "races.csv");
  await press(page, "Read the file again");
  await expect(page.getByText("3 ballots for 3 candidates")).toBeVisible();
});

test("a column in doubt is asked about once, and a list matches several files", async ({ page }) => {
  await start(page);
  await upload(page, sample("gforms-consent.csv"), "online.csv");
  await expect(page.getByText("It is unclear what column B")).toHaveCount(1);
  await expectAccessible(page);
  await page.getByLabel("Something else: leave it out").check();
  await press(page, "Upload and check");
  await expect(page.getByText("8 ballots for 4 candidates")).toBeVisible();

  await unfold(page, "Add another file");
  const paper = { name: "paper.csv", mimeType: "text/csv", buffer: Buffer.from("Dev,Cleo,Ben,A. Lee\nx,,,x\n,x,x,\n") };
  await page.getByLabel("More ballots of the same election").setInputFiles(paper);
  await press(page, "Read the files again");
  await expect(problems(page)).toContainText('"online.csv" has the candidate "Ada", but "paper.csv" does not');
  const list = {
    name: "list.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("name,Region\nAda,N\nBen,N\nCleo,S\nDev,S\n"),
  };
  await page.getByLabel("Or take them from a spreadsheet").setInputFiles(list);
  await expect(page.getByLabel("Candidates", { exact: true })).toHaveValue(/Dev\tS/);
  await press(page, "Read the files again");
  await page.getByLabel("In the file, Ada is").selectOption("A. Lee");
  await expectAccessible(page);
  await press(page, "Read the files again");
  await expect(page.getByText("10 ballots for 4 candidates")).toBeVisible();
  await expect(fact(page, "File 2")).toContainText("2 ballots");

  await page.reload();
  await expect(page.getByLabel("Candidates", { exact: true })).toHaveValue(/Region[^]*Dev\tS/);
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
  const file = (count: number) => ["Ana,Bo,Cy", ...rows.slice(0, count)].join("\n");
  await upload(page, file(5), "responses.csv");
  await expect(problems(page)).toContainText("may hold ranks");
  await expectAccessible(page);
  await page.getByLabel("These are not ranks").check();
  await press(page, "Upload and check");
  await expect(problems(page)).toContainText("does not state its scale");
  await page.getByLabel("Scale", { exact: true }).fill("1..3");
  await press(page, "Upload and check");
  await expect(page.getByText("5 ballots for 3 candidates")).toBeVisible();

  await unfold(page, "Add another file");
  const later = { name: "responses (1).csv", mimeType: "text/csv", buffer: Buffer.from(file(6)) };
  await page.getByLabel("More ballots of the same election").setInputFiles(later);
  await press(page, "Read the files again");
  await expect(problems(page)).toContainText('"responses (1).csv": These ballots may hold ranks');
  await page.getByLabel("These are not ranks").check();
  await press(page, "Read the files again");
  await expect(problems(page)).toContainText('may hold ballots that "responses.csv" holds too');
  await expectAccessible(page);
  await press(page, "Remove responses.csv");
  await press(page, "Read the file again");
  await expect(page.getByText("6 ballots for 3 candidates")).toBeVisible();
});

test("a typed list of candidates outlasts a reload, until its upload is done", async ({ page }) => {
  await start(page);
  await expect(page.getByLabel("Ballot file")).toBeEnabled();
  await unfold(page, "List the candidates");
  const list = page.getByLabel("Candidates", { exact: true });
  await list.fill("Ana\nBo");
  await page.reload();
  await expect(list).toHaveValue("Ana\nBo");
  await upload(page, "Ana,Bo,Cy\n5,0,1\n0,5,4\n");
  await expect(page.getByText("2 ballots for 2 candidates")).toBeVisible();
  await page.goto("/commission/new");
  await expect(page.getByLabel("Ballot file")).toBeEnabled();
  await expect(list).toHaveValue("");
});
