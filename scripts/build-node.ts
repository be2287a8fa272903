// Bundles the command line, the web server, the library and every `*.thread.ts` entry into dist/.
import { mkdir, readdir, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { build, type BuildOptions, type OutputFile, type Plugin } from "esbuild";
import { readerInEnglish } from "./reader-in-english.ts";

/** Bundled with all the rest, each would be cut into some sixty files, and loading those is most of a small count. */
const BUNDLED_APART = ["solve", "check-proof"];

const commandsApart: Plugin = {
  name: "commands-apart",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/run\.ts$/ }, ({ resolveDir }) => {
      const command = path.basename(resolveDir);
      return BUNDLED_APART.includes(command) ? { path: `./${command}.js`, external: true } : null;
    });
  },
};

async function bundle(entryPoints: { in: string; out: string }[], options: BuildOptions = {}): Promise<OutputFile[]> {
  const { outputFiles } = await build({
    ...options,
    plugins: [readerInEnglish, ...(options.plugins ?? [])],
    entryPoints,
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    write: false,
  });
  return outputFiles;
}

/** As all that it loads on demand then imports the command itself, what the command always needs stays in one file. */
function bundleApart(command: string): Promise<OutputFile[]> {
  const entry = `./cli/commands/${command}/run.ts`;
  // The source stays on the heap. With its spaces, it tips a small check into a full garbage collection.
  return bundle([{ in: entry, out: command }], { inject: [entry], minifyWhitespace: true, lineLimit: 120 });
}

const threadEntries = (await readdir("lib", { recursive: true }))
  .filter((file) => file.endsWith(".thread.ts"))
  .map((file) => ({ in: path.join("lib", file), out: path.basename(file, ".ts") }));

const bundles = await Promise.all([
  bundle([{ in: "cli/main.ts", out: "cli" }], { plugins: [commandsApart] }),
  ...BUNDLED_APART.map(bundleApart),
  bundle([{ in: "server/main.ts", out: "web" }, { in: "lib/index.ts", out: "index" }, ...threadEntries]),
]);

// Renaming keeps a running site from ever loading half a file.
await mkdir("dist/chunks", { recursive: true });
for (const file of bundles.flat().toReversed()) {
  const partial = `${file.path}.${process.pid}`;
  await writeFile(partial, file.contents);
  await rename(partial, file.path);
}
