// Bundles the command line, the web server, the library and every `*.thread.ts` entry into dist/.
import { mkdir, readdir, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { build } from "esbuild";

const threadEntries = (await readdir("lib", { recursive: true }))
  .filter((file) => file.endsWith(".thread.ts"))
  .map((file) => ({ in: path.join("lib", file), out: path.basename(file, ".ts") }));

const { outputFiles } = await build({
  entryPoints: [
    { in: "cli/main.ts", out: "cli" },
    { in: "server/main.ts", out: "web" },
    { in: "lib/index.ts", out: "index" },
    ...threadEntries,
  ],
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

// Renaming keeps a running site from ever loading half a file.
await mkdir("dist/chunks", { recursive: true });
for (const file of outputFiles.toReversed()) {
  const partial = `${file.path}.${process.pid}`;
  await writeFile(partial, file.contents);
  await rename(partial, file.path);
}
