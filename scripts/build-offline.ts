// Builds the browser's verifier and its counter, each as one file that needs no site. Usage: build-offline.ts [folder]
// The same sources and lock file give the same bytes: nothing here may read a clock, a path or the environment.
import { createHash } from "node:crypto";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { compile } from "tailwindcss";
import { languages } from "../lib/runtime/languages.ts";
import { withoutReader } from "../lib/language/catalogue.ts";

const FILES = {
  "verify.html": {
    title: "Verify a result",
    page: "offline/verify.tsx",
    worker: "offline/verify.worker.ts",
    isCounter: false,
  },
  "count.html": { title: "Count a file", page: "offline/count.tsx", worker: "count/count.worker.ts", isCounter: true },
};
const folder = process.argv[2] ?? "dist";

/** The site's links need its router. */
const plainLinks: Plugin = {
  name: "plain-links",
  setup(bundler) {
    bundler.onLoad({ filter: /components[\\/]ui[\\/]link\.tsx$/ }, () => ({ contents: 'export const Link = "a";' }));
  },
};

async function script(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`components/${entry}`],
    bundle: true,
    minify: true,
    jsx: "automatic",
    target: "es2022",
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: [plainLinks],
    write: false,
  });
  const { text } = outputFiles[0];
  if (/<\/script|<!--/i.test(text)) throw new Error(`${entry} holds text that would end its script element.`);
  return text;
}

/** The site's own styles for the classes that `code` names, without the web font. */
async function styles(code: string): Promise<string> {
  const tailwind = await compile(await readFile("app/globals.css", "utf8"), {
    async loadStylesheet(name) {
      const content = name === "tailwindcss" ? await readFile("node_modules/tailwindcss/index.css", "utf8") : "";
      return { path: name, base: "", content };
    },
  });
  // A browser hashes the text after it has made the line ends alike.
  return tailwind.build([...new Set(code.split(/[\s"`]+|\$\{/))].sort()).replaceAll("\r\n", "\n");
}

const allowed = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** One file serves every language, so that all copies of it have one hash. */
function catalogues(hasReader: boolean): string {
  const all = [...languages().values()].map(({ catalogue }) => (hasReader ? catalogue : withoutReader(catalogue)));
  return JSON.stringify(all).replaceAll("<", "\\u003c");
}

async function html({ title, isCounter, ...entries }: (typeof FILES)["count.html"]): Promise<string> {
  const [page, worker] = [await script(entries.page), await script(entries.worker)];
  const css = await styles(page);
  const scripts = allowed(page) + (isCounter ? " 'wasm-unsafe-eval'" : "");
  const policy = `default-src 'none'; script-src ${scripts}; style-src ${allowed(css)}; worker-src blob:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title} – Winnerset</title>
<style>${css}</style>
</head>
<body>
<noscript>This page works on your own device, and needs JavaScript.</noscript>
<div id="page"></div>
<script id="messages" type="application/json">${catalogues(isCounter)}</script>
<script id="worker" type="text/plain">${worker}</script>
<script>${page}</script>
</body>
</html>
`;
}

await mkdir(folder, { recursive: true });
for (const [name, file] of Object.entries(FILES)) await writeFile(path.join(folder, name), await html(file));
