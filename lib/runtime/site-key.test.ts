import { ed25519 } from "@noble/curves/ed25519.js";
import { expect, test } from "vitest";
import { generateSiteKey, parseSiteKey, siteSigner } from "./site-key.ts";

test("a stored key signs as before, in a way that another library verifies", () => {
  const key = generateSiteKey();
  const message = new TextEncoder().encode("a checkpoint");
  expect(ed25519.verify(parseSiteKey(`${key.text}\n`, "file").sign(message), message, key.publicKey)).toBe(true);
});

test("secrets differ by purpose and by site", () => {
  const [one, other] = [generateSiteKey(), generateSiteKey()];
  expect(new Set([one.secret("a"), one.secret("b"), other.secret("a")]).size).toBe(3);
});

test("a key of another version, or cut short, is refused", () => {
  const { text } = generateSiteKey();
  for (const faulty of [text.replace("-v1:", "-v2:"), text.slice(0, -1), ""]) {
    expect(() => parseSiteKey(faulty, "site.key")).toThrow("site.key is not a site key that this release knows");
  }
});

test("nothing can be signed before the database has confirmed the key", () => {
  expect(() => siteSigner()).toThrow("not been checked");
});
