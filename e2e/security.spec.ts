import { expect, expectAccessible, test } from "./support/test.ts";

test("pages run their own scripts under the policy, and can share memory between threads", async ({ page }) => {
  const response = await page.goto("/how-it-works");
  expect(response!.headers()["content-security-policy"]).toMatch(/script-src 'self' 'nonce-[\w+/=]+' 'strict-dynamic'/);
  await expect.poll(() => page.evaluate("typeof next?.version").catch(() => "")).toBe("string");
  expect(await page.evaluate("crossOriginIsolated")).toBe(true);
  await expectAccessible(page);
});
