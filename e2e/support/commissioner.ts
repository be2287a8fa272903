import { randomUUID } from "node:crypto";
import type { Locator, Page } from "@playwright/test";
import { expect, winnerset } from "./test.ts";

export const PASSWORD = "plum kettle ferry moss";

export const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();
export const follow = (page: Page | Locator, name: string | RegExp) =>
  page.getByRole("link", { name, exact: true }).click();
export const unfold = (page: Page, hasText: string | RegExp) => page.locator("summary", { hasText }).click();
export const onPage = (page: Page, name: string) => expect(page.getByRole("heading", { level: 1, name })).toBeVisible();
export const problems = (page: Page) => page.getByRole("main").getByRole("alert");

/** Fills in the page that a one-time link opens. */
export async function join(page: Page, name: string) {
  await page.getByLabel("Your name").fill(name);
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await press(page, "Create my account");
  await onPage(page, "Your elections");
}

/** Signs the page in as the first member of a new commission, and gives their email address. */
export async function newCommissioner(page: Page) {
  const email = `${randomUUID()}@example.org`;
  await page.goto((await winnerset("commission", "create", "Made-up Commission", email)).trim());
  await join(page, "Made-up Clerk");
  return email;
}

export async function chooseBallots(page: Page, text: string, name = "ballots.csv") {
  await expect(page.getByLabel("Ballot file")).toBeEnabled();
  await page.getByLabel("Ballot file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

export async function upload(page: Page, text: string, name?: string) {
  await chooseBallots(page, text, name);
  await press(page, "Upload and check");
}

export async function setDeadline(page: Page, date: string, time: string, zone?: string) {
  await page.getByLabel("Date", { exact: true }).fill(date);
  await page.getByLabel("Time", { exact: true }).fill(time);
  if (zone) await page.getByLabel("Time zone").selectOption(zone);
}
