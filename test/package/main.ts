// npm run test:package [-- --git]: installs the tarball, or this repository's last commit by its git URL,
// outside the checkout, and uses it as a customer would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { waitUntil } from "../../lib/runtime/wait.ts";
import { madeUpBallots } from "../api.ts";
import { cleanEnvironment, startSite } from "../site.ts";

const checkout = process.cwd();
const folder = mkdtempSync(path.join(tmpdir(), "winnerset-package-"));
const project = path.join(folder, "project");
const program = path.join(project, "node_modules/.bin/winnerset");
const env = Object.fromEntries(
  Object.entries(cleanEnvironment()).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);

function run(command: string, args: string[], cwd = project): string {
  const options = { cwd, env: env as NodeJS.ProcessEnv, maxBuffer: 1024 ** 3 };
  return execFileSync(command, args, { ...options, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function pack(): string {
  run("npm", ["pack", "--loglevel=warn", "--pack-destination", folder], checkout);
  return path.join(folder, readdirSync(folder).filter((name) => name.endsWith(".tgz"))[0]);
}

function install(source: string): void {
  mkdirSync(project);
  writeFileSync(path.join(project, "package.json"), '{"private": true, "type": "module"}');
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source]);
}

function tryTheLibrary(winners: string[]): void {
  const source = `
    import { readBallots, solveBallots } from "winnerset";
    const { ballots } = await readBallots(${JSON.stringify(madeUpBallots())});
    const winners: readonly string[] = (await solveBallots(ballots, { seats: 3 })).winners;
    console.log(JSON.stringify(winners));
    // @ts-expect-error Without the package's types, this would pass.
    export const wrong: string = ballots;`;
  writeFileSync(path.join(project, "use.ts"), source);
  const compiler = path.join(checkout, "node_modules/typescript/bin/tsc");
  run(process.execPath, [
    compiler,
    "use.ts",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "--skipLibCheck",
  ]);
  assert.deepEqual(JSON.parse(run(process.execPath, ["use.js"])), winners);
}

async function tryTheSite(winners: string[]): Promise<void> {
  const site = await startSite({ program, demo: true });
  try {
    const { slug } = await site.api.publish();
    assert.ok(await waitUntil(async () => (await site.api.election(slug)).status === "optimal", 120), site.output());
    assert.deepEqual((await site.api.election(slug)).record.winners, winners);
    assert.ok((await site.api.submit(slug, ["c1", "c2", "c3"])).ok);
    for (const url of [site.url, `${site.url}/e/${slug}`, `${site.url}/e/${slug}/why`, String(site.signInUrl)]) {
      const page = await fetch(url);
      assert.equal(page.status, 200, `${url}\n${site.output()}`);
      const assets = new Set((await page.text()).match(/\/_next\/static\/[^"\\]+/g));
      assert.ok(assets.size > 0);
      for (const asset of assets) assert.equal((await fetch(site.url + asset)).status, 200, asset);
    }
    // These two rest on files that the package has to bring.
    for (const [route, type] of [
      [`/e/${slug}/preview.png`, "image/png"],
      ["/verify.html", "text/html"],
      ["/count.html", "text/html"],
    ]) {
      const answer = await fetch(site.url + route);
      assert.equal(answer.status, 200, `${route}\n${site.output()}`);
      assert.ok(answer.headers.get("content-type")?.startsWith(type), route);
    }
    assert.equal(JSON.parse(run(program, ["verify", `${site.url}/e/${slug}`, "--json"])).ok, true);
  } finally {
    await site.stop();
  }
}

try {
  const isGit = process.argv.includes("--git");
  install(isGit ? `git+${pathToFileURL(checkout).href}` : pack());
  writeFileSync(path.join(project, "ballots.csv"), madeUpBallots());
  const { winners, status } = JSON.parse(run(program, ["solve", "ballots.csv", "--seats", "3", "--json"]));
  assert.equal(status, "optimal");
  tryTheLibrary(winners);
  await tryTheSite(winners);
  console.log(`Installed from ${isGit ? "git" : "the tarball"}: solve, the typed library, serve and verify work.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
