import path from "node:path";

/** The folder that holds package.json. Bundlers rewrite `import.meta.url`, so the launcher passes it on. */
export function packageRoot(): string {
  return process.env.WINNERSET_ROOT ?? process.cwd();
}

/** The built form of the entry `NAME.thread.ts`. */
export function threadFile(name: string): string {
  return path.join(packageRoot(), "dist", `${name}.thread.js`);
}
