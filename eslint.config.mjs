import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const TESTS = ["**/*.test.ts", "test/**", "e2e/**"];
const PURE = ["ballots", "readers", "quality", "search", "audit", "analysis", "package-api"];
const OUTER = ["app", "components", "workers", "cli", "server"];

const folders = (names, message) => ({ regex: `^(@/|(\\.\\./)+)(lib/)?(${names.join("|")})(/|$)`, message });
const platform = {
  regex: "^(node:|(fs|path|os|crypto|next|react|pg|@prisma)(/|$))",
  message: "The pure layers also run in a browser.",
};
const impure = folders(
  [...OUTER, "http", "sharing", "announcements", "elections", "commissions", "uploads", "threads", "db", "runtime"],
  "The pure layers know nothing of the site.",
);
const forbid = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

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
  forbid(["lib/**"], folders(OUTER, "Imports point inwards.")),
  forbid(
    ["lib/db/**", "lib/runtime/**"],
    folders([...OUTER, "http", "sharing", "announcements", "elections", "commissions"], "Imports point inwards."),
  ),
  forbid(
    ["lib/announcements/**", "lib/elections/**", "lib/commissions/**"],
    folders([...OUTER, "http", "sharing"], "Imports point inwards."),
  ),
  forbid(["lib/sharing/**"], folders([...OUTER, "http"], "Imports point inwards.")),
  forbid(
    PURE.map((layer) => `lib/${layer}/**`),
    platform,
    impure,
  ),
  forbid(["lib/analysis/**"], platform, impure, folders(["package-api"], "Imports point inwards.")),
  forbid(["lib/search/**"], platform, impure, folders(["analysis", "package-api"], "Imports point inwards.")),
  forbid(
    ["lib/ballots/**", "lib/quality/**"],
    platform,
    impure,
    folders(["readers", "search", "audit", "analysis", "package-api"], "Imports point inwards."),
  ),
  forbid(
    ["lib/readers/**"],
    platform,
    impure,
    folders(["search", "audit", "analysis", "package-api"], "Imports point inwards."),
  ),
  forbid(
    ["lib/audit/**"],
    platform,
    impure,
    folders(
      ["readers", "search", "analysis", "package-api"],
      "An auditor need trust neither the readers nor the solver.",
    ),
  ),
  forbid(["server/**", "workers/**", "cli/**"], folders(["app", "components"], "What they share belongs in lib.")),
  forbid(
    ["app/**", "components/**"],
    folders(["db"], "Pages and routes reach the database through lib/elections and lib/commissions."),
  ),
);
