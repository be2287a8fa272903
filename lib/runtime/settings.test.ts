import { expect, test } from "vitest";
import { parseSettings } from "./settings.ts";

test("with nothing set, the site is private to this machine and rate limited", () => {
  expect(parseSettings({ PORT: "" })).toMatchObject({
    host: "127.0.0.1",
    port: 3000,
    rateLimit: true,
    trustedProxies: [],
    adminToken: undefined,
  });
});

test("values are read into their types", () => {
  expect(
    parseSettings({
      PORT: "8080",
      WINNERSET_PUBLIC_URL: "https://Vote.Example.org/",
      WINNERSET_TRUSTED_PROXIES: "127.0.0.1, fd00::/8",
      WINNERSET_RATE_LIMIT: "off",
    }),
  ).toMatchObject({
    port: 8080,
    publicUrl: "https://vote.example.org",
    trustedProxies: ["127.0.0.1", "fd00::/8"],
    rateLimit: false,
  });
});

test("every faulty variable is named at once, and no value is shown", () => {
  const faulty = {
    PORT: "80a",
    DATABASE_URL: "mysql://user:secret@host/name",
    WINNERSET_ADMIN_TOKEN: "a secret",
    WINNERSET_PUBLIC_URL: "https://example.org/secret",
    WINNERSET_TRUSTED_PROXIES: "secret",
    WINNERSET_RATE_LIMIT: "false",
  };
  const details = Object.keys(faulty).map((name) => expect.stringMatching(`^${name} must (?!.*secret)`));
  expect(() => parseSettings(faulty)).toThrow(expect.objectContaining({ name: "InputError", details }));
});

test("an operator's token that is short enough to guess is refused, with a way to make one", () => {
  const details = [expect.stringMatching(/^WINNERSET_ADMIN_TOKEN must have at least 16 .*openssl rand/)];
  for (const token of ["a", "0123456789abcde"]) {
    expect(() => parseSettings({ WINNERSET_ADMIN_TOKEN: token })).toThrow(expect.objectContaining({ details }));
  }
  expect(parseSettings({ WINNERSET_ADMIN_TOKEN: "0123456789abcdef" }).adminToken).toBe("0123456789abcdef");
});
