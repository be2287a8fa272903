// The build's steps. Each runs only if its sources have changed since it last did.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { installIfNeeded, root, run } from "./install.mjs";

const nextDir = process.env.WINNERSET_NEXT_DIR ?? ".next";
const script = (name) => ["--import", "tsx", `scripts/${name}.ts`];

const STEPS = {
  client: {
    title: "the database client",
    sources: ["prisma", "scripts/generate-client.ts"],
    output: "lib/db/generated/client.ts",
    args: script("generate-client"),
  },
  kernels: {
    title: "the solver's WebAssembly",
    sources: ["lib/search/kernels", "scripts/build-kernels.ts"],
    output: "lib/search/generated",
    args: script("build-kernels"),
  },
  node: {
    title: "the command line",
    sources: ["cli", "lib", "messages", "server", "workers", "scripts/build-node.ts"],
    output: "dist/cli.js",
    args: script("build-node"),
  },
  verifier: {
    title: "verify.html and count.html",
    sources: ["components", "lib", "messages", "app/globals.css", "scripts/build-offline.ts"],
    output: "dist/count.html",
    args: script("build-offline"),
  },
  site: {
    title: "the site, which takes a minute or two",
    sources: ["app", "components", "lib", "messages", "public", "next.config.mjs", "postcss.config.mjs"],
    output: `${nextDir}/BUILD_ID`,
    // Turbopack's output relies on links, which `npm pack` drops.
    args: ["node_modules/next/dist/bin/next", "build", "--webpack"],
  },
  types: {
    title: "the library's types",
    sources: ["lib", "tsconfig.types.json"],
    output: "dist/types/index.d.ts",
    args: ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"],
  },
};

function filesOf(source) {
  const full = path.join(root, source);
  if (!existsSync(full)) return [];
  if (statSync(full).isFile()) return /\.test\.tsx?$/.test(source) ? [] : [source];
  return readdirSync(full)
    .sort()
    .flatMap((name) => filesOf(path.join(source, name)));
}

function hashOf(sources) {
  const hash = createHash("sha256");
  for (const file of [...sources, "package.json", "package-lock.json", "tsconfig.json"].flatMap(filesOf)) {
    hash.update(`${file}\0`).update(readFileSync(path.join(root, file)));
  }
  return hash.digest("hex");
}

function runIfStale({ title, sources, output, args }) {
  const stamp = path.join(root, "node_modules/.cache/winnerset", encodeURIComponent(output));
  const hash = hashOf(sources);
  if (existsSync(path.join(root, output)) && existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  console.error(`Building ${title}...`);
  rmSync(stamp, { force: true });
  run(process.execPath, args, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, hash);
}

/** Installs what is missing, then takes every step up to `last`. */
export function build(last) {
  const names = Object.keys(STEPS);
  if (!names.includes(last)) throw new Error(`The steps are ${names.join(", ")}.`);
  installIfNeeded();
  for (const name of names.slice(0, names.indexOf(last) + 1)) runIfStale(STEPS[name]);
}
