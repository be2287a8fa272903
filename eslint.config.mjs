import { readdirSync } from "node:fs";
import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const TESTS = ["**/*.test.ts", "test/**", "e2e/**"];

/** Imports point down this list. So the verifier, in `audit`, need trust neither the readers nor the solver. */
const LAYERS = [
  "app",
  "components",
  "cli",
  "server",
  "workers",
  "lib/http",
  "lib/sharing",
  "lib/restoring",
  "lib/demo",
  "lib/commissions",
  "lib/vote",
  "lib/announcements",
  "lib/elections",
  "lib/uploads",
  "lib/threads",
  "lib/db",
  "lib/runtime",
  "lib/time",
  "lib/package-api",
  "lib/readers",
  "lib/analysis",
  "lib/search",
  "lib/envelopes",
  "lib/audit",
  "lib/quality",
  "lib/ballots",
  "lib/language",
];
const PURE = LAYERS.slice(LAYERS.indexOf("lib/package-api"));

for (const entry of readdirSync("lib", { withFileTypes: true })) {
  if (entry.isDirectory() && !LAYERS.includes(`lib/${entry.name}`))
    throw new Error(`lib/${entry.name} is not in LAYERS.`);
}

const zones = [
  ...LAYERS.slice(1).map((target, at) => ({ target, from: LAYERS.slice(0, at + 1), message: "Imports point down." })),
  { target: ["app", "components"], from: ["cli", "server", "workers", "lib/db"], message: "Pages go through lib." },
];
const platform = {
  regex: "^(node:|(fs|path|os|crypto|next|react|pg|@prisma)(/|$))",
  message: "The pure layers also run in a browser.",
};

export default defineConfig(
  globalIgnores([
    ".next*/",
    "dist/",
    "**/generated/",
    ".data/",
    "test-results/",
    "playwright-report/",
    "next-env.d.ts",
  ]),
  next,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "max-lines": ["error", { max: 400 }],
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  // AssemblyScript's == is strict already.
  { files: ["lib/search/kernels/**"], rules: { eqeqeq: "off" } },
  { files: TESTS, rules: { "@typescript-eslint/no-non-null-assertion": "off", "react-hooks/rules-of-hooks": "off" } },
  {
    files: LAYERS.map((layer) => `${layer}/**`),
    ignores: TESTS,
    rules: { "import/no-restricted-paths": ["error", { zones }] },
  },
  {
    files: PURE.map((layer) => `${layer}/**`),
    ignores: TESTS,
    rules: { "no-restricted-imports": ["error", { patterns: [platform] }] },
  },
);
