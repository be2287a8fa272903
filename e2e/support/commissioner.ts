import { randomUUID } from "node:crypto";
import type { Locator, Page } from "@playwright/test";
import { expect, winnerset } from "./test.ts";

export const PASSWORD = "plum kettle ferry moss";

export const press = (page: Page | Locator, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).click();
export const follow = (page: Page | Locator, name: string | RegExp) =>
  page.getByRole("link", { name, exact: true }).click();
export const unfold = (page: Page | Locator, hasText: string | RegExp) => page.locator("summary", { hasText }).click();
export const onPage = (page: Page, name: string) => expect(page.getByRole("heading", { level: 1, name })).toBeVisible();
export const problems = (page: Page) => page.getByRole("main").getByRole("alert");
export const fact = (page: Page, label: string) =>
  page.locator("dt", { hasText: new RegExp(`^${label}$`) }).locator("+ dd");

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

export async function upload(page: Page, text: string, name = "ballots.csv") {
  await expect(page.getByLabel("Ballot files")).toBeEnabled();
  await page.getByLabel("Ballot files").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

export async function toRules(page: Page) {
  await follow(page, "Confirm the candidates and choose the rules");
  await expect(page.getByLabel("Spreadsheet of candidates")).toBeEnabled();
}

/** The least that the form of a plan asks for. */
export async function fillRules(page: Page, title: string, seats: number, scale = "From 0 to 9") {
  await page.getByLabel("Title").fill(title);
  await page.getByLabel("Number of seats").fill(String(seats));
  await page.getByLabel(scale).check();
  await page.getByLabel("By the order in which the candidates are listed").check();
}

export async function setTime(page: Page, date: string, time: string, zone?: string) {
  await page.getByLabel("Date", { exact: true }).fill(date);
  await page.getByLabel("Time", { exact: true }).fill(time);
  if (zone) await page.getByLabel("Time zone").selectOption(zone);
}

/** For a form whose zone is UTC. */
export async function setTimeIn(page: Page, seconds: number) {
  const instant = new Date(Date.now() + seconds * 1000).toISOString();
  // A time input refuses a value that ends in ":00" seconds.
  await setTime(page, instant.slice(0, 10), instant.slice(11, 19).replace(/:00$/, ":01"));
}

export const csvFile = (name: string, rows: (string | number)[][]) => ({
  name,
  mimeType: "text/csv",
  buffer: Buffer.from(rows.map((row) => row.join()).join("\n")),
});

export async function makeKey(page: Page, file: string) {
  await follow(page, "Account");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Make a key file")]);
  await download.saveAs(file);
  await page.getByLabel("Choose the file that you saved").setInputFiles(file);
  await expect(page.locator("form:has(#keyFile) [name=publicKey]")).not.toHaveValue("");
  await press(page, "Register this key");
  await expect(page.getByText("Your key is registered")).toBeVisible();
}

export async function makeToken(page: Page) {
  await follow(page, "API tokens");
  await page.getByLabel("What it is for").fill("A test");
  await press(page, "Make a token");
  return page.getByText(/^winnerset_/).innerText();
}
