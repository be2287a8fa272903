import { setTimeout as sleep } from "node:timers/promises";
import { newCode } from "../lib/envelopes/code.ts";
import { announceVote, madeUpVoters } from "../test/votes.ts";
import { follow, press, problems } from "./support/commissioner.ts";
import { expectAccessibleInBothLooks } from "./support/steps.ts";
import { expect, expectAccessible, test } from "./support/test.ts";
import { mark, PHONE, reviewAndCast, scoreOf } from "./support/voter.ts";

test.use({ viewport: PHONE, actionTimeout: 30_000 });

async function openVote(url: string, contests: number | object[]) {
  const vote = await announceVote(url, { contests, opens: 4, unlisted: true });
  const [{ code }] = await vote.addVoters(madeUpVoters(1));
  await sleep(Math.max(0, Date.parse(vote.votingOpens) - Date.now()));
  return { ...vote, code, link: `${vote.page}/vote#${code}` };
}

test("picks survive a reload and a lost answer, and the browser then holds neither code nor scores", async ({
  page,
  baseURL,
}) => {
  const vote = await openVote(baseURL!, [{}, { scale: "0..1" }, { scale: "0..100" }]);
  const sent: string[] = [];
  page.on("request", (request) => request.url().endsWith("/votes") && sent.push(request.postDataJSON().envelopes));
  await page.goto(vote.link);
  await mark(page, { "Ann 1": 5, "Bo 1": 0 });
  expect(page.url()).toBe(`${vote.page}/vote`);
  await expectAccessibleInBothLooks(page);
  await press(page, "Next contest");
  await page.getByLabel("Cy 2").check();
  await page.reload();
  await expect(page.getByLabel("Cy 2")).toBeChecked();
  await press(page, "Next contest");
  await page.getByLabel("Di 3").selectOption("73");
  await expectAccessible(page);
  await press(page, "Review");
  await expect(page.locator("main dl")).toHaveText(["Ann 15Bo 10", "Cy 2Ticked", "Di 373"]);
  expect(await vote.status(vote.code)).toMatchObject({ voted: null });

  // The ballot arrives, and the answer does not.
  await page.route("**/votes", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await press(page, "Cast my ballot");
  await expect(problems(page)).toContainText("may not have arrived");
  await expectAccessible(page);
  const { castAt } = await vote.status(vote.code);
  await page.reload();
  await press(page, "Cast my ballot");
  await expect(page.getByRole("heading", { name: "Your ballot is cast" })).toBeVisible();
  expect([sent[1], (await vote.status(vote.code)).castAt]).toEqual([sent[0], castAt]);
  await expectAccessible(page);

  const stored = await page.evaluate(() => [...Object.values(sessionStorage), ...Object.values(localStorage)]);
  expect(stored.length).toBeGreaterThan(0);
  expect(stored.filter((value) => !value.startsWith("-----BEGIN AGE ENCRYPTED FILE-----"))).toEqual([]);
  await page.reload();
  await expect(page.getByLabel("Your code")).toHaveValue("");
});

test("160 candidates can be scored with a keyboard alone, in large text", async ({ page, baseURL }) => {
  const candidates = Array.from({ length: 160 }, (_, at) => ({
    name: `Made-up Candidate ${at + 1}`,
    about: `About ${at + 1}.`,
  }));
  const vote = await openVote(baseURL!, [{ candidates, scale: "0..9" }]);
  await page.goto(`${vote.page}/vote`);
  await page.evaluate(() => (document.documentElement.style.fontSize = "200%"));
  await page.getByLabel("Your code").focus();
  await page.keyboard.type(`${vote.code.slice(1)}\n`);
  await expect(problems(page)).toContainText("20 letters and digits");
  await page.getByLabel("Your code").fill(`${vote.code[0] === "A" ? "B" : "A"}${vote.code.slice(1)}`);
  await page.keyboard.press("Enter");
  await expect(problems(page)).toContainText("does not work here");
  await page.getByLabel("Your code").fill(vote.code);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "District 1" })).toBeFocused();

  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys("Tab", "Tab", "Tab", "7", "Tab", "ArrowRight", "ArrowRight");
  await expect(scoreOf(page, "Made-up Candidate 1", 7)).toBeChecked();
  await expect(page.getByRole("radiogroup", { name: "Made-up Candidate 2", exact: true })).toHaveAccessibleDescription(
    "About 2.",
  );
  await keys("Shift+Tab", "Shift+Tab", "Shift+Tab");
  await page.keyboard.type("160");
  await keys("Tab", "Tab", "9");
  await expectAccessible(page);
  await keys("Shift+Tab", "Enter", "Enter");
  await expect(page.getByRole("heading", { name: "Review your ballot" })).toBeFocused();
  await expect(page.locator("main dd")).toHaveText(["9", "7", "1"]);
  await keys("Tab", "Tab", "Tab", "Enter");
  await expect(page.getByRole("heading", { name: "Your ballot is cast" })).toBeFocused();
  await expectAccessible(page);
});

test("a newcomer casts a ballot in the demo, and can try one without casting", async ({ page }) => {
  await page.goto("/a/demo-club");
  await expectAccessible(page);
  await follow(page, "Vote");
  await expect(page.getByLabel("Your code")).toBeVisible();
  await follow(page, "Try the ballot without voting");
  await page.waitForURL("**/trial");
  await page.getByRole("radio", { name: "5" }).first().check();
  await press(page, "Review");
  await expect(page.getByRole("button", { name: "Cast my ballot" })).toHaveCount(0);
  await page.goBack();
  await press(page, "Give me a demo code");
  await page.getByRole("radio", { name: "5" }).first().check();
  await reviewAndCast(page);
});

test("on a page that is not secure, the voter is told so before their code is sent", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "isSecureContext", { value: false }));
  const sent: string[] = [];
  page.on("request", (request) => request.method() === "POST" && sent.push(request.url()));
  await page.goto(`/a/demo-club/vote#${newCode()}`);
  await expect(page.getByRole("main")).toContainText("starts with https");
  await expect(page.getByLabel("Your code")).toHaveCount(0);
  expect(sent).toEqual([]);
});
