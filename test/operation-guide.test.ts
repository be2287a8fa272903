// Operators copy these examples as they stand.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { requireServerVersion } from "../lib/db/server-version.ts";
import { parseSettings } from "../lib/runtime/settings.ts";

const guide = readFileSync("docs/operation.md", "utf8");
const example = (language: string) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(guide)![1];

test("the proxy keeps no log that holds addresses", () => {
  expect(example("nginx").match(/^\s*\w+_log .*/gm)).toEqual(["  access_log off;", "  error_log /dev/null;"]);
});

test("the service outlives a worker that runs out of memory", () => {
  expect(example("ini")).toMatch(/^OOMPolicy=continue$/m);
});

test("the guide names the database's certificate, and the connections that one serve needs by default", () => {
  expect(guide).toContain("sslmode=verify-full&sslrootcert=");
  expect(guide).toContain(`${2 * parseSettings({}).poolSize} for one \`serve\``);
});

test("the guide states the oldest releases of PostgreSQL that a start accepts", () => {
  const stated = /It must be at least (.*?), since/.exec(guide)?.[1].split(/, | or /) ?? [];
  expect(stated).toHaveLength(5);
  for (const release of stated) {
    const [major, minor = 0] = release.split(".").map(Number);
    expect(() => requireServerVersion(10_000 * major + minor), release).not.toThrow();
    if (minor > 0) expect(() => requireServerVersion(10_000 * major + minor - 1), release).toThrow("too old");
  }
});
