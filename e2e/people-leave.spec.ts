import { ballotForm, commissionApi, formExport, inSeconds, madeUpAnnouncement } from "../test/announcements.ts";
import { makeToken, newCommissioner, press, unfold } from "./support/commissioner.ts";
import { expect, expectAccessible, test, winnerset } from "./support/test.ts";

test("people whom a quota needs leave, and an unopposed winner stays on the certificate", async ({ page, baseURL }) => {
  test.slow();
  await newCommissioner(page);
  const api = commissionApi(baseURL!, await makeToken(page));
  const { slug, contests } = await api.announce(
    madeUpAnnouncement([{ quotas: [{ column: "Slate", value: "Blue", min: 2 }] }, { candidates: ["Una", "Vic"] }]),
  );
  async function withdraw(name: string, answer: string) {
    await page.goto(`/commission/announcements/${slug}`);
    await unfold(page, "Withdraw a candidate");
    await page.getByLabel("Who withdraws").selectOption({ label: name });
    await page.getByLabel("Reason for the withdrawal").fill("Moved away.");
    await press(page, "Withdraw this candidate");
    await expect(page.getByText(answer)).toBeVisible();
  }
  const main = page.getByRole("main");
  const firstRelaxation = "Before: at least 2 whose Slate is Blue. Now: at least 1 whose Slate is Blue.";

  await withdraw("Di 1", "The quotas could no longer be met");
  await page.goto(`/a/${slug}`);
  await expect(main).toContainText(firstRelaxation);
  await api.post(`/announcements/${slug}/count`, ballotForm({ "online.csv": formExport([contests[0]]) }));
  await api.post(`/announcements/${slug}/count/open`, { deadline: inSeconds(8) });
  await page.goto(`/e/${contests[0].slug}/certificate`);
  await expect(page.getByRole("article")).toContainText(firstRelaxation, { timeout: 60_000 });

  await withdraw("Una", "Una has resigned.");
  await expectAccessible(page);
  const leaving = { leaving: ["Ed 1"], reason: "Fell ill.", deadline: inSeconds(3600) };
  const vacancy = await api.post(`/elections/${contests[0].slug}/vacancies`, leaving);
  await page.goto(`/e/${vacancy.slug}`);
  await expect(main).toContainText("Before: at least 2 whose Slate is Blue. Now: no such limit.");
  await expectAccessible(page);

  await page.goto(`/a/${slug}`);
  await expect(main).toContainText(
    /Sitting now: Vic.*Una was elected, and left on .*“Moved away.”.*1 seat stays empty/,
  );
  await expectAccessible(page);
  await page.goto(`/a/${slug}/certificate`);
  await expect(page.getByRole("article").getByRole("list").last().getByRole("listitem")).toHaveText([
    "Una (has left)",
    "Vic",
  ]);
  await expect(page.getByRole("article")).toContainText("Before: at least 1 whose Slate is Blue. Now: no such limit.");
  await expectAccessible(page);

  const report = JSON.parse(await winnerset("verify", `${baseURL}/a/${slug}`, "--json").catch(({ stdout }) => stdout));
  expect(report).toMatchObject({
    ok: true,
    contests: [{ state: "open" }, { winners: ["Una", "Vic"], sitting: ["Vic"] }],
  });
  expect(report.notes.join()).toContain('"Una" was elected unopposed');
});
