import { pathToFileURL } from "node:url";
import type { Page, TestInfo } from "@playwright/test";
import { button } from "./builder.ts";
import { download } from "./steps.ts";

export const main = (page: Page) => page.getByRole("main");
export const winners = (page: Page) => page.getByRole("list", { name: "Winner set" }).locator("bdi");
export const order = (page: Page) => page.getByRole("table", { name: "The winners in order" }).locator("tbody tr");
export const choose = (page: Page, name: string, text: string) =>
  page.getByLabel("Ballot file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

export async function count(page: Page, seats: number) {
  await page.getByLabel("Number of seats").fill(String(seats));
  await button(page, "These are the candidates: count").click();
}

/** Opens the downloaded counter with the network off. The list fills with whatever it then asks for. */
export async function openOffline(page: Page, info: TestInfo) {
  const saved = info.outputPath("count.html");
  await page.goto("/count");
  await (await download(page, "Download the offline counter")).saveAs(saved);
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(saved).href);
  const requests: string[] = [];
  page.context().on("request", (request) => request.url().startsWith("blob:") || requests.push(request.url()));
  return requests;
}
