import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir, userInfo } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const args = ["--disable-gpu", "--disable-quic"];

/** The Chromium in WINNERSET_CHROMIUM or on PATH, or else the one that npm installed. Nothing is downloaded. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  const onPath = (process.env.PATH ?? "").split(path.delimiter).flatMap((dir) => NAMES.map((n) => path.join(dir, n)));
  const executablePath = process.env.WINNERSET_CHROMIUM || [...onPath, MAC_CHROME].find((file) => existsSync(file));
  return executablePath ? { executablePath, args } : packagedChromium();
}

async function packagedChromium(): Promise<LaunchOptions> {
  // It unpacks into TMPDIR, for its owner alone.
  const folder = path.join(tmpdir(), `winnerset-chromium-${userInfo().uid}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const usual = tmpdir();
  process.env.TMPDIR = folder;
  try {
    const { default: chromium } = await import("@sparticuz/chromium");
    const executablePath = await chromium.executablePath();
    // Its own libnss3 and fonts serve machines that have none. It exports no way to unpack the former.
    const entry = pathToFileURL(createRequire(path.resolve("package.json")).resolve("@sparticuz/chromium"));
    const { inflate } = await import(new URL("../esm/lambdafs.js", entry).href);
    const libraries = path.join(await inflate(fileURLToPath(new URL("../../bin/al2023.tar.br", entry))), "lib");
    const fonts = existsSync("/etc/fonts/fonts.conf") ? "/etc/fonts" : path.join(folder, "fonts");
    const env = { ...process.env, TMPDIR: usual, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: fonts };
    return { executablePath, args, env };
  } finally {
    process.env.TMPDIR = usual;
  }
}
