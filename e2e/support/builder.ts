import type { Page } from "@playwright/test";
import { expect } from "./test.ts";

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const box = (page: Page, name: string) => page.getByRole("checkbox", { name, exact: true });
export const panel = (page: Page) => page.getByRole("region", { name: "Your set" });
export const chosen = (page: Page) => page.getByRole("list", { name: "Chosen names" }).locator("bdi");
export const problem = (page: Page) => page.getByRole("alert").filter({ hasText: "There is a problem" });

export async function openBuilder(page: Page, slug: string, query = "") {
  await page.goto(`/e/${slug}/build${query}`);
  await expect(page.getByRole("button", { name: /^Search in my browser/ })).toBeEnabled();
}
