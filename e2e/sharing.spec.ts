import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import Papa from "papaparse";
import { voidElection } from "./support/steps.ts";
import { expect, test } from "./support/test.ts";

const TITLE = 'Made-up <b>"board"</b> & 理事会';
const AWKWARD = {
  title: TITLE,
  ballots: 'count,=1+1,"Bo ""B"", Jr",محمد\n30,5,4,0\n20,0,0,5\n',
  scale: "0..5",
  seats: 2,
  solver: "greedy",
};

test("an election and each candidate have their own description and image", async ({ page, api, request }) => {
  const { slug } = await api.publish(AWKWARD);
  const images = new Set<string>();
  for (const [path, words] of [
    ["", "Winning now, not yet final: =1+1 and محمد."],
    ["/candidates/c2", 'Bo "B", Jr: Not winning now. Liked by 30 of 50 voters'],
    ["/candidates/c3", "محمد: Winning now. Liked by 20 of 50 voters"],
  ]) {
    await page.goto(`/e/${slug}${path}`);
    const meta = (name: string) => page.locator(`meta[property="og:${name}"]`).getAttribute("content");
    expect([await meta("title"), await meta("description")]).toEqual([
      expect.stringContaining(TITLE),
      expect.stringContaining(words),
    ]);
    const image = await request.get((await meta("image"))!);
    expect(image.headers()["content-type"]).toBe("image/png");
    images.add((await image.body()).toString("base64"));
  }
  expect(images.size).toBe(3);
  expect((await request.get(`/e/${slug}/candidates/c9/preview.png`)).status()).toBe(404);
});

test("results.csv has a row for each candidate, and names stay text", async ({ api, request }) => {
  const { slug } = await api.publish(AWKWARD);
  const csv = await (await request.get(`/api/v1/elections/${slug}/results.csv`)).text();
  expect(Papa.parse(csv, { header: true, skipEmptyLines: true }).data).toMatchObject([
    { id: "c1", name: "'=1+1", result: "winning now", represents: "30", average_score: "3", election_state: "open" },
    { id: "c2", name: 'Bo "B", Jr', result: "not winning now", represents: "", liked_by: "30" },
    { id: "c3", name: "محمد", represents: "20", liked_by_with_no_other_winner: "20" },
  ]);
});

test("the feed is XML that tells the events, newest first", async ({ page, api, request }) => {
  const { slug } = await api.publish(AWKWARD);
  await voidElection(api, slug, "A box <b>was</b> missed.");
  await page.goto(`/e/${slug}`);
  const address = await page.locator('link[type="application/atom+xml"]').getAttribute("href");
  const texts = await page.evaluate(
    (xml) =>
      [...new DOMParser().parseFromString(xml, "application/xml").querySelectorAll("parsererror, title, summary")].map(
        (node) => node.textContent,
      ),
    await (await request.get(address!)).text(),
  );
  expect(texts.slice(0, 4)).toEqual([
    TITLE,
    "The election is void",
    "It seats nobody. The reason: A box <b>was</b> missed.",
    "Submission 1 takes the record",
  ]);
  expect(texts).toContain("The ballots are published");
});

test("another site can frame the embed, which has no form, and no other page", async ({ browser, api, baseURL }) => {
  const { slug } = await api.publish(AWKWARD);
  const frames = ["/embed", "", "/build"].map(
    (path) => `<iframe src="${baseURL}/e/${slug}${path}" height="600"></iframe>`,
  );
  const host = createServer((_, response) => response.setHeader("content-type", "text/html").end(frames.join("")));
  await new Promise<void>((listening) => host.listen(0, "127.0.0.1", listening));
  // A page of its own, since the usual one fails on any request to another site.
  const page = await browser.newPage();
  try {
    await page.goto(`http://127.0.0.1:${(host.address() as AddressInfo).port}`);
    const [embed, ...others] = frames.map((_, index) => page.locator("iframe").nth(index).contentFrame());
    await expect(embed.getByRole("list", { name: "Winner set" }).getByRole("link")).toHaveText(["=1+1", "محمد"]);
    await expect(embed.locator("form, input, button, a:not([target=_blank])")).toHaveCount(0);
    for (const other of others) await expect(other.locator("main")).toHaveCount(0);
  } finally {
    await page.close();
    host.close();
  }
});
