import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import english from "../../messages/en.json";
import { CHECKS } from "./verify/verdict.ts";
import { ruleFields } from "./written-rules.ts";

const MOST_LINES = 6000;
/** All that the core may share with the site: numbers, limits and the shapes of data. None of it scores a ballot. */
const SHARED = [
  /^lib\/ballots\/(ballots|csv-cell|fraction|input-error|limits|record-schema)\.ts$/,
  /^lib\/quality\/(decimal|exact-number|fraction|ranking|rules|value|precise\/\w+|quotas\/quota)\.ts$/,
];
const PACKAGES = ["@noble/curves", "@noble/hashes", "@scure/base", "canonicalize", "fflate", "zod"];

const { metafile } = await build({
  entryPoints: ["lib/audit/verify/verify-announcement.ts"],
  ...{ bundle: true, packages: "external", write: false, metafile: true },
});
const core = Object.keys(metafile.inputs);

test("the core imports no scorer, solver, writer, download or sentence", () => {
  const isOwn = (file: string) => /^lib\/audit\/(?!run\/|write\/)/.test(file);
  expect(core.filter((file) => !isOwn(file) && !SHARED.some((shared) => shared.test(file)))).toEqual([]);
  const packages = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  expect([...new Set(packages.map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)![0]))].sort()).toEqual(PACKAGES);
});

test("the core, with all that it imports, is short enough to read", () => {
  const lines = core.reduce((total, file) => total + readFileSync(file, "utf8").split("\n").length - 1, 0);
  expect(lines).toBeLessThanOrEqual(MOST_LINES);
});

test("every code has a sentence, and every sentence a code", () => {
  const source = ["lib", "cli", "components/check"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .map((file) => readFileSync(file, "utf8"))
    .filter((text) => /\/(message|outcome)\.ts"/.test(text))
    .join("");
  const named = /\b(?:(?:say|passed|failed|skipped)\(\s*|demand\([^;"]*?, )"(\w+)"/g;
  const used = [...source.matchAll(named)].map(([, code]) => code);
  const { checks, fields } = english.verifier;
  const sentences = Object.fromEntries(Object.entries(english.verifier).filter(([, text]) => typeof text === "string"));
  expect(used.length).toBeGreaterThan(200);
  expect(used.filter((code) => !(code in sentences))).toEqual([]);
  expect(Object.keys(sentences).filter((code) => !new RegExp(`"(verifier\\.)?${code}"`).test(source))).toEqual([]);
  expect(Object.keys(checks)).toEqual(CHECKS);
  expect(Object.keys(fields)).toEqual(expect.arrayContaining(Object.keys(ruleFields)));
});
