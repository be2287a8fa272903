import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { siteApi, type SiteApi } from "../../test/api.ts";
import { WINNERSET, cleanEnvironment } from "../../test/site.ts";
import { chromiumOptions } from "./chromium.ts";

export { expect };

/** Every test also fails on an uncaught error, a breach of the security policy or a request to another site. */
export const test = base.extend<{ api: SiteApi; strictBrowser: undefined }>({
  launchOptions: [async ({}, provide) => provide(await chromiumOptions()), { scope: "worker" }],
  baseURL: ({}, provide) => provide(process.env.WINNERSET_E2E_URL),
  api: ({ baseURL }, provide) => provide(siteApi(baseURL!)),
  strictBrowser: [
    async ({ context, baseURL }, provide) => {
      const faults: string[] = [];
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("console", (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
      context.on("request", (request) => {
        const url = request.url();
        if (url.startsWith("http") && !url.startsWith(baseURL!)) faults.push(`A request went to ${url}`);
      });
      await provide(undefined);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** No breach of WCAG 2.2 AA that axe can find, and no sideways scrolling. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`)),
  ).toEqual([]);
  expect(
    await page.evaluate("document.documentElement.scrollWidth - innerWidth"),
    "sideways scroll",
  ).toBeLessThanOrEqual(0);
}

/** Runs a `winnerset` command on the data folder of the site under test, and gives its output. */
export async function winnerset(...args: string[]) {
  const env = {
    ...cleanEnvironment(),
    WINNERSET_DATA_DIR: process.env.WINNERSET_E2E_DATA_DIR,
    WINNERSET_PUBLIC_URL: process.env.WINNERSET_E2E_URL,
  };
  return (await promisify(execFile)(process.execPath, [WINNERSET, ...args], { env })).stdout;
}
