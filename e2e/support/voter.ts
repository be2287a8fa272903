import type { Page } from "@playwright/test";
import { press } from "./commissioner.ts";
import { expect } from "./test.ts";

export const PHONE = { width: 390, height: 844 };

export const scoreOf = (page: Page, candidate: string, score: number | string) =>
  page
    .getByRole("radiogroup", { name: candidate, exact: true })
    .getByRole("radio", { name: String(score), exact: true });

export async function mark(page: Page, scores: Record<string, number>) {
  for (const [candidate, score] of Object.entries(scores)) await scoreOf(page, candidate, score).check();
}

export async function reviewAndCast(page: Page) {
  await press(page, "Review");
  await press(page, "Cast my ballot");
  await expect(page.getByRole("heading", { name: "Your ballot is cast" })).toBeFocused();
}

export async function saved(page: Page, button: string, file: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  await download.saveAs(file);
  return file;
}
