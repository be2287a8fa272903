import { setTimeout as sleep } from "node:timers/promises";
import { boxKeyFile, newBoxKey } from "../lib/envelopes/box-key.ts";
import { inSeconds, madeUpAnnouncement } from "../test/announcements.ts";
import { madeUpVoters } from "../test/votes.ts";
import { csvFile, follow, newCommissioner, press, problems, setTime, unfold } from "./support/commissioner.ts";
import { expectAccessibleInBothLooks } from "./support/steps.ts";
import { expect, test } from "./support/test.ts";

test.use({ timezoneId: "UTC" });

const WARDS = { North: ["Ana", "Bo", "Cy"], South: ["Di", "Ed", "Flo"] };

/** Made up. One ballot is blank. */
const ballotsOf = (ward: keyof typeof WARDS, voters: number) =>
  csvFile(`${ward} by Zoe Quill.csv`, [
    ["Ballot ID", ...WARDS[ward].map((name) => `${ward} [${name}]`)],
    [`${ward} 0`, "", "", ""],
    ...Array.from({ length: voters - 1 }, (_, at) => [`${ward} ${at + 1}`, ...(at % 3 ? [5, 0, at % 2] : [0, 5, 1])]),
  ]);

test("spoilt papers make up one ward's quorum, and the other ends with nobody seated", async ({ page }) => {
  const main = page.getByRole("main");
  await newCommissioner(page);
  await follow(page, "Announce an election");
  await expect(page.getByLabel("Spreadsheet of candidates")).toBeEnabled();
  await page.getByLabel("Title").fill(`Made-up wards ${Date.now()}`);
  const listed = Object.entries(WARDS).flatMap(([ward, names]) => names.map((name) => [ward, 2, name]));
  const candidates = csvFile("candidates.csv", [["contest", "seats", "name"], ...listed]);
  await page.getByLabel("Spreadsheet of candidates").setInputFiles(candidates);
  const north = page.getByRole("group", { name: "Contest 1", exact: true });
  await unfold(north, "Terms of different lengths");
  await north.getByLabel("Terms (optional)").fill("Two years: 1\nOne year: 1");
  await page.getByRole("textbox", { name: "Quorum (optional)" }).fill("1/3");
  await setTime(page, "2099-05-01", "09:00");
  await press(page, "Save and review");
  await expect(problems(page)).toContainText("needs the number of those who may vote");
  await page.getByRole("textbox", { name: "How many may vote" }).fill("100");
  await expectAccessibleInBothLooks(page);
  await press(page, "Save and review");
  await expect(main).toContainText("At least 1/3 of those who may vote must cast a ballot.");
  await press(page, "Publish the announcement");

  await follow(page, "Count the ballots");
  await expect(page.getByLabel("Ballot files")).toBeEnabled();
  await page.getByLabel("Ballot files").setInputFiles([ballotsOf("North", 32), ballotsOf("South", 31)]);
  await expect(page.getByText("Below its quorum")).toHaveCount(2);
  await unfold(page, "Some papers were spoilt");
  await page.getByLabel("Spoilt papers in North").fill("2");
  await page.getByLabel("Count now").check();
  await press(page, /^Publish and count/);
  await expect(problems(page)).toContainText("confirm that they end with nobody seated");
  await page.getByLabel("with nobody seated").check();
  await expectAccessibleInBothLooks(page);
  await press(page, /^Publish and count/);
  await expect(page.getByText("The count is open in 1 contest")).toBeVisible();
  await expectAccessibleInBothLooks(page);

  const address = `/a/${new URL(page.url()).pathname.split("/").at(-1)}`;
  await page.goto(address);
  await follow(page, "South");
  await expect(main).toContainText("The quorum of 34 ballots was not met, so nobody is seated");
  await expect(page.getByRole("heading", { level: 1, name: "South" })).toBeVisible();
  await expectAccessibleInBothLooks(page);

  await page.goto(address);
  await follow(page.getByRole("list", { name: "Contests" }), "North");
  await expect(main).toContainText("Eligible: 100. Cast: 34. Blank: 1. Spoilt: 2. The quorum of 34 ballots was met.");
  await expect(main).toContainText("Two years");
  await expectAccessibleInBothLooks(page);
  await follow(page, "See what went into the count");
  await expect(main).toContainText("CSV: 32 ballots");
  await expect(main).not.toContainText("Quill");
  await expectAccessibleInBothLooks(page);
});

test("a vote in which nobody voted is ended on the count's page", async ({ page }) => {
  await newCommissioner(page);
  const key = await newBoxKey();
  const times = { votingOpens: inSeconds(5), votingCloses: inSeconds(7) };
  const settings = madeUpAnnouncement(1, { ...times, boxKey: key.boxKey, unlisted: true });
  const post = (path: string, data?: object) =>
    page.request.post(`/api/v1/announcements${path}`, { data, failOnStatusCode: true });
  await post("", settings);
  await post(`/${settings.slug}/publish`);
  await post(`/${settings.slug}/roll`, { voters: madeUpVoters(3) });
  await sleep(Math.max(0, Date.parse(times.votingCloses) - Date.now()));

  await page.goto(`/commission/announcements/${settings.slug}/count`, { waitUntil: "networkidle" });
  const keyFile = { name: "box.key", mimeType: "text/plain", buffer: Buffer.from(boxKeyFile(key)) };
  await page.getByLabel("The box key file").setInputFiles(keyFile);
  await press(page, "End the count");
  await expect(problems(page)).toContainText("confirm that they end with nobody seated");
  await page.getByLabel("End District 1 with nobody seated.").check();
  await press(page, "End the count");
  await expect(page.getByRole("main")).toContainText("Too few voted, so no ballots are published.");
  await page.goto(`/a/${settings.slug}/certificate`);
  await expect(page.getByRole("main")).toContainText("There is no ballot to count, so nobody is seated.");
});
